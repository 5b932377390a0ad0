//! The generics of the implementation: which lifetime is the input's, and what stands for each type
//! parameter.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{DeriveInput, GenericParam, Lifetime};

use super::{
    args::is_punct,
    options::{Options, SourceLifetime},
    tokens::{has_lifetime, has_sign, rewrite, with_lifetime},
};
use crate::site::{Report, Site};

pub(crate) struct Signature {
    /// The input's lifetime.
    pub(crate) source: Lifetime,
    /// What follows `impl`, without its brackets.
    pub(crate) parameters: TokenStream,
    /// The enum with its arguments.
    pub(crate) this: TokenStream,
    pub(crate) where_clause: TokenStream,
    declared: Vec<Ident>,
    types: Vec<(Ident, TokenStream)>,
}

impl Signature {
    pub(super) fn new(input: &DeriveInput, options: &Options, reports: &mut Vec<Report>) -> Self {
        let declared: Vec<Ident> =
            input.generics.lifetimes().map(|parameter| parameter.lifetime.ident.clone()).collect();
        let source = source_lifetime(input, options, &declared, reports);
        let mut signature = Self {
            parameters: if declared.contains(&source.ident) { quote!() } else { quote!(#source,) },
            this: TokenStream::new(),
            where_clause: TokenStream::new(),
            source,
            declared,
            types: Vec::new(),
        };
        for (name, concrete) in &options.types {
            if input.generics.type_params().all(|parameter| parameter.ident != *name) {
                let message = format!("`{name}` is not a type parameter of `{}`", input.ident);
                reports.push(Site::of(name).error(message));
            }
            let concrete = signature.resolve_type(concrete);
            signature.types.push((name.clone(), concrete));
        }
        let mut arguments = Vec::new();
        for parameter in &input.generics.params {
            let (declaration, argument) = match parameter {
                GenericParam::Lifetime(parameter) => {
                    (quote!(#parameter,), parameter.lifetime.to_token_stream())
                }
                GenericParam::Type(syn::TypeParam { ident, .. })
                    if options.types.iter().any(|(parameter, _)| parameter == ident) =>
                {
                    (quote!(), quote!(#ident))
                }
                GenericParam::Type(syn::TypeParam { ident, bounds, .. }) => {
                    (quote!(#ident: #bounds,), quote!(#ident))
                }
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                    (quote!(const #ident: #ty,), quote!(#ident))
                }
            };
            let declaration = signature.substitute(declaration);
            signature.parameters.extend(declaration);
            arguments.push(signature.substitute(argument));
        }
        let name = &input.ident;
        signature.this = if arguments.is_empty() { quote!(#name) } else { quote!(#name<#(#arguments),*>) };
        signature.where_clause = signature.substitute(input.generics.where_clause.to_token_stream());
        signature
    }

    /// With each type parameter that `type T = ..` fixes replaced.
    pub(crate) fn substitute(&self, tokens: TokenStream) -> TokenStream {
        rewrite(tokens, &|before, token, _| match token {
            TokenTree::Ident(name) if !is_punct(before, '\'') => {
                self.types.iter().find(|(parameter, _)| parameter == name).map(|(_, given)| given.clone())
            }
            _ => None,
        })
    }

    /// A type from an attribute, in which a lifetime that is left out or not declared is the input's.
    pub(crate) fn resolve_type(&self, tokens: &TokenStream) -> TokenStream {
        let binds_lifetimes = has_sign(tokens, &["fn", "for", "Fn", "FnMut", "FnOnce"]);
        if binds_lifetimes {
            return self.substitute(self.resolve_expression(tokens));
        }
        let source = &self.source;
        self.substitute(rewrite(tokens.clone(), &|before, token, after| match token {
            TokenTree::Ident(name)
                if is_punct(before, '\'') && name != "static" && !self.declared.contains(name) =>
            {
                Some(source.ident.to_token_stream())
            }
            _ => (is_punct(Some(token), '&') && !is_punct(after, '\'')).then(|| quote!(&#source)),
        }))
    }

    /// A callback, in which `'s` is the input's lifetime whatever the enum calls it.
    pub(crate) fn resolve_expression(&self, tokens: &TokenStream) -> TokenStream {
        if self.source.ident == "s" || self.declared.iter().any(|name| name == "s") {
            return tokens.clone();
        }
        with_lifetime(tokens, &Lifetime::new("'s", Span::call_site()), &self.source)
    }
}

fn source_lifetime(
    input: &DeriveInput,
    options: &Options,
    declared: &[Ident],
    reports: &mut Vec<Report>,
) -> Lifetime {
    match (&options.lifetime, declared) {
        (Some(SourceLifetime::Named(lifetime)), _) if declared.contains(&lifetime.ident) => {
            return lifetime.clone();
        }
        (Some(SourceLifetime::Named(lifetime)), _) => {
            let message = format!("`{lifetime}` is not a lifetime of `{}`", input.ident);
            reports.push(Site::of(lifetime).error(message));
        }
        (None, [_, _, ..]) => reports.push(
            Site::of(&input.generics)
                .error("the enum has several lifetimes")
                .help("name the input's with `lifetime = 'a` on the enum, or write `lifetime = none`"),
        ),
        _ => {}
    }
    let generics = &input.generics;
    let where_clause = &generics.where_clause;
    let uses_s = has_lifetime(&quote!(#generics #where_clause), &Lifetime::new("'s", Span::call_site()));
    match (&options.lifetime, declared.first()) {
        (Some(SourceLifetime::Unrelated), _) | (_, None) => {
            Lifetime::new(if uses_s { "'lexgen_source" } else { "'s" }, Span::call_site())
        }
        (_, Some(first)) => Lifetime { apostrophe: first.span(), ident: first.clone() },
    }
}
