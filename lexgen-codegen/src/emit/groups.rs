//! Named groups: the fields that they fill, and the function by which callbacks ask for them.

use lexgen_core::{
    internal::{Group, groups_of},
    lexer::Automaton,
};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Variant, spanned::Spanned};

use super::literals::{bytes, number, shown_at};
use crate::read::{Definition, Entry, captures};

/// A reference to the engine's form of the group, which is opened at compile time.
fn opened(group: &Group) -> Option<TokenStream> {
    let stored = bytes(group.stored().ok()?);
    Some(quote!(const { &__lexgen::Group::read(#stored) }))
}

/// The variant with its fields filled from the match at `lexgen_span`, unless a group is lacking.
pub(super) fn token(entry: &Entry, variant: &Variant, groups: &[Group]) -> Option<TokenStream> {
    let mut fields = Vec::new();
    for capture in captures(entry) {
        let group = capture.group(groups)?;
        let finder = opened(group)?;
        let registers = number(group.registers());
        let span = shown_at(capture.field.ty.span());
        let inside = quote!(lexgen_lexer, #finder, &lexgen_span);
        let arguments = quote_spanned!(span=> ::<#registers, Self>(#inside));
        let value = if capture.is_option() {
            quote_spanned!(span=> __lexgen::optional_group #arguments.map(__lexgen::FromSlice::from_slice))
        } else {
            quote_spanned!(span=> __lexgen::FromSlice::from_slice(__lexgen::sure_group #arguments))
        };
        fields.push(match &capture.field.ident {
            Some(name) => quote!(#name: #value),
            None => value,
        });
    }
    let name = &variant.ident;
    Some(if entry.capture.is_some() {
        quote!(Self::#name(#(#fields),*))
    } else {
        quote!(Self::#name { #(#fields),* })
    })
}

/// Statements that wait for more input while one of the groups that the rule uses depends on it.
pub(super) fn waits(entry: &Entry, groups: &[Group]) -> TokenStream {
    let captures = captures(entry);
    let mut code = TokenStream::new();
    for group in groups {
        let is_captured =
            captures.iter().any(|capture| capture.group(groups).is_some_and(|used| used.name == group.name));
        if (is_captured || entry.callback.is_some())
            && group.looks_ahead()
            && let Some(finder) = opened(group)
        {
            let registers = number(group.registers());
            code.extend(quote! {
                if __lexgen::awaits_group::<#registers, Self>(lexgen_lexer, #finder) { return __lexgen::Next::Wait; }
            });
        }
    }
    code
}

/// The method `group_at`, if some rule has both a callback and a group.
pub(super) fn lookup(definition: &Definition<'_>, automaton: &Automaton) -> TokenStream {
    let mut arms = Vec::new();
    for (rule, _) in definition.entries.iter().enumerate().filter(|(_, entry)| entry.callback.is_some()) {
        for group in groups_of(automaton, rule) {
            let Some(finder) = opened(group) else { continue };
            let rule = number(rule);
            let name = &group.name;
            let registers = number(group.registers());
            arms.push(quote!((#rule, #name) => __lexgen::find_group_at::<#registers>(lexgen_cursor, #finder, lexgen_text, lexgen_span),));
        }
    }
    if arms.is_empty() {
        return quote!(
            const HAS_GROUPS: __lexgen::bool = false;
        );
    }
    quote! {
        #[inline]
        fn group_at(
            lexgen_cursor: &__lexgen::Cursor,
            lexgen_rule: __lexgen::u16,
            lexgen_name: &__lexgen::str,
            lexgen_text: &[__lexgen::u8],
            lexgen_span: __lexgen::Span,
        ) -> __lexgen::Option<__lexgen::Span> {
            match (lexgen_rule, lexgen_name) { #(#arms)* _ => __lexgen::None }
        }
    }
}
