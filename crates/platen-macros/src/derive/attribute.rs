//! Reading `#[format(…)]`.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{
    Attribute, Data, DeriveInput, Error, Fields, LitStr, Path, Result, Token, WherePredicate,
};

/// What an attribute is on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Type,
    Variant,
    Field,
}

/// All the `format` attributes of one item.
#[derive(Default)]
pub(super) struct Options {
    pub(super) form: Option<Form>,
    pub(super) debug: bool,
    pub(super) display: bool,
    pub(super) krate: Option<Path>,
    pub(super) bound: Option<Vec<WherePredicate>>,
    has_debug_field: bool,
}

/// How an item is written, if not as `Debug` would.
pub(super) enum Form {
    Template(Template),
    Transparent(Span),
    Skip,
}

pub(super) struct Template {
    pub(super) text: LitStr,
    /// What follows the text, cut at each comma that is not between brackets.
    pub(super) args: Vec<TokenStream>,
}

impl Place {
    fn expected(self) -> &'static str {
        match self {
            Self::Type => {
                "a type takes a format string, `transparent`, `debug`, `display`, `bound = \"…\"` or `crate = \"…\"`"
            }
            Self::Variant => "a variant takes a format string or `transparent`",
            Self::Field => "a field takes a format string or `skip`",
        }
    }
}

impl Options {
    /// Those of a variant or a field.
    pub(super) fn parse(attributes: &[Attribute], place: Place) -> Result<Self> {
        Self::default().with(attributes, place)
    }

    pub(super) fn of_type(input: &DeriveInput) -> Result<Self> {
        let has_it = |fields: &Fields| {
            fields.iter().any(|field| field.ident.as_ref().is_some_and(|name| name == "debug"))
        };
        let has_debug_field = match &input.data {
            Data::Struct(data) => has_it(&data.fields),
            Data::Enum(data) => data.variants.iter().any(|variant| has_it(&variant.fields)),
            Data::Union(_) => false,
        };
        Self { has_debug_field, ..Self::default() }.with(&input.attrs, Place::Type)
    }

    fn with(mut self, attributes: &[Attribute], place: Place) -> Result<Self> {
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("format")) {
            let tokens: Vec<_> = match attribute.meta.require_list() {
                Ok(list) if !list.tokens.is_empty() => list.tokens.clone().into_iter().collect(),
                _ => {
                    let message = format!("expected `#[format(…)]`: {}", place.expected());
                    return Err(Error::new_spanned(attribute, message));
                }
            };
            self.read(&tokens, place)?;
        }
        Ok(self)
    }

    fn read(&mut self, tokens: &[TokenTree], place: Place) -> Result<()> {
        let mut template = None::<Template>;
        for item in tokens.split(|token| is_punct(token, ',')).filter(|item| !item.is_empty()) {
            let item_tokens = quote!(#(#item)*);
            if self.read_option(item, place, template.is_some())? {
                continue;
            }
            match (&mut template, syn::parse2(item_tokens.clone())) {
                (Some(template), _) => template.args.push(item_tokens),
                (None, Ok(text)) => template = Some(Template { text, args: Vec::new() }),
                (None, Err(_)) => return Err(Error::new_spanned(item_tokens, place.expected())),
            }
        }
        template.map_or(Ok(()), |template| {
            self.set_form(template.text.span(), Form::Template(template))
        })
    }

    /// Says whether `item` is an option. One that is not for this place may be an argument.
    fn read_option(&mut self, item: &[TokenTree], place: Place, after_text: bool) -> Result<bool> {
        let [TokenTree::Ident(name), rest @ ..] = item else { return Ok(false) };
        let value = match rest {
            [equals, value @ ..] if is_punct(equals, '=') => Some(quote!(#(#value)*)),
            [] => None,
            _ => return Ok(false),
        };
        match (name.to_string().as_str(), value, place) {
            ("transparent", None, Place::Type | Place::Variant) if !after_text => {
                self.set_form(name.span(), Form::Transparent(name.span()))?;
            }
            ("skip", None, Place::Field) => self.set_form(name.span(), Form::Skip)?,
            // After a string, a field of that name may be its argument.
            ("debug", None, Place::Type) if !(after_text && self.has_debug_field) => {
                refuse_repeat(name, std::mem::replace(&mut self.debug, true))?;
            }
            ("display", None, Place::Type) => {
                refuse_repeat(name, std::mem::replace(&mut self.display, true))?;
            }
            ("crate", Some(value), Place::Type) => {
                let path = syn::parse2(unquote(name, value)?)?;
                refuse_repeat(name, self.krate.replace(path).is_some())?;
            }
            ("bound", Some(value), Place::Type) => {
                let parser = Punctuated::<WherePredicate, Token![,]>::parse_terminated;
                let bound = parser.parse2(unquote(name, value)?)?.into_iter().collect();
                refuse_repeat(name, self.bound.replace(bound).is_some())?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn set_form(&mut self, span: Span, form: Form) -> Result<()> {
        match self.form.replace(form) {
            Some(_) => {
                Err(Error::new(span, "another `format` attribute already says how to write this"))
            }
            None => Ok(()),
        }
    }
}

impl Template {
    /// Whether an argument has no name, so that `{}` and `{0}` mean arguments and not fields.
    pub(super) fn has_positional_args(&self) -> bool {
        self.args.first().is_some_and(|first| {
            match &first.clone().into_iter().collect::<Vec<_>>()[..] {
                [TokenTree::Ident(_), equals, after, ..] => {
                    !is_punct(equals, '=') || is_punct(after, '=')
                }
                _ => true,
            }
        })
    }
}

/// The code in the string `value`.
fn unquote(name: &Ident, value: TokenStream) -> Result<TokenStream> {
    match syn::parse2::<LitStr>(value) {
        Ok(string) => string.parse(),
        Err(_) => Err(Error::new(name.span(), format!("expected `{name} = \"…\"`"))),
    }
}

fn refuse_repeat(name: &Ident, is_repeat: bool) -> Result<()> {
    if is_repeat {
        Err(Error::new(name.span(), format!("`{name}` is given twice")))
    } else {
        Ok(())
    }
}

fn is_punct(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}
