//! A type's parameters, and the traits that it declares for them.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Generics, Path, Type, TypeParamBound, WherePredicate};

/// The traits that a stand-in can have.
const COMMON: &[&str] = &[
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "Display",
    "Eq",
    "Format",
    "Hash",
    "Ord",
    "PartialEq",
    "PartialOrd",
    "Send",
    "Sized",
    "Sync",
    "Unpin",
];

pub(super) struct Parameters {
    /// Each type parameter, and its traits. One that takes arguments has them in its name.
    types: Vec<(Ident, Vec<String>)>,
    constants: Vec<Ident>,
    /// Whether a `where` clause speaks of more than a parameter.
    has_other_bounds: bool,
}

impl Parameters {
    pub(super) fn new(generics: &Generics) -> Self {
        let mut types: Vec<_> =
            generics.type_params().map(|own| (own.ident.clone(), names(&own.bounds))).collect();
        let mut has_other_bounds = false;
        for predicate in generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
            let WherePredicate::Type(predicate) = predicate else { continue };
            let is_it = |name: &Ident| matches!(&predicate.bounded_ty, Type::Path(bounded) if bounded.path.is_ident(name));
            match types.iter_mut().find(|(name, _)| is_it(name)) {
                Some((_, traits)) => traits.extend(names(&predicate.bounds)),
                None => has_other_bounds = true,
            }
        }
        let constants = generics.const_params().map(|own| own.ident.clone()).collect();
        Self { types, constants, has_other_bounds }
    }

    /// Whether `parameter` is one, and is declared to have the trait `name`.
    pub(super) fn declares(&self, parameter: &Path, name: &str) -> bool {
        self.types.iter().any(|(own, traits)| parameter.is_ident(own) && has(traits, name))
    }

    /// The type parameters that `tokens` mention.
    pub(super) fn within(&self, tokens: TokenStream) -> Vec<Ident> {
        let each = |token| match token {
            TokenTree::Ident(name) if self.types.iter().any(|(own, _)| *own == name) => vec![name],
            TokenTree::Group(group) => self.within(group.stream()),
            _ => Vec::new(),
        };
        tokens.into_iter().flat_map(each).collect()
    }

    /// `tokens` with no parameter: in place of each type stands one that has `Format` and its
    /// declared traits. `None` if there is no such type.
    pub(super) fn stand_ins(&self, tokens: TokenStream, krate: &Path) -> Option<TokenStream> {
        let (mut replaced, mut is_lifetime) = (TokenStream::new(), false);
        for token in tokens {
            let follows_tick = std::mem::replace(
                &mut is_lifetime,
                matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\''),
            );
            replaced.extend(match token {
                TokenTree::Ident(_) if follows_tick => {
                    Ident::new("static", Span::call_site()).into_token_stream()
                }
                TokenTree::Ident(name) if self.constants.contains(&name) => return None,
                TokenTree::Ident(name) => match self.types.iter().find(|(own, _)| *own == name) {
                    Some((_, traits)) => self.stand_in(traits, krate)?,
                    None => name.into_token_stream(),
                },
                TokenTree::Group(group) => {
                    Group::new(group.delimiter(), self.stand_ins(group.stream(), krate)?)
                        .into_token_stream()
                }
                other => other.into(),
            });
        }
        Some(replaced)
    }

    fn stand_in(&self, traits: &[String], krate: &Path) -> Option<TokenStream> {
        let (debug, display) = (has(traits, "Debug"), has(traits, "Display"));
        (!self.has_other_bounds && traits.iter().all(|name| COMMON.contains(&&**name)))
            .then(|| quote!(#krate::__private::derive::StandIn<#debug, #display>))
    }
}

fn has(traits: &[String], name: &str) -> bool {
    traits.iter().any(|own| own == name)
}

fn names<'a>(bounds: impl IntoIterator<Item = &'a TypeParamBound>) -> Vec<String> {
    let name = |bound: &TypeParamBound| match bound {
        TypeParamBound::Trait(bound) => {
            Some(bound.path.segments.last().to_token_stream().to_string())
        }
        _ => None,
    };
    bounds.into_iter().filter_map(name).collect()
}
