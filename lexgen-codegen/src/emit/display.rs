//! What `display` gives: the implementation of `Display`, and the same texts for errors.

use proc_macro2::TokenStream;
use quote::quote;

use crate::read::{Definition, display, plain_name};

/// The runtime's `Displays`.
pub(super) fn table(definition: &Definition<'_>) -> Option<TokenStream> {
    let texts = display::texts(definition)?;
    let names = definition.variants.iter().map(|variant| plain_name(&variant.ident));
    Some(quote!(__lexgen::Displays(&[#((#names, #texts)),*])))
}

pub(super) fn implementation(definition: &Definition<'_>) -> Option<TokenStream> {
    let arms = definition.variants.iter().zip(display::texts(definition)?).map(|(variant, text)| {
        let name = &variant.ident;
        quote!(Self::#name { .. } => lexgen_formatter.pad(#text),)
    });
    let name = &definition.input.ident;
    let (parameters, arguments, where_clause) = definition.input.generics.split_for_impl();
    Some(quote! {
        #[automatically_derived]
        impl #parameters __lexgen::fmt::Display for #name #arguments #where_clause {
            fn fmt(&self, lexgen_formatter: &mut __lexgen::fmt::Formatter<'_>) -> __lexgen::fmt::Result {
                match *self { #(#arms)* }
            }
        }
    })
}
