//! The tokens of the native notation, and of the formats of automata.

use std::ops::Range;

use super::Complaint;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Name(String),
    Quoted(String),
    /// `=`, `::=`, `:=`, `:`, `->` or `→`.
    Defines,
    Empty,
    Sign(char),
}

#[derive(Clone, Debug)]
pub(crate) struct Placed<T = Token> {
    pub(crate) token: T,
    pub(crate) place: Range<usize>,
}

impl Placed {
    pub(crate) fn is_word(&self, word: &str) -> bool {
        matches!(&self.token, Token::Name(name) if name == word)
    }

    /// The error that it is neither `what` nor `ε`, in a move of an automaton.
    pub(crate) fn expected(&self, what: &str) -> Complaint {
        Complaint::error(self.place.clone(), format!("expected {what} or `ε`")).help("a sign goes in quotes")
    }

    /// Whether it may stand for nothing, where a move reads, pops or pushes.
    pub(crate) fn is_nothing(&self) -> bool {
        self.token == Token::Empty || self.empty_letter().is_some()
    }

    /// Its text, if it is a letter that some books write for `ε`. `<λ>` is only a name.
    pub(crate) fn empty_letter(&self) -> Option<&'static str> {
        NOTHINGS.into_iter().find(|letter| self.is_word(letter) && self.place.len() == letter.len())
    }
}

pub(crate) const QUOTE_IT: &str = "if it is a terminal, put it in quotes";
pub(crate) const RANGES: &str = "there are no ranges: write out each choice, as in `\"0\" | \"1\" | \"2\"`";

const DEFINERS: [&str; 7] = ["::=", ":=", ":", "=", "->", "→", "⟶"];
const EMPTIES: [&str; 3] = ["ε", "ϵ", "%empty"];
/// These are names, but may stand for nothing where a move reads, pops or pushes them.
const NOTHINGS: [&str; 3] = ["λ", "Λ", "ɛ"];
pub(crate) const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '$'
}

/// A name, in angle brackets if it would not be read as one without.
pub fn written_name(name: &str) -> String {
    if name_length(name) == name.len() && !EMPTIES.contains(&name) && !NOTHINGS.contains(&name) {
        name.to_owned()
    } else {
        format!("<{name}>")
    }
}

/// A hyphen joins two parts of a name. Primes end one, as in `E'`, unless they open a string.
fn name_length(text: &str) -> usize {
    let goes_on = |&(at, c): &(usize, char)| {
        is_name_char(c) || c == '-' && at > 0 && text[at + 1..].starts_with(is_name_char)
    };
    let length = text.char_indices().find(|next| !goes_on(next)).map_or(text.len(), |(at, _)| at);
    let after = text[length..].trim_start_matches('\'');
    let mut next = after.chars();
    let is_prime = match next.next() {
        Some(c) if !c.is_whitespace() => {
            (DEFINERS.iter().any(|d| after.starts_with(d)) || "|;),".contains(c))
                && !is_closed_soon(next.as_str())
        }
        _ => true,
    };
    if length > 0 && is_prime { text.len() - after.len() } else { length }
}

/// Whether a quote comes before any letter or space, as it does in `'=='`.
fn is_closed_soon(text: &str) -> bool {
    text.chars().take_while(|c| c.is_ascii_punctuation()).take(3).any(|c| c == '\'')
}

/// Hands `read_line` the tokens of each line that has any, with their place, and gathers its faults.
pub(crate) fn each_line(
    text: &str,
    mut read_line: impl FnMut(&[Placed], Range<usize>) -> Result<(), Complaint>,
) -> Result<(), Vec<Complaint>> {
    let tokens = read(text).map_err(|fault| vec![fault])?;
    let mut faults = Vec::new();
    for line in tokens.chunk_by(|a, b| !text[a.place.end..b.place.start].contains(['\n', '\r'])) {
        faults.extend(read_line(line, line[0].place.start..line[line.len() - 1].place.end).err());
    }
    if faults.is_empty() { Ok(()) } else { Err(faults) }
}

/// What a curly quote means inside a string that one like it has opened.
#[derive(Clone, Copy, PartialEq, Eq)]
enum SecondOpener {
    /// A word processor often turns both quotes the same way.
    Closes,
    /// Unless white space follows it. This is tried where the other leaves a fault, as in `“a“b”`.
    IsText,
}

/// Commas count as space. A fault ends the reading.
pub(crate) fn read(text: &str) -> Result<Vec<Placed>, Complaint> {
    read_with(text, SecondOpener::Closes)
        .or_else(|fault| read_with(text, SecondOpener::IsText).map_err(|_| fault))
}

fn read_with(text: &str, second_opener: SecondOpener) -> Result<Vec<Placed>, Complaint> {
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let here = at..at + c.len_utf8();
        let (token, length) = if c.is_whitespace() || c == ',' || c == '\u{FEFF}' {
            (None, c.len_utf8())
        } else if c == '#' || rest.starts_with("//") {
            (None, first_line(rest).len())
        } else if let Some((_, closer)) =
            [("/*", "*/"), ("(*", "*)")].iter().find(|(opener, _)| rest.starts_with(opener))
        {
            (None, rest[2..].find(closer).ok_or_else(|| unclosed(here, "comment"))? + 4)
        } else if let Some(definer) = DEFINERS.iter().find(|definer| rest.starts_with(**definer)) {
            (Some(Token::Defines), definer.len())
        } else if let Some(&(_, closer)) = QUOTES.iter().find(|(opener, _)| *opener == c) {
            let (content, length) = string(text, at, closer, second_opener)?;
            if content.is_empty() && rest[length..].starts_with(&rest[..length]) {
                let fault = Complaint::error(at..at + 2 * length, "a doubled quote is not read as one");
                return Err(fault.help("put a quote in quotes of the other kind"));
            }
            (Some(if content.is_empty() { Token::Empty } else { Token::Quoted(content) }), length)
        } else if c == '<' {
            let end = rest.find(['>', '\n', '\r']).filter(|&end| rest[end..].starts_with('>'));
            let name = &rest[1..end.ok_or_else(|| unclosed(here, "name"))?];
            if name.trim().is_empty() {
                return Err(Complaint::error(at..at + name.len() + 2, "this name is empty"));
            }
            (Some(Token::Name(name.trim().to_owned())), name.len() + 2)
        } else if let Some(empty) =
            EMPTIES.iter().find(|empty| rest.starts_with(**empty) && name_length(rest) <= empty.len())
        {
            (Some(Token::Empty), empty.len())
        } else if is_name_char(c) {
            (Some(Token::Name(rest[..name_length(rest)].to_owned())), name_length(rest))
        } else if "|?*+()[]{};.".contains(c) {
            (Some(Token::Sign(c)), 1)
        } else {
            let complaint = Complaint::error(here, format!("unexpected character {c:?}"));
            return Err(complaint.help(match c {
                '-' | '…' => {
                    "there are no ranges or exceptions: write out each choice; a terminal goes in quotes"
                }
                '/' => "a choice is written `|`; a terminal goes in quotes",
                '!' | '&' | '~' | '^' => "there is no negation or lookahead; a terminal goes in quotes",
                _ => QUOTE_IT,
            }));
        };
        if let Some(token) = token {
            tokens.push(Placed { token, place: at..at + length });
        }
        at += length;
    }
    Ok(tokens)
}

fn first_line(text: &str) -> &str {
    &text[..text.find(['\n', '\r']).unwrap_or(text.len())]
}

pub(crate) fn unclosed(opener: Range<usize>, what: &str) -> Complaint {
    Complaint::error(opener, format!("this {what} is not closed"))
}

/// The content and the length of the string that opens at `at`.
fn string(text: &str, at: usize, closer: char, second: SecondOpener) -> Result<(String, usize), Complaint> {
    let (before, rest) = text.split_at(at);
    let mut content = String::new();
    let mut chars = rest.char_indices().skip(1).take_while(|(_, c)| !matches!(c, '\n' | '\r'));
    while let Some((offset, c)) = chars.next() {
        let end = offset + c.len_utf8();
        let is_second_opener = !content.is_empty() && rest.starts_with(c);
        let may_close = second == SecondOpener::Closes || rest[end..].starts_with(char::is_whitespace);
        if c == closer || is_second_opener && may_close {
            return Ok((content, end));
        }
        let escaped = if c == '\\' { escape(&mut chars.by_ref().map(|(_, c)| c)) } else { Some(c) };
        let unknown = || Complaint::error(at + offset..at + end, "unknown escape");
        content.push(escaped.ok_or_else(|| unknown().help(r"write `\\` for a backslash"))?);
    }
    let fault = unclosed(at..at + rest.chars().next().map_or(0, char::len_utf8), "string");
    if first_line(rest).contains('\\') || before.lines().last().is_some_and(|line| line.contains('\\')) {
        return Err(fault.help(r"a backslash escapes the quote after it; write `\\` for a backslash"));
    }
    Err(fault)
}

/// The character that follows a backslash.
fn escape(chars: &mut impl Iterator<Item = char>) -> Option<char> {
    match chars.next()? {
        'n' => Some('\n'),
        'r' => Some('\r'),
        't' => Some('\t'),
        '0' => Some('\0'),
        sign @ ('\\' | '"' | '\'') => Some(sign),
        'u' => {
            let code: String = chars.take_while(|&c| c != '}').collect();
            char::from_u32(u32::from_str_radix(code.strip_prefix('{')?, 16).ok()?)
        }
        _ => None,
    }
}
