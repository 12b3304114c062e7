//! A template that writes a row for each item of its columns.

use alloc::vec::Vec;

use platen_syntax::{Dialect, Fault, StdTrait, printf};

use super::{Step, Template};
use crate::rows::drain::{Drain, Outlet, RowDestination};
use crate::rows::{Key, NextRow, Row, Rows};
use crate::runtime::columns::{END, Place};
use crate::runtime::os_error::with_os_error;
use crate::runtime::{ArgList, Columns, field};
use crate::{Error, Result};

/// A field of a template, once it has met the columns.
struct Field<'t> {
    step: &'t Step,
    text: &'t str,
    place: Place<'t>,
    source: Source,
}

#[derive(Clone, Copy)]
enum Source {
    /// This column, which takes the spec.
    Column(usize),
    /// This column, with a width or precision from another.
    Counted(usize),
    /// The row as a list of arguments, for what only printf or std can ask.
    Args,
}

impl Template {
    /// Writes the template once for each row of `columns`, as [`write_rows!`](crate::write_rows)
    /// writes a literal. [`Columns`] has an example.
    ///
    /// # Errors
    ///
    /// Before any row, if a column is missing or does not take its spec. After the last whole row,
    /// if a value or `out` fails, or if a column ends before the others. That error names the
    /// column, and is of the kind [`MissingArgument`](crate::ErrorKind::MissingArgument).
    pub fn write_rows<Kind>(
        &self,
        out: &mut (impl RowDestination<Kind> + ?Sized),
        mut columns: Columns<'_>,
    ) -> Result {
        out.__platen_drain(&mut |out| self.write_columns(out, &mut columns))
    }

    #[inline]
    fn write_columns(&self, out: Outlet<'_, &mut dyn Drain>, columns: &mut Columns<'_>) -> Result {
        let field =
            |(nth, step)| Field::new(nth, step, columns).map_err(|error| self.placed(error, step));
        let fields = self.steps.iter().enumerate().map(field).collect::<Result<Vec<_>>>()?;
        let tail = self.tail.as_str();
        let texts: Vec<_> = fields.iter().map(|field| field.text).chain([tail]).collect();
        if columns.sources.is_empty() {
            return Ok(());
        }

        let mut rows = Rows::new(out, columns.locale, columns.expected_rows());
        let (mut next, mut items) = (NextRow::FIRST, alloc::vec![END; columns.sources.len()]);
        // Mostly each column has one field, in order. Then one loop both reads and writes.
        let is_own = |(nth, field): (usize, &Field<'_>)| matches!(field.source, Source::Column(own) if own == nth);
        let is_in_order = fields.len() == items.len() && fields.iter().enumerate().all(is_own);
        let (mut done, mut ended) = (0, None);
        let error = loop {
            let written = rows.try_write(
                &mut next,
                &texts,
                #[inline(always)]
                |row| {
                    ended = match is_in_order {
                        true => self.write_in_order(row, &fields, columns)?,
                        false => {
                            self.write_any_row(&mut row.reborrow(), &fields, columns, &mut items)?
                        }
                    };
                    // The error only gives up the row.
                    if ended.is_some() {
                        Err(Error::new(Fault::MissingArgument))
                    } else {
                        row.text(tail)
                    }
                },
            );
            match written {
                Ok(()) => done += 1,
                Err(error) => break error,
            }
        };
        rows.finish()?;
        ended.map_or(Err(error), |ended| columns.end(ended, done))
    }

    /// Reads and writes the next row, or gives the first column that has ended.
    #[inline(always)]
    fn write_in_order(
        &self,
        row: &mut Row<'_, '_>,
        fields: &[Field<'_>],
        columns: &mut Columns<'_>,
    ) -> Result<Option<usize>> {
        for (nth, (field, source)) in fields.iter().zip(&mut columns.sources).enumerate() {
            row.text(field.text)?;
            let (key, bits) = source.advance();
            if row.try_number(nth, bits, key.and(field.place.key)) {
                continue;
            }
            if (key, bits) == END {
                return Ok(Some(nth));
            }
            source
                .write(&mut row.reborrow(), &field.place)
                .map_err(|error| self.placed(error, field.step))?;
        }
        Ok(None)
    }

    /// The same for any template. `items` has room for what each column gives.
    #[inline]
    fn write_any_row(
        &self,
        row: &mut Row<'_, '_>,
        fields: &[Field<'_>],
        columns: &mut Columns<'_>,
        items: &mut [(Key, u64)],
    ) -> Result<Option<usize>> {
        for (index, (source, item)) in columns.sources.iter_mut().zip(&mut *items).enumerate() {
            *item = source.advance();
            if *item == END {
                return Ok(Some(index));
            }
        }
        for field in fields {
            row.text(field.text)?;
            if let Source::Column(column) = field.source {
                let (key, bits) = items[column];
                if row.try_number(field.place.nth, bits, key.and(field.place.key)) {
                    continue;
                }
            }
            field.write(row, columns).map_err(|error| self.placed(error, field.step))?;
        }
        Ok(None)
    }

    #[cold]
    #[inline]
    fn placed(&self, error: Error, step: &Step) -> Error {
        error.at(&self.text, step.place.clone())
    }
}

impl<'t> Field<'t> {
    #[inline]
    fn new(nth: usize, step: &'t Step, columns: &Columns<'_>) -> Result<Self> {
        let (arg, spec) = (step.arg.borrow(), step.spec());
        let column = if arg == printf::OS_ERROR { None } else { Some(columns.find(arg)?) };
        step.counts().try_for_each(|count| columns.find(count).map(drop))?;
        let is_brace = spec.dialect() == Dialect::Brace;
        let source = match column {
            Some(column) if is_brace && !step.counts.is_empty() => Source::Counted(column),
            Some(column) if is_brace || step.is_simple => {
                let syntax = columns.sources[column].syntax();
                syntax.check(&spec).map_err(|why| field::mismatch(arg, &why))?;
                Source::Column(column)
            }
            _ => Source::Args,
        };
        Ok(Self { step, text: step.text.as_str(), place: Place::new(nth, spec), source })
    }

    #[inline]
    fn write(&self, row: &mut Row<'_, '_>, columns: &Columns<'_>) -> Result {
        let (Self { step, place, .. }, args) = (self, &ArgList::of_table(columns));
        match self.source {
            Source::Column(column) => columns.sources[column].write(row, place),
            Source::Counted(column) => {
                let (arg, spec) = (step.arg.borrow(), &place.spec);
                field::with_checked(
                    args,
                    arg,
                    StdTrait::of(spec),
                    spec,
                    step.counts(),
                    |_, spec| columns.sources[column].write(row, &Place::new(place.nth, *spec)),
                )
            }
            Source::Args => row.field_by(place.nth, |out| {
                with_os_error(args, |args| {
                    step.write(out, args).map_err(|error| step.explain(error, args))
                })
            }),
        }
    }
}
