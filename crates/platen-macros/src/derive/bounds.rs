//! The bounds that a derived impl needs.
//!
//! They go on the type parameters and associated types within a field's type. A bound on the
//! field's type itself would send the compiler round a recursive type.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Generics, Type, TypePath, WherePredicate, parse_quote};

pub(super) struct Bounds {
    parameters: Vec<Ident>,
    pub(super) predicates: Vec<WherePredicate>,
}

impl Bounds {
    pub(super) fn new(generics: &Generics) -> Self {
        let parameters = generics.type_params().map(|parameter| parameter.ident.clone()).collect();
        Self { parameters, predicates: Vec::new() }
    }

    /// Asks for `bound` on what is generic in `field`.
    pub(super) fn require(&mut self, field: &Type, bound: &TokenStream) {
        Search { bounds: self, bound }.visit_type(field);
    }

    fn is_mentioned_in(&self, tokens: TokenStream) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Ident(name) => self.parameters.contains(&name),
            TokenTree::Group(group) => self.is_mentioned_in(group.stream()),
            _ => false,
        })
    }
}

struct Search<'a> {
    bounds: &'a mut Bounds,
    bound: &'a TokenStream,
}

impl Visit<'_> for Search<'_> {
    fn visit_type(&mut self, node: &Type) {
        // What these point to is not written.
        if !matches!(node, Type::Ptr(_) | Type::FnPtr(_) | Type::TraitObject(_)) {
            visit::visit_type(self, node);
        }
    }

    fn visit_type_path(&mut self, node: &TypePath) {
        let segments = &node.path.segments;
        let is_generic = match &node.qself {
            Some(qualified) => self.bounds.is_mentioned_in(qualified.ty.to_token_stream()),
            None => {
                segments.first().is_some_and(|first| self.bounds.parameters.contains(&first.ident))
            }
        };
        if is_generic {
            let bound = self.bound;
            self.bounds.predicates.push(parse_quote!(#node: #bound));
        } else if segments.last().is_some_and(|last| last.ident != "PhantomData") {
            visit::visit_type_path(self, node);
        }
    }
}
