//! From the action of a match to a token, a callback, a skip or an error.

use std::{collections::BTreeSet, ops::Range};

use lexgen_core::lexer::{Automaton, Dialect};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};

use super::{
    actions::Actions,
    display,
    literals::{number, shown_at},
};
use crate::read::{Callback, Definition};

/// Of the values of a byte.
const HALF: usize = 128;

pub(super) struct Dispatch<'d> {
    pub(super) definition: &'d Definition<'d>,
    /// After an error it has no rules.
    pub(super) automaton: &'d Automaton,
    pub(super) actions: &'d Actions,
    /// The name of the parameter, made once so that it keeps its hygiene among the user's spans.
    pub(super) lexer: TokenStream,
}

impl Dispatch<'_> {
    /// Whether the error type may be made from a `LexError`.
    pub(super) fn describes_errors(&self) -> bool {
        self.definition.options.error.is_some() && self.definition.options.error_callback.is_none()
    }

    /// Whether `other` has only a few arms, and no code of the user's.
    pub(super) fn is_small(&self) -> bool {
        self.actions.others.len() <= 8 && self.has_no_callbacks()
    }

    /// A constant expression: whether making a token runs no code of the user's, so that text may be lexed
    /// on a guess.
    pub(super) fn allows_guesses(&self) -> TokenStream {
        if !self.has_no_callbacks() {
            return quote!(false);
        }
        let Definition { entries, variants, unknown, signature, .. } = self.definition;
        let made = entries.iter().filter_map(|entry| entry.variant).chain(*unknown);
        let mut seen = BTreeSet::new();
        let mut types = Vec::new();
        for field in made.flat_map(|variant| &variants[variant].fields) {
            let ty = signature.substitute(field.ty.to_token_stream());
            if seen.insert(ty.to_string()) {
                types.push(ty);
            }
        }
        if types.is_empty() {
            return quote!(true);
        }
        quote!({ use __lexgen::Foreign as _; #(<__lexgen::Field<#types>>::IS_STANDARD)&* })
    }

    /// Whether no callback does more than skip.
    fn has_no_callbacks(&self) -> bool {
        let is_light =
            |&rule: &usize| self.definition.entries[rule].callback.as_ref().is_none_or(Callback::only_skips);
        self.actions.others.iter().all(is_light) && self.definition.options.error_callback.is_none()
    }

    /// The body of `unit`, which gives the token of an action that only names a variant.
    pub(super) fn units(&self) -> TokenStream {
        let units = &self.actions.units;
        if units.is_empty() {
            return quote!(let _ = lexgen_action; __lexgen::None);
        }
        let count = number(units.len());
        // The compiler sees that a `match` gives each number back only if none is negative as a byte. Two halves that
        // both do so leave no branch between them.
        let is_in_order = units.last() == Some(&(units.len() - 1))
            && self.definition.variants[1..].iter().all(|variant| variant.discriminant.is_none());
        let token = if is_in_order && (HALF + 1..=2 * HALF).contains(&units.len()) {
            let (half, low, high) = (number(HALF), self.unit_in(0..HALF), self.unit_in(HALF..units.len()));
            quote!(if lexgen_action < #half { #low } else { #high })
        } else {
            self.unit_in(0..units.len())
        };
        quote! {
            if lexgen_action >= #count { return __lexgen::None; }
            __lexgen::Some(#token)
        }
    }

    /// The token of an action that is one of these.
    fn unit_in(&self, actions: Range<usize>) -> TokenStream {
        let token = |action: usize| self.token(self.definition.variants[self.actions.units[action]]);
        let rest = actions.start..actions.end - 1;
        let last = token(rest.end);
        let (numbers, tokens) = (rest.clone().map(number), rest.map(token));
        quote!(match lexgen_action { #(#numbers => #tokens,)* _ => #last })
    }

    /// The body of `other`, which deals with every other match.
    pub(super) fn others(&self) -> TokenStream {
        let numbers = (self.actions.units.len()..).map(number).take(self.actions.others.len());
        let arms = self.actions.others.iter().map(|&rule| self.arm(rule));
        let unmatched = match self.definition.unknown {
            Some(variant) => self.arm_of_unknown(self.definition.variants[variant]),
            None if self.describes_errors() => quote!(__lexgen::Outcome::Fault(LEXGEN_UNMATCHED)),
            None => quote!(__lexgen::Outcome::known(__lexgen::Cause::Other)),
        };
        let error = self.error();
        quote! {
            let lexgen_outcome = match lexgen_action {
                #(#numbers => { #arms })*
                _ => #unmatched
            };
            __lexgen::Next::Item(match lexgen_outcome {
                __lexgen::Outcome::Item(lexgen_item) => lexgen_item,
                __lexgen::Outcome::Skip => return __lexgen::Next::Skip,
                #error
            })
        }
    }

    /// The arm for a fault.
    fn error(&self) -> TokenStream {
        let source = &self.definition.signature.source;
        if let Some(callback) = &self.definition.options.error_callback {
            let call = self.call(callback);
            let lexer = &self.lexer;
            let convert = quote_spanned!(shown_at(callback.site.first)=> __lexgen::prefer(lexgen_error, #lexer).lexgen_into_error());
            return quote!(__lexgen::Outcome::Fault(_) => {
                use __lexgen::IntoError as _;
                let lexgen_error = #call;
                __lexgen::Err(#convert)
            });
        }
        if !self.describes_errors() {
            return quote!(__lexgen::Outcome::Fault(_) => __lexgen::Err(()),);
        }
        let is_logos = self.definition.dialect == Dialect::Logos;
        let arguments = quote!(__lexgen::parts(lexgen_lexer), lexgen_fault);
        let call = match display::table(self.definition) {
            Some(displays) => quote!(lexgen_displayed(#arguments, &#displays)),
            None => quote!(lexgen_error(#arguments)),
        };
        quote!(__lexgen::Outcome::Fault(lexgen_fault) => {
            use __lexgen::{Defaulted as _, Described as _};
            let lexgen_maker = &__lexgen::Errors::<<Self as __lexgen::Lexgen<#source>>::Error, #is_logos>::MAKER;
            __lexgen::Err(lexgen_maker.#call)
        })
    }
}
