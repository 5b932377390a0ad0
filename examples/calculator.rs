//! A calculator with variables: a Pratt parser over a lexer with one token of lookahead.
//!
//! `cargo run --example calculator < examples/data/calculator.txt`

use std::collections::HashMap;

use lexgen::{LexError, Lexgen, Lookahead, Span};

const MOST_DEPTH: usize = 200;

#[derive(Lexgen, Clone, Copy, Debug, PartialEq)]
#[lexgen(error = LexError, skip r"\s+", skip "#.*")]
enum Token<'s> {
    #[regex(r"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?", |lex| lex.slice().parse().ok())]
    Number(f64),
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[regex(r"[-+*/^=()]", |lex| lex.slice().chars().next())]
    Sign(char),
}

type Fault = (String, Span);

struct Parser<'s, 'v> {
    tokens: Lookahead<'s, Token<'s>>,
    variables: &'v mut HashMap<String, f64>,
}

impl<'s> Parser<'s, '_> {
    fn fault<T>(&self, message: &str) -> Result<T, Fault> {
        Err((message.to_owned(), self.tokens.span()))
    }

    fn next(&mut self) -> Result<Option<Token<'s>>, Fault> {
        self.tokens.next().transpose().map_err(|error| (error.message().to_string(), error.span))
    }

    fn eat(&mut self, sign: char) -> bool {
        self.tokens.next_if(|token| *token == Token::Sign(sign)).is_some()
    }

    fn operand(&mut self, depth: usize) -> Result<f64, Fault> {
        match self.next()? {
            _ if depth > MOST_DEPTH => self.fault("nested too deeply"),
            Some(Token::Number(number)) => Ok(number),
            Some(Token::Name(name)) if self.eat('=') => {
                let value = self.expression(0, depth + 1)?;
                self.variables.insert(name.to_owned(), value);
                Ok(value)
            }
            Some(Token::Name(name)) => {
                self.variables.get(name).map_or_else(|| self.fault("unknown variable"), |value| Ok(*value))
            }
            Some(Token::Sign('-')) => Ok(-self.expression(3, depth + 1)?),
            Some(Token::Sign('(')) => {
                let value = self.expression(0, depth + 1)?;
                if self.next()? == Some(Token::Sign(')')) { Ok(value) } else { self.fault("expected `)`") }
            }
            _ => self.fault("expected a number"),
        }
    }

    /// Takes the operators that bind at least as tightly as `least`.
    fn expression(&mut self, least: u8, depth: usize) -> Result<f64, Fault> {
        /// A sign, how tightly it binds, how tightly its right side must, and what it does.
        type Operator = (char, u8, u8, fn(f64, f64) -> f64);
        const OPERATORS: [Operator; 5] = [
            ('+', 1, 2, |a, b| a + b),
            ('-', 1, 2, |a, b| a - b),
            ('*', 2, 3, |a, b| a * b),
            ('/', 2, 3, |a, b| a / b),
            ('^', 3, 3, f64::powf),
        ];
        let mut value = self.operand(depth)?;
        while let Some(&(_, _, right, apply)) =
            OPERATORS.iter().find(|operator| operator.1 >= least && self.eat(operator.0))
        {
            value = apply(value, self.expression(right, depth + 1)?);
        }
        Ok(value)
    }
}

/// What to print for one line.
fn evaluate(line: &str, variables: &mut HashMap<String, f64>) -> String {
    let mut parser = Parser { tokens: Token::lexer(line).lookahead(), variables };
    if parser.tokens.peek().is_none() {
        return String::new();
    }
    let value = parser.expression(0, 0).and_then(|value| {
        if parser.next()?.is_none() { Ok(value) } else { parser.fault("expected an operator") }
    });
    match value {
        Ok(value) => format!("{value}\n"),
        Err((message, span)) => {
            format!("{line}\n{}^ {message}\n", " ".repeat(line[..span.start].chars().count()))
        }
    }
}

fn main() -> std::io::Result<()> {
    let mut variables = HashMap::new();
    std::io::stdin()
        .lines()
        .try_for_each(|line| line.map(|line| print!("{}", evaluate(&line, &mut variables))))
}

#[test]
fn prints_what_is_expected() {
    let mut variables = HashMap::new();
    let printed: String =
        include_str!("data/calculator.txt").lines().map(|line| evaluate(line, &mut variables)).collect();
    assert_eq!(printed, include_str!("data/calculator.expected"));
}
