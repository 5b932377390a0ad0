//! Indent, dedent and newline tokens, by Python's rules.
//!
//! ```
//! use lexgen::Lexgen;
//! use lexgen::indent::{Layout::*, Role};
//!
//! #[derive(Lexgen, Debug, PartialEq)]
//! #[lexgen(skip r"[ \t]+")]
//! enum Tok {
//!     #[regex("[a-z]+")] Word,
//!     #[regex(r"\r?\n")] Break,
//! }
//!
//! let role = |token: &Tok| if *token == Tok::Break { Role::Newline } else { Role::Code };
//! let tokens: Vec<_> = Tok::lexer("a\n\n  b").indented(role).map(|(token, _)| token.unwrap()).collect();
//! assert_eq!(tokens, [Token(Tok::Word), Newline, Indent, Token(Tok::Word), Newline, Dedent]);
//! ```

use alloc::{collections::VecDeque, vec::Vec};
use core::fmt;

use crate::lexer::{Lexer, Lexgen, Span};

/// What a token means for the layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// An ordinary token.
    Code,
    /// An opening bracket. Lines and indentation mean nothing until it is closed.
    Open,
    /// A closing bracket.
    Close,
    /// A line break. It becomes [`Layout::Newline`] if it ends a logical line, and is dropped otherwise.
    Newline,
    /// A token that is passed on, but leaves its line as blank as it was.
    Comment,
}

/// A token, or a mark of the layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout<T> {
    /// One of the lexer's tokens.
    Token(T),
    /// The end of a logical line. One is supplied if the input lacks the last.
    Newline,
    /// A block opens. Its span is empty, at the block's first token.
    Indent,
    /// A block closes. Its span is empty, at the next token or at the end of the input.
    Dedent,
}

/// An error of the lexer or of the layout. Lexing goes on after each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LayoutError<E> {
    /// The lexer's own error.
    Lex(E),
    /// A line goes back to a depth that no open block has.
    InconsistentDedent,
    /// A line's depth, beside its block's, depends on how wide a tab is.
    InconsistentTabs,
}

impl<E: fmt::Display> fmt::Display for LayoutError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lex(error) => error.fmt(f),
            Self::InconsistentDedent => f.write_str("the indentation matches no enclosing block"),
            Self::InconsistentTabs => f.write_str("the indentation mixes tabs and spaces ambiguously"),
        }
    }
}

impl<E: core::error::Error> core::error::Error for LayoutError<E> {}

pub(crate) use sealed::{Lines, Margin};

mod sealed {
    use lexgen_engine::BOM;

    use crate::lexer::Span;

    /// The white space that begins a line, measured with tabs of 8 and with tabs of 1.
    #[derive(Clone, Copy, Default)]
    pub struct Margin {
        pub(super) wide: usize,
        pub(super) narrow: usize,
        ended: bool,
    }

    impl Margin {
        /// The margin of the line in which `text` ends, given this one for the line in which it begins.
        pub(crate) fn after(mut self, text: &[u8]) -> Self {
            let line = text.iter().rposition(|byte| matches!(byte, b'\n' | b'\r')).map_or(0, |at| at + 1);
            if line > 0 {
                self = Self::default();
            }
            for byte in text[line..].strip_prefix(BOM).unwrap_or(&text[line..]) {
                match byte {
                    _ if self.ended => break,
                    b' ' => (self.wide, self.narrow) = (self.wide + 1, self.narrow + 1),
                    b'\t' => (self.wide, self.narrow) = (self.wide / 8 * 8 + 8, self.narrow + 1),
                    b'\x0C' => self = Self::default(),
                    _ => self.ended = true,
                }
            }
            self
        }
    }

    /// Tokens whose lines can be measured: a lexer or a stream.
    pub trait Lines {
        /// The span of the token given last, or the end of the input.
        fn token_span(&self) -> Span;

        /// The margin of the line on which that token starts. Only the text from `since`, a place at
        /// which the margin was `known`, need be read.
        fn margin(&self, since: usize, known: Margin) -> Margin;
    }
}

impl<'source, Token: Lexgen<'source, Source: AsRef<[u8]>>> Lines for Lexer<'source, Token> {
    fn token_span(&self) -> Span {
        self.span()
    }

    fn margin(&self, since: usize, known: Margin) -> Margin {
        let before = &self.source.as_ref()[..self.cursor.start];
        before.get(since..).map_or_else(|| Margin::default().after(before), |unread| known.after(unread))
    }
}

impl<'source, Token: Lexgen<'source, Source: AsRef<[u8]>>> Lexer<'source, Token> {
    /// Adds indent, dedent and newline tokens. `role` says what each token means for the layout.
    pub fn indented<F: FnMut(&Token) -> Role>(self, role: F) -> Indented<Self, Token, Token::Error, F> {
        Indented::new(self, role)
    }
}

type Item<T, E> = (Result<Layout<T>, LayoutError<E>>, Span);

/// An iterator over tokens and marks of layout, with their spans. Made by [`Lexer::indented`].
pub struct Indented<L, T, E, F> {
    tokens: L,
    role: F,
    /// The margins of the open blocks, the outermost left out.
    blocks: Vec<Margin>,
    /// The place and the result of the latest measurement.
    measured: (usize, Margin),
    brackets: usize,
    line_has_code: bool,
    ready: VecDeque<Item<T, E>>,
}

impl<L: Lines + Iterator<Item = Result<T, E>>, T, E, F: FnMut(&T) -> Role> Indented<L, T, E, F> {
    pub(crate) fn new(tokens: L, role: F) -> Self {
        let measured = (0, Margin::default());
        Self {
            tokens,
            role,
            blocks: Vec::new(),
            measured,
            brackets: 0,
            line_has_code: false,
            ready: VecDeque::new(),
        }
    }

    /// The lexer or stream inside. It stands at the latest token read, which marks may precede.
    pub fn inner(&mut self) -> &mut L {
        &mut self.tokens
    }

    /// Opens or closes blocks for the first token of a logical line.
    fn begin_line(&mut self, at: usize) {
        let margin = self.tokens.margin(self.measured.0, self.measured.1);
        self.measured = (at, margin);
        let depth = |blocks: &[Margin]| blocks.last().copied().unwrap_or_default();
        let mut fault = None;
        if margin.wide > depth(&self.blocks).wide {
            fault = (margin.narrow <= depth(&self.blocks).narrow).then_some(LayoutError::InconsistentTabs);
            self.blocks.push(margin);
            self.ready.push_back((Ok(Layout::Indent), at..at));
        }
        // A line between two depths stays in the inner block, so that marks still come in pairs.
        while let Some((_, outer)) = self.blocks.split_last()
            && margin.wide <= depth(outer).wide
        {
            self.blocks.pop();
            self.ready.push_back((Ok(Layout::Dedent), at..at));
        }
        if margin.wide != depth(&self.blocks).wide {
            fault = Some(LayoutError::InconsistentDedent);
        } else if margin.narrow != depth(&self.blocks).narrow {
            fault = Some(LayoutError::InconsistentTabs);
        }
        self.ready.extend(fault.map(|fault| (Err(fault), at.saturating_sub(margin.narrow)..at)));
    }

    fn end_line(&mut self, span: Span) {
        if core::mem::take(&mut self.line_has_code) {
            self.ready.push_back((Ok(Layout::Newline), span));
        }
    }
}

impl<L: Lines + Iterator<Item = Result<T, E>>, T, E, F: FnMut(&T) -> Role> Iterator for Indented<L, T, E, F> {
    type Item = Item<T, E>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() {
            let token = self.tokens.next();
            let span = self.tokens.token_span();
            let Some(token) = token else {
                self.end_line(span.end..span.end);
                self.ready.extend(self.blocks.drain(..).map(|_| (Ok(Layout::Dedent), span.end..span.end)));
                break;
            };
            let role = token.as_ref().map_or(Role::Code, &mut self.role);
            match role {
                Role::Newline if self.brackets == 0 => self.end_line(span.clone()),
                Role::Newline | Role::Comment => {}
                _ if !core::mem::replace(&mut self.line_has_code, true) => self.begin_line(span.start),
                _ => {}
            }
            self.brackets = (self.brackets + usize::from(role == Role::Open))
                .saturating_sub((role == Role::Close).into());
            if role != Role::Newline {
                self.ready.push_back((token.map(Layout::Token).map_err(LayoutError::Lex), span));
            }
        }
        self.ready.pop_front()
    }
}
