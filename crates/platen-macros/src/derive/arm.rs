//! The arm of a `match` that writes one struct or variant.

use platen_syntax::{ArgRef, Piece, Pieces, StdTrait, Syntax, brace};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{DeriveInput, LitStr, Member, Path, Result};

use super::attribute::{Form, Template};
use super::bounds::{Bounds, Need};
use super::names::{Names, private_name, shadows};
use super::quiet;
use super::shape::{Field, Shape};

/// Writes code, and notes the bounds that it needs.
pub(super) struct Expander<'a> {
    pub(super) krate: &'a Path,
    /// Whether fields must be copied out, since a reference to one could be unaligned.
    pub(super) is_packed: bool,
    pub(super) bounds: Bounds<'a>,
}

impl<'a> Expander<'a> {
    pub(super) fn new(input: &'a DeriveInput, krate: &'a Path) -> Self {
        let reprs = input.attrs.iter().filter(|attribute| attribute.path().is_ident("repr"));
        let mut words = reprs
            .filter_map(|repr| repr.meta.require_list().ok())
            .flat_map(|list| list.tokens.clone());
        let is_packed = words.any(|word| word.to_string() == "packed");
        Self { krate, is_packed, bounds: Bounds::new(input, krate) }
    }

    pub(super) fn arm(&mut self, shape: &Shape<'_>, form: Option<&Form>) -> Result<TokenStream> {
        if form.is_some() {
            shape.refuse_field_templates()?;
        }
        Ok(match form {
            Some(Form::Template(template)) => self.templated(shape, template),
            Some(&Form::Transparent(attribute)) => {
                let field = shape.only_field(attribute)?;
                self.bounds.require(field.ty, Need::Display);
                let name = private_name(field);
                let write = self.write(&LitStr::new("{}", name.span()), true, quote!(*#name));
                self.with_fields(shape, &[(field, name)], write)
            }
            _ => self.like_debug(shape),
        })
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
            member => {
                let member = quiet(member);
                quote!(#member: #binding #name)
            }
        });
        if !self.is_packed {
            return quote!(#path { #(#patterns,)* .. } => { #body });
        }
        fields.iter().for_each(|(field, _)| self.bounds.require(field.ty, Need::Copy));
        quote!(#path { #(#patterns,)* .. } => { #(let #names = &#names;)* #body })
    }

    /// The code that writes a field by its own format string, if it has one.
    pub(super) fn field_template(&self, field: &Field<'_>) -> Option<TokenStream> {
        let (Some(Form::Template(Template { text, args })), name) =
            (&field.form, private_name(field))
        else {
            return None;
        };
        Some(self.write(text, true, quote!(*#name, #(#args),*)))
    }

    fn like_debug(&mut self, shape: &Shape<'_>) -> TokenStream {
        let (krate, out, (open, close)) = (self.krate, Names::new().out, shape.brackets());
        let (mut text, mut before) = (shape.name.unraw().to_string(), open);
        let (mut body, mut bound) = (TokenStream::new(), Vec::new());
        for field in shape.shown() {
            text += std::mem::replace(&mut before, ", ");
            if let Member::Named(name) = &field.member {
                text += &format!("{}: ", name.unraw());
            }
            match &field.form {
                Some(Form::Template(template)) => {
                    let needs =
                        uses(&template.text.value()).into_iter().filter(|(root, _)| root == "0");
                    needs.for_each(|(_, need)| self.bounds.require(field.ty, need));
                }
                _ => self.bounds.require(field.ty, Need::Any),
            }
            let name = private_name(field);
            let write = self.field_template(field).unwrap_or_else(|| {
                quote_spanned!(name.span()=> #krate::__private::derive::field(#name, #krate::__private::first, #out))
            });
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
        let args: Vec<_> =
            args.iter().map(|arg| seeing_fields(quote!(#arg), shape, text)).collect();
        let by_position = !shape.has_names && !template.has_positional_args();
        let uses = uses(&text.value());
        // An expression may do anything with a field.
        let is_demanding = uses.iter().any(|&(_, need)| need == Need::Format);
        let for_args = if is_demanding { Need::Format } else { Need::Display };
        let args_text = quote!(#(#args)*).to_string();
        let mut bound = Vec::new();
        for field in &shape.fields {
            let mut name = variable(field);
            name.set_span(text.span());
            let means_it =
                |root: &str| name.unraw() == root || by_position && root == field.index.to_string();
            let needs: Vec<_> =
                uses.iter().filter(|(root, _)| means_it(root)).map(|&(_, need)| need).collect();
            needs.iter().for_each(|&need| self.bounds.require(field.ty, need));
            let is_in_args =
                args_text.contains(&name.unraw().to_string()) || args_text.contains("self");
            if needs.is_empty() && is_in_args && field.form.is_none() {
                self.bounds.require(field.ty, for_args);
            }
            bound.push((field, name));
        }
        let (krate, path, names) = (self.krate, &shape.path, bound.iter().map(|(_, name)| name));
        let positional = names.clone().filter(|_| by_position);
        let write = self.write(text, by_position, quote!(#(#positional,)* #(#args),*));
        let shadows = shadows(krate, names.clone().cloned());
        let arm = self.with_fields(
            shape,
            &bound,
            quote!(#(#krate::__private::derive::used(#names);)* #write),
        );
        // The second `match` lies within the shadows, which another variant's code must not see.
        quote!(#path { .. } => { #shadows match *self { #arm _ => #krate::__private::Ok(()) } })
    }

    /// A `compiled::write!` whose errors point at `text`. With `spare`, arguments may go unused.
    fn write(&self, text: &LitStr, spare: bool, args: TokenStream) -> TokenStream {
        let (out, spare) = (Names::new().out, spare.then(|| quote!(spare)));
        let krate = self.krate.to_token_stream().into_iter().map(|mut token| {
            token.set_span(token.span().located_at(text.span()));
            token
        });
        let span = Span::call_site().located_at(text.span());
        quote_spanned!(span=> #out.__platen_write(#(#krate)*::__platen_call!([compiled derived #spare] #text, #args)))
    }
}

/// `tokens`, with each name of a field given the hygiene of `text`, where the fields are bound. One
/// that a `macro_rules` was passed has another.
fn seeing_fields(tokens: TokenStream, shape: &Shape<'_>, text: &LitStr) -> TokenStream {
    let each = |token| match token {
        TokenTree::Group(group) => {
            let mut seeing =
                Group::new(group.delimiter(), seeing_fields(group.stream(), shape, text));
            seeing.set_span(group.span());
            seeing.into()
        }
        TokenTree::Ident(mut name)
            if shape.fields.iter().any(|field| variable(field).unraw() == name.unraw()) =>
        {
            name.set_span(name.span().resolved_at(text.span()));
            name.into()
        }
        other => other,
    };
    tokens.into_iter().map(each).collect()
}

/// The name by which a template knows `field`.
fn variable(field: &Field<'_>) -> Ident {
    match &field.member {
        Member::Named(name) => name.clone(),
        Member::Unnamed(_) => format_ident!("_{}", field.index),
    }
}

/// The name or number that each field of `text` starts with, and what it needs. Faults are left for
/// the macro that the text goes to.
fn uses(text: &str) -> Vec<(String, Need)> {
    let each = |piece| {
        let Ok(Piece::Field(field)) = piece else { return None };
        let root = match field.arg {
            ArgRef::Index(index) => index.to_string(),
            ArgRef::Name(path) => path.split('.').next()?.to_owned(),
        };
        let need = match StdTrait::of(&field.spec) {
            StdTrait::Debug | StdTrait::StdDebug => Need::Debug,
            StdTrait::Display if Syntax::foreign(&[]).check(&field.spec).is_ok() => Need::Display,
            _ => Need::Format,
        };
        Some((root, need))
    };
    brace::Parser::new(text).filter_map(each).collect()
}
