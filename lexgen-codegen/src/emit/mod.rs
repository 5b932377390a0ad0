//! From a definition and its automaton to Rust.
//!
//! All but the enum of modes stands in an unnamed `const` block, where `__lexgen` is the runtime's
//! hidden module. The code holds no `unsafe`, and names nothing that a user could have shadowed.

mod data;
mod dispatch;
mod flow;
mod trace;

use lexgen_core::{
    diagnostic::Severity,
    lexer::{Automaton, Dialect},
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use crate::{
    read::{Definition, keyword},
    site::Report,
};
use dispatch::Dispatch;

/// Errors as `compile_error!`. Stable Rust gives a macro no way to warn, so a warning is the use of
/// a deprecated constant, named after the warning.
pub(crate) fn reports(reports: &[Report]) -> TokenStream {
    let each = |report: &Report| {
        let (text, first, last) = (report.to_string(), report.place.first, report.place.last);
        let name = match report.severity {
            Severity::Warning(name) => name,
            Severity::Note => "note",
            _ => {
                let mut message = proc_macro2::Literal::string(&text);
                message.set_span(last);
                let (path, body) =
                    (quote_spanned!(first=> compile_error!), quote_spanned!(last=> { #message }));
                return quote!(#path #body);
            }
        };
        let (defined, used) = (Ident::new(name, Span::call_site()), Ident::new(name, first));
        quote!(const _: () = { #[deprecated(note = #text)] const fn #defined() {} #used() };)
    };
    reports.iter().map(each).collect()
}

/// The path of the runtime crate.
pub(crate) fn runtime(definition: &Definition) -> TokenStream {
    let default = format_ident!("{}", keyword(definition.dialect));
    definition.options.runtime.as_ref().map_or(quote!(::#default), |path| quote!(#path))
}

/// Without an automaton, the implementation has the right types and matches nothing.
pub(crate) fn lexer(definition: &Definition, automaton: Option<&Automaton>) -> TokenStream {
    let Definition { signature, options, .. } = definition;
    let (source, parameters, this, where_clause) =
        (&signature.source, &signature.parameters, &signature.this, &signature.where_clause);
    let resolved = |tokens: &Option<TokenStream>| {
        tokens.as_ref().map_or(quote!(()), |tokens| signature.resolve_type(tokens))
    };
    let (extras, error) = (resolved(&options.extras), resolved(&options.error));
    let text = if definition.reads_bytes() { quote!([__lexgen::u8]) } else { quote!(__lexgen::str) };
    let dispatch = Dispatch::new(definition);
    let data::Data { items: data, scan, is_small } =
        data::items(automaton, &dispatch.actions, dispatch.describes_errors());
    // Inlining keeps a token's span in registers, but every call of `next` gets a copy.
    let inline = if is_small && dispatch.is_small() { quote!(#[inline(always)]) } else { quote!(#[inline]) };
    let (units, others) = (dispatch.units(), dispatch.others());
    let (mode_enum, modal) = modes(definition);
    let streamed = streamed(definition, &text, &extras, &error);
    let runtime = runtime(definition);
    quote! {
        #mode_enum
        const _: () = {
            use #runtime::__v1 as __lexgen;
            #data
            #modal
            #streamed
            #[automatically_derived]
            impl<#parameters> __lexgen::Lexgen<#source> for #this #where_clause {
                type Extras = #extras;
                type Source = #text;
                type Error = #error;

                #inline
                fn lex(
                    lexgen_lexer: &mut __lexgen::Lexer<#source, Self>,
                ) -> __lexgen::Option<__lexgen::Result<Self, <Self as __lexgen::Lexgen<#source>>::Error>> {
                    __lexgen::lex(lexgen_lexer)
                }
            }
            #[automatically_derived]
            impl<#parameters> __lexgen::Derived<#source> for #this #where_clause {
                #[inline(always)]
                fn scan(lexgen_cursor: &mut __lexgen::Cursor, lexgen_text: &[__lexgen::u8]) -> __lexgen::u32 { #scan }

                #[inline(always)]
                fn unit(lexgen_action: __lexgen::u32) -> __lexgen::Option<Self> { #units }

                #inline
                fn other(
                    lexgen_lexer: &mut __lexgen::Lexer<#source, Self>,
                    lexgen_action: __lexgen::u32,
                ) -> __lexgen::Next<Self, <Self as __lexgen::Lexgen<#source>>::Error> {
                    #others
                }
            }
        };
    }
}

/// The enum of the modes, and the implementation that ties it to the tokens.
fn modes(definition: &Definition) -> (TokenStream, TokenStream) {
    let (modes, input, signature) = (definition.modes(), definition.input, &definition.signature);
    if modes.is_empty() {
        return Default::default();
    }
    let (name, visibility) = (format_ident!("{}Mode", input.ident), &input.vis);
    let (parameters, this, where_clause) = (&signature.parameters, &signature.this, &signature.where_clause);
    let about = format!(" The modes of `{}`.", input.ident);
    let definition = quote! {
        #[doc = #about]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #visibility enum #name { #(#[doc = " A mode."] #modes,)* }
    };
    let modal = quote! {
        #[automatically_derived]
        impl<#parameters> __lexgen::Modal for #this #where_clause {
            type Mode = #name;
            const MODES: &'static [#name] = &[#(#name::#modes),*];
        }
    };
    (definition, modal)
}

/// What lets a stream name the token type for each lifetime of its buffer.
fn streamed(
    definition: &Definition,
    text: &TokenStream,
    extras: &TokenStream,
    error: &TokenStream,
) -> TokenStream {
    let (input, signature) = (definition.input, &definition.signature);
    let (name, source, this) = (&input.ident, &signature.source, &signature.this);
    let borrows = input
        .generics
        .lifetimes()
        .any(|parameter| parameter.lifetime == *source && parameter.bounds.is_empty());
    let is_plain =
        input.generics.params.len() == usize::from(borrows) && input.generics.where_clause.is_none();
    if definition.dialect != Dialect::Lexgen || !is_plain || signature.borrows(extras) {
        return TokenStream::new();
    }
    let family = if borrows { quote!(#name<'static>) } else { quote!(#name) };
    let owned = (!borrows && !signature.borrows(error)).then(|| {
        quote! {
            #[automatically_derived]
            impl __lexgen::Owned for #name {
                type Failure = #error;
                #[inline]
                fn token(lexgen_token: Self) -> Self { lexgen_token }
                #[inline]
                fn error<#source>(lexgen_error: <<Self as __lexgen::Streamed>::Token<#source> as __lexgen::Lexgen<#source>>::Error) -> #error { lexgen_error }
            }
        }
    });
    quote! {
        #[automatically_derived]
        impl __lexgen::Streamed for #family {
            type Text = #text;
            type State = #extras;
            type Token<#source> = #this;
            const TABLES: &'static __lexgen::Tables<'static> = &LEXGEN_TABLES;
        }
        #owned
    }
}
