//! `#[derive(Format)]`: `attribute` and `shape` read the type, `arm` writes the code for each
//! variant, and `bounds` gathers what that code needs.

mod arm;
mod attribute;
mod bounds;
mod shape;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Path, Result, parse_quote};

use self::arm::Expander;
use self::attribute::{Form, Options, Place};
use self::bounds::Bounds;
use self::shape::Shape;

pub(crate) fn derive(tokens: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(tokens) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let options = Options::parse(&input.attrs, Place::Type);
    let krate = options.as_ref().ok().and_then(|options| options.krate.clone());
    let krate = krate.unwrap_or_else(|| parse_quote!(::platen));
    options.and_then(|options| expand(&input, options, &krate)).unwrap_or_else(|error| {
        let (error, stand_in) = (error.into_compile_error(), stand_in(&input, &krate));
        quote!(#error #stand_in)
    })
}

fn expand(input: &DeriveInput, options: Options, krate: &Path) -> Result<TokenStream> {
    let shapes = Shape::all(input)?;
    let (out, spec) =
        (Ident::new("out", Span::mixed_site()), Ident::new("spec", Span::mixed_site()));
    let bounds = Bounds::new(&input.generics);
    let mut expander = Expander { krate, out: out.clone(), is_packed: is_packed(input), bounds };

    let (items, arms) = match (&options.form, &input.data) {
        (&Some(Form::Transparent(attribute)), Data::Struct(_)) => {
            transparent(&mut expander, &shapes[0], attribute, &spec)?
        }
        (form, _) => {
            let arms = shapes
                .iter()
                .map(|shape| expander.arm(shape, shape.form.as_ref().or(form.as_ref())));
            (TokenStream::new(), arms.collect::<Result<_>>()?)
        }
    };

    let mut generics = input.generics.clone();
    generics
        .make_where_clause()
        .predicates
        .extend(options.bound.unwrap_or(expander.bounds.predicates));
    let (name, (parameters, arguments, clause)) = (&input.ident, generics.split_for_impl());
    let display = options.display.then(|| {
        let f = Ident::new("f", Span::mixed_site());
        quote! {
            #[automatically_derived]
            impl #parameters ::core::fmt::Display for #name #arguments #clause {
                fn fmt(&self, #f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    #krate::__private::fmt(self, #f)
                }
            }
        }
    });
    Ok(quote! {
        #[automatically_derived]
        impl #parameters #krate::Format for #name #arguments #clause {
            const STANDS_FOR_DEBUG: bool = true;

            #items

            #[allow(unused_variables)]
            fn format(&self, #out: &mut #krate::Writer<'_>, #spec: &#krate::Spec<'_>) -> #krate::Result {
                match *self { #arms }
            }
        }

        #display
    })
}

/// The items and the arm of a struct that takes the specs of its field.
fn transparent(
    expander: &mut Expander<'_>,
    shape: &Shape<'_>,
    attribute: Span,
    spec: &Ident,
) -> Result<(TokenStream, TokenStream)> {
    shape.refuse_field_templates()?;
    let field = shape.only_field(attribute)?;
    let (krate, out, ty, member) = (expander.krate, expander.out.clone(), field.ty, &field.member);
    let import = quote!(#[allow(unused_imports)] use #krate::__private::derive::ByDisplay as _;);
    let inner = quote_spanned!(ty.span()=> #krate::__private::derive::Transparent::<#ty>);
    let at_type = Span::call_site().located_at(ty.span());
    let scalar = (!expander.is_packed).then(|| {
        quote_spanned! {at_type=>
            #[inline]
            fn scalar(&self) -> ::core::option::Option<#krate::__private::Scalar<'_>> {
                #import
                #inner::scalar(&self.#member)
            }
        }
    });
    let items = quote_spanned! {at_type=>
        const SYNTAX: #krate::Syntax = { #import #inner::SYNTAX };

        #scalar

        fn check_literal<PlatenLiteral: #krate::__private::Literal>() {
            #import
            #inner::check_literal::<PlatenLiteral>();
        }
    };
    let name = expander.bind_privately(field);
    let write = quote_spanned!(at_type=> #import #inner::format(#name, #out, #spec));
    Ok((items, expander.with_fields(shape, &[(field, name)], write)))
}

fn is_packed(input: &DeriveInput) -> bool {
    let reprs = input.attrs.iter().filter(|attribute| attribute.path().is_ident("repr"));
    let mut words =
        reprs.filter_map(|repr| repr.meta.require_list().ok()).flat_map(|list| list.tokens.clone());
    words.any(|word| word.to_string() == "packed")
}

/// An impl beside an error, so that no use of the type adds another.
fn stand_in(input: &DeriveInput, krate: &Path) -> TokenStream {
    let (name, (parameters, arguments, clause)) = (&input.ident, input.generics.split_for_impl());
    quote! {
        impl #parameters #krate::Format for #name #arguments #clause {
            fn format(&self, _: &mut #krate::Writer<'_>, _: &#krate::Spec<'_>) -> #krate::Result {
                ::core::unreachable!()
            }
        }
    }
}
