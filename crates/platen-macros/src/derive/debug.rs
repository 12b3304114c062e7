//! `#[format(debug)]`: `Debug`, and a faster way to the same bytes for `{:?}` and `{:#?}`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Member, Result};

use super::arm::Expander;
use super::attribute::Form;
use super::bounds::Need;
use super::names::{Names, private_name};
use super::shape::Shape;

/// The arms for one struct or variant: that of `FastDebug::write_debug`, and that of `Debug::fmt`.
pub(super) fn arms(
    expander: &mut Expander<'_>,
    shape: &Shape<'_>,
    form: Option<&Form>,
) -> Result<[TokenStream; 2]> {
    let (krate, Names { out, layout, f, .. }) = (expander.krate, Names::new());
    let private = quote!(#krate::__private::derive);
    let fast = |value: &TokenStream, layout: &TokenStream| quote!(#private::debug_field(#value, #krate::__private::first, #out, #layout));
    let (bound, bodies) = match form {
        Some(&Form::Transparent(attribute)) => {
            let field = shape.only_field(attribute)?;
            expander.bounds.require(field.ty, Need::Debug);
            let name = private_name(field);
            let bodies = [
                fast(&quote!(#name), &quote!(#layout)),
                quote!(#private::fmt::Debug::fmt(#name, #f)),
            ];
            (vec![(field, name)], bodies)
        }
        Some(_) => {
            let text = quote!(&#private::written(|#out| #out.format(self, &#krate::Spec::EMPTY)));
            (Vec::new(), [fast(&text, &quote!(#layout)), quote!(#krate::__private::fmt(self, #f))])
        }
        None => {
            let mut text = Text::new(shape);
            let (mut bound, mut writes, mut calls) =
                (Vec::new(), TokenStream::new(), TokenStream::new());
            for field in shape.shown() {
                let name = private_name(field);
                let value = match expander.field_template(field) {
                    Some(write) => quote!(&#private::written(|#out| #write)),
                    None => {
                        expander.bounds.require(field.ty, Need::Debug);
                        quote!(#name)
                    }
                };
                let label = match &field.member {
                    Member::Named(label) => Some(label.unraw().to_string()),
                    Member::Unnamed(_) => None,
                };
                let entry =
                    text.entry(&label.as_ref().map_or(String::new(), |label| format!("{label}: ")));
                let (write, label) = (fast(&value, &quote!(#layout)), label.iter());
                writes.extend(quote!({ let #layout = #layout.entry(#out, #entry)?; #write?; }));
                calls.extend(quote!(.field(#(#label,)* &#value)));
                bound.push((field, name));
            }
            let (name, has_skipped) =
                (shape.name.unraw().to_string(), bound.len() < shape.fields.len());
            let (open, close) = shape.brackets();
            let bracket = close.trim();
            let end = match (bound.is_empty(), has_skipped) {
                (true, false) => quote!(#out.write_str(#name)),
                (true, true) => {
                    let whole = format!("{name}{open}..{close}");
                    quote!(#out.write_str(#whole))
                }
                (false, false) => quote!(#layout.close(#out, #close, ",", #bracket)),
                (false, true) => {
                    let entry = text.entry("..");
                    quote!(#layout.entry(#out, #entry)?; #layout.close(#out, #close, "", #bracket))
                }
            };
            let builder = if shape.has_names { quote!(debug_struct) } else { quote!(debug_tuple) };
            let finish = if has_skipped { quote!(finish_non_exhaustive) } else { quote!(finish) };
            (bound, [quote!(#writes #end), quote!(#f.#builder(#name) #calls .#finish())])
        }
    };
    Ok(bodies.map(|body| expander.with_fields(shape, &bound, body)))
}

/// What comes before the next entry.
struct Text {
    before: String,
}

impl Text {
    fn new(shape: &Shape<'_>) -> Self {
        Self { before: shape.name.unraw().to_string() + shape.brackets().0 }
    }

    /// The three texts that `Layout::entry` takes.
    fn entry(&mut self, label: &str) -> TokenStream {
        let before = std::mem::replace(&mut self.before, ", ".to_owned());
        let (line, end) = (format!("{before}{label}"), before.trim_end());
        quote!(#line, #end, #label)
    }
}
