//! The syntax of one `.g4` file.

use crate::grammar::notation::draft::{Alias, Bracket, Declared, Draft, Name, Part, Piece, Rule};
use crate::grammar::{Complaint, notation::scanner::Scanner, tokens::unclosed};

const MODIFIERS: [&str; 4] = ["fragment", "public", "private", "protected"];

pub(super) struct Reader<'t> {
    scanner: Scanner<'t>,
    pub(super) draft: Draft,
    /// The lexer grammar that `tokenVocab` names.
    pub(super) lexer_name: Option<String>,
    pub(super) imports: Vec<Name>,
}

impl<'t> Reader<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        Self { scanner: Scanner::new(text), draft: Draft::default(), lexer_name: None, imports: Vec::new() }
    }

    /// The next character that is no blank.
    fn peek(&mut self) -> Result<Option<char>, Complaint> {
        self.scanner.skip_blanks()?;
        Ok(self.scanner.peek())
    }

    fn eat(&mut self, sign: &str) -> Result<bool, Complaint> {
        self.scanner.skip_blanks()?;
        Ok(self.scanner.eat(sign))
    }

    fn name(&mut self, wanted: &str) -> Result<Name, Complaint> {
        self.scanner.skip_blanks()?;
        self.scanner.name("").ok_or_else(|| self.scanner.expected(wanted))
    }

    /// Steps over the header if there is one, and tells whether there was.
    pub(super) fn header(&mut self) -> Result<bool, Complaint> {
        let start = self.scanner.clone();
        let mut words = Vec::new();
        while words.len() < 3 && self.peek()?.is_some_and(|c| c.is_alphabetic() || c == '_') {
            words.push(self.name("a name")?.text);
        }
        let has_header = words.len() >= 2 && words[words.len() - 2] == "grammar" && self.eat(";")?;
        if !has_header {
            self.scanner = start;
        }
        Ok(has_header)
    }

    pub(super) fn file(&mut self) -> Result<(), Complaint> {
        self.header()?;
        while let Some(c) = self.peek()? {
            if c == '@' {
                self.skip_named_action()?;
                continue;
            }
            let name = self.name("a rule")?;
            let next = self.peek()?;
            let is_before_name = next.is_some_and(char::is_alphabetic);
            match name.text.as_str() {
                "options" | "tokens" | "channels" | "finally" if next == Some('{') => {
                    self.block(&name.text)?
                }
                "catch" if next == Some('[') => self.skip_named_action()?,
                "mode" if is_before_name => self.scanner.skip_past("", ";", "mode")?,
                "import" if is_before_name => self.imports()?,
                word if MODIFIERS.contains(&word) && is_before_name => {
                    let modified = self.name("a rule")?;
                    self.rule(modified, word == "fragment")?;
                }
                _ => self.rule(name, false)?,
            }
        }
        Ok(())
    }

    /// `A, B = C;`, where `B` is a label.
    fn imports(&mut self) -> Result<(), Complaint> {
        while !self.eat(";")? {
            let name = self.name("a grammar's name")?;
            if !self.eat("=")? {
                self.imports.push(name);
                self.eat(",")?;
            }
        }
        Ok(())
    }

    /// Steps over whatever comes before the next block of code, and over that.
    fn skip_named_action(&mut self) -> Result<(), Complaint> {
        self.scanner.eat_while(|c| c != '{');
        if self.scanner.peek().is_none() {
            return Err(self.scanner.expected("`{`"));
        }
        self.scanner.skip_code('{', '}')
    }

    fn block(&mut self, kind: &str) -> Result<(), Complaint> {
        let mut inside = self.scanner.clone();
        self.scanner.skip_code('{', '}')?;
        let mut words: Vec<String> = Vec::new();
        while inside.at < self.scanner.at {
            match inside.name("") {
                Some(name) => words.push(name.text),
                None => inside.skip_char(),
            }
            inside.skip_blanks()?;
        }
        if kind == "tokens" {
            self.draft.tokens.extend(words.into_iter().map(|name| Declared { name, alias: None }));
        } else if kind == "options" {
            for pair in words.windows(2) {
                match (pair[0].as_str(), pair[1].as_str()) {
                    ("tokenVocab", name) => self.lexer_name = Some(name.to_owned()),
                    ("caseInsensitive", "true") => self.draft.ignores_case = true,
                    _ => {}
                }
            }
        }
        Ok(())
    }

    fn rule(&mut self, name: Name, is_fragment: bool) -> Result<(), Complaint> {
        while !self.eat(":")? {
            match self.peek()? {
                Some('[') => self.scanner.skip_code('[', ']')?,
                Some('{') => self.scanner.skip_code('{', '}')?,
                Some('@') => self.skip_named_action()?,
                Some(',' | '.') => self.scanner.skip_char(),
                _ => {
                    self.name("`:`")?;
                }
            }
        }
        if name.text.starts_with(char::is_uppercase) {
            return self.lexer_rule(name, is_fragment);
        }
        let mut body = Vec::new();
        while !self.eat(";")? {
            let start = self.scanner.at;
            if let Some(part) = self.element(&body)? {
                body.push(Piece { part, place: start..self.scanner.at });
            }
        }
        self.draft.rules.push(Rule { name, body });
        Ok(())
    }

    /// A token that the parser never sees is not declared.
    fn lexer_rule(&mut self, name: Name, is_fragment: bool) -> Result<(), Complaint> {
        let mut literal = None;
        let mut elements = 0;
        let mut is_seen = !is_fragment;
        while !self.eat(";")? {
            match self.scanner.peek() {
                None => return Err(Complaint::error(name.place, "this rule does not end with `;`")),
                Some('{') => self.scanner.skip_code('{', '}')?,
                Some('-') if self.scanner.eat("->") => {
                    let commands = self.scanner.eat_while(|c| !matches!(c, ';' | '|'));
                    let mut words = commands.split(|c: char| !c.is_alphanumeric());
                    is_seen &= !words.any(|word| matches!(word, "skip" | "channel" | "more" | "type"));
                }
                Some(c) => {
                    elements += 1;
                    match c {
                        '\'' => literal = Some(self.scanner.string()?),
                        '[' => self.skip_class()?,
                        _ => self.scanner.skip_char(),
                    }
                }
            }
        }
        if is_seen {
            let alias = literal.filter(|_| elements == 1).map(Alias::Text);
            self.draft.tokens.push(Declared { name: name.text, alias });
        }
        Ok(())
    }

    fn skip_class(&mut self) -> Result<(), Complaint> {
        let opener = self.scanner.here();
        loop {
            match self.scanner.bump() {
                None => return Err(unclosed(opener, "class")),
                Some(']') => return Ok(()),
                Some('\\') => self.scanner.skip_char(),
                Some(_) => {}
            }
        }
    }

    /// Reads one element of a parser rule. It gives no part if it says nothing of the language.
    fn element(&mut self, before: &[Piece]) -> Result<Option<Part>, Complaint> {
        let previous = before.last().map(|piece| &piece.part);
        let is_after_rule =
            matches!(previous, Some(Part::Name(name)) if name.starts_with(char::is_lowercase));
        let place = self.scanner.here();
        match self.scanner.peek() {
            Some('\'') => return Ok(Some(Part::of_string(self.scanner.string()?))),
            Some('~') => return self.complement().map(Some),
            Some('{') => {
                self.scanner.skip_code('{', '}')?;
                if self.eat("?")? {
                    self.draft.note_once("predicates are not run, and count as true");
                }
            }
            Some('<') => self.scanner.skip_code('<', '>')?,
            Some('[') if is_after_rule => self.scanner.skip_code('[', ']')?,
            Some('#') => {
                self.scanner.bump();
                self.name("a label")?;
            }
            // What follows a repeat makes it lazy, and what follows a group's options ends them.
            Some('?') if matches!(previous, Some(Part::Repeat(_))) => self.scanner.skip_char(),
            Some(':') if previous == Some(&Part::Open(Bracket::Round)) => self.scanner.skip_char(),
            Some('.') if !self.scanner.rest().starts_with("..") => {
                self.scanner.bump();
                return Ok(Some(Part::AnyBut(Vec::new())));
            }
            Some(sign @ ('|' | '(' | ')' | '?' | '*' | '+')) => {
                self.scanner.bump();
                return Ok(Part::of_sign(sign));
            }
            Some('^' | '!' | '-' | '>') => {
                let fault = Complaint::error(place, "this is ANTLR 3's way to build trees or look ahead");
                return Err(fault.note("only ANTLR 4 is read"));
            }
            _ => return self.reference(),
        }
        Ok(None)
    }

    /// A name, unless it is a label or opens a group's options.
    fn reference(&mut self) -> Result<Option<Part>, Complaint> {
        let name = self.name("an element of a parser rule, or `;`")?;
        let after = self.scanner.clone();
        if self.eat("=")? || self.eat("+=")? || name.text == "options" && self.peek()? == Some('{') {
            return Ok(None);
        }
        self.scanner = after;
        Ok(Some(if name.text == "EOF" { Part::EndOfInput } else { Part::Name(name.text) }))
    }

    /// `~A`, or `~(A | 'b')`.
    fn complement(&mut self) -> Result<Part, Complaint> {
        self.scanner.bump();
        let is_list = self.eat("(")?;
        let mut left_out = Vec::new();
        loop {
            if self.peek()? == Some('\'') {
                left_out.push(Part::Quoted(self.scanner.string()?));
            } else {
                let name = self.name("a token")?;
                if !name.text.starts_with(char::is_uppercase) {
                    return Err(Complaint::error(name.place, "`~` takes tokens, and this is a parser rule"));
                } else if name.text != "EOF" {
                    left_out.push(Part::Name(name.text));
                }
            }
            if !is_list || self.eat(")")? {
                return Ok(Part::AnyBut(left_out));
            } else if !self.eat("|")? {
                return Err(self.scanner.expected("`|` or `)`"));
            }
        }
    }
}
