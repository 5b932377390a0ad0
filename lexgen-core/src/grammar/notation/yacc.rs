//! yacc and Bison: the declarations of tokens and of the start, and the rules without their actions.

use std::collections::HashSet;

use super::{
    draft::{Alias, Declared, Draft, Name, Part, Piece, Place, Rule},
    scanner::Scanner,
};
use crate::grammar::{Complaint, tokens};

const PRECEDENCE: &str =
    "precedence and associativity are not applied, so what they settle counts as ambiguous here";

/// The declarations that give tokens a precedence.
const RANKINGS: [&str; 5] = ["left", "right", "nonassoc", "precedence", "binary"];

#[derive(PartialEq, Eq)]
enum Token {
    Name(String),
    /// In single quotes.
    Character(String),
    /// In double quotes.
    String(String),
    Number(String),
    /// Without its `%`.
    Directive(String),
    /// `%%`.
    Divider,
    Sign(char),
}

type Placed = tokens::Placed<Token>;

#[derive(Default)]
struct Reader {
    draft: Draft,
    /// The names and aliases of the token numbered 0, which is the end of the input.
    ends: HashSet<String>,
}

/// Whether some line starts as only yacc's do.
pub(super) fn is_marked(text: &str) -> bool {
    let is_mark = |line: &str| {
        let word = line.split(|c: char| c.is_whitespace() || matches!(c, '<' | '/')).next();
        matches!(word, Some("%%" | "%token" | "%union" | "%left" | "%right"))
    };
    text.lines().any(|line| is_mark(line.trim_start()))
}

pub(super) fn read(text: &str) -> Result<Draft, Complaint> {
    let mut reader = Reader::default();
    reader.file(&tokens(text)?)?;
    Ok(reader.finish())
}

/// Code, types and the names of references give no token, and nothing after a second `%%` is read.
fn tokens(text: &str) -> Result<Vec<Placed>, Complaint> {
    let mut scanner = Scanner::new(text);
    let mut tokens: Vec<Placed> = Vec::new();
    let mut is_divided = false;
    loop {
        scanner.skip_blanks()?;
        let start = scanner.at;
        let Some(c) = scanner.peek() else { return Ok(tokens) };
        if skip_foreign_text(&mut scanner)? {
            continue;
        }
        let token = if scanner.eat("%%") {
            if is_divided {
                return Ok(tokens);
            }
            is_divided = true;
            Token::Divider
        } else if scanner.eat("%") {
            Token::Directive(scanner.eat_while(|c| c.is_alphanumeric() || "_-?".contains(c)).to_owned())
        } else if c == '\'' {
            Token::Character(scanner.string()?)
        } else if c == '"' {
            Token::String(scanner.string()?)
        } else if c.is_ascii_digit() {
            Token::Number(scanner.eat_while(char::is_alphanumeric).to_owned())
        } else if scanner.eat("_(") {
            // Bison's mark on an alias that is to be translated.
            Token::Sign('(')
        } else if let Some(name) = scanner.name(".-") {
            Token::Name(name.text)
        } else {
            scanner.bump();
            Token::Sign(c)
        };
        tokens.push(Placed { token, place: start..scanner.at });
    }
}

/// Steps over what comes next if it says nothing of the language, and tells whether it did.
fn skip_foreign_text(scanner: &mut Scanner<'_>) -> Result<bool, Complaint> {
    let rest = scanner.rest();
    let is_reference = |inside: &str| {
        inside.trim_start_matches(|c: char| c.is_alphanumeric() || "_.-".contains(c)).starts_with(']')
    };
    if rest.starts_with("%{") {
        scanner.skip_past("%{", "%}", "block of code")?;
    } else if rest.strip_prefix("%lex").is_some_and(|after| after.starts_with(char::is_whitespace)) {
        scanner.skip_past("%lex", "/lex", "lexer")?;
    } else if rest.starts_with("(* ") {
        scanner.skip_past("(*", "*)", "comment")?;
    } else if rest.starts_with('{') {
        scanner.skip_code('{', '}')?;
    } else if rest.strip_prefix('=').is_some_and(|after| after.trim_start().starts_with('{')) {
        // The oldest yacc writes this before an action.
        scanner.bump();
    } else if rest.starts_with('<') {
        skip_type(scanner);
    } else if rest.strip_prefix('[').is_some_and(is_reference) {
        scanner.skip_past("[", "]", "bracket")?;
    } else {
        return Ok(false);
    }
    Ok(true)
}

/// A type may hold angle brackets and arrows of its own.
fn skip_type(scanner: &mut Scanner<'_>) {
    let mut depth = 0;
    loop {
        if scanner.eat("->") {
            continue;
        }
        match scanner.bump() {
            Some('<') => depth += 1,
            Some('>') if depth > 1 => depth -= 1,
            Some('>') | None => return,
            Some(_) => {}
        }
    }
}

fn starts_rule(tokens: &[Placed]) -> bool {
    matches!(tokens, [Placed { token: Token::Name(_), .. }, Placed { token: Token::Sign(':'), .. }, ..])
}

impl Reader {
    fn file(&mut self, mut tokens: &[Placed]) -> Result<(), Complaint> {
        let mut awaits_divider = tokens.iter().any(|placed| placed.token == Token::Divider);
        while let [Placed { token, place }, rest @ ..] = tokens {
            let expected = |what: &str| Complaint::error(place.clone(), format!("expected {what}"));
            tokens = match token {
                Token::Divider => {
                    awaits_divider = false;
                    rest
                }
                Token::Directive(word) => self.declaration(word, rest, awaits_divider),
                Token::Sign(';') => rest,
                Token::Name(name) if starts_rule(tokens) && !awaits_divider => {
                    self.rule(Name { text: name.clone(), place: place.clone() }, &rest[1..])?
                }
                _ if awaits_divider => return Err(expected("a declaration or `%%`")),
                _ => return Err(expected("a rule, such as `list: list item | item ;`")),
            };
        }
        Ok(())
    }

    /// Reads the arguments of a directive, and gives the tokens after them.
    fn declaration<'t>(
        &mut self,
        directive: &str,
        tokens: &'t [Placed],
        awaits_divider: bool,
    ) -> &'t [Placed] {
        let ends_here = |&at: &usize| {
            matches!(tokens[at].token, Token::Directive(_) | Token::Divider | Token::Sign(';'))
                || !awaits_divider && starts_rule(&tokens[at..])
        };
        let (arguments, rest) = tokens.split_at((0..tokens.len()).find(ends_here).unwrap_or(tokens.len()));
        if RANKINGS.contains(&directive) {
            self.draft.note_once(PRECEDENCE);
            self.declare(arguments, false);
        } else if matches!(directive, "token" | "term") {
            self.declare(arguments, true);
        } else if directive == "start"
            && let [Placed { token: Token::Name(name), place }, ..] = arguments
        {
            self.draft.start.get_or_insert(Name { text: name.clone(), place: place.clone() });
        }
        rest
    }

    /// In a declaration of precedence, a string after a name is another token and not its alias.
    fn declare(&mut self, arguments: &[Placed], has_aliases: bool) {
        let mut last: Option<&mut Declared> = None;
        for argument in arguments {
            match (&argument.token, &mut last) {
                (Token::Name(name), _) => {
                    self.draft.tokens.push(Declared { name: name.clone(), alias: None });
                    last = self.draft.tokens.last_mut();
                }
                (Token::Number(number), Some(token)) if number == "0" => {
                    self.ends.insert(token.name.clone());
                }
                (Token::String(label), Some(token)) if has_aliases && token.alias.is_none() => {
                    token.alias = Some(Alias::Label(label.clone()));
                    if self.ends.contains(&token.name) {
                        self.ends.insert(label.clone());
                    }
                }
                (Token::Character(_), _) => last = None,
                _ => {}
            }
        }
    }

    /// Reads a rule's body, and gives the tokens after it. Its `;` may be missing, or come before a bar.
    fn rule<'t>(&mut self, name: Name, mut tokens: &'t [Placed]) -> Result<&'t [Placed], Complaint> {
        let mut body = Vec::new();
        while let [Placed { token, place }, rest @ ..] = tokens
            && !starts_rule(tokens)
        {
            tokens = rest;
            let part = match token {
                Token::Name(name) => Part::Name(name.clone()),
                Token::Character(text) | Token::String(text) => Part::of_string(text.clone()),
                Token::Sign('|') => Part::Or,
                Token::Sign(';') if rest.first().is_some_and(|next| next.token == Token::Sign('|')) => {
                    continue;
                }
                Token::Sign(';') | Token::Divider => break,
                Token::Directive(word) => {
                    tokens = self.annotation(word, rest).ok_or_else(|| unexpected(place))?;
                    continue;
                }
                _ => return Err(unexpected(place)),
            };
            body.push(Piece { part, place: place.clone() });
        }
        self.draft.rules.push(Rule { name, body });
        Ok(tokens)
    }

    /// The tokens after a directive that may stand in a rule.
    fn annotation<'t>(&mut self, directive: &str, rest: &'t [Placed]) -> Option<&'t [Placed]> {
        match directive {
            "empty" | "merge" => Some(rest),
            "expect" | "expect-rr" => rest.get(1..),
            "prec" | "dprec" => {
                self.draft.note_once(PRECEDENCE);
                rest.get(1..)
            }
            "?" => {
                self.draft.note_once("predicates are not run, and count as true");
                Some(rest)
            }
            _ => None,
        }
    }

    fn finish(self) -> Draft {
        let Self { mut draft, mut ends } = self;
        ends.insert("YYEOF".to_owned());
        let has_error_rule = draft.heads().contains("error");
        for piece in draft.rules.iter_mut().flat_map(|rule| &mut rule.body) {
            match &piece.part {
                Part::Name(name) if name == "error" && !has_error_rule => piece.part = Part::Recovery,
                Part::Name(word) | Part::Quoted(word) if ends.contains(word) => piece.part = Part::EndOfInput,
                _ => {}
            }
        }
        draft
    }
}

fn unexpected(place: &Place) -> Complaint {
    Complaint::error(place.clone(), "this cannot stand in a rule of yacc or Bison")
        .note("such a rule has names, quoted tokens, `|` and actions, and no groups or repeats")
}
