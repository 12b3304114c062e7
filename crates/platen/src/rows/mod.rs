//! Many rows of one shape.
//!
//! The first rows of a table that may be short are formatted one by one. After those, rows are
//! gathered in a [`Batch`], whose numbers are formatted a column at a time. Either way only whole
//! rows reach the destination, in large pieces.
//!
//! Here and in the adapters for cells even large functions are `#[inline]`. That leaves them out of
//! platen's own build, so only a crate that writes rows spends time on them.

#[cfg(feature = "alloc")]
mod batch;
#[cfg(feature = "alloc")]
mod bytes;
#[cfg(feature = "alloc")]
mod clock;
#[cfg(feature = "alloc")]
mod column;
pub(crate) mod drain;
mod fields;
mod pending;

#[cfg(feature = "alloc")]
use self::batch::Batch;
#[cfg(feature = "alloc")]
pub(crate) use self::column::Key;
use self::drain::{Drain, Outlet};
pub use self::fields::Counted;
use self::pending::Pending;
#[cfg(feature = "alloc")]
use crate::kernel::column::{BATCH, IS_USED, LEAST_BATCH, is_available};
use crate::writer::Context;
use crate::{Error, Format, Locale, Result, Spec, Writer};

/// Writes rows to a destination. Dropping it writes those that are finished.
pub struct Rows<'a, D: Drain> {
    pending: Pending<D>,
    context: Context<'a>,
    /// How many more rows are formatted one by one.
    #[cfg(feature = "alloc")]
    singly: usize,
    #[cfg(feature = "alloc")]
    batch: Batch,
    error: Option<Error>,
}

/// How many rows the batch has. The loop keeps this copy, which can stay in a register.
#[cfg_attr(not(feature = "alloc"), allow(dead_code))]
pub struct NextRow(usize);

impl NextRow {
    pub const FIRST: Self = Self(0);
}

impl<'a, D: Drain> Rows<'a, D> {
    /// `expected` is a number of rows that there are sure to be.
    #[inline(always)]
    #[cfg_attr(not(feature = "alloc"), allow(unused_variables))]
    pub(crate) fn new(out: Outlet<'a, D>, locale: Option<&'a Locale>, expected: usize) -> Self {
        let Outlet { drain, context } = out;
        Self {
            pending: Pending::new(drain),
            context: Context { locale: locale.or(context.locale), sees_pieces: false, ..context },
            #[cfg(feature = "alloc")]
            singly: if expected >= 2 * LEAST_BATCH { 0 } else { BATCH },
            #[cfg(feature = "alloc")]
            batch: Batch::default(),
            error: None,
        }
    }

    /// The same, for a row of each of `items`.
    #[inline(always)]
    pub fn over(items: &impl Iterator, locale: Option<&'a Locale>, out: Outlet<'a, D>) -> Self {
        Self::new(out, locale, items.size_hint().0)
    }

    /// Has `write` write each text and field of a row, in order. `texts` are those before each field,
    /// and that after the last.
    #[inline(always)]
    #[cfg_attr(not(feature = "alloc"), allow(unused_variables))]
    pub(crate) fn try_write(
        &mut self,
        next: &mut NextRow,
        texts: &[&str],
        mut write: impl FnMut(&mut Row<'_, '_>) -> Result,
    ) -> Result {
        #[cfg(feature = "alloc")]
        if IS_USED && (next.0 < self.batch.limit || self.makes_room(next, texts)?) {
            write(&mut Row(Target::Batch(&mut self.batch, next.0, &self.context)))?;
            next.0 += 1;
            self.batch.rows = next.0;
            return Ok(());
        }
        Writer::scope(
            &mut self.pending,
            &self.context,
            #[inline(always)]
            |out| write(&mut Row(Target::Writer(out))),
        )?;
        self.pending.end_rows()
    }

    /// Says whether the next row goes in the batch, and if so makes room for it.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn makes_room(&mut self, next: &mut NextRow, texts: &[&str]) -> Result<bool> {
        /// Tells the compiler to lay the loop out for the rows that find room.
        #[cold]
        #[inline]
        fn seldom() {}

        seldom();
        if self.singly > 0 {
            self.singly -= 1;
            return Ok(false);
        }
        if !self.batch.is_open() && !is_available() {
            self.singly = usize::MAX;
            return Ok(false);
        }
        next.0 = 0;
        if self.batch.is_open() { self.empty_batch() } else { self.batch.open(texts) }?;
        Ok(true)
    }

    #[cfg(feature = "alloc")]
    #[inline(never)]
    fn empty_batch(&mut self) -> Result {
        self.pending.append(|bytes| self.batch.move_to(bytes, &self.context))
    }

    /// Writes what is left, and gives the first error.
    #[inline]
    pub fn finish(&mut self) -> Result {
        let error = self.error.take();
        // The destination would have failed on an earlier row than any value.
        if !self.pending.is_closed() {
            #[cfg(feature = "alloc")]
            if self.batch.rows > 0 {
                self.empty_batch()?;
            }
            self.pending.finish()?;
        }
        error.map_or(Ok(()), Err)
    }
}

impl<D: Drain> Drop for Rows<'_, D> {
    #[inline]
    fn drop(&mut self) {
        // After a `?` or a panic nobody is left to hear of an error.
        if !self.pending.is_closed() {
            let _ = self.finish();
        }
    }
}

/// One row, as it is written. Once its methods are inlined only one target is left.
pub struct Row<'r, 'w>(Target<'r, 'w>);

enum Target<'r, 'w> {
    Writer(&'r mut Writer<'w>),
    /// With the row's number in the batch.
    #[cfg(feature = "alloc")]
    Batch(&'r mut Batch, usize, &'r Context<'r>),
}

#[cfg_attr(not(feature = "alloc"), allow(unused_variables))]
impl<'w> Row<'_, 'w> {
    /// A copy to hand to a function that is not inlined, so that this one can stay in registers.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn reborrow(&mut self) -> Row<'_, 'w> {
        Row(match &mut self.0 {
            Target::Writer(out) => Target::Writer(out),
            Target::Batch(batch, row, context) => Target::Batch(batch, *row, context),
        })
    }

    /// Writes the text before a field, or after the last. A batch has it already.
    #[inline(always)]
    pub(crate) fn text(&mut self, text: &str) -> Result {
        match &mut self.0 {
            Target::Writer(out) if !text.is_empty() => out.write_piece(text),
            _ => Ok(()),
        }
    }

    /// Writes the `nth` field, which is `value` with `spec`. `write` does that by the ordinary code.
    #[inline(always)]
    pub(crate) fn field<T: Format + ?Sized>(
        &mut self,
        nth: usize,
        value: &T,
        spec: &Spec<'_>,
        write: impl FnOnce(&mut Writer<'_>) -> Result,
    ) -> Result {
        #[cfg(feature = "alloc")]
        if self.try_field(nth, value, (spec, Key::of_spec(spec)))? {
            return Ok(());
        }
        self.field_by(nth, write)
    }

    /// Writes the `nth` field if there is a quicker way for it than the ordinary code.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn try_field<T: Format + ?Sized>(
        &mut self,
        nth: usize,
        value: &T,
        spec: (&Spec<'_>, Key),
    ) -> Result<bool> {
        match &mut self.0 {
            Target::Batch(batch, row, context) if const { !T::SYNTAX.is_optional() } => {
                batch.try_push((*row, nth), &value.__cell(), spec, context)
            }
            _ => Ok(false),
        }
    }

    /// Writes the `nth` field, which is a number with these `bits`, if its column takes that `key`.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn try_number(&mut self, nth: usize, bits: u64, key: Key) -> bool {
        match &mut self.0 {
            Target::Batch(batch, row, _) => batch.put_number((*row, nth), bits) == key,
            Target::Writer(_) => false,
        }
    }

    /// Has `write` write the `nth` field.
    #[inline(always)]
    pub(crate) fn field_by(
        &mut self,
        nth: usize,
        write: impl FnOnce(&mut Writer<'_>) -> Result,
    ) -> Result {
        match &mut self.0 {
            Target::Writer(out) => write(out),
            #[cfg(feature = "alloc")]
            Target::Batch(batch, row, context) => batch.push_with((*row, nth), context, write),
        }
    }
}
