//! What lets a stream name the token type for each lifetime of its buffer.

use lexgen_core::lexer::Dialect;
use proc_macro2::TokenStream;
use quote::quote;

use crate::read::Definition;

pub(super) fn implementations(
    definition: &Definition,
    text: &TokenStream,
    extras: &TokenStream,
    error: &TokenStream,
) -> TokenStream {
    let input = definition.input;
    let signature = &definition.signature;
    let name = &input.ident;
    let source = &signature.source;
    let this = &signature.this;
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
