//! From the action of a match to a token, a callback, a skip or an error.
//!
//! Rules that only name a unit variant get the lowest actions, in the order of the variants, so
//! that the compiler turns their `match` into a copy or a table and not a jump.

use std::collections::BTreeSet;

use lexgen_core::{
    lexer::{Dialect, Matcher, Shift},
    tables::{Action, SKIP},
};
use proc_macro2::{Delimiter, Group, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

use super::data::{bytes, number};
use crate::read::{Callback, Definition, Entry};

pub(super) struct Dispatch<'d> {
    definition: &'d Definition<'d>,
    /// The action of each rule.
    pub(super) actions: Vec<Action>,
    /// The variant of each of the lowest actions.
    units: Vec<usize>,
    /// The rule of each of the actions after those.
    others: Vec<&'d Entry>,
    lexer: TokenStream,
}

impl<'d> Dispatch<'d> {
    pub(super) fn new(definition: &'d Definition<'d>) -> Self {
        let only_matches =
            |entry: &Entry| entry.rule.shift.is_none() && !matches!(entry.rule.matcher, Matcher::Nested(..));
        let unit = |entry: &Entry| {
            entry.variant.filter(|&at| {
                only_matches(entry) && entry.callback.is_none() && is_unit(definition.variants[at])
            })
        };
        let units: Vec<usize> =
            definition.entries.iter().filter_map(unit).collect::<BTreeSet<_>>().into_iter().collect();
        let (mut actions, mut others) = (Vec::new(), Vec::new());
        for entry in &definition.entries {
            let fresh = units.len() + others.len();
            let is_skip = only_matches(entry)
                && entry.rule.skip
                && entry.callback.as_ref().is_none_or(Callback::only_skips);
            // A call of the runtime's `skip` keeps its arm, so that it is checked and its variant is used.
            others.extend((unit(entry).is_none() && (!is_skip || entry.callback.is_some())).then_some(entry));
            actions.push(if is_skip {
                SKIP
            } else {
                unit(entry).map_or(fresh, |at| units.partition_point(|&u| u < at)) as Action
            });
        }
        Self { definition, actions, units, others, lexer: quote!(lexgen_lexer) }
    }

    /// Whether the error type may be made from a `LexError`.
    pub(super) fn describes_errors(&self) -> bool {
        self.definition.options.error.is_some() && self.definition.options.error_callback.is_none()
    }

    /// Whether `other` has only a few arms, and no code of the user's.
    pub(super) fn is_small(&self) -> bool {
        let is_light = |entry: &&Entry| entry.callback.as_ref().is_none_or(Callback::only_skips);
        self.others.len() <= 8
            && self.others.iter().all(is_light)
            && self.definition.options.error_callback.is_none()
    }

    /// The body of `unit`, which gives the token of an action that only names a variant.
    pub(super) fn units(&self) -> TokenStream {
        let Some((&last, rest)) = self.units.split_last() else {
            return quote!(let _ = lexgen_action; __lexgen::None);
        };
        let (count, numbers) = (number(self.units.len()), (0..rest.len()).map(number));
        let (tokens, last) = (rest.iter().map(|&variant| self.token(variant)), self.token(last));
        quote! {
            if lexgen_action >= #count { return __lexgen::None; }
            __lexgen::Some(match lexgen_action { #(#numbers => #tokens,)* _ => #last })
        }
    }

    /// The body of `other`, which deals with every other match.
    pub(super) fn others(&self) -> TokenStream {
        let numbers = (self.units.len()..).map(number).take(self.others.len());
        let arms = self.others.iter().map(|entry| self.arm(entry));
        let unmatched = match self.definition.unknown {
            Some(variant) => {
                let token = self.token(variant);
                quote!(match __lexgen::unknown_run(lexgen_lexer, &LEXGEN_TABLES) {
                    __lexgen::Some(()) => __lexgen::Outcome::Item(__lexgen::Ok(#token)),
                    __lexgen::None => return __lexgen::Next::Wait,
                })
            }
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
            let (call, lexer) = (self.call(callback), &self.lexer);
            let convert = quote_spanned!(at(callback.site.first)=> __lexgen::prefer(lexgen_error, #lexer).lexgen_into_error());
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
        quote!(__lexgen::Outcome::Fault(lexgen_fault) => {
            use __lexgen::{Defaulted as _, Described as _};
            let lexgen_maker = &__lexgen::Errors::<<Self as __lexgen::Lexgen<#source>>::Error, #is_logos>::MAKER;
            __lexgen::Err(lexgen_maker.lexgen_error(__lexgen::parts(lexgen_lexer), lexgen_fault))
        })
    }

    /// The variant, with its field filled from the match if it has one.
    fn token(&self, variant: usize) -> TokenStream {
        let (variant, lexer) = (self.definition.variants[variant], &self.lexer);
        let name = &variant.ident;
        match (&variant.fields, variant.fields.iter().next()) {
            (_, Some(_)) if is_unit(variant) => quote!(Self::#name(())),
            (_, Some(field)) => {
                let value = quote_spanned!(at(field.ty.span())=> __lexgen::FromSlice::from_slice(__lexgen::Lexer::slice(#lexer)));
                quote!(Self::#name(#value))
            }
            (syn::Fields::Unit, _) => quote!(Self::#name),
            _ => quote!(Self::#name {}),
        }
    }

    /// The outcome of a rule: first its nest, then its change of mode, then its callback.
    fn arm(&self, entry: &Entry) -> TokenStream {
        let name = &entry.rule.name;
        let mut outcome = match (&entry.callback, entry.variant) {
            (Some(callback), variant) => self.outcome(callback, variant, name),
            (None, Some(variant)) => {
                let token = self.token(variant);
                quote!(__lexgen::Outcome::Item(__lexgen::Ok(#token)))
            }
            (None, None) => quote!(__lexgen::Outcome::Skip),
        };
        if let Some(shift) = entry.rule.shift {
            let (modes, names) =
                (format_ident!("{}Mode", self.definition.input.ident), self.definition.modes());
            let mode = |index: usize| names.get(index).map(|name| quote!(#modes::#name));
            let (change, mode) = match shift {
                Shift::Push(index) => (quote!(push_mode), mode(index)),
                Shift::Switch(index) => (quote!(switch_mode), mode(index)),
                _ => (quote!(pop_mode), None),
            };
            let change = quote!(lexgen_lexer.#change(#mode));
            outcome = match shift {
                Shift::Switch(_) => quote!(#change; #outcome),
                _ => quote!(match #change {
                    __lexgen::Ok(()) => { #outcome }
                    __lexgen::Err(lexgen_error) => __lexgen::Outcome::known(__lexgen::Cause::Mode(lexgen_error)),
                }),
            };
        }
        if let Matcher::Nested(open, close) = &entry.rule.matcher {
            let [open, close] = [open, close].map(|text| bytes(text.as_bytes().iter().copied()));
            outcome = quote!(match __lexgen::close_nest(lexgen_lexer, #open, #close) {
                __lexgen::Some(true) => { #outcome }
                __lexgen::Some(false) => __lexgen::Outcome::known(__lexgen::Cause::Unfinished(#name)),
                __lexgen::None => return __lexgen::Next::Wait,
            });
        }
        outcome
    }

    /// Placed on the callback, so that a wrong return type is reported there.
    fn outcome(&self, callback: &Callback, variant: Option<usize>, name: &str) -> TokenStream {
        let (mut call, lexer) = (self.call(callback), &self.lexer);
        if callback.may_leave_error_open() {
            call = quote!({ use __lexgen::Settled as _; __lexgen::prefer(#call, #lexer).lexgen_settle() });
        }
        let span = at(callback.site.first);
        let source = &self.definition.signature.source;
        let outcome = match variant.map(|index| (index, self.definition.variants[index])) {
            None => quote_spanned!(span=> __lexgen::SkipReturn::<#source, Self>::outcome(#call)),
            Some((index, variant)) if is_unit(variant) => {
                let token = self.token(index);
                quote_spanned!(span=> __lexgen::UnitReturn::<#source, Self>::outcome(#call, || #token))
            }
            Some((_, syn::Variant { ident, .. })) => {
                quote_spanned!(span=> __lexgen::fill(Self::#ident, #call))
            }
        };
        quote!(#outcome.of_rule(#name))
    }

    /// A path is called directly, so that a function that takes `&Lexer` fits too.
    fn call(&self, callback: &Callback) -> TokenStream {
        let (function, lexer) = (self.definition.signature.resolve_expression(&callback.tokens), &self.lexer);
        let (callee, arguments) = if callback.is_closure {
            (quote_spanned!(at(callback.site.first)=> __lexgen::call), quote!(#lexer, #function))
        } else {
            (function, quote!(#lexer))
        };
        let mut arguments = Group::new(Delimiter::Parenthesis, arguments);
        arguments.set_span(at(callback.site.last));
        quote!(#callee #arguments)
    }
}

/// Whether it has no field, or only `()`.
fn is_unit(variant: &syn::Variant) -> bool {
    variant.fields.iter().all(|field| matches!(&field.ty, syn::Type::Tuple(tuple) if tuple.elems.is_empty()))
}

/// Shown at the user's tokens, but resolved and linted as generated code.
fn at(span: Span) -> Span {
    Span::call_site().located_at(span)
}
