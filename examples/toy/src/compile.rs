//! From the syntax tree to bytecode: resolves names, and turns blocks into jumps.

use std::collections::HashMap;

use crate::{
    Outcome, fault,
    machine::{Instruction, Operator, Value},
    parse::{Expression, Function, Statement, Word},
};

/// The code of each function. The first is where the program starts.
pub(crate) fn compile(functions: &[Function]) -> Outcome<Vec<Vec<Instruction>>> {
    let mut known = HashMap::new();
    for (index, function) in functions.iter().enumerate() {
        if known.insert(function.name.text, (index, function.parameters.len())).is_some() {
            return fault(format!("`{}` is defined twice", function.name.text), &function.name.span);
        }
    }
    let each = |function: &Function| {
        let mut compiler = Compiler {
            functions: &known,
            locals: function.parameters.iter().map(|word| word.text).collect(),
            code: Vec::new(),
        };
        compiler.block(&function.body)?;
        compiler.code.extend([Instruction::Push(Value::Int(0)), Instruction::Return]);
        Ok(compiler.code)
    };
    functions.iter().map(each).collect()
}

struct Compiler<'c, 's> {
    /// Each function's index and number of parameters.
    functions: &'c HashMap<&'c str, (usize, usize)>,
    /// The variables in scope, in the order in which they lie on the stack.
    locals: Vec<&'s str>,
    code: Vec<Instruction>,
}

impl<'s> Compiler<'_, 's> {
    fn block(&mut self, statements: &[Statement<'s>]) -> Outcome<()> {
        let outer = self.locals.len();
        statements.iter().try_for_each(|statement| self.statement(statement))?;
        self.code.push(Instruction::Pop(self.locals.drain(outer..).count()));
        Ok(())
    }

    fn statement(&mut self, statement: &Statement<'s>) -> Outcome<()> {
        match statement {
            Statement::Let(name, value) => self.expression(value).map(|()| self.locals.push(name.text)),
            Statement::Assign(name, value) => self.then(value, Instruction::Store(self.slot(name)?)),
            Statement::Print(value) => self.then(value, Instruction::Print),
            Statement::Return(value) => self.then(value, Instruction::Return),
            Statement::Discard(value) => self.then(value, Instruction::Pop(1)),
            Statement::While(test, body) => self.guarded(test, body, self.code.len()),
            Statement::If(test, then, otherwise) => {
                self.guarded(test, then, usize::MAX)?;
                let jump = self.code.len() - 1;
                self.block(otherwise)?;
                self.code[jump] = Instruction::Jump(self.code.len());
                Ok(())
            }
        }
    }

    /// If `test` holds, runs `body` and jumps to `target`.
    fn guarded(&mut self, test: &Expression, body: &[Statement<'s>], target: usize) -> Outcome<()> {
        self.then(test, Instruction::JumpUnless(usize::MAX))?;
        let jump = self.code.len() - 1;
        self.block(body)?;
        self.code.push(Instruction::Jump(target));
        self.code[jump] = Instruction::JumpUnless(self.code.len());
        Ok(())
    }

    fn then(&mut self, value: &Expression, instruction: Instruction) -> Outcome<()> {
        self.expression(value).map(|()| self.code.push(instruction))
    }

    fn slot(&self, name: &Word) -> Outcome<usize> {
        self.locals
            .iter()
            .rposition(|local| *local == name.text)
            .map_or_else(|| fault(format!("there is no variable `{}`", name.text), &name.span), Ok)
    }

    fn expression(&mut self, expression: &Expression) -> Outcome<()> {
        let apply = |sign: &Word| Instruction::Apply(Operator::of(sign.text), sign.span.clone());
        let instruction = match expression {
            Expression::Int(digits) => Instruction::Push(Value::Int(
                digits.text.parse().or_else(|_| fault("this number is too large", &digits.span))?,
            )),
            Expression::Text(text) => Instruction::Push(Value::Text((*text).into())),
            Expression::Variable(name) => Instruction::Load(self.slot(name)?),
            Expression::Negate(sign, operand) => {
                self.code.push(Instruction::Push(Value::Int(0)));
                return self.then(operand, apply(sign));
            }
            Expression::Chain(first, rest) => {
                self.expression(first)?;
                return rest.iter().try_for_each(|(sign, operand)| self.then(operand, apply(sign)));
            }
            Expression::Join(parts) => parts
                .iter()
                .try_for_each(|part| self.expression(part))
                .map(|()| Instruction::Join(parts.len()))?,
            Expression::Call(name, arguments) => {
                arguments.iter().try_for_each(|argument| self.expression(argument))?;
                match self.functions.get(name.text) {
                    Some(&(function, count)) if count == arguments.len() => {
                        Instruction::Call { function, arguments: count, span: name.span.clone() }
                    }
                    Some((_, count)) => {
                        return fault(format!("`{}` takes {count} arguments", name.text), &name.span);
                    }
                    None => return fault(format!("there is no function `{}`", name.text), &name.span),
                }
            }
        };
        self.code.push(instruction);
        Ok(())
    }
}
