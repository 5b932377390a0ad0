//! From the action of a match to a token, a callback, a skip or an error.

use lexgen_core::lexer::{Dialect, Matcher, RuleSet, Shift};
use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

use super::{
    actions::Actions,
    literals::{bytes, number, shown_at},
};
use crate::read::{Callback, Definition, Entry, is_unit};

pub(super) struct Dispatch<'d> {
    definition: &'d Definition<'d>,
    set: &'d RuleSet,
    actions: &'d Actions<'d>,
    /// The name of the parameter, made here so that it keeps this hygiene among the user's spans.
    lexer: TokenStream,
}

impl<'d> Dispatch<'d> {
    pub(super) fn new(definition: &'d Definition<'d>, set: &'d RuleSet, actions: &'d Actions<'d>) -> Self {
        Self { definition, set, actions, lexer: quote!(lexgen_lexer) }
    }

    /// Whether the error type may be made from a `LexError`.
    pub(super) fn describes_errors(&self) -> bool {
        self.definition.options.error.is_some() && self.definition.options.error_callback.is_none()
    }

    /// Whether `other` has only a few arms, and no code of the user's.
    pub(super) fn is_small(&self) -> bool {
        let is_light = |entry: &&Entry| entry.callback.as_ref().is_none_or(Callback::only_skips);
        self.actions.others.len() <= 8
            && self.actions.others.iter().all(is_light)
            && self.definition.options.error_callback.is_none()
    }

    /// The body of `unit`, which gives the token of an action that only names a variant.
    pub(super) fn units(&self) -> TokenStream {
        let Some((&last, rest)) = self.actions.units.split_last() else {
            return quote!(let _ = lexgen_action; __lexgen::None);
        };
        let count = number(self.actions.units.len());
        let numbers = (0..rest.len()).map(number);
        let tokens = rest.iter().map(|&variant| self.token(variant));
        let last = self.token(last);
        quote! {
            if lexgen_action >= #count { return __lexgen::None; }
            __lexgen::Some(match lexgen_action { #(#numbers => #tokens,)* _ => #last })
        }
    }

    /// The body of `other`, which deals with every other match.
    pub(super) fn others(&self) -> TokenStream {
        let numbers = (self.actions.units.len()..).map(number).take(self.actions.others.len());
        let arms = self.actions.others.iter().map(|entry| self.arm(entry));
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
        quote!(__lexgen::Outcome::Fault(lexgen_fault) => {
            use __lexgen::{Defaulted as _, Described as _};
            let lexgen_maker = &__lexgen::Errors::<<Self as __lexgen::Lexgen<#source>>::Error, #is_logos>::MAKER;
            __lexgen::Err(lexgen_maker.lexgen_error(__lexgen::parts(lexgen_lexer), lexgen_fault))
        })
    }

    /// The variant, with its field filled from the match if it has one.
    fn token(&self, variant: usize) -> TokenStream {
        let variant = self.definition.variants[variant];
        let lexer = &self.lexer;
        let name = &variant.ident;
        match (&variant.fields, variant.fields.iter().next()) {
            (_, Some(_)) if is_unit(variant) => quote!(Self::#name(())),
            (_, Some(field)) => {
                let value = quote_spanned!(shown_at(field.ty.span())=> __lexgen::FromSlice::from_slice(__lexgen::Lexer::slice(#lexer)));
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
            outcome = self.after_shift(shift, &outcome);
        }
        if let Matcher::Nested(_, close) = &entry.rule.matcher {
            let openers = self.set.openers(close).into_iter().map(bytes);
            let close = bytes(close.as_bytes());
            outcome = quote!(match __lexgen::close_nest(lexgen_lexer, &[#(#openers),*], #close) {
                __lexgen::Closing::Closed => { #outcome }
                __lexgen::Closing::Unclosed => __lexgen::Outcome::known(__lexgen::Cause::Unfinished(#name)),
                __lexgen::Closing::Undecided => return __lexgen::Next::Wait,
            });
        }
        outcome
    }

    /// A change of mode, and `outcome` if that is possible.
    fn after_shift(&self, shift: Shift, outcome: &TokenStream) -> TokenStream {
        let modes = format_ident!("{}Mode", self.definition.input.ident);
        let names = self.definition.modes();
        let change = match shift {
            Shift::Switch(mode) => {
                let name = &names[mode];
                return quote!(lexgen_lexer.switch_mode(#modes::#name); #outcome);
            }
            Shift::Push(mode) => {
                let name = &names[mode];
                quote!(lexgen_lexer.push_mode(#modes::#name))
            }
            _ => quote!(lexgen_lexer.pop_mode()),
        };
        quote!(match #change {
            __lexgen::Ok(()) => { #outcome }
            __lexgen::Err(lexgen_error) => __lexgen::Outcome::known(__lexgen::Cause::Mode(lexgen_error)),
        })
    }

    /// Placed on the callback, so that a wrong return type is reported there.
    fn outcome(&self, callback: &Callback, variant: Option<usize>, name: &str) -> TokenStream {
        let mut call = self.call(callback);
        let lexer = &self.lexer;
        if callback.may_leave_error_open() {
            call = quote!({ use __lexgen::Settled as _; __lexgen::prefer(#call, #lexer).lexgen_settle() });
        }
        let span = shown_at(callback.site.first);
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
