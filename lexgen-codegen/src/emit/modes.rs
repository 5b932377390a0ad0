//! The enum of the modes, and the implementation that ties it to the tokens.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::read::{Definition, Signature};

pub(super) fn declaration(definition: &Definition<'_>) -> TokenStream {
    let modes = definition.modes();
    if modes.is_empty() {
        return TokenStream::new();
    }
    let input = definition.input;
    let name = format_ident!("{}Mode", input.ident);
    let visibility = &input.vis;
    let about = format!(" The modes of `{}`.", input.ident);
    quote! {
        #[doc = #about]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #visibility enum #name { #(#[doc = " A mode."] #modes,)* }
    }
}

pub(super) fn implementation(definition: &Definition<'_>) -> TokenStream {
    let modes = definition.modes();
    if modes.is_empty() {
        return TokenStream::new();
    }
    let name = format_ident!("{}Mode", definition.input.ident);
    let Signature { parameters, this, where_clause, .. } = &definition.signature;
    quote! {
        #[automatically_derived]
        impl<#parameters> __lexgen::Modal for #this #where_clause {
            type Mode = #name;
            const MODES: &'static [#name] = &[#(#name::#modes),*];
        }
    }
}
