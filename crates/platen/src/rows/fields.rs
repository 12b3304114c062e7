//! What `write_rows!` makes of a row: its fields, in a balanced tree of pairs.

use super::{Drain, NextRow, Row, Rows};
use crate::call::field::{Field, resolve};
use crate::value::literal::LiteralSpec;
use crate::value::strategy::{Strategy, With};
use crate::{Result, Writer};

pub trait Fields: Copy {
    const LEN: usize;

    /// Writes them as the fields from `nth` on, each after its text.
    fn write(self, row: &mut Row<'_, '_>, nth: usize, texts: &[&str]) -> Result;
}

impl Fields for () {
    const LEN: usize = 0;

    #[inline(always)]
    fn write(self, _: &mut Row<'_, '_>, _: usize, _: &[&str]) -> Result {
        Ok(())
    }
}

impl<A: Fields, B: Fields> Fields for (A, B) {
    const LEN: usize = A::LEN + B::LEN;

    #[inline(always)]
    fn write(self, row: &mut Row<'_, '_>, nth: usize, texts: &[&str]) -> Result {
        self.0.write(row, nth, texts)?;
        self.1.write(row, nth + A::LEN, texts)
    }
}

/// A field, and the widths and precisions that it takes from arguments.
pub struct Counted<'a, T: ?Sized, S, L, const COUNTS: usize>(
    pub Field<'a, T, S, L>,
    pub [i32; COUNTS],
);

impl<T: ?Sized, S, L, const COUNTS: usize> Copy for Counted<'_, T, S, L, COUNTS> {}

impl<T: ?Sized, S, L, const COUNTS: usize> Clone for Counted<'_, T, S, L, COUNTS> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized, S: Strategy<T>, L: LiteralSpec, const COUNTS: usize> Fields
    for Counted<'_, T, S, L, COUNTS>
{
    const LEN: usize = 1;

    #[inline(always)]
    fn write(self, row: &mut Row<'_, '_>, nth: usize, texts: &[&str]) -> Result {
        let Self(field, counts) = self;
        row.text(texts[nth])?;
        let resolved;
        let spec = if const { COUNTS == 0 } {
            const { &L::SPEC }
        } else {
            resolved = resolve(L::SPEC, &counts)?;
            &resolved
        };
        row.field(nth, &With::<T, S>::new(field.value), spec, |out| self.write_ordinary(out))
    }
}

impl<T: ?Sized, S: Strategy<T>, L: LiteralSpec, const COUNTS: usize> Counted<'_, T, S, L, COUNTS> {
    /// One copy serves the rows that go one by one, and the cells that a batch cannot take.
    #[inline(never)]
    fn write_ordinary(self, out: &mut Writer<'_>) -> Result {
        self.0.write::<true>(out, &self.1)
    }
}

impl<D: Drain> Rows<'_, D> {
    /// Writes a row of `fields`. `texts` stand before each and after the last. Says whether more
    /// rows may follow.
    #[inline(always)]
    #[must_use]
    pub fn write<F: Fields>(
        &mut self,
        next: &mut NextRow,
        (texts, fields): (&'static [&'static str], F),
    ) -> bool {
        let written = self.try_write(
            next,
            texts,
            #[inline(always)]
            |row| {
                fields.write(row, 0, texts)?;
                row.text(texts[F::LEN])
            },
        );
        written.map_err(|error| self.error = Some(error)).is_ok()
    }
}
