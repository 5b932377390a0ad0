//! The code that runs on a match of one rule: its effect, and then its callback.

use lexgen_core::internal::{StoredEffect, groups_of};
use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Variant, spanned::Spanned};

use super::{
    dispatch::Dispatch,
    groups,
    literals::{bytes, number, shown_at},
};
use crate::read::{Callback, captures, is_unit};

impl Dispatch<'_> {
    /// Gives an `Outcome`.
    pub(super) fn arm(&self, rule: usize) -> TokenStream {
        let entry = &self.definition.entries[rule];
        let groups = groups_of(self.automaton, rule);
        let variant = entry.variant.map(|index| self.definition.variants[index]);
        let asks_for_groups = entry.callback.is_some() && !groups.is_empty();
        // Groups split what the pattern matched, so that is noted before the match is extended.
        let mut before = groups::waits(entry, groups);
        let mut outcome = match (variant, entry.callback.as_ref()) {
            (None, callback) => self.of_skip(callback),
            (Some(variant), callback) if !captures(entry).is_empty() => {
                let Some(token) = groups::token(entry, variant, groups) else {
                    return quote!(__lexgen::Outcome::Skip);
                };
                before.extend(quote!(let lexgen_span = __lexgen::Lexer::span(lexgen_lexer);));
                let outcome = self.of_whole_token(callback, &quote!(lexgen_token));
                quote!({ let lexgen_token = #token; #outcome })
            }
            (Some(variant), Some(callback)) if !is_unit(entry.fields) => {
                let call = self.settled_call(callback);
                let name = &variant.ident;
                quote_spanned!(shown_at(callback.site.first)=> __lexgen::fill(Self::#name, #call))
            }
            (Some(variant), callback) => self.of_whole_token(callback, &self.token(variant)),
        };
        let name = &entry.rule.name;
        if entry.callback.is_some() {
            outcome = quote!(__lexgen::Outcome::of_rule(#outcome, #name));
        }
        if let Some(effect) = StoredEffect::of_rule(self.automaton, rule) {
            let leave = asks_for_groups.then(|| quote!(__lexgen::leave_groups(lexgen_lexer);));
            outcome = after_effect(&effect, name, &outcome, leave);
        }
        if asks_for_groups {
            let rule = number(rule);
            before.extend(quote!(__lexgen::enter_groups(lexgen_lexer, #rule);));
            outcome = quote!(let lexgen_outcome = { #outcome }; __lexgen::leave_groups(lexgen_lexer); lexgen_outcome);
        }
        quote!(#before #outcome)
    }

    /// The same, for text that no rule matches and this variant takes.
    pub(super) fn arm_of_unknown(&self, variant: &Variant) -> TokenStream {
        after_effect(&StoredEffect::of_unknown(), "", &self.of_whole_token(None, &self.token(variant)), None)
    }

    /// The variant, with its field filled from the match if it has one.
    pub(super) fn token(&self, variant: &Variant) -> TokenStream {
        let lexer = &self.lexer;
        let name = &variant.ident;
        match (&variant.fields, variant.fields.iter().next()) {
            (_, Some(_)) if is_unit(&variant.fields) => quote!(Self::#name(())),
            (_, Some(field)) => {
                let value = quote_spanned!(shown_at(field.ty.span())=> __lexgen::FromSlice::from_slice(__lexgen::Lexer::slice(#lexer)));
                quote!(Self::#name(#value))
            }
            (syn::Fields::Unit, _) => quote!(Self::#name),
            _ => quote!(Self::#name {}),
        }
    }

    /// The outcome of a rule whose token needs nothing from its callback. As everywhere, the code that
    /// takes the callback's result is placed on the callback, so that a wrong type is reported there.
    fn of_whole_token(&self, callback: Option<&Callback>, token: &TokenStream) -> TokenStream {
        let Some(callback) = callback else { return quote!(__lexgen::Outcome::Item(__lexgen::Ok(#token))) };
        let call = self.settled_call(callback);
        let source = &self.definition.signature.source;
        quote_spanned!(shown_at(callback.site.first)=> __lexgen::UnitReturn::<#source, Self>::outcome(#call, || #token))
    }

    fn of_skip(&self, callback: Option<&Callback>) -> TokenStream {
        let Some(callback) = callback else { return quote!(__lexgen::Outcome::Skip) };
        let call = self.settled_call(callback);
        let source = &self.definition.signature.source;
        quote_spanned!(shown_at(callback.site.first)=> __lexgen::SkipReturn::<#source, Self>::outcome(#call))
    }

    /// The call, with the lexer's error type given to a result that leaves its own open.
    fn settled_call(&self, callback: &Callback) -> TokenStream {
        let call = self.call(callback);
        if !callback.may_leave_error_open() {
            return call;
        }
        let lexer = &self.lexer;
        quote!({ use __lexgen::Settled as _; __lexgen::prefer(#call, #lexer).lexgen_settle() })
    }

    /// A path is called directly, so that a function that takes `&Lexer` fits too.
    pub(super) fn call(&self, callback: &Callback) -> TokenStream {
        let function = self.definition.signature.resolve_expression(&callback.tokens);
        let lexer = &self.lexer;
        let (callee, arguments) = if callback.is_closure {
            (quote_spanned!(shown_at(callback.site.first)=> __lexgen::call), quote!(#lexer, #function))
        } else {
            (function, quote!(#lexer))
        };
        let mut arguments = Group::new(Delimiter::Parenthesis, arguments);
        arguments.set_span(shown_at(callback.site.last));
        quote!(#callee #arguments)
    }
}

/// Applies the effect of the rule of this name, and gives `outcome` if the match then stands.
fn after_effect(
    effect: &StoredEffect,
    name: &str,
    outcome: &TokenStream,
    before_waiting: Option<TokenStream>,
) -> TokenStream {
    let registers = number(effect.registers);
    let stored = bytes(&effect.bytes);
    quote!(match __lexgen::apply::<#registers, Self>(lexgen_lexer, &LEXGEN_TABLES, const { &__lexgen::Effect::read(#stored) }) {
        __lexgen::Applied::Done => { #outcome }
        __lexgen::Applied::Failed(lexgen_failure) => __lexgen::Outcome::failed(lexgen_failure, #name),
        __lexgen::Applied::Undecided => { #before_waiting return __lexgen::Next::Wait }
    })
}
