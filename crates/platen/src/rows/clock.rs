//! A column of times. Rows that share their date share their text, but for the digits of the clock.

use platen_syntax::time::{self, Form, Item};

use super::bytes::Bytes;
use super::column::Key;
use crate::adapters::cell::copied;
use crate::kernel::digits::{triple, two};
use crate::kernel::text::quote::Quoting;
use crate::kernel::time::calendar::{Clock, Day};
use crate::kernel::time::{Moment, needed_decimals};
use crate::value::cell::{Cell, Content};
use crate::writer::Context;
use crate::{Spec, Writer};

/// The longest text that is shared.
const LONGEST: usize = 47;

/// The text, and then room for the stores that are not part of it.
const SIZE: usize = 64;

/// A stencil costs as much as a few rows, so it is cut only once so many have shared a date.
const LEAST_RUN: u32 = 4;

#[derive(Default)]
pub(super) struct Clocks {
    /// What the rows of the current run share: the year, the month and day, the offset, the quoting
    /// and the bits of the spec.
    shared: (i64, u16, Option<i32>, Key, u64),
    run: u32,
    stencil: Option<Stencil>,
}

/// The text of a time, and the places of its digits. The invariant: the first `len` bytes are UTF-8,
/// and each place is that of ASCII digits within them, or lies beyond.
struct Stencil {
    text: [u8; SIZE],
    len: usize,
    /// Of the hour, the minute and the second.
    pairs: [usize; 3],
    fraction: usize,
    decimals: usize,
}

impl Clocks {
    /// Appends the cell of a time, unless that is left to the ordinary code.
    #[inline(always)]
    pub(super) fn push(
        &mut self,
        (moment, usual): (&Moment<'_>, Option<&'static str>),
        quoting: Option<Quoting>,
        spec: &Spec<'_>,
        text: &mut Bytes,
        context: &Context<'_>,
    ) -> Option<()> {
        let mut spec = *spec;
        if spec.words().is_empty() {
            let decimals = spec.precision().unwrap_or(needed_decimals(moment.clock.nanosecond));
            spec = spec.with_precision(Some(decimals)).with_rest(usual?);
        }
        let Moment { day: Day { year, month, day }, offset, clock, .. } = *moment;
        let date = u16::from_le_bytes([month, day]);
        let shared = (year, date, offset, Key::default().with_quoting(quoting), spec.parts().0);
        if self.shared != shared {
            (self.shared, self.run, self.stencil) = (shared, 0, None);
        }
        if self.stencil.is_none() {
            self.run = self.run.saturating_add(1);
            if self.run == LEAST_RUN {
                self.cut_stencil(spec.fill(), spec.words(), text, context);
            }
        }
        self.stencil.as_ref()?.push(clock, text);
        Some(())
    }

    /// It takes the time from `shared`, so that the caller need not keep that in memory.
    #[cold]
    #[inline]
    fn cut_stencil(&mut self, fill: char, pattern: &str, text: &mut Bytes, context: &Context<'_>) {
        let (year, date, offset, key, bits) = self.shared;
        let [month, day] = date.to_le_bytes();
        let moment = Moment { offset, ..Moment::civil(Day { year, month, day }, Clock::MIDNIGHT) };
        let spec = Spec::from_parts(bits, fill, pattern);
        self.stencil = Stencil::new(moment, key.kind().quoting, &spec, text, context);
    }
}

impl Stencil {
    /// Has the ordinary code write the day with two clocks, at the end of `text`. Where those differ,
    /// the digit of the second says what stands there.
    #[inline]
    fn new(
        moment: Moment<'_>,
        quoting: Option<Quoting>,
        spec: &Spec<'_>,
        text: &mut Bytes,
        context: &Context<'_>,
    ) -> Option<Self> {
        const MARKED: Clock = Clock { hour: 11, minute: 22, second: 33, nanosecond: 444_444_444 };
        if !has_only_plain_clock(spec)
            || matches!(quoting, Some(Quoting::Csv { delimiter: '0'..='9', .. }))
        {
            return None;
        }
        let mut write = |clock| {
            let time =
                Cell { quoting, ..Cell::new(Content::Time(Moment { clock, ..moment }, None)) };
            let start = text.len();
            let written = Writer::scope(text, context, |out| copied::format(&time, out, spec));
            let (mut bytes, len) = ([0; SIZE], text.len() - start);
            let copied =
                bytes[..LONGEST].get_mut(..len).map(|to| to.copy_from_slice(text.from(start)));
            text.truncate(start);
            written.ok().and(copied).map(|()| (bytes, len))
        };
        let ((zeros, len), (marked, marked_len)) = (write(Clock::MIDNIGHT)?, write(MARKED)?);
        core::str::from_utf8(&zeros[..len]).ok().filter(|_| len == marked_len)?;

        // The start and the length of each of the four.
        let mut found = [(LONGEST, 0); 4];
        for at in (0..len).filter(|&at| zeros[at] != marked[at]) {
            let (start, count) = found.get_mut(usize::from(marked[at].wrapping_sub(b'1')))?;
            *start = at.min(*start);
            if zeros[at] != b'0' || at != *start + *count {
                return None;
            }
            *count += 1;
        }
        let [pairs @ .., (fraction, decimals)] = found;
        let is_usual = pairs.iter().all(|(_, count)| matches!(count, 0 | 2)) && decimals <= 9;
        is_usual.then(|| Self {
            text: zeros,
            len,
            pairs: pairs.map(|(at, _)| at),
            fraction,
            decimals,
        })
    }

    #[inline(always)]
    fn push(&self, clock: Clock, text: &mut Bytes) {
        // SAFETY: within the text only digits end up changed, and to ASCII.
        unsafe {
            text.push_in_place(
                &self.text,
                self.len,
                #[inline(always)]
                |text| self.fill(clock, text),
            )
        }
    }

    #[inline(always)]
    fn fill(&self, clock: Clock, text: &mut [u8; SIZE]) {
        #[inline(always)]
        fn put<const N: usize>(text: &mut [u8; SIZE], at: usize, bytes: [u8; N]) {
            text[at.min(SIZE - N)..][..N].copy_from_slice(&bytes);
        }

        if self.decimals > 0 {
            // Three digits go in or all nine, and what the spare ones covered is put back.
            put(text, self.fraction, triple(clock.nanosecond / 1_000_000));
            if self.decimals > 3 {
                put(text, self.fraction + 3, triple(clock.nanosecond / 1000 % 1000));
                put(text, self.fraction + 6, triple(clock.nanosecond % 1000));
            }
            let end = (self.fraction + self.decimals).min(SIZE - 8);
            put::<8>(text, end, *self.text[end..].first_chunk().unwrap_or(&[0; 8]));
        }
        put(text, self.pairs[0], two(clock.hour.into()));
        put(text, self.pairs[1], two(clock.minute.into()));
        put(text, self.pairs[2], two(clock.second.into()));
    }
}

/// Whether the pattern shows nothing but the date, the offset, and the clock as digits in fixed
/// places. The name of a zone may change while its offset does not.
#[inline]
fn has_only_plain_clock(spec: &Spec<'_>) -> bool {
    let mut rest = spec.words().as_bytes();
    while !rest.is_empty() {
        let (item, len) = time::read(rest);
        if let Item::Conversion(conversion) = item {
            let is_plain =
                conversion.pad.is_none() && matches!(conversion.form, Form::Usual | Form::Point);
            let is_of_day = b"aAbBCdDeFgGhjmnqtuUVwWyYz%".contains(&conversion.letter);
            if !(is_of_day || is_plain && b"fHMNRST".contains(&conversion.letter)) {
                return false;
            }
        }
        rest = rest.get(len..).unwrap_or_default();
    }
    true
}
