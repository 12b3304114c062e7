//! The arm of a `match` that writes one struct or variant.

use platen_syntax::{ArgRef, Piece, Pieces, Via, brace};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{LitStr, Member, Path, Result};

use super::attribute::{Form, Template};
use super::bounds::Bounds;
use super::shape::{Field, Shape};

/// Writes code, and notes the bounds that it needs.
pub(super) struct Expander<'a> {
    pub(super) krate: &'a Path,
    /// The name of the `Writer`.
    pub(super) out: Ident,
    /// Whether fields must be copied out, since a reference to one could be unaligned.
    pub(super) is_packed: bool,
    pub(super) bounds: Bounds,
}

impl Expander<'_> {
    pub(super) fn arm(&mut self, shape: &Shape<'_>, form: Option<&Form>) -> Result<TokenStream> {
        if form.is_some() {
            shape.refuse_field_templates()?;
        }
        Ok(match form {
            Some(Form::Template(template)) => self.templated(shape, template),
            Some(&Form::Transparent(attribute)) => {
                let field = shape.only_field(attribute)?;
                let name = self.bind_privately(field);
                let write = self.write(&LitStr::new("{}", name.span()), true, quote!(*#name));
                self.with_fields(shape, &[(field, name)], write)
            }
            _ => self.like_debug(shape),
        })
    }

    /// Asks that the field be `Format`, and gives it a name that no user's expression can see.
    pub(super) fn bind_privately(&mut self, field: &Field<'_>) -> Ident {
        self.require(field, Via::Display);
        private_name(field)
    }

    /// An arm that binds each of `fields` by reference.
    pub(super) fn with_fields(
        &mut self,
        shape: &Shape<'_>,
        fields: &[(&Field<'_>, Ident)],
        body: TokenStream,
    ) -> TokenStream {
        let (path, names) = (&shape.path, fields.iter().map(|(_, name)| name));
        let binding = (!self.is_packed).then(|| quote!(ref));
        let patterns = fields.iter().map(|(field, name)| match &field.member {
            Member::Named(member) if member == name => quote!(#binding #name),
            member => quote!(#member: #binding #name),
        });
        if !self.is_packed {
            return quote!(#path { #(#patterns,)* .. } => { #body });
        }
        fields
            .iter()
            .for_each(|(field, _)| self.bounds.require(field.ty, &quote!(::core::marker::Copy)));
        quote!(#path { #(#patterns,)* .. } => { #(let #names = &#names;)* #body })
    }

    fn like_debug(&mut self, shape: &Shape<'_>) -> TokenStream {
        let (krate, out) = (self.krate, self.out.clone());
        let (open, close) = if shape.has_names { (" { ", " }") } else { ("(", ")") };
        let (mut text, mut before) = (shape.name.unraw().to_string(), open);
        let (mut body, mut bound) = (TokenStream::new(), Vec::new());
        for field in shape.shown() {
            text += std::mem::replace(&mut before, ", ");
            if let Member::Named(name) = &field.member {
                text += &format!("{}: ", name.unraw());
            }
            let name = private_name(field);
            let write = match &field.form {
                Some(Form::Template(Template { text, args })) => {
                    let mut uses = uses(&text.value());
                    uses.retain(|(root, _)| root == "0");
                    uses.iter().for_each(|&(_, via)| self.require(field, via));
                    self.write(text, true, quote!(*#name, #(#args),*))
                }
                _ => {
                    self.require(field, Via::Display);
                    quote_spanned!(name.span()=> #krate::__private::derive::Field(#name).write(#out))
                }
            };
            body.extend(quote!(#out.write_str(#text)?; #write?;));
            bound.push((field, name));
            text.clear();
        }
        if bound.len() < shape.fields.len() {
            text = text + before + "..";
        }
        if !shape.fields.is_empty() {
            text += close;
        }
        self.with_fields(shape, &bound, quote!(#body #out.write_str(#text)))
    }

    /// The fields are variables that the text captures. A tuple's are `_0`, `_1` and so on, and
    /// are also the arguments, unless the template has its own.
    fn templated(&mut self, shape: &Shape<'_>, template: &Template) -> TokenStream {
        let Template { text, args } = template;
        let by_position = !shape.has_names && !template.has_positional_args();
        let uses = uses(&text.value());
        let mut bound = Vec::new();
        for (index, field) in shape.fields.iter().enumerate() {
            let mut name = match &field.member {
                Member::Named(name) => name.clone(),
                Member::Unnamed(_) => format_ident!("_{index}"),
            };
            name.set_span(text.span());
            let means_it =
                |root: &str| name.unraw() == root || by_position && root == index.to_string();
            let vias: Vec<_> =
                uses.iter().filter(|(root, _)| means_it(root)).map(|&(_, via)| via).collect();
            vias.iter().for_each(|&via| self.require(field, via));
            // An expression may do anything with a field.
            if vias.is_empty() && !args.is_empty() && field.form.is_none() {
                self.require(field, Via::Display);
            }
            bound.push((field, name));
        }
        let positional = bound.iter().filter(|_| by_position).map(|(_, name)| name);
        let write = self.write(text, by_position, quote!(#(#positional,)* #(#args),*));
        self.with_fields(shape, &bound, write)
    }

    /// A `compiled::write!` whose errors point at `text`. With `spare`, arguments may go unused.
    fn write(&self, text: &LitStr, spare: bool, args: TokenStream) -> TokenStream {
        let (out, spare) = (&self.out, spare.then(|| quote!(spare)));
        let krate = self.krate.to_token_stream().into_iter().map(|mut token| {
            token.set_span(token.span().located_at(text.span()));
            token
        });
        let span = Span::call_site().located_at(text.span());
        quote_spanned!(span=> #(#krate)*::__platen_write!(#out, [inline #spare] #text, #args))
    }

    fn require(&mut self, field: &Field<'_>, via: Via) {
        let krate = self.krate;
        let bound = match via {
            Via::Debug | Via::StdDebug => quote!(::core::fmt::Debug),
            _ => quote!(#krate::Format),
        };
        self.bounds.require(field.ty, &bound);
    }
}

/// A name for the field, whose errors point at its type.
fn private_name(field: &Field<'_>) -> Ident {
    let span = Span::mixed_site().located_at(field.ty.span());
    match &field.member {
        Member::Named(name) => format_ident!("field_{}", name, span = span),
        Member::Unnamed(index) => format_ident!("field_{}", index, span = span),
    }
}

/// The name or number that each field of `text` starts with, and the trait that it asks for. Faults
/// are left for the macro that the text goes to.
fn uses(text: &str) -> Vec<(String, Via)> {
    let each = |piece| match piece {
        Ok(Piece::Field(field)) => {
            let root = match field.arg {
                ArgRef::Index(index) => index.to_string(),
                ArgRef::Name(path) => path.split('.').next()?.to_owned(),
            };
            Some((root, Via::of(&field.spec)))
        }
        _ => None,
    };
    brace::Parser::new(text).filter_map(each).collect()
}
