//! What a spec asks of a column, read once. This decides which specs the column code takes.

use platen_syntax::Dialect;

use super::finish::{Groups, MAX_WIDTH, Padding, Quotes};
use super::float::{Fixed, Shortest, Significant};
use super::integer::Integers;
use super::{Job, lanes};
use crate::kernel::float::LEAST_PLACE;
use crate::kernel::text::quote::Quoting;
use crate::kernel::{field, grouping};
use crate::locale::Numeric;
use crate::writer::Context;
use crate::{Sign, Spec};

/// The most digits that are found by rounding, and the most decimals.
const MAX_PRECISION: usize = 15;

/// What the 64 bits of a value are. An `f32` is in the low half.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Signed = 1,
    Unsigned,
    F32,
    F64,
}

/// A type of number, and the adapters around it.
#[derive(Clone, Copy)]
pub(crate) struct Kind {
    pub(crate) value_type: Type,
    /// The decimals that `scaled` gives an integer.
    pub(crate) scale: Option<u8>,
    pub(crate) is_trimmed: bool,
    pub(crate) quoting: Option<Quoting>,
}

impl Kind {
    #[inline(always)]
    pub(crate) const fn bare(value_type: Type) -> Self {
        Self { value_type, scale: None, is_trimmed: false, quoting: None }
    }
}

/// How to format a column. Every byte in it is ASCII.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    pub(super) kernel: fn(&mut Job<'_>) -> u64,
    pub(super) value_type: Type,
    /// The bit of a value that makes it negative, if any.
    pub(super) sign_bit: u64,
    /// What stands before a positive number and a negative one, or 0 for nothing.
    pub(super) signs: [u8; 2],
    /// Whether a number that shows as zero counts as positive.
    pub(super) has_positive_zero: bool,
    /// The decimals that an integer has.
    pub(super) scale: usize,
    /// The decimals to show, or for `e` and `g` the significant digits.
    pub(super) precision: usize,
    /// Whether zeros at the end of the decimals are dropped.
    pub(super) is_trimmed: bool,
    /// Whether a whole number ends in `.0`.
    pub(super) has_decimal: bool,
    /// How many powers of ten, from `LEAST_PLACE` up, are written without an exponent.
    pub(super) places: u32,
    /// `e` or `E`, or 0 if an exponent is not in C's form.
    pub(super) exponent_letter: u8,
    pub(super) point: u8,
    pub(super) groups: Groups,
    pub(super) quotes: Quotes,
    pub(super) padding: Padding,
    #[cfg(test)]
    pub(super) is_portable: bool,
}

impl Plan {
    /// `None` if the column code does not take `spec` for numbers of this kind.
    #[cfg(any(feature = "alloc", test))]
    #[inline]
    pub(crate) fn new(kind: Kind, spec: &Spec<'_>, context: &Context<'_>) -> Option<Self> {
        match kind.value_type {
            Type::Signed | Type::Unsigned => Self::for_integers(kind, spec, context),
            Type::F32 | Type::F64 => Self::for_floats(kind, spec, context),
        }
    }

    pub(crate) fn for_integers(kind: Kind, spec: &Spec<'_>, context: &Context<'_>) -> Option<Self> {
        let spec = &spec.with_z_read();
        let scale = usize::from(kind.scale.unwrap_or(0));
        let is_taken = match (kind.scale, spec.letter()) {
            (Some(_), letter) => matches!(letter, 0 | b'f' | b'?'),
            (None, letter) => matches!(letter, 0 | b'd' | b'?') && spec.precision().is_none(),
        };
        let precision = spec.precision().unwrap_or(scale);
        let plan = Self::common(lanes::run::<Integers>, kind, spec, context)?;
        (is_taken && scale.max(precision) <= MAX_PRECISION).then_some(Self {
            scale,
            precision,
            ..plan
        })
    }

    pub(crate) fn for_floats(kind: Kind, spec: &Spec<'_>, context: &Context<'_>) -> Option<Self> {
        let spec = &spec.with_z_read();
        let (letter, precision) = (spec.letter(), spec.precision().unwrap_or(6));
        let follows_std = spec.dialect() == Dialect::Std || letter == b'?';
        let up_to = |exponent: usize| (exponent as i32 - LEAST_PLACE) as u32;
        let plan = Self::common(lanes::run::<Fixed>, kind, spec, context)?;
        let significant = Self { kernel: lanes::run::<Significant>, ..plan };
        let plan = match (letter, spec.precision()) {
            (b'f' | b'F', _) => Self { precision, ..plan },
            (0 | b'?', Some(_)) if follows_std => Self { precision, ..plan },
            (0 | b'?', None) => Self {
                kernel: lanes::run::<Shortest>,
                is_trimmed: true,
                has_decimal: letter == b'?' && !kind.is_trimmed,
                places: up_to(if kind.value_type == Type::F32 { 7 } else { 16 }),
                exponent_letter: if follows_std { 0 } else { b'e' },
                ..plan
            },
            _ if follows_std => return None,
            (b'e' | b'E', _) => {
                Self { precision: precision + 1, exponent_letter: letter, ..significant }
            }
            (0 | b'g' | b'G', _) => Self {
                precision: precision.max(1),
                is_trimmed: true,
                places: up_to(precision.max(1)),
                exponent_letter: if letter == b'G' { b'E' } else { b'e' },
                ..significant
            },
            _ => return None,
        };
        (plan.precision <= MAX_PRECISION).then_some(plan)
    }

    /// What does not depend on the notation.
    fn common(
        kernel: fn(&mut Job<'_>) -> u64,
        kind: Kind,
        spec: &Spec<'_>,
        context: &Context<'_>,
    ) -> Option<Self> {
        let is_rare = spec.alternate() || spec.narrowing().is_some() || spec.local_digits();
        if is_rare || !spec.words().is_empty() || spec.has_pending_counts() {
            return None;
        }
        let marks = grouping::in_context(spec, true, context).unwrap_or(Numeric::C);
        let plus = match spec.sign() {
            Some(Sign::Plus) => b'+',
            Some(Sign::Space) => b' ',
            _ => 0,
        };
        Some(Self {
            kernel,
            value_type: kind.value_type,
            sign_bit: match kind.value_type {
                Type::Unsigned => 0,
                Type::F32 => 1 << 31,
                Type::Signed | Type::F64 => 1 << 63,
            },
            signs: [plus, b'-'],
            has_positive_zero: spec.positive_zero() || kind.is_trimmed,
            scale: 0,
            precision: 0,
            is_trimmed: kind.is_trimmed,
            has_decimal: false,
            places: 0,
            exponent_letter: 0,
            point: mark(marks.decimal_point)?,
            groups: match (marks.groups, mark(marks.separator)) {
                ([] | [0, ..], _) => Groups::None,
                ([3], Some(separator)) => Groups::Threes(separator),
                ([size, ..], _) => Groups::Over(*size),
            },
            quotes: quotes(kind.quoting, spec, &marks)?,
            padding: padding(spec)?,
            #[cfg(test)]
            is_portable: false,
        })
    }
}

/// The byte of a point or a separator, if it is one of those that nothing else in a number or
/// around it can be mistaken for.
fn mark(text: &str) -> Option<u8> {
    match *text.as_bytes() {
        [byte @ (b'.' | b',' | b'_' | b'\'' | b' ')] => Some(byte),
        _ => None,
    }
}

fn quotes(quoting: Option<Quoting>, spec: &Spec<'_>, marks: &Numeric<'_>) -> Option<Quotes> {
    Some(match quoting {
        None => Quotes::Never,
        Some(Quoting::Json) if Quoting::gives_json_number(spec) => Quotes::Never,
        Some(Quoting::Json) => Quotes::Always,
        Some(Quoting::Csv { delimiter, .. }) if !delimiter.is_ascii() => Quotes::Never,
        Some(Quoting::Csv { delimiter, .. }) => {
            let is_mark =
                [marks.decimal_point, marks.separator].map(mark).contains(&Some(delimiter as u8));
            let may_occur = is_mark
                || delimiter.is_ascii_alphanumeric()
                || matches!(delimiter, '+' | '-' | ' ');
            if may_occur { Quotes::IfItHas(delimiter as u8) } else { Quotes::Never }
        }
    })
}

fn padding(spec: &Spec<'_>) -> Option<Padding> {
    let width = spec.width() as u8;
    Some(match spec.fill() {
        _ if spec.width() > MAX_WIDTH => return None,
        _ if width == 0 => Padding::None,
        _ if field::pads_with_zeros(spec) => Padding::Zeros { width },
        fill @ ' '..='~' => {
            Padding::Fill { width, fill: fill as u8, share: field::share_before(2, spec) as u8 }
        }
        _ => return None,
    })
}
