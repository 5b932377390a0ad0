//! What a `macro_rules!` macro leaves in the attributes that it writes.
//!
//! Each fragment, such as an `$expr`, arrives inside an invisible group. The compiler ignores such a
//! group when it comes back from a derive, so where it matters it must become real parentheses.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use syn::{Expr, Type, UnOp};

/// The tokens inside `token`, if it is a fragment.
pub(super) fn content(token: &TokenTree) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => Some(group.stream()),
        _ => None,
    }
}

/// The type inside any fragments and parentheses.
pub(crate) fn bare_type(mut ty: &Type) -> &Type {
    while let Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) = ty {
        ty = elem;
    }
    ty
}

/// `tokens`, with each fragment in a form that keeps its meaning.
pub(super) fn with_grouping(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mut kept = TokenStream::new();
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else {
            kept.extend([token.clone()]);
            continue;
        };
        let inner = with_grouping(group.stream());
        let is_fragment = group.delimiter() == Delimiter::None;
        if is_fragment && syn::parse2::<syn::Lifetime>(inner.clone()).is_ok() {
            kept.extend(inner);
        } else if is_fragment && needs_parentheses(group.stream(), tokens[..at].last(), tokens.get(at + 1)) {
            // With the derive's own span, they draw no warning where they turn out not to be needed.
            kept.extend([TokenTree::Group(Group::new(Delimiter::Parenthesis, inner))]);
        } else {
            let mut same = Group::new(group.delimiter(), inner);
            same.set_span(group.span());
            kept.extend([TokenTree::Group(same)]);
        }
    }
    kept
}

fn needs_parentheses(fragment: TokenStream, before: Option<&TokenTree>, after: Option<&TokenTree>) -> bool {
    let is_break = |token: Option<&TokenTree>| match token {
        Some(TokenTree::Punct(punct)) => matches!(punct.as_char(), ',' | ';'),
        other => other.is_none(),
    };
    if is_break(before) && is_break(after) {
        return false;
    }
    let Ok(mut expression) = syn::parse2::<Expr>(fragment.clone()) else {
        return matches!(syn::parse2(fragment), Ok(Type::TraitObject(object)) if object.bounds.len() > 1);
    };
    while let Expr::Group(group) = expression {
        expression = *group.expr;
    }
    match expression {
        // A negative number may end a range pattern, where parentheses cannot stand.
        Expr::Unary(unary) if matches!((&unary.op, &*unary.expr), (UnOp::Neg(_), Expr::Lit(_))) => {
            matches!(after, Some(TokenTree::Punct(dot)) if dot.as_char() == '.' && dot.spacing() == Spacing::Alone)
        }
        Expr::Range(range) => range.start.is_some() || range.end.is_some(),
        Expr::Array(_)
        | Expr::Block(_)
        | Expr::Call(_)
        | Expr::Index(_)
        | Expr::Infer(_)
        | Expr::Let(_)
        | Expr::Lit(_)
        | Expr::Macro(_)
        | Expr::MethodCall(_)
        | Expr::Paren(_)
        | Expr::Path(_)
        | Expr::Repeat(_)
        | Expr::Try(_)
        | Expr::Tuple(_) => false,
        _ => true,
    }
}
