//! What lets a stream name the token type for each lifetime of its buffer.
//!
//! The implementation is for the enum with `'static` as the input's lifetime, and must hold for every
//! other. An enum that is never streamed must still compile, so where that is in doubt there is none.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, Lifetime, Token, TypeParamBound, WherePredicate, punctuated::Punctuated};

use crate::read::{Definition, Signature, has_lifetime, has_sign, with_lifetime};

/// The lexer's types must be resolved.
pub(super) fn implementations(
    definition: &Definition<'_>,
    text: &TokenStream,
    extras: &TokenStream,
    error: &TokenStream,
) -> Option<TokenStream> {
    let signature = &definition.signature;
    let Signature { source, this, .. } = signature;
    if has_lifetime(extras, source) || ties_lifetimes(definition, error) {
        return None;
    }
    let Header { parameters, predicates } = Header::new(signature)?;
    let family = with_lifetime(this, source, &Lifetime::new("'static", Span::call_site()));
    let mut code = quote! {
        #[automatically_derived]
        impl<#parameters> __lexgen::Streamed for #family where #predicates {
            type Text = #text;
            type State = #extras;
            type Token<#source> = #this;
            const TABLES: &'static __lexgen::Tables<'static> = &LEXGEN_TABLES;
        }
    };
    if !has_lifetime(this, source) && !has_lifetime(error, source) {
        code.extend(quote! {
            #[automatically_derived]
            impl<#parameters> __lexgen::Owned for #this where #predicates {
                type Failure = #error;
                #[inline]
                fn token(lexgen_token: Self) -> Self { lexgen_token }
                #[inline]
                fn error<#source>(lexgen_error: <<Self as __lexgen::Streamed>::Token<#source> as __lexgen::Lexgen<#source>>::Error) -> #error { lexgen_error }
            }
        });
    }
    Some(code)
}

/// Whether some type has both the input's lifetime and another, which it may require to be shorter.
fn ties_lifetimes(definition: &Definition<'_>, error: &TokenStream) -> bool {
    let signature = &definition.signature;
    let source = &signature.source;
    let declared = definition.input.generics.lifetimes().map(|parameter| &parameter.lifetime);
    let others: Vec<&Lifetime> = declared.filter(|&other| other != source).collect();
    let ties =
        |ty: &TokenStream| has_lifetime(ty, source) && others.iter().any(|other| has_lifetime(ty, other));
    let mut fields = definition.variants.iter().flat_map(|variant| &variant.fields);
    !others.is_empty()
        && (ties(error) || fields.any(|field| ties(&signature.substitute(field.ty.to_token_stream()))))
}

type Bounds<T> = Punctuated<T, Token![+]>;

/// The generics of the lexer without the input's lifetime, and with its bounds made to hold for any.
#[derive(Default)]
struct Header {
    parameters: TokenStream,
    predicates: TokenStream,
}

impl Header {
    fn new(signature: &Signature) -> Option<Self> {
        let Signature { source, parameters, where_clause, .. } = signature;
        let generics: Generics = syn::parse2(quote!(<#parameters>)).ok()?;
        let clause: Option<syn::WhereClause> = syn::parse2(where_clause.clone()).ok()?;
        let mut header = Self::default();
        for parameter in &generics.params {
            match parameter {
                GenericParam::Lifetime(syn::LifetimeParam { lifetime, bounds, .. }) => {
                    header.outlives(lifetime, bounds, source)?;
                    if lifetime != source {
                        header.parameters.extend(quote!(#lifetime,));
                    }
                }
                GenericParam::Type(syn::TypeParam { ident, bounds, .. }) => {
                    header.bound(&ident.to_token_stream(), bounds, source)?;
                    header.parameters.extend(quote!(#ident,));
                }
                GenericParam::Const(constant) => header.parameters.extend(quote!(#constant,)),
            }
        }
        for predicate in clause.iter().flat_map(|clause| &clause.predicates) {
            match predicate {
                WherePredicate::Lifetime(predicate) => {
                    header.outlives(&predicate.lifetime, &predicate.bounds, source)?
                }
                WherePredicate::Type(predicate) if predicate.lifetimes.is_none() => {
                    header.bound(&predicate.bounded_ty.to_token_stream(), &predicate.bounds, source)?;
                }
                other if !has_lifetime(&other.to_token_stream(), source) => {
                    header.predicates.extend(quote!(#other,))
                }
                _ => return None,
            }
        }
        Some(header)
    }

    fn outlives(&mut self, longer: &Lifetime, bounds: &Bounds<Lifetime>, source: &Lifetime) -> Option<()> {
        for shorter in bounds {
            if longer == source || shorter == source {
                return None;
            }
            self.predicates.extend(quote!(#longer: #shorter,));
        }
        Some(())
    }

    fn bound(&mut self, ty: &TokenStream, bounds: &Bounds<TypeParamBound>, source: &Lifetime) -> Option<()> {
        let any = Lifetime::new("'lexgen_any", Span::call_site());
        for bound in bounds {
            let predicate = quote!(#ty: #bound,);
            if !has_lifetime(&predicate, source) {
                self.predicates.extend(predicate);
            } else if let TypeParamBound::Lifetime(_) = bound {
                if has_lifetime(ty, source) {
                    return None;
                }
                self.predicates.extend(quote!(#ty: 'static,));
            } else if has_sign(&predicate, &["=", "-", "?", "for"]) {
                // A second binder, or a lifetime that only an associated type names, would be an error.
                return None;
            } else {
                let predicate = with_lifetime(&predicate, source, &any);
                self.predicates.extend(quote!(for<#any> #predicate));
            }
        }
        Some(())
    }
}
