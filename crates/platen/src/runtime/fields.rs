//! The fields of a template, for the program and for tools.

use core::ops::Range;

use platen_syntax::{ArgRef, Dialect, Field, ParseError, Piece, Pieces, brace, printf, standard};

use super::Template;

/// A field of a [`Template`]: what [`Template::fields`] gives.
#[derive(Clone, Debug)]
pub struct TemplateField<'a> {
    /// The field as it was written.
    text: &'a str,
    field: Field<'a>,
}

impl Template {
    /// The fields, in order.
    ///
    /// ```
    /// use platen::{ArgRef, Template};
    ///
    /// let template = Template::parse("{name} owes {:.2f}")?;
    /// let fields: Vec<_> = template.fields().map(|f| (f.arg(), f.spec(), f.range())).collect();
    /// assert_eq!(fields, [(ArgRef::Name("name"), "", 0..6), (ArgRef::Index(0), ".2f", 12..18)]);
    /// # Ok::<(), platen::Error>(())
    /// ```
    pub fn fields(&self) -> impl Iterator<Item = TemplateField<'_>> {
        parse(self.as_str(), self.dialect)
            .flatten()
            .map(|field| TemplateField { text: &self.as_str()[field.place.clone()], field })
    }
}

impl<'a> TemplateField<'a> {
    /// The argument that it formats. `{}` has the index that it stands for. printf's `%m` takes no
    /// argument from the program, and has the name `%m`.
    pub fn arg(&self) -> ArgRef<'a> {
        self.field.arg
    }

    /// The arguments that it reads as widths and precisions.
    pub fn counts(&self) -> impl Iterator<Item = ArgRef<'a>> + use<'a> {
        self.field.counts.clone()
    }

    /// The spec as it was written: `.2f` for `{total:.2f}`, and for `%2$.2f`.
    pub fn spec(&self) -> &'a str {
        match self.text.strip_prefix('%') {
            Some(spec) => {
                let after_digits = spec.trim_start_matches(|found: char| found.is_ascii_digit());
                after_digits.strip_prefix('$').unwrap_or(spec)
            }
            None => self.text[..self.text.len() - 1].split_once(':').map_or("", |(_, spec)| spec),
        }
    }

    /// Its bytes in the template's string.
    pub fn range(&self) -> Range<usize> {
        self.field.place.clone()
    }
}

/// The fields of `text`, and the faults in its grammar.
pub(super) fn parse(
    text: &str,
    dialect: Dialect,
) -> impl Iterator<Item = Result<Field<'_>, ParseError>> {
    let only = |own| if dialect == own { text } else { "" };
    let pieces = brace::Parser::new(only(Dialect::Brace))
        .chain(printf::Parser::new(only(Dialect::Printf)))
        .chain(standard::Parser::new(only(Dialect::Std)));
    pieces.filter_map(|piece| match piece {
        Ok(Piece::Text(_)) => None,
        Ok(Piece::Field(field)) => Some(Ok(field)),
        Err(error) => Some(Err(error)),
    })
}
