//! Recursive descent for `toy.bnf`. The tests hold it against that grammar.

use lexgen::Span;

use crate::{Outcome, fault, token::Token};

const MOST_DEPTH: usize = 100;

/// A token's text and place.
#[derive(Clone)]
pub(crate) struct Word<'s> {
    pub(crate) text: &'s str,
    pub(crate) span: Span,
}

pub(crate) enum Expression<'s> {
    Int(Word<'s>),
    Text(&'s str),
    Variable(Word<'s>),
    Call(Word<'s>, Vec<Self>),
    Negate(Word<'s>, Box<Self>),
    /// An operand, and then operators with their right sides, applied from the left.
    Chain(Box<Self>, Vec<(Word<'s>, Self)>),
    Join(Vec<Self>),
}

pub(crate) enum Statement<'s> {
    Let(Word<'s>, Expression<'s>),
    Assign(Word<'s>, Expression<'s>),
    Print(Expression<'s>),
    Return(Expression<'s>),
    Discard(Expression<'s>),
    While(Expression<'s>, Vec<Self>),
    If(Expression<'s>, Vec<Self>, Vec<Self>),
}

pub(crate) struct Function<'s> {
    pub(crate) name: Word<'s>,
    pub(crate) parameters: Vec<Word<'s>>,
    pub(crate) body: Vec<Statement<'s>>,
}

struct Parser<'t, 's> {
    tokens: &'t [(Token, Span)],
    source: &'s str,
    depth: usize,
}

/// The functions. The first has no name, and holds the statements outside the others.
pub(crate) fn program<'s>(tokens: &[(Token, Span)], source: &'s str) -> Outcome<Vec<Function<'s>>> {
    let mut parser = Parser { tokens, source, depth: 0 };
    let mut functions =
        vec![Function { name: Word { text: "", span: 0..0 }, parameters: Vec::new(), body: Vec::new() }];
    while !parser.tokens.is_empty() {
        if parser.eat(&[Token::Fn]).is_some() {
            let name = parser.expect(Token::Name, "a name")?;
            parser.expect(Token::OpenParen, "`(`")?;
            functions.push(Function {
                name,
                parameters: parser.list(|parser| parser.expect(Token::Name, "a name"))?,
                body: parser.block()?,
            });
        } else {
            functions[0].body.push(parser.statement()?);
        }
    }
    Ok(functions)
}

impl<'s> Parser<'_, 's> {
    fn eat(&mut self, wanted: &[Token]) -> Option<Word<'s>> {
        let ((_, span), rest) = self.tokens.split_first().filter(|(next, _)| wanted.contains(&next.0))?;
        self.tokens = rest;
        Some(Word { text: &self.source[span.clone()], span: span.clone() })
    }

    fn expected<T>(&self, what: &str) -> Outcome<T> {
        let end = self.source.trim_end().len();
        fault(format!("expected {what}"), self.tokens.first().map_or(&(end..end), |next| &next.1))
    }

    fn expect(&mut self, token: Token, what: &str) -> Outcome<Word<'s>> {
        self.eat(&[token]).map_or_else(|| self.expected(what), Ok)
    }

    fn nested<T>(&mut self, parse: fn(&mut Self) -> Outcome<T>) -> Outcome<T> {
        if self.depth == MOST_DEPTH {
            return self.expected("less nesting");
        }
        self.depth += 1;
        parse(self).inspect(|_| self.depth -= 1)
    }

    /// Items between commas, and the `)` after them.
    fn list<T>(&mut self, item: fn(&mut Self) -> Outcome<T>) -> Outcome<Vec<T>> {
        let mut items = Vec::new();
        while self.eat(&[Token::CloseParen]).is_none() {
            if !items.is_empty() {
                self.expect(Token::Comma, "`,` or `)`")?;
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn block(&mut self) -> Outcome<Vec<Statement<'s>>> {
        self.expect(Token::OpenBrace, "`{`")?;
        std::iter::from_fn(|| self.eat(&[Token::CloseBrace]).is_none().then(|| self.nested(Self::statement)))
            .collect()
    }

    fn statement(&mut self) -> Outcome<Statement<'s>> {
        let declares = self.eat(&[Token::Let]).is_some();
        let statement = if declares || matches!(self.tokens, [(Token::Name, _), (Token::Assign, _), ..]) {
            let (name, _, value) =
                (self.expect(Token::Name, "a name")?, self.expect(Token::Assign, "`=`")?, self.expression()?);
            if declares { Statement::Let(name, value) } else { Statement::Assign(name, value) }
        } else if self.eat(&[Token::While]).is_some() {
            return Ok(Statement::While(self.expression()?, self.block()?));
        } else if self.eat(&[Token::If]).is_some() {
            let (test, then) = (self.expression()?, self.block()?);
            return Ok(Statement::If(
                test,
                then,
                self.eat(&[Token::Else]).map_or(Ok(Vec::new()), |_| self.block())?,
            ));
        } else if self.eat(&[Token::Print]).is_some() {
            Statement::Print(self.expression()?)
        } else if self.eat(&[Token::Return]).is_some() {
            Statement::Return(self.expression()?)
        } else {
            Statement::Discard(self.expression()?)
        };
        self.expect(Token::Semicolon, "`;`").map(|_| statement)
    }

    fn expression(&mut self) -> Outcome<Expression<'s>> {
        self.chain(&[
            (&[Token::Compare], 1),
            (&[Token::Plus, Token::Minus], usize::MAX),
            (&[Token::Scale], usize::MAX),
        ])
    }

    /// Each level has its operators, loosest first, and how many of them may stand in a row.
    fn chain(&mut self, levels: &[(&[Token], usize)]) -> Outcome<Expression<'s>> {
        let Some((&(operators, most), tighter)) = levels.split_first() else {
            return self.nested(Self::operand);
        };
        let (first, mut rest) = (self.chain(tighter)?, Vec::new());
        while rest.len() < most
            && let Some(operator) = self.eat(operators)
        {
            rest.push((operator, self.chain(tighter)?));
        }
        Ok(if rest.is_empty() { first } else { Expression::Chain(Box::new(first), rest) })
    }

    fn operand(&mut self) -> Outcome<Expression<'s>> {
        if let Some(digits) = self.eat(&[Token::Int]) {
            Ok(Expression::Int(digits))
        } else if let Some(name) = self.eat(&[Token::Name]) {
            let is_call = self.eat(&[Token::OpenParen]).is_some();
            Ok(if is_call {
                Expression::Call(name, self.list(Self::expression)?)
            } else {
                Expression::Variable(name)
            })
        } else if let Some(sign) = self.eat(&[Token::Minus]) {
            Ok(Expression::Negate(sign, Box::new(self.nested(Self::operand)?)))
        } else if self.eat(&[Token::OpenParen]).is_some() {
            Ok((self.expression()?, self.expect(Token::CloseParen, "`)`")?).0)
        } else if self.eat(&[Token::OpenQuote]).is_some() {
            std::iter::from_fn(|| self.eat(&[Token::CloseQuote]).is_none().then(|| self.piece()))
                .collect::<Outcome<_>>()
                .map(Expression::Join)
        } else {
            self.expected("an expression")
        }
    }

    fn piece(&mut self) -> Outcome<Expression<'s>> {
        if let Some(chars) = self.eat(&[Token::Chars]) {
            return Ok(Expression::Text(chars.text));
        }
        if let Some(escape) = self.eat(&[Token::Escape]) {
            return Ok(Expression::Text(if escape.text == "\\n" { "\n" } else { &escape.text[1..] }));
        }
        Ok((
            self.expect(Token::OpenBrace, "more of the string")?,
            self.expression()?,
            self.expect(Token::CloseBrace, "`}`")?,
        )
            .1)
    }
}
