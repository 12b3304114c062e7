//! `#[derive(Format)]`: `attribute` and `shape` read the type, `arm` and `debug` write the code for
//! each variant, and `bounds` gathers what that code needs.

mod arm;
mod attribute;
mod bounds;
mod debug;
mod names;
mod parameters;
mod probe;
mod shape;

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Generics, Path, Result, WherePredicate, parse_quote};

use self::arm::Expander;
use self::attribute::{Form, Options};
use self::bounds::Need;
use self::names::{Names, private_name};
use self::shape::{Field, Shape};

pub(crate) fn derive(tokens: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(tokens) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let options = Options::of_type(&input);
    let krate = options.as_ref().ok().and_then(|options| options.krate.clone());
    let krate = krate.unwrap_or_else(|| parse_quote!(::platen));
    options.and_then(|options| expand(&input, &options, &krate)).unwrap_or_else(|error| {
        let (error, stand_in) = (error.into_compile_error(), stand_in(&input, &krate));
        quote!(#error #stand_in)
    })
}

fn expand(input: &DeriveInput, options: &Options, krate: &Path) -> Result<TokenStream> {
    let shapes = Shape::all(input)?;
    let Names { out, spec, f, .. } = Names::new();
    let private = quote!(#krate::__private::derive);
    let mut expander = Expander::new(input, krate);

    let (items, arms, known) = match (&options.form, &input.data) {
        (&Some(Form::Transparent(attribute)), Data::Struct(_)) => {
            transparent(&mut expander, input, &shapes[0], attribute)?
        }
        (form, _) => {
            let arms = shapes
                .iter()
                .map(|shape| expander.arm(shape, shape.form.as_ref().or(form.as_ref())));
            (TokenStream::new(), arms.collect::<Result<_>>()?, known(input, krate))
        }
    };
    let bounds = options.bound.as_ref().unwrap_or(&expander.bounds.predicates);
    let probes =
        options.bound.is_none().then_some(&expander.bounds.probes.items).into_iter().flatten();
    let header = |path| header(input, input.generics.clone(), bounds, path);

    let display = options.display.then(|| {
        let header = header(quote!(#private::fmt::Display));
        quote! {
            #header {
                fn fmt(&self, #f: &mut #private::fmt::Formatter<'_>) -> #private::fmt::Result {
                    #krate::__private::fmt(self, #f)
                }
            }
        }
    });
    let debug = options.debug.then(|| debug(input, options, krate, &shapes, bounds)).transpose()?;
    let (shadows, format) = (Names::new().shadows(krate, &shapes), header(quote!(#krate::Format)));
    let marker = self::header(input, input.generics.clone(), &[], quote!(#private::Derived));
    Ok(quote! {
        const _: () = {
            #shadows
            #(#probes)*

            #format {
                const STANDS_FOR_DEBUG: #private::Bool = true;

                #items

                fn format(&self, #out: &mut #krate::Writer<'_>, #spec: &#krate::Spec<'_>) -> #krate::Result {
                    match *self { #arms }
                }
            }

            #marker {}
            #known
            #display
            #debug
        };
    })
}

/// `impl<…> #path for Type<…> where …`.
fn header(
    input: &DeriveInput,
    mut generics: Generics,
    bounds: &[WherePredicate],
    path: TokenStream,
) -> TokenStream {
    generics.make_where_clause().predicates.extend(bounds.iter().cloned());
    let ((parameters, _, clause), (_, arguments, _)) =
        (generics.split_for_impl(), input.generics.split_for_impl());
    let (name, parameters) = (&input.ident, quiet(&parameters));
    let target = quiet(&quote!(#name #arguments #clause));
    quote!(#[automatically_derived] impl #parameters #path for #target)
}

/// `tokens`, as the derive's own. No lint speaks of those, such as that of a deprecated type.
fn quiet(tokens: &impl ToTokens) -> TokenStream {
    let each = |token| match token {
        TokenTree::Group(group) => Group::new(group.delimiter(), quiet(&group.stream())).into(),
        TokenTree::Ident(mut name) if name != "$crate" => {
            name.set_span(Span::call_site().located_at(name.span()));
            TokenTree::Ident(name)
        }
        other => other,
    };
    tokens.to_token_stream().into_iter().map(each).collect()
}

/// The items, the arm and the other impls of a struct that takes the specs of its field.
fn transparent(
    expander: &mut Expander<'_>,
    input: &DeriveInput,
    shape: &Shape<'_>,
    attribute: Span,
) -> Result<(TokenStream, TokenStream, TokenStream)> {
    shape.refuse_field_templates()?;
    let field = shape.only_field(attribute)?;
    expander.bounds.require(field.ty, Need::Format);
    let (krate, Names { out, spec, .. }) = (expander.krate, Names::new());
    let (ty, member, private) = (quiet(field.ty), quiet(&field.member), quote!(#krate::__private));
    let at_type = Span::call_site().located_at(field.ty.span());
    let inner = quote_spanned! {at_type=>
        #private::derive::transparent(#private::PhantomData::<#ty>, #private::first)
    };
    let scalar = (!expander.is_packed).then(|| {
        quote! {
            #[inline]
            fn scalar(&self) -> #private::Option<#private::Scalar<'_>> {
                #inner.scalar(&self.#member)
            }
        }
    });
    let items = quote! {
        const SYNTAX: #krate::Syntax = #inner.syntax();

        #scalar

        fn check_literal<__PlatenLiteral: #private::LiteralSpec>() {
            #inner.check_literal::<__PlatenLiteral>();
        }
    };
    let name = private_name(field);
    let write = quote!(#inner.format(#name, #out, #spec));

    let mut generics = input.generics.clone();
    let added: Generics = parse_quote!(<__PlatenX, __PlatenR, __PlatenInner, __PlatenShape>);
    generics.params.extend(added.params);
    let private = quote!(#private::derive);
    let bounds = [
        parse_quote!(#ty: #private::Inferred<__PlatenX, __PlatenR, __PlatenInner>),
        parse_quote!(__PlatenInner: #private::Then<#private::Container<__PlatenInner>, __PlatenShape>),
    ];
    let known = quote!(#private::Known<#private::First, __PlatenX, (__PlatenR, __PlatenInner), __PlatenShape>);
    let known = header(input, generics, &bounds, known);
    let capture = capture(input, krate, field, expander.is_packed);
    Ok((items, expander.with_fields(shape, &[(field, name)], write), quote!(#known {} #capture)))
}

/// An impl of `Capture` that holds if `field` has one. The `for` keeps a false bound from being an error.
fn capture(input: &DeriveInput, krate: &Path, field: &Field<'_>, is_packed: bool) -> TokenStream {
    let (ty, member, private) =
        (quiet(field.ty), quiet(&field.member), quote!(#krate::__private::derive));
    let (capture, value) = (quote!(#krate::deferred::Capture), quote!(#krate::deferred::Value));
    let (bound, body) = match is_packed {
        false => (capture.clone(), quote!(#capture::capture(&self.#member))),
        // Its field cannot be borrowed.
        true => (
            quote!(#private::Copy + #private::Into<#value<'static>>),
            quote!(#private::Into::<#value<'static>>::into(self.#member)),
        ),
    };
    let header =
        header(input, input.generics.clone(), &[parse_quote!(for<'__platen> #ty: #bound)], capture);
    quote! {
        #header {
            #[inline]
            fn capture(&self) -> #value<'_> {
                #body
            }
        }
    }
}

/// Spares a call the wait for inference, if no parameter can change which traits the type has.
fn known(input: &DeriveInput, krate: &Path) -> TokenStream {
    let (mut generics, private) = (input.generics.clone(), quote!(#krate::__private::derive));
    if generics.params.len() > generics.lifetimes().count() {
        return TokenStream::new();
    }
    generics.params.push(parse_quote!(__PlatenX));
    let known = header(
        input,
        generics,
        &[],
        quote!(#private::Known<#private::First, __PlatenX, (), #private::Other>),
    );
    quote!(#known {})
}

/// The impls of `Debug` and `FastDebug`. What has a format string needs the bounds of `Format`.
fn debug(
    input: &DeriveInput,
    options: &Options,
    krate: &Path,
    shapes: &[Shape<'_>],
    format_bounds: &[WherePredicate],
) -> Result<TokenStream> {
    let (private, Names { out, f, layout, .. }) = (quote!(#krate::__private::derive), Names::new());
    let mut expander = Expander::new(input, krate);
    let (mut fast_arms, mut std_arms, mut has_template) = (Vec::new(), Vec::new(), false);
    for shape in shapes {
        let form = shape.form.as_ref().or(options.form.as_ref());
        let mut forms = shape.fields.iter().map(|field| field.form.as_ref()).chain([form]);
        has_template |= forms.any(|form| matches!(form, Some(Form::Template(_))));
        let [fast_arm, std_arm] = debug::arms(&mut expander, shape, form)?;
        fast_arms.push(fast_arm);
        std_arms.push(std_arm);
    }
    let mut bounds = if options.bound.is_some() { Vec::new() } else { expander.bounds.predicates };
    if has_template || options.bound.is_some() {
        bounds.extend_from_slice(format_bounds);
    }
    let header = |path| header(input, input.generics.clone(), &bounds, path);
    let (fast, debug) = (header(quote!(#private::FastDebug)), header(quote!(#private::fmt::Debug)));
    Ok(quote! {
        #fast {
            fn write_debug(&self, #out: &mut #krate::Writer<'_>, #layout: #private::Layout) -> #krate::Result {
                match *self { #(#fast_arms)* }
            }
        }

        #debug {
            fn fmt(&self, #f: &mut #private::fmt::Formatter<'_>) -> #private::fmt::Result {
                if let #krate::__private::Some(#out) = #private::try_fast(self, #f) {
                    return #out;
                }
                match *self { #(#std_arms)* }
            }
        }
    })
}

/// An impl beside an error, so that no use of the type adds another.
fn stand_in(input: &DeriveInput, krate: &Path) -> TokenStream {
    let header = header(input, input.generics.clone(), &[], quote!(#krate::Format));
    quote! {
        #header {
            fn format(&self, _: &mut #krate::Writer<'_>, _: &#krate::Spec<'_>) -> #krate::Result {
                #krate::__private::Ok(())
            }
        }
    }
}
