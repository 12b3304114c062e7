//! A column whose cells are the items of a list, with a separator between them.

use core::mem::MaybeUninit;
use core::ops::Range;
use core::{slice, str};

use super::join::SHORT_MOVE;
use super::{BATCH, MOVE, Plan, SLOTS, Slots, Span, Spans, Values, join, places};
use crate::{Result, Writer};

/// No cell is longer than its slot.
const LONGEST_RUN: usize = SLOTS + BATCH * SHORT_MOVE;

/// Writes numbers as they are pushed, a batch at a time. It needs no heap.
pub(crate) struct List<'a> {
    plan: Plan,
    separator: &'a str,
    is_begun: bool,
    pub(crate) values: Values,
    /// They are always ASCII.
    slots: Slots,
    spans: Spans,
}

impl<'a> List<'a> {
    pub(crate) const LONGEST_SEPARATOR: usize = SHORT_MOVE;

    /// Panics if the separator is too long.
    #[inline(always)]
    pub(crate) fn new(plan: Plan, separator: &'a str) -> Self {
        assert!(separator.len() <= Self::LONGEST_SEPARATOR);
        let after = Span { start: 0, len: separator.len() as u32 };
        let spans = Spans::new().followed_by(after, separator.as_bytes());
        Self { plan, separator, is_begun: false, values: [0; BATCH], slots: [0; SLOTS], spans }
    }

    /// Writes the first `len` values. `ordinary` writes one that the column code does not.
    pub(crate) fn write(
        &mut self,
        len: usize,
        out: &mut Writer<'_>,
        ordinary: &dyn Fn(u64, &mut Writer<'_>) -> Result,
    ) -> Result {
        if len == 0 {
            return Ok(());
        }
        let unsettled = self.plan.format(&self.values, len, (&mut self.slots, 0), &mut self.spans);
        let mut start = 0;
        for nth in places(unsettled) {
            self.write_run(start..nth, out)?;
            self.separate(out)?;
            ordinary(self.values[nth], out)?;
            start = nth + 1;
        }
        self.write_run(start..len, out)
    }

    /// Writes the separator, unless nothing has come before.
    #[inline]
    pub(crate) fn separate(&mut self, out: &mut Writer<'_>) -> Result {
        if core::mem::replace(&mut self.is_begun, true) {
            out.write_str(self.separator)
        } else {
            Ok(())
        }
    }

    fn write_run(&mut self, run: Range<usize>, out: &mut Writer<'_>) -> Result {
        if run.is_empty() {
            return Ok(());
        }
        self.separate(out)?;
        let mut buffer = MaybeUninit::<[u8; LONGEST_RUN + MOVE]>::uninit();
        let to = buffer.as_mut_ptr().cast();
        // SAFETY: `Plan::format` keeps each span among the slots, short of the spare ones, and no
        // longer than one. So the run fits, and it is ASCII cells, each with a whole separator,
        // since `new` has checked that one move holds that.
        let text = unsafe {
            let len = join(self.slots.as_ptr(), slice::from_ref(&self.spans), run, to);
            str::from_utf8_unchecked(slice::from_raw_parts(to, len - self.separator.len()))
        };
        out.write_str(text)
    }
}
