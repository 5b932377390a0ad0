//! The implementation of `Display`.

use proc_macro2::TokenStream;
use quote::quote;

use crate::read::{Definition, display};

pub(super) fn implementation(definition: &Definition<'_>) -> Option<TokenStream> {
    if !definition.options.displays {
        return None;
    }
    let mut entries = vec![Vec::new(); definition.variants.len()];
    for entry in &definition.entries {
        if let Some(variant) = entry.variant {
            entries[variant].push(entry);
        }
    }
    let arms = definition.variants.iter().zip(&entries).map(|(variant, entries)| {
        let name = &variant.ident;
        let text = display::text(variant, entries);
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
