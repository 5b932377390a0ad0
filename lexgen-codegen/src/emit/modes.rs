//! The enum of the modes, and the implementation that ties it to the tokens.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::read::{Definition, Signature};

fn enum_name(definition: &Definition<'_>) -> Option<Ident> {
    (!definition.modes().is_empty()).then(|| format_ident!("{}Mode", definition.input.ident))
}

pub(super) fn declaration(definition: &Definition<'_>) -> Option<TokenStream> {
    let name = enum_name(definition)?;
    let modes = definition.modes();
    let visibility = &definition.input.vis;
    let about = format!(" The modes of `{}`.", definition.input.ident);
    Some(quote! {
        #[doc = #about]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #visibility enum #name { #(#[doc = " A mode."] #modes,)* }
    })
}

pub(super) fn implementation(definition: &Definition<'_>) -> Option<TokenStream> {
    let name = enum_name(definition)?;
    let modes = definition.modes();
    let Signature { parameters, this, where_clause, .. } = &definition.signature;
    Some(quote! {
        #[automatically_derived]
        impl<#parameters> __lexgen::Modal for #this #where_clause {
            type Mode = #name;
            const MODES: &'static [#name] = &[#(#name::#modes),*];
        }
    })
}
