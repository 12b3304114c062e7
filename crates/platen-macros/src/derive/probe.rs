//! Bounds that depend on which traits a generic type such as `Inner<T>` has.
//!
//! A `where` clause cannot ask for one trait or another, and a macro cannot see impls. So a constant
//! asks the compiler about the type with stand-ins for its parameters, and each bound is put either
//! on its type or on one that meets it anyway.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::{Path, WherePredicate, parse_quote};

use super::bounds::Need;
use super::quiet;

#[derive(Default)]
pub(super) struct Probes {
    /// The constants that the bounds read.
    pub(super) items: Vec<TokenStream>,
}

impl Probes {
    /// The bounds for `generic`, which has these `parameters` in it, and without them is `concrete`.
    pub(super) fn add(
        &mut self,
        krate: &Path,
        generic: &TokenStream,
        concrete: &TokenStream,
        parameters: &[Ident],
        need: Need,
    ) -> Vec<WherePredicate> {
        let (name, concrete) =
            (format_ident!("__PLATEN_FOUND_{}", self.items.len()), quiet(concrete));
        let private = quote!(#krate::__private::derive);
        self.items.push(quote! {
            const #name: #private::Found = #private::found(|| {
                use #private::probes::*;
                (&&&&&#private::Probe::<#concrete>(#krate::__private::PhantomData)).__platen_probe()
            });
        });
        let bound = |when: TokenStream, ty: &TokenStream, bound: TokenStream| parse_quote!(<#private::If<{ #name.#when }> as #private::Select>::Then<#ty>: #bound);
        let takes_debug = need == Need::Any;
        let by_format = parameters
            .iter()
            .map(|own| bound(quote!(is_format()), &quiet(own), quote!(#krate::Format)));
        let by_std = [
            bound(quote!(needs_debug(#takes_debug)), generic, quote!(#private::fmt::Debug)),
            bound(quote!(needs_display(#takes_debug)), generic, quote!(#private::fmt::Display)),
        ];
        by_format.chain(by_std).collect()
    }
}
