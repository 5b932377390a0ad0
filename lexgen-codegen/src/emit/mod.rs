//! From a definition and its automaton to Rust.
//!
//! All but the enum of modes stands in an unnamed `const` block, where `__lexgen` is the runtime's
//! hidden module. The code holds no `unsafe`, and names nothing that a user could have shadowed.

mod actions;
mod arms;
mod byte_tests;
mod data;
mod direct;
mod dispatch;
mod display;
mod groups;
mod literals;
mod modes;
mod reports;
mod streamed;

use lexgen_core::lexer::{Automaton, Matcher, RuleSet};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::read::{Definition, Signature, keyword};
pub(crate) use actions::Actions;
use dispatch::Dispatch;
pub(crate) use reports::reports;

/// After an error the rules still get their code, so that the compiler checks the callbacks too, unless
/// there are so many that it would keep the error waiting.
const MOST_RULES_CHECKED: usize = 2000;

/// The path of the runtime crate.
pub(crate) fn runtime(definition: &Definition) -> TokenStream {
    let default = format_ident!("{}", keyword(definition.dialect));
    definition.options.runtime.as_ref().map_or(quote!(::#default), |path| quote!(#path))
}

/// Without an automaton, the implementation has the right types and matches nothing.
pub(crate) fn lexer(definition: &Definition, automaton: Option<&Automaton>) -> TokenStream {
    let Definition { signature, options, .. } = definition;
    let Signature { source, parameters, this, where_clause, .. } = signature;
    let resolved = |tokens: &Option<TokenStream>| {
        tokens.as_ref().map_or(quote!(()), |tokens| signature.resolve_type(tokens))
    };
    let extras = resolved(&options.extras);
    let error = resolved(&options.error);
    let text = if definition.reads_bytes() { quote!([__lexgen::u8]) } else { quote!(__lexgen::str) };
    let is_hopeless = automaton.is_none() && definition.entries.len() > MOST_RULES_CHECKED;
    let actions = if is_hopeless { Actions::default() } else { Actions::new(definition) };
    let empty;
    let automaton = match automaton {
        Some(automaton) => automaton,
        None => {
            empty = Automaton::compile(RuleSet::default()).expect("no rules, no faults");
            &empty
        }
    };
    let dispatch = Dispatch { definition, automaton, actions: &actions, lexer: quote!(lexgen_lexer) };
    let data::Data { items: data, scan, scan_many, is_small, has_blocks, values } =
        data::items(automaton, &actions, dispatch.describes_errors());
    // Inlining keeps a token's span in registers, but every call of `next` gets a copy.
    let is_inlined = is_small && dispatch.is_small();
    let inline = if is_inlined { quote!(#[inline(always)]) } else { quote!(#[inline]) };
    let queued_units = literals::number(if has_blocks && is_inlined { actions.units.len() } else { 0 });
    let allows_guesses = dispatch.allows_guesses();
    let units = dispatch.units();
    let others = dispatch.others();
    let mode_enum = modes::declaration(definition);
    let modal = modes::implementation(definition);
    let streamed = streamed::implementations(definition, &text, &extras, &error);
    let display = display::implementation(definition);
    let group = groups::lookup(definition, automaton);
    let set = automaton.rules();
    let acts_at_end = !set.otherwise.is_empty() || set.rules.iter().any(|rule| rule.matcher == Matcher::End);
    let at_end = acts_at_end.then(|| {
        quote!(
            const AT_END: __lexgen::Option<&'static __lexgen::Tables<'static>> =
                __lexgen::Some(&LEXGEN_TABLES);
        )
    });
    let runtime = runtime(definition);
    quote! {
        #mode_enum
        const _: () = {
            use #runtime::__v2 as __lexgen;
            #data
            #modal
            #streamed
            #display
            #[automatically_derived]
            impl<#parameters> __lexgen::Lexgen<#source> for #this #where_clause {
                type Extras = #extras;
                type Source = #text;
                type Error = #error;
                const __ALLOWS_GUESSES: __lexgen::bool = #allows_guesses;
                const __SETS_START: __lexgen::bool = true;

                #[inline]
                fn __lex_some(
                    lexgen_lexer: &mut __lexgen::Lexer<#source, Self>,
                    lexgen_sink: &mut impl __lexgen::Sink<Self, <Self as __lexgen::Lexgen<#source>>::Error>,
                ) -> __lexgen::bool {
                    __lexgen::lex_some(lexgen_lexer, lexgen_sink, |lexgen_cursor, lexgen_text, lexgen_batch, lexgen_goal| #scan_many)
                }

                #inline
                fn lex(
                    lexgen_lexer: &mut __lexgen::Lexer<#source, Self>,
                ) -> __lexgen::Option<__lexgen::Result<Self, <Self as __lexgen::Lexgen<#source>>::Error>> {
                    __lexgen::lex(lexgen_lexer)
                }

                #inline
                fn __lex_spanned(
                    lexgen_lexer: &mut __lexgen::Lexer<#source, Self>,
                ) -> __lexgen::Option<(__lexgen::Result<Self, <Self as __lexgen::Lexgen<#source>>::Error>, __lexgen::Span)> {
                    __lexgen::lex_spanned(lexgen_lexer)
                }
            }
            #[automatically_derived]
            impl<#parameters> __lexgen::Derived<#source> for #this #where_clause {
                #[inline(always)]
                fn scan(lexgen_cursor: &mut __lexgen::Cursor, lexgen_text: &[__lexgen::u8]) -> __lexgen::u32 { #scan }

                #[inline(always)]
                fn unit(lexgen_action: __lexgen::u32) -> __lexgen::Option<Self> { #units }

                #[inline(always)]
                fn other(
                    lexgen_lexer: &mut __lexgen::Lexer<#source, Self>,
                    lexgen_action: __lexgen::u32,
                ) -> __lexgen::Next<Self, <Self as __lexgen::Lexgen<#source>>::Error> {
                    #others
                }

                const QUEUED_UNITS: __lexgen::u32 = #queued_units;
                const VALUES: __lexgen::u64 = #values;
                #at_end
                #group
            }
        };
    }
}
