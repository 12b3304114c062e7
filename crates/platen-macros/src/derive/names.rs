//! The variables of derived code.
//!
//! A pattern cannot bind the name of a `static` or a constant in scope. So the code first imports a
//! function by each name that it binds, which hides any such item.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Path;
use syn::spanned::Spanned;

use super::shape::{Field, Shape};

pub(super) struct Names {
    pub(super) out: Ident,
    pub(super) spec: Ident,
    pub(super) f: Ident,
    pub(super) layout: Ident,
}

impl Names {
    pub(super) fn new() -> Self {
        let [out, spec, f, layout] = ["out", "spec", "f", "layout"]
            .map(|name| format_ident!("__platen_{name}", span = Span::mixed_site()));
        Self { out, spec, f, layout }
    }

    /// The imports for these, and for the private name of each field.
    pub(super) fn shadows(self, krate: &Path, shapes: &[Shape<'_>]) -> TokenStream {
        let widest = shapes.iter().map(|shape| &shape.fields).max_by_key(|fields| fields.len());
        let fields = widest.into_iter().flatten().map(private_name);
        shadows(krate, fields.chain([self.out, self.spec, self.f, self.layout]))
    }
}

pub(super) fn shadows(krate: &Path, names: impl Iterator<Item = Ident>) -> TokenStream {
    let names = names.map(|mut name| {
        name.set_span(Span::call_site());
        name
    });
    let krate = super::quiet(krate);
    quote!(#(use #krate::__private::shadow as #names;)*)
}

/// A name for the field that no user's expression can see, and whose errors point at its type.
pub(super) fn private_name(field: &Field<'_>) -> Ident {
    format_ident!(
        "__platen_field_{}",
        field.index,
        span = Span::mixed_site().located_at(field.ty.span())
    )
}
