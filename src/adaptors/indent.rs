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
//!
//! - To let a backslash join two lines, skip it with its line break. A line that holds only that backslash still sets
//!   the depth, by the white space before it.
//! - Code that follows a comment of several lines has the margin of the line where the comment began. A comment is a
//!   match that is skipped or has [`Role::Comment`], or a series of such matches that enters another mode and leaves it.
//! - Unbalanced brackets are left for the parser to report.
//! - An `#[eof]` token comes after the last dedent.
//! - An error of a stream's reader is handed on, and the open blocks stay as they were.

use alloc::{collections::VecDeque, vec::Vec};
use core::{fmt, iter::FusedIterator};

use super::{
    margin::{Margin, Meter},
    peeking::{Peeking, Saved},
    source::{Lines, Rewindable, TokenSource},
    tracker::Position,
};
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

/// An error of the lexer or of the layout. Lexing goes on after each. The span of a layout error
/// is the white space that begins its line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LayoutError<E> {
    /// The lexer's or the stream's own error.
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

impl<'source, Token: Lexgen<'source, Source: AsRef<[u8]>>> Lexer<'source, Token> {
    /// Adds indent, dedent and newline tokens. `role` says what each token means for the layout.
    pub fn indented<F: FnMut(&Token) -> Role>(self, role: F) -> Indented<Self, Token, Token::Error, F> {
        Indented::new(self, role)
    }
}

type Item<T, E> = (Result<Layout<T>, LayoutError<E>>, Span);

/// An item, and the position at which it starts.
#[derive(Clone)]
struct Placed<T, E> {
    item: Item<T, E>,
    position: Option<Position>,
}

/// An iterator over tokens and marks of layout, with their spans. Made by `indented` on a lexer, a
/// stream or a feed.
#[derive(Clone)]
pub struct Indented<L, T, E, F> {
    tokens: L,
    role: F,
    meter: Meter,
    /// The margins of the open blocks, the outermost left out.
    blocks: Vec<Margin>,
    brackets: usize,
    line_has_code: bool,
    /// The end of the latest token that was a line break.
    last_break: usize,
    ready: VecDeque<Placed<T, E>>,
    /// Of the item given last.
    span: Span,
    position: Option<Position>,
}

impl<L, T, E, F> Indented<L, T, E, F> {
    pub(crate) fn new(tokens: L, role: F) -> Self {
        Self {
            tokens,
            role,
            meter: Meter::default(),
            blocks: Vec::new(),
            brackets: 0,
            line_has_code: false,
            last_break: 0,
            ready: VecDeque::new(),
            span: 0..0,
            position: None,
        }
    }

    /// The lexer or stream inside. It stands at the latest token read, which marks may precede.
    pub fn inner(&mut self) -> &mut L {
        &mut self.tokens
    }

    /// Gives up the lexer or stream inside, and drops the items that it has read and not yet given.
    pub fn into_inner(self) -> L {
        self.tokens
    }

    /// Where the item given last starts, if the source was made `with_positions`.
    // With `&self`, a call through a mutable reference would find `Iterator::position` first.
    pub fn position(&mut self) -> Option<Position> {
        self.position
    }

    /// Saves the place, the modes, the extras and the open blocks, for [`rewind`](Self::rewind).
    pub fn checkpoint(&self) -> Saved<Self>
    where
        Self: Rewindable + Clone,
    {
        Saved(self.clone())
    }

    /// Goes back, or forward, to a checkpoint.
    pub fn rewind(&mut self, checkpoint: Saved<Self>) {
        *self = checkpoint.0;
    }
}

impl<L: Lines<Error = E> + Iterator<Item = Result<T, E>>, T, E, F: FnMut(&T) -> Role> Indented<L, T, E, F> {
    /// Adds lookahead over the tokens and the marks.
    pub fn lookahead(self) -> Peeking<Self> {
        Peeking::new(self)
    }

    /// Queues an item that starts where the latest token does.
    fn give(&mut self, item: Result<Layout<T>, LayoutError<E>>, span: Span) {
        let position = self.tokens.item_position();
        self.ready.push_back(Placed { item: (item, span), position });
    }

    fn take(&mut self, token: Result<T, E>, span: Span) {
        // Only the token of `#[eof]` is empty.
        let role = if !L::is_text(&token) {
            Role::Comment
        } else if span.is_empty() {
            self.end_input(span.start);
            Role::Comment
        } else {
            let role = token.as_ref().map_or(Role::Code, &mut self.role);
            self.tokens.pass(&mut self.meter, role);
            role
        };
        if role == Role::Newline {
            self.last_break = span.end;
            if self.brackets == 0 {
                self.end_line(span);
            }
            return;
        }
        if role != Role::Comment && !self.line_has_code {
            self.line_has_code = true;
            self.begin_line(span.start);
        }
        match role {
            Role::Open => self.brackets += 1,
            Role::Close => self.brackets = self.brackets.saturating_sub(1),
            _ => {}
        }
        self.give(token.map(Layout::Token).map_err(LayoutError::Lex), span);
    }

    /// Opens or closes blocks for the first token of a logical line.
    fn begin_line(&mut self, at: usize) {
        self.tokens.measure(&mut self.meter);
        let margin = self.meter.margin(self.last_break);
        let depth = |blocks: &[Margin]| blocks.last().copied().unwrap_or_default();
        let mut fault = None;
        if margin.wide > depth(&self.blocks).wide {
            if margin.narrow <= depth(&self.blocks).narrow {
                fault = Some(LayoutError::InconsistentTabs);
            }
            self.blocks.push(margin);
            self.give(Ok(Layout::Indent), at..at);
        }
        // A line between two depths stays in the inner block, so that marks still come in pairs.
        while let Some((_, outer)) = self.blocks.split_last()
            && margin.wide <= depth(outer).wide
        {
            self.blocks.pop();
            self.give(Ok(Layout::Dedent), at..at);
        }
        if margin.wide != depth(&self.blocks).wide {
            fault = Some(LayoutError::InconsistentDedent);
        } else if margin.narrow != depth(&self.blocks).narrow {
            fault = Some(LayoutError::InconsistentTabs);
        }
        if let Some(fault) = fault {
            let of_token = self.tokens.item_position();
            let lines_back = self.meter.lines_since(&margin);
            let position = of_token.map(|token| Position { line: token.line - lines_back, column: 1 });
            self.ready.push_back(Placed { item: (Err(fault), margin.start..margin.end), position });
        }
    }

    fn end_line(&mut self, span: Span) {
        if self.line_has_code {
            self.line_has_code = false;
            self.give(Ok(Layout::Newline), span);
        }
    }

    fn end_input(&mut self, at: usize) {
        self.end_line(at..at);
        while self.blocks.pop().is_some() {
            self.give(Ok(Layout::Dedent), at..at);
        }
    }
}

impl<L: Lines<Error = E> + Iterator<Item = Result<T, E>>, T, E, F: FnMut(&T) -> Role> Iterator
    for Indented<L, T, E, F>
{
    type Item = Item<T, E>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() {
            let token = self.tokens.next_past_skips(&mut self.meter);
            let span = self.tokens.token_span();
            let Some(token) = token else {
                if self.tokens.has_ended() {
                    self.end_input(span.end);
                }
                self.span = span;
                self.position = self.tokens.item_position();
                break;
            };
            self.take(token, span);
        }
        let Placed { item: (item, span), position } = self.ready.pop_front()?;
        self.span = span.clone();
        self.position = position;
        Some((item, span))
    }
}

impl<L: FusedIterator, T, E, F> FusedIterator for Indented<L, T, E, F> where Self: Iterator {}

impl<L: Rewindable, T, E, F> Rewindable for Indented<L, T, E, F> {}

impl<L: Lines<Error = E> + Iterator<Item = Result<T, E>>, T, E, F: FnMut(&T) -> Role> TokenSource
    for Indented<L, T, E, F>
{
    type Span = Span;

    fn item_span(&self) -> Span {
        self.span.clone()
    }

    fn item_position(&mut self) -> Option<Position> {
        self.position
    }

    fn has_ended(&self) -> bool {
        self.tokens.has_ended()
    }

    fn is_interruption((item, _): &Self::Item) -> bool {
        matches!(item, Err(LayoutError::Lex(error)) if L::is_interrupting(error))
    }
}

impl<L, T, E, F> fmt::Debug for Indented<L, T, E, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Indented")
            .field("span", &self.span)
            .field("blocks", &self.blocks.len())
            .field("brackets", &self.brackets)
            .finish_non_exhaustive()
    }
}
