//! What a batch keeps of one field.

use alloc::boxed::Box;

use super::bytes::Bytes;
use super::clock::Clocks;
use crate::adapters::cell::copied;
use crate::kernel::column::{BATCH, Kind, Plan, Span, Spans, Type, Values, places};
use crate::kernel::text::quote::Quoting;
use crate::value::cell::{Cell, Content};
use crate::value::scalar::Scalar;
use crate::writer::Context;
use crate::{Format, Result, Spec, Writer};

pub(super) struct Column {
    /// That of the numbers that it takes, or zero.
    pub(super) key: Key,
    /// A bit for each row whose text is already written.
    pub(super) written: u64,
    numbers: Numbers,
    pub(super) clocks: Option<Box<Clocks>>,
    pub(super) values: Values,
}

/// The first number of a column decides which others it takes.
enum Numbers {
    Undecided,
    None,
    Like(Kind, Spec<'static>, Plan),
}

/// What numbers must share to be formatted together. Of a field's spec only the width and the
/// precision can change.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Key(u64);

impl Key {
    /// That of a spec. No plan has a count as large as those that it does not tell apart.
    #[inline(always)]
    pub(crate) fn of_spec(spec: &Spec<'_>) -> Self {
        let precision = spec.precision().map_or(0, |precision| precision.min(62) + 1);
        Self((spec.width().min(63) << 6 | precision) as u64)
    }

    /// That of no number, whatever its spec.
    pub(crate) const NO_NUMBER: Self = Self(1 << 63);

    /// That of a value with no spec, and its bits if it is a number.
    #[inline(always)]
    pub(crate) fn of_value<T: Format>(value: &T) -> (Self, u64) {
        match value.__cell().number() {
            Some((bits, kind)) if const { !T::SYNTAX.is_optional() } => {
                (Self(0).with_kind(kind), bits)
            }
            _ => (Self::NO_NUMBER, 0),
        }
    }

    /// That of a value with a spec.
    #[inline(always)]
    pub(crate) fn and(self, spec: Self) -> Self {
        Self(self.0 | spec.0)
    }

    #[inline(always)]
    pub(super) fn with_kind(self, kind: Kind) -> Self {
        let scale = kind.scale.map_or(0, |scale| u64::from(scale.min(30)) + 1);
        let own = kind.value_type as u64 | u64::from(kind.is_trimmed) << 3 | scale << 4;
        Self(self.0 | own << 12).with_quoting(kind.quoting)
    }

    /// The inverse, so that a caller need not keep a kind in memory for the sake of a rare call.
    #[inline]
    pub(super) fn kind(self) -> Kind {
        let (own, quoting) = (self.0 >> 12, self.0 >> 21);
        let delimiter = char::from_u32((quoting >> 2) as u32).unwrap_or_default();
        Kind {
            value_type: [Type::F64, Type::Signed, Type::Unsigned, Type::F32][own as usize % 4],
            is_trimmed: own & 8 != 0,
            scale: ((own >> 4) as u8 % 32).checked_sub(1),
            quoting: match quoting & 3 {
                0 => None,
                1 => Some(Quoting::Json),
                tag => Some(Quoting::Csv { delimiter, guards: tag == 3 }),
            },
        }
    }

    #[inline(always)]
    pub(super) fn with_quoting(self, quoting: Option<Quoting>) -> Self {
        let quoting = match quoting {
            None => 0,
            Some(Quoting::Json) => 1,
            Some(Quoting::Csv { delimiter, guards }) => {
                2 | u64::from(guards) | u64::from(delimiter) << 2
            }
        };
        Self(self.0 | quoting << 21)
    }
}

impl Column {
    #[inline]
    pub(super) fn new() -> Self {
        let (key, numbers) = (Key::default(), Numbers::Undecided);
        Self { key, written: 0, numbers, clocks: None, values: [0; BATCH] }
    }

    /// Makes the column one of numbers like this, if it is the first, and the column code takes it.
    #[cold]
    #[inline]
    pub(super) fn adopt(&mut self, key: Key, spec: &Spec<'_>, context: &Context<'_>) -> bool {
        if !matches!(self.numbers, Numbers::Undecided) {
            return false;
        }
        self.numbers = Numbers::None;
        let kind = key.kind();
        let Some(plan) = Plan::new(kind, spec, context) else { return false };
        let (bits, fill, _) = spec.with_z_read().parts();
        self.numbers = Numbers::Like(kind, Spec::from_parts(bits, fill, ""), plan);
        self.key = key;
        true
    }

    /// Formats the numbers in its first `rows`, so that each of those has a span in `text`.
    #[inline]
    pub(super) fn format(
        &mut self,
        (nth, rows): (usize, usize),
        spans: &mut Spans,
        text: &mut Bytes,
        context: &Context<'_>,
    ) -> Result {
        let written = core::mem::take(&mut self.written);
        let Numbers::Like(kind, spec, plan) = &self.numbers else {
            // Only a forged call leaves a field out.
            places(!written)
                .take_while(|&row| row < rows)
                .for_each(|row| spans.set(row, Span::EMPTY));
            return Ok(());
        };
        let input = (plan, &self.values, rows);
        let unsettled = if written == 0 {
            text.format(nth, input, spans)
        } else {
            let kept = spans.clone();
            let unsettled = text.format(nth, input, spans);
            places(written).for_each(|row| spans.set(row, kept.get(row)));
            unsettled & !written
        };
        for row in places(unsettled) {
            let content =
                Content::Scalar(Scalar::of_column_value(self.values[row], kind.value_type));
            let Kind { scale, is_trimmed, quoting, .. } = *kind;
            let number = Cell { content, scale, is_trimmed, quoting };
            let start = text.len();
            Writer::scope(text, context, |out| copied::format(&number, out, spec))?;
            spans.set(row, text.span_from(start)?);
        }
        Ok(())
    }
}
