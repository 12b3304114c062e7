//! Padding and cutting a value whose length is not known until it is written.
//!
//! The value is formatted once wherever that can be done, since it may be an iterator. It goes to
//! a writer of its own, whose stage nearly always holds it whole. A longer one is measured as it
//! comes, and [`Plan`] says what becomes of it while the fill before it is still unknown.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::mem;

use platen_syntax::Fault;

use super::counter::WidthCounter;
use super::fill::{fill_before, padded};
use super::measure::Unit;
use crate::buffer::InlineString;
use crate::writer::{Context, MAX_ROOM, Sink};
use crate::{Align, Error, Result, Spec, Writer};

/// What a byte that is not UTF-8 is measured as.
const ONE_COLUMN: &str = "\u{fffd}";

/// Writes a value.
type Write<'w> = &'w dyn Fn(&mut Writer<'_>) -> Result;

/// Cuts what `write` writes to the precision of `spec` and pads it to the width, as if it were a
/// string.
pub(crate) fn fit(out: &mut Writer<'_>, spec: &Spec<'_>, write: Write<'_>) -> Result {
    match (spec.width(), spec.text_precision()) {
        (0, None) => write(out),
        (_, None) => pad(out, spec, write),
        (0, Some(precision)) => cut(out, Unit::of(spec), precision, write),
        (_, Some(precision)) => pad(out, spec, &|out| cut(out, Unit::of(spec), precision, write)),
    }
}

/// Pads what `write` writes to the width of `padding`: on the right, if that has no alignment.
pub(crate) fn pad(out: &mut Writer<'_>, padding: &Spec<'_>, write: Write<'_>) -> Result {
    let context = &Context { sees_pieces: false, ..*out.context() };
    let counter = WidthCounter::new(Unit::of(padding), padding.width());
    let held = InlineString::new();
    let mut padder = Padder { out, padding, counter, held, plan: Plan::Hold };
    Writer::scope_with(&mut padder, context, write, |padder, last| padder.finish(&last, write))
        .map(drop)
}

fn cut(out: &mut Writer<'_>, unit: Unit, limit: usize, write: Write<'_>) -> Result {
    let context = &Context { sees_pieces: false, ..*out.context() };
    let mut cutter = Cutter { out, counter: WidthCounter::new(unit, limit) };
    Writer::scope(&mut cutter, context, write)?;
    cutter.counter.settle(&mut |kept| cutter.out.write_str(kept))
}

struct Cutter<'o, 'w> {
    out: &'o mut Writer<'w>,
    counter: WidthCounter,
}

impl Sink for Cutter<'_, '_> {
    fn take(&mut self, text: &str) -> Result {
        self.counter.cut(text, &mut |kept| self.out.write_str(kept))
    }

    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        self.take(text)?;
        self.counter.settle(&mut |kept| self.out.write_str(kept))?;
        for &byte in invalid {
            let mut keep = |kept: &str| match kept {
                "" => Ok(()),
                _ => self.out.write_invalid(&[byte]),
            };
            self.counter.cut(ONE_COLUMN, &mut keep)?;
            self.counter.settle(&mut keep)?;
        }
        Ok(())
    }
}

struct Padder<'o, 'w> {
    out: &'o mut Writer<'w>,
    padding: &'o Spec<'o>,
    counter: WidthCounter,
    /// A kernel that asks for room may drain a stage that holds only a few bytes.
    held: InlineString<MAX_ROOM>,
    plan: Plan,
}

/// What becomes of the value's text, from the best way to the worst.
enum Plan {
    /// It waits, unmeasured, in [`Padder::held`].
    Hold,
    /// It goes on, since no fill comes before it.
    Stream,
    /// It goes on, and the destination will put the fill before these many bytes.
    Insert(usize),
    /// It waits on the heap, until it ends or is as wide as the width.
    #[cfg(feature = "alloc")]
    Spill(Vec<u8>),
    /// It is only measured, and then formatted again.
    #[cfg(not(feature = "alloc"))]
    Rehearse,
    /// The destination lost some of it, even if the value ignores the error.
    Fail,
}

impl Padder<'_, '_> {
    #[inline]
    fn finish(&mut self, last: &str, write: Write<'_>) -> Result {
        if matches!(self.plan, Plan::Hold) && self.held.is_empty() {
            return padded(last, self.out, self.padding);
        }
        self.finish_long(last, write)
    }

    #[cold]
    #[cfg_attr(feature = "alloc", allow(unused_variables))]
    fn finish_long(&mut self, last: &str, write: Write<'_>) -> Result {
        self.take(last)?;
        self.counter.settle(&mut |_| Ok(()))?;
        let (fill, gap) = (self.padding.fill(), self.counter.left());
        let before = fill_before(gap, self.padding);
        match &self.plan {
            Plan::Hold => return padded(&self.held, self.out, self.padding),
            Plan::Stream => {}
            Plan::Insert(_) if before == 0 => {}
            &Plan::Insert(back) => self.out.with_sink(|sink| sink.insert(back, fill, before))??,
            #[cfg(feature = "alloc")]
            Plan::Spill(text) => {
                self.out.fill(fill, before)?;
                self.out.write_bytes(text)?;
            }
            #[cfg(not(feature = "alloc"))]
            Plan::Rehearse => {
                self.out.fill(fill, before)?;
                write(self.out)?;
            }
            Plan::Fail => return Err(Error::new(Fault::DestinationFailed)),
        }
        self.out.fill(fill, gap - before)
    }

    /// Stops holding the text, and carries on with `next`, which follows it.
    fn let_go(&mut self, next: &str) -> Result {
        let held = mem::replace(&mut self.held, InlineString::new());
        self.counter.measure(&held)?;
        self.counter.measure(next)?;
        self.plan = match self.padding.align() {
            None | Some(Align::Left) => Plan::Stream,
            _ if self.counter.left() == 0 => Plan::Stream,
            _ if self.out.with_sink(|sink| sink.can_insert())? => Plan::Insert(0),
            #[cfg(feature = "alloc")]
            _ => Plan::Spill(Vec::new()),
            #[cfg(not(feature = "alloc"))]
            _ => Plan::Rehearse,
        };
        self.pass(&held)?;
        self.pass(next)
    }

    /// Does as the plan says with text that has been measured.
    fn pass(&mut self, text: &str) -> Result {
        match &mut self.plan {
            Plan::Stream => self.out.write_str(text),
            Plan::Insert(back) => {
                *back = back.saturating_add(text.len());
                self.out.write_str(text)
            }
            #[cfg(feature = "alloc")]
            Plan::Spill(spilled) if self.counter.left() > 0 => {
                spilled.extend_from_slice(text.as_bytes());
                Ok(())
            }
            #[cfg(feature = "alloc")]
            Plan::Spill(spilled) => {
                self.out.write_bytes(spilled)?;
                self.plan = Plan::Stream;
                self.out.write_str(text)
            }
            #[cfg(not(feature = "alloc"))]
            Plan::Rehearse => Ok(()),
            Plan::Hold | Plan::Fail => Err(Error::new(Fault::DestinationFailed)),
        }
    }

    /// Measures bytes that are not UTF-8, and does as the plan says with them.
    fn pass_invalid(&mut self, invalid: &[u8]) -> Result {
        if matches!(self.plan, Plan::Hold) {
            self.let_go("")?;
        }
        invalid.iter().try_for_each(|_| self.counter.measure(ONE_COLUMN))?;
        match &mut self.plan {
            Plan::Stream => {}
            Plan::Insert(back) => *back = back.saturating_add(invalid.len()),
            #[cfg(feature = "alloc")]
            Plan::Spill(spilled) => {
                spilled.extend_from_slice(invalid);
                return self.pass("");
            }
            _ => return self.pass(""),
        }
        self.out.write_invalid(invalid)
    }

    fn remember(&mut self, result: Result) -> Result {
        result.inspect_err(|_| self.plan = Plan::Fail)
    }
}

impl Sink for Padder<'_, '_> {
    fn take(&mut self, text: &str) -> Result {
        let result = match self.plan {
            Plan::Hold if self.held.try_push(text) => Ok(()),
            Plan::Hold => self.let_go(text),
            _ => self.counter.measure(text).and_then(|()| self.pass(text)),
        };
        self.remember(result)
    }

    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        self.take(text)?;
        let result = self.pass_invalid(invalid);
        self.remember(result)
    }

    /// For padding within the value. A rehearsal says yes, or each level would double the work.
    fn can_insert(&mut self) -> bool {
        if matches!(self.plan, Plan::Hold) {
            let result = self.let_go("");
            // The next `take` reports a failure.
            let _ = self.remember(result);
        }
        match self.plan {
            Plan::Stream | Plan::Insert(_) => {
                let answer = self.out.with_sink(|sink| sink.can_insert());
                answer.inspect_err(|_| self.plan = Plan::Fail).unwrap_or(false)
            }
            #[cfg(not(feature = "alloc"))]
            Plan::Rehearse => true,
            _ => false,
        }
    }

    fn insert(&mut self, back: usize, fill: char, count: usize) -> Result {
        let mut bytes = [0; 4];
        let one: &str = fill.encode_utf8(&mut bytes);
        (0..count).try_for_each(|_| self.counter.measure(one))?;
        match &mut self.plan {
            Plan::Stream => {}
            Plan::Insert(own) => *own = own.saturating_add(count.saturating_mul(one.len())),
            #[cfg(not(feature = "alloc"))]
            Plan::Rehearse => return Ok(()),
            _ => return Err(Error::new(Fault::DestinationFailed)),
        }
        let result = self.out.with_sink(|sink| sink.insert(back, fill, count));
        self.remember(result.and_then(|inserted| inserted))
    }
}
