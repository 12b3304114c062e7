//! A struct or a variant, with its attributes read and checked.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Data, DeriveInput, Error, Fields, Member, Result, Type};

use super::attribute::{Form, Options, Place};

pub(super) struct Shape<'a> {
    pub(super) name: &'a Ident,
    /// `Self` or `Self::Variant`.
    pub(super) path: TokenStream,
    pub(super) has_names: bool,
    pub(super) fields: Vec<Field<'a>>,
    /// Its own, which comes before that of the type.
    pub(super) form: Option<Form>,
}

pub(super) struct Field<'a> {
    pub(super) index: usize,
    pub(super) member: Member,
    pub(super) ty: &'a Type,
    pub(super) form: Option<Form>,
}

impl<'a> Shape<'a> {
    pub(super) fn all(input: &'a DeriveInput) -> Result<Vec<Self>> {
        match &input.data {
            Data::Struct(data) => {
                Ok(vec![Self::new(&input.ident, quote!(Self), &data.fields, None)?])
            }
            Data::Enum(data) => {
                let shape = |variant: &'a syn::Variant| {
                    let (name, options) =
                        (&variant.ident, Options::parse(&variant.attrs, Place::Variant)?);
                    let variant_name = super::quiet(name);
                    Self::new(name, quote!(Self::#variant_name), &variant.fields, options.form)
                };
                data.variants.iter().map(shape).collect()
            }
            Data::Union(data) => Err(Error::new_spanned(
                data.union_token,
                "`Format` cannot be derived for a union, since nothing says which field holds the value",
            )),
        }
    }

    fn new(
        name: &'a Ident,
        path: TokenStream,
        fields: &'a Fields,
        form: Option<Form>,
    ) -> Result<Self> {
        let field = |(index, (field, member)): (usize, (&'a syn::Field, Member))| {
            Ok(Field {
                index,
                member,
                ty: &field.ty,
                form: Options::parse(&field.attrs, Place::Field)?.form,
            })
        };
        let has_names = matches!(fields, Fields::Named(_));
        let fields =
            fields.iter().zip(fields.members()).enumerate().map(field).collect::<Result<_>>()?;
        Ok(Self { name, path, has_names, fields, form })
    }

    /// What `Debug` writes before and after the fields.
    pub(super) fn brackets(&self) -> (&'static str, &'static str) {
        if self.has_names { (" { ", " }") } else { ("(", ")") }
    }

    /// The fields that have no `skip`.
    pub(super) fn shown(&self) -> impl Iterator<Item = &Field<'a>> {
        self.fields.iter().filter(|field| !matches!(field.form, Some(Form::Skip)))
    }

    /// The field that the `transparent` at `attribute` means.
    pub(super) fn only_field(&self, attribute: Span) -> Result<&Field<'a>> {
        match self.shown().collect::<Vec<_>>()[..] {
            [only] => Ok(only),
            ref shown => {
                let (name, len) = (self.name, shown.len());
                let mend = if len == 0 { "" } else { "\nhelp: mark the others `#[format(skip)]`" };
                Err(Error::new(
                    attribute,
                    format!("`transparent` needs one field, and `{name}` has {len}{mend}"),
                ))
            }
        }
    }

    /// For a form that would pass over a field's own format string in silence.
    pub(super) fn refuse_field_templates(&self) -> Result<()> {
        self.fields.iter().try_for_each(|field| match &field.form {
            Some(Form::Template(template)) => Err(Error::new(
                template.text.span(),
                format!(
                    "this is never used, since another `format` attribute says how to write `{}`",
                    self.name
                ),
            )),
            _ => Ok(()),
        })
    }
}
