//! Named groups, for a variant's fields and for callbacks.

use lexgen_engine::{
    Cursor,
    groups::{Group, Registers},
};

use super::lex::Derived;
use crate::{
    lexer::{Lexer, Lexgen, Span},
    source::Source,
};

impl<'source, Token: Derived<'source, Source: AsRef<[u8]>>> Lexer<'source, Token> {
    /// In a callback, the text of a named group of the rule's regex. Gives `None` if the group takes no
    /// part in this match, if the regex has no such group, outside a callback, and once the lexer has
    /// moved on to another token.
    #[inline]
    pub fn group(&self, name: &str) -> Option<<Token::Source as Source>::Slice<'source>> {
        self.source.slice(self.group_span(name)?)
    }

    /// Where [`group`](Self::group) is.
    #[inline]
    pub fn group_span(&self, name: &str) -> Option<Span> {
        let (rule, span) = self.cursor.grouped()?;
        Token::group_at(&self.cursor, rule, name, self.source.as_ref(), span)
    }
}

/// Where a group that needs `REGISTERS` is, in a match of its rule. `text` is taken to be all of the input.
#[inline(always)]
pub fn find_group<const REGISTERS: usize>(group: &Group<'_>, text: &[u8], span: Span) -> Option<Span> {
    group.find(text, span, &mut [Registers::UNSET; REGISTERS])
}

/// As [`find_group`], in the text that `cursor` has in hand.
#[inline(always)]
pub fn find_group_at<const REGISTERS: usize>(
    cursor: &Cursor,
    group: &Group<'_>,
    text: &[u8],
    span: Span,
) -> Option<Span> {
    group.find_before(cursor.beyond, text, span, &mut [Registers::UNSET; REGISTERS])
}

/// Suspends the current match if a group of it depends on input that is yet to come, and tells whether it did.
#[inline(always)]
pub fn awaits_group<'s, const REGISTERS: usize, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    group: &Group<'_>,
) -> bool {
    group.suspends(&mut lexer.cursor, lexer.source.as_ref(), &mut [Registers::UNSET; REGISTERS])
}

/// The text of a group, if it takes part in `span`.
#[inline(always)]
pub fn optional_group<'s, const REGISTERS: usize, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &Lexer<'s, L>,
    group: &Group<'_>,
    span: &Span,
) -> Option<<L::Source as Source>::Slice<'s>> {
    Some(lexer.part(find_group_at::<REGISTERS>(
        &lexer.cursor,
        group,
        lexer.source.as_ref(),
        span.start..span.end,
    )?))
}

/// The text of a group that takes part in every match.
#[inline(always)]
pub fn sure_group<'s, const REGISTERS: usize, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &Lexer<'s, L>,
    group: &Group<'_>,
    span: &Span,
) -> <L::Source as Source>::Slice<'s> {
    optional_group::<REGISTERS, L>(lexer, group, span).expect("the derive checked that the group takes part")
}

/// Lets the callback of the rule with this index ask for groups of the current match.
#[inline(always)]
pub fn enter_groups<'s, L: Lexgen<'s>>(lexer: &mut Lexer<'s, L>, rule: u16) {
    lexer.cursor.enter_groups(rule);
}

/// Undoes [`enter_groups`].
#[inline(always)]
pub fn leave_groups<'s, L: Lexgen<'s>>(lexer: &mut Lexer<'s, L>) {
    lexer.cursor.leave_groups();
}
