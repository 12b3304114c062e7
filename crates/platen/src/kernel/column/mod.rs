//! Numbers by the column: up to 64 of one type and one spec at a time.
//!
//! The work goes in passes over the whole column, with no branch on a value. Vector code finds each
//! value's digits as an integer (`integer`, `float`) and spells them into a slot (`digits`). Then
//! the sign, the point and any exponent go in around them (`layout`), and last whatever else the spec
//! asks for (`finish`). A value for which a pass cannot be sure of the ordinary code's bytes is
//! *unsettled*, and is left to that code.

mod digits;
mod finish;
mod float;
mod integer;
mod join;
mod lanes;
mod layout;
mod list;
mod plan;
mod powers;
mod slot;
#[cfg(test)]
mod tests;

pub(crate) use self::join::{MOVE, Span, Spans, join};
pub(crate) use self::list::List;
pub(crate) use self::plan::{Kind, Plan, Type};
pub(crate) use self::slot::{SLOTS, Slots};

/// The most values that are formatted at once. A `u64` has a bit for each.
pub(crate) const BATCH: usize = 64;

/// Fewer values than this are formatted sooner one by one.
pub(crate) const LEAST_BATCH: usize = 24;

/// Whether the build has the column code.
pub(crate) const IS_USED: bool = !super::digits::COMPACT;

/// Whether the processor can run it. Nothing else here may be called unless it can.
#[inline]
pub(crate) fn is_available() -> bool {
    lanes::is_able()
}

/// The values of a column, each as [`Type`] says.
pub(crate) type Values = [u64; BATCH];

/// One column to format.
struct Job<'a> {
    plan: &'a Plan,
    values: &'a Values,
    len: usize,
    slots: &'a mut Slots,
    /// What is added to the place of a slot in `slots`, to give a span's start.
    base: u32,
    spans: &'a mut Spans,
}

impl Plan {
    /// Formats the first `len` of `values`, from 1 to 64, into `slots`, and sets their `spans` as if
    /// the slots started at `base`, which is a multiple of 64. Gives a bit for each unsettled value.
    ///
    /// Whatever the values, it writes only ASCII, and each span lies within the slots and is no
    /// longer than one.
    pub(crate) fn format(
        &self,
        values: &Values,
        len: usize,
        (slots, base): (&mut Slots, u32),
        spans: &mut Spans,
    ) -> u64 {
        let mut job = Job { plan: self, values, len, slots, base, spans };
        let unsettled = (self.kernel)(&mut job);
        (unsettled | finish::finish(&mut job)) & (u64::MAX >> (BATCH - len))
    }
}

/// The places of the bits that are set, from the lowest.
#[inline]
pub(crate) fn places(mut bits: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let place = (bits != 0).then(|| bits.trailing_zeros() as usize % BATCH);
        bits &= bits.wrapping_sub(1);
        place
    })
}
