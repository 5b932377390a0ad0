//! A cursor over a grammar's text, which can step over comments, strings and blocks of code.

use super::draft::{Name, Place};
use crate::grammar::{Complaint, tokens::unclosed};

#[derive(Clone)]
pub(super) struct Scanner<'t> {
    text: &'t str,
    pub(super) at: usize,
}

impl<'t> Scanner<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        Self { text, at: 0 }
    }

    pub(super) fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub(super) fn bump(&mut self) -> Option<char> {
        let c = self.peek()?;
        self.at += c.len_utf8();
        Some(c)
    }

    pub(super) fn skip_char(&mut self) {
        self.bump();
    }

    /// Steps over `prefix`, if it comes next.
    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        let is_next = self.rest().starts_with(prefix);
        if is_next {
            self.at += prefix.len();
        }
        is_next
    }

    pub(super) fn eat_while(&mut self, test: impl Fn(char) -> bool) -> &'t str {
        let rest = self.rest();
        let length = rest.find(|c| !test(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// A name that starts with a letter or `_`, and goes on with digits and the signs in `also`.
    pub(super) fn name(&mut self, also: &str) -> Option<Name> {
        let start = self.at;
        self.peek().filter(|&c| c.is_alphabetic() || c == '_')?;
        let text = self.eat_while(|c| c.is_alphanumeric() || c == '_' || also.contains(c));
        Some(Name { text: text.to_owned(), place: start..self.at })
    }

    /// The place of the next character.
    pub(super) fn here(&self) -> Place {
        self.at..self.at + self.peek().map_or(0, char::len_utf8)
    }

    /// An error at the next character, which is not what `wanted` describes.
    pub(super) fn expected(&self, wanted: &str) -> Complaint {
        let found = self.peek().map_or("the end of the text".to_owned(), |c| format!("{c:?}"));
        Complaint::error(self.here(), format!("expected {wanted}, found {found}"))
    }

    /// Steps over the opener that comes next, and on past `closer`. `what` names the pair.
    pub(super) fn skip_past(&mut self, opener: &str, closer: &str, what: &str) -> Result<(), Complaint> {
        let inside = self.at + opener.len();
        let length = self.text[inside..].find(closer).ok_or_else(|| unclosed(self.at..inside, what))?;
        self.at = inside + length + closer.len();
        Ok(())
    }

    /// Steps over white space and C's comments.
    pub(super) fn skip_blanks(&mut self) -> Result<(), Complaint> {
        loop {
            self.eat_while(|c| c.is_whitespace() || c == '\u{FEFF}');
            if self.rest().starts_with("/*") {
                self.skip_past("/*", "*/", "comment")?;
            } else if self.eat("//") {
                self.eat_while(|c| !matches!(c, '\n' | '\r'));
            } else {
                return Ok(());
            }
        }
    }

    /// The content of the string that comes next, with the escapes of C and Java.
    pub(super) fn string(&mut self) -> Result<String, Complaint> {
        let opener = self.here();
        let quote = self.bump();
        let mut content = String::new();
        loop {
            let start = self.at;
            match self.bump() {
                None | Some('\n' | '\r') => return Err(unclosed(opener, "string")),
                Some('\\') => {
                    let escaped = self.escape();
                    content.push(escaped.ok_or_else(|| Complaint::error(start..self.at, "unknown escape"))?);
                }
                closer if closer == quote => return Ok(content),
                Some(c) => content.push(c),
            }
        }
    }

    fn escape(&mut self) -> Option<char> {
        if self.peek()?.is_digit(8) {
            return self.code(8, 3);
        }
        match self.bump()? {
            'a' => Some('\x07'),
            'b' => Some('\x08'),
            'f' => Some('\x0C'),
            'n' => Some('\n'),
            'r' => Some('\r'),
            't' => Some('\t'),
            'v' => Some('\x0B'),
            'x' => self.code(16, 8),
            'u' if self.eat("{") => self.code(16, 8).filter(|_| self.eat("}")),
            // A surrogate is half of a character, which only a lexer rule has a use for.
            'u' => Some(self.code(16, 4).unwrap_or(char::REPLACEMENT_CHARACTER)),
            sign => Some(sign).filter(char::is_ascii_punctuation),
        }
    }

    fn code(&mut self, radix: u32, most_digits: usize) -> Option<char> {
        let rest = self.rest();
        let length = rest.chars().take(most_digits).take_while(|c| c.is_digit(radix)).count();
        self.at += length;
        char::from_u32(u32::from_str_radix(&rest[..length], radix).ok()?)
    }

    /// Steps over the code in the brackets that come next. Its language is unknown, so a quote that its
    /// line does not close is taken as a prime or a lifetime.
    pub(super) fn skip_code(&mut self, open: char, close: char) -> Result<(), Complaint> {
        let opener = self.here();
        let mut depth = 0usize;
        let mut previous = ' ';
        loop {
            if self.rest().starts_with("/*") || self.rest().starts_with("//") {
                self.skip_blanks()?;
            }
            let c = self.bump().ok_or_else(|| unclosed(opener.clone(), "bracket"))?;
            let is_prime = c == '\''
                && (previous.is_alphanumeric() || matches!(previous, '&' | '<'))
                && self.rest().chars().nth(1) != Some('\'')
                && self.peek() != Some('\\');
            if c == open {
                depth += 1;
            } else if c == close {
                depth -= 1;
            } else if c == '\\' {
                self.bump();
            } else if matches!(c, '"' | '\'' | '`') && !is_prime {
                self.at += closed_on_its_line(self.rest(), c).unwrap_or(0);
            }
            if depth == 0 {
                return Ok(());
            }
            previous = c;
        }
    }
}

/// The length of `text` up to and with the first `quote` that is not escaped.
pub(super) fn closed_on_its_line(text: &str, quote: char) -> Option<usize> {
    /// So that a long line of stray quotes takes linear time.
    const LONGEST: usize = 2000;
    let mut chars = text.char_indices().take(LONGEST);
    while let Some((at, c)) = chars.next() {
        if c == quote {
            return Some(at + c.len_utf8());
        } else if c == '\\' {
            chars.next();
        } else if c == '\n' {
            break;
        }
    }
    None
}
