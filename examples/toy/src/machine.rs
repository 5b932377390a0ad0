//! The bytecode, and the stack machine that runs it.

use std::{cmp::Ordering, fmt, io::Write, rc::Rc};

use lexgen::Span;

use crate::{Outcome, fault};

const MOST_CALLS: usize = 10_000;

#[derive(Clone, PartialEq)]
pub(crate) enum Value {
    Int(i64),
    Text(Rc<str>),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Operator {
    Arithmetic(fn(i64, i64) -> Option<i64>),
    Comparison(fn(Ordering) -> bool),
}

impl Operator {
    pub(crate) fn of(sign: &str) -> Self {
        match sign {
            "+" => Self::Arithmetic(i64::checked_add),
            "-" => Self::Arithmetic(i64::checked_sub),
            "*" => Self::Arithmetic(i64::checked_mul),
            "/" => Self::Arithmetic(i64::checked_div),
            "%" => Self::Arithmetic(i64::checked_rem),
            "<" => Self::Comparison(Ordering::is_lt),
            "<=" => Self::Comparison(Ordering::is_le),
            ">" => Self::Comparison(Ordering::is_gt),
            ">=" => Self::Comparison(Ordering::is_ge),
            "==" => Self::Comparison(Ordering::is_eq),
            _ => Self::Comparison(Ordering::is_ne),
        }
    }

    fn apply(self, operands: &[Value]) -> Result<i64, &'static str> {
        match (self, operands) {
            (Self::Arithmetic(apply), [Value::Int(a), Value::Int(b)]) => {
                apply(*a, *b).ok_or("overflow, or division by zero")
            }
            (Self::Comparison(holds), [Value::Int(a), Value::Int(b)]) => Ok(holds(a.cmp(b)).into()),
            (Self::Comparison(holds), [Value::Text(a), Value::Text(b)]) => Ok(holds(a.cmp(b)).into()),
            _ => Err("this does not work on text"),
        }
    }
}

pub(crate) enum Instruction {
    Push(Value),
    Pop(usize),
    /// Slots count from the running function's first argument.
    Load(usize),
    Store(usize),
    Apply(Operator, Span),
    /// Joins so many values into one text.
    Join(usize),
    Jump(usize),
    /// Jumps on 0.
    JumpUnless(usize),
    Call {
        function: usize,
        arguments: usize,
        span: Span,
    },
    Return,
    Print,
}

struct Frame {
    function: usize,
    next: usize,
    base: usize,
}

pub(crate) fn run(functions: &[Vec<Instruction>], out: &mut dyn Write) -> Outcome<()> {
    let (mut stack, mut callers, mut frame) =
        (Vec::<Value>::new(), Vec::new(), Frame { function: 0, next: 0, base: 0 });
    let pop = |stack: &mut Vec<Value>| stack.pop().expect("compiled code pushes what it pops");
    loop {
        frame.next += 1;
        match &functions[frame.function][frame.next - 1] {
            Instruction::Push(value) => stack.push(value.clone()),
            Instruction::Pop(count) => stack.truncate(stack.len() - count),
            Instruction::Load(slot) => stack.push(stack[frame.base + slot].clone()),
            Instruction::Store(slot) => stack[frame.base + slot] = pop(&mut stack),
            Instruction::Apply(operator, span) => {
                let result = operator
                    .apply(&stack.split_off(stack.len() - 2))
                    .or_else(|message| fault(message, span))?;
                stack.push(Value::Int(result));
            }
            Instruction::Join(count) => {
                let text: String =
                    stack.drain(stack.len() - count..).map(|value| value.to_string()).collect();
                stack.push(Value::Text(text.into()));
            }
            Instruction::Jump(target) => frame.next = *target,
            Instruction::JumpUnless(target) => {
                frame.next = if pop(&mut stack) == Value::Int(0) { *target } else { frame.next }
            }
            Instruction::Call { span, .. } if callers.len() == MOST_CALLS => {
                return fault("too many calls inside each other", span);
            }
            Instruction::Call { function, arguments, .. } => {
                callers.push(std::mem::replace(
                    &mut frame,
                    Frame { function: *function, next: 0, base: stack.len() - arguments },
                ));
            }
            Instruction::Return => {
                stack.drain(frame.base..stack.len() - 1);
                let Some(caller) = callers.pop() else { return Ok(()) };
                frame = caller;
            }
            Instruction::Print => writeln!(out, "{}", pop(&mut stack))
                .or_else(|error| fault(format!("cannot print: {error}"), &(0..0)))?,
        }
    }
}
