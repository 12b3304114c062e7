//! What a field asks of its value, in the one form that every dialect parses to.

mod counts;
mod family;
mod long;
mod options;

use core::fmt;

pub use self::family::Family;
pub use self::options::{Align, Dialect, Grouping, Narrowing, Sign};
use crate::{MAX_COUNT, text};

/// What a field asks of its value: the part after the colon in `{:>8.2f}`.
///
/// A type reads the parts that its [`Syntax`](crate::Syntax) admits and hands the spec, as it is
/// or changed by the `with_` methods, to the values that it is made of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Spec<'a> {
    /// Every fixed-size part but the fill, so that one load copies them and one mask tests them.
    bits: u64,
    fill: char,
    /// Empty if the rest is one ASCII character, which `bits` holds as the letter.
    rest: &'a str,
    /// The values of the `{}` inside `rest`, in order.
    counts: &'a [i32],
}

/// A run of bits in [`Spec::bits`].
#[derive(Clone, Copy)]
struct Slot {
    shift: u32,
    len: u32,
}

impl Slot {
    const fn then(self, len: u32) -> Self {
        Self { shift: self.shift + self.len, len }
    }

    #[inline(always)]
    const fn mask(self) -> u64 {
        ((1 << self.len) - 1) << self.shift
    }
}

const WIDTH: Slot = Slot { shift: 0, len: 20 };
const ALIGN: Slot = WIDTH.then(2);
const PRECISION_PENDING: Slot = ALIGN.then(1);
const LOCAL_DIGITS: Slot = PRECISION_PENDING.then(1);
/// One more than the precision, or 0 for none.
const PRECISION: Slot = LOCAL_DIGITS.then(20);
const GROUPING: Slot = PRECISION.then(2);
const WIDTH_PENDING: Slot = GROUPING.then(1);
const POSITIVE_ZERO: Slot = WIDTH_PENDING.then(1);
const LETTER: Slot = POSITIVE_ZERO.then(8);
const SIGN: Slot = LETTER.then(2);
const ALTERNATE: Slot = SIGN.then(1);
const ZERO: Slot = ALTERNATE.then(1);
const DIALECT: Slot = ZERO.then(2);
const NARROWING: Slot = DIALECT.then(2);

/// In place of a narrowing, which a character never has.
const WIDE_CHAR: usize = 3;

const PADDING: u64 = WIDTH.mask() | WIDTH_PENDING.mask() | ALIGN.mask();

const _: () =
    assert!(MAX_COUNT as u64 + 2 < 1 << WIDTH.len && NARROWING.shift + NARROWING.len <= 64);

impl<'a> Spec<'a> {
    /// The spec of `{}`.
    pub const EMPTY: Spec<'static> = Spec::from_bits(0);

    /// The least number of columns, or 0.
    #[inline(always)]
    pub const fn width(&self) -> usize {
        self.get(WIDTH)
    }

    /// The character that pads the value to its width: a space, unless the spec names another.
    #[inline(always)]
    pub const fn fill(&self) -> char {
        self.fill
    }

    /// The alignment, if the spec gives one.
    #[inline(always)]
    pub const fn align(&self) -> Option<Align> {
        match self.get(ALIGN) {
            0 => None,
            1 => Some(Align::Left),
            2 => Some(Align::Right),
            _ => Some(Align::Center),
        }
    }

    /// The sign, if the spec gives one.
    #[inline(always)]
    pub const fn sign(&self) -> Option<Sign> {
        match self.get(SIGN) {
            0 => None,
            1 => Some(Sign::Minus),
            2 => Some(Sign::Plus),
            _ => Some(Sign::Space),
        }
    }

    /// Whether the spec has `#`.
    #[inline(always)]
    pub const fn alternate(&self) -> bool {
        self.get(ALTERNATE) != 0
    }

    /// Whether the spec has the `0` flag.
    #[inline(always)]
    pub const fn zero(&self) -> bool {
        self.get(ZERO) != 0
    }

    /// The precision, if the spec gives one. One past 1,000,000, which only a string takes, shows as
    /// 1,000,001, and keeps its value if the spec is handed on.
    #[inline(always)]
    pub const fn precision(&self) -> Option<usize> {
        match self.get(PRECISION) {
            0 => None,
            more => Some(more - 1),
        }
    }

    /// Whether the spec has `L`.
    #[inline]
    pub const fn localized(&self) -> bool {
        self.get(GROUPING) == Grouping::Locale as usize
    }

    /// What follows the standard parts: `"f"` in `{:.2f}`, `"polar"` in `{:>9polar}`.
    #[inline]
    pub const fn rest(&self) -> &'a str {
        match self.letter() {
            0 => self.rest,
            letter => text::ascii(letter),
        }
    }

    /// This spec with another [`rest`](Self::rest), such as the type letter for a number inside.
    #[inline]
    #[must_use]
    pub const fn with_rest(self, rest: &'a str) -> Self {
        match *rest.as_bytes() {
            [letter] if letter != 0 => self.with_letter(letter),
            _ => Self { rest, ..self.set(LETTER, 0) },
        }
    }

    /// This spec with another precision. One past 1,000,000 is cut to that.
    #[inline]
    #[must_use]
    pub const fn with_precision(self, precision: Option<usize>) -> Self {
        match precision {
            Some(precision) => self.set(PRECISION, within_limit(precision) + 1),
            None => self.set(PRECISION, 0),
        }
    }

    /// This spec with another width. One past 1,000,000 is cut to that.
    #[inline]
    #[must_use]
    pub const fn with_width(self, width: usize) -> Self {
        self.set(WIDTH, within_limit(width))
    }

    /// This spec with another alignment.
    #[inline]
    #[must_use]
    pub const fn with_align(self, align: Align) -> Self {
        self.set(ALIGN, align as usize)
    }

    /// This spec with another fill.
    #[inline]
    #[must_use]
    pub const fn with_fill(self, fill: char) -> Self {
        Self { fill, ..self }
    }

    /// The sign, in two bits, then `#` and `0`.
    #[inline]
    pub(crate) const fn flags(&self) -> u16 {
        self.get(Slot { len: SIGN.len + ALTERNATE.len + ZERO.len, ..SIGN }) as u16
    }

    #[inline(always)]
    const fn get(&self, slot: Slot) -> usize {
        let value = (self.bits >> slot.shift) & ((1 << slot.len) - 1);
        // A macro runs on the host, so a literal may hold a count too large for a 16-bit target.
        if usize::BITS == 16 && value > MAX_COUNT as u64 { MAX_COUNT + 1 } else { value as usize }
    }

    #[inline]
    const fn set(mut self, slot: Slot, value: usize) -> Self {
        self.bits = self.bits & !slot.mask() | (value as u64) << slot.shift;
        self
    }
}

/// For platen's own crates.
#[doc(hidden)]
impl<'a> Spec<'a> {
    #[inline]
    pub const fn from_bits(bits: u64) -> Self {
        Self::from_parts(bits, ' ', "")
    }

    #[inline]
    pub const fn from_parts(bits: u64, fill: char, rest: &'a str) -> Self {
        Self { bits, fill, rest, counts: &[] }
    }

    #[inline(always)]
    pub(crate) const fn with_bits(self, bits: u64) -> Self {
        Self { bits, ..self }
    }

    /// The inverse of `from_parts`.
    #[inline]
    pub const fn parts(&self) -> (u64, char, &'a str) {
        (self.bits, self.fill, self.rest)
    }

    /// The rest if it is one ASCII character, else 0.
    #[inline(always)]
    pub const fn letter(&self) -> u8 {
        self.get(LETTER) as u8
    }

    /// The rest if it is not a letter, else nothing.
    #[inline(always)]
    pub const fn words(&self) -> &'a str {
        self.rest
    }

    #[inline]
    pub const fn counts(&self) -> &'a [i32] {
        self.counts
    }

    #[inline]
    pub const fn grouping(&self) -> Option<Grouping> {
        match self.get(GROUPING) {
            0 => None,
            1 => Some(Grouping::Comma),
            2 => Some(Grouping::Underscore),
            _ => Some(Grouping::Locale),
        }
    }

    #[inline(always)]
    pub const fn dialect(&self) -> Dialect {
        match self.get(DIALECT) {
            0 => Dialect::Brace,
            1 => Dialect::Printf,
            _ => Dialect::Std,
        }
    }

    #[inline]
    pub const fn narrowing(&self) -> Option<Narrowing> {
        match self.get(NARROWING) {
            1 => Some(Narrowing::Char),
            2 => Some(Narrowing::Short),
            _ => None,
        }
    }

    /// Whether this is printf's `%lc`. Only to an argument from C does that differ from `%c`.
    #[inline]
    pub const fn is_wide_char(&self) -> bool {
        self.get(NARROWING) == WIDE_CHAR
    }

    /// Whether the spec has the flag `z`, as a type that takes it sees the spec.
    #[inline]
    pub const fn positive_zero(&self) -> bool {
        self.get(POSITIVE_ZERO) != 0
    }

    /// Whether no standard part comes after the place of the sign.
    #[inline]
    pub const fn ends_with_sign(&self) -> bool {
        self.bits & !(ALIGN.mask() | SIGN.mask() | LETTER.mask()) == 0
    }

    /// Whether the spec has printf's flag `I`.
    #[inline]
    pub const fn local_digits(&self) -> bool {
        self.get(LOCAL_DIGITS) != 0
    }

    /// Whether this is the spec of `{}`.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.bits == 0 && self.rest.is_empty()
    }

    /// Whether this is the spec of `{:?}`, in any dialect.
    #[inline]
    pub const fn is_bare_debug(&self) -> bool {
        self.bits & !DIALECT.mask() == (b'?' as u64) << LETTER.shift
    }

    /// Whether this is at most fill, alignment and width, which every type takes.
    #[inline]
    pub const fn only_pads(&self) -> bool {
        self.bits & !PADDING == 0 && self.rest.is_empty()
    }

    /// Whether this is at most padding, and a rest that is more than a letter.
    #[inline]
    pub const fn only_has_words(&self) -> bool {
        self.bits & !PADDING == 0 && !self.rest.is_empty()
    }

    /// Whether this is of the brace dialect, with no grouping and at most a letter as its rest.
    #[inline]
    pub const fn is_everyday(&self) -> bool {
        self.is_everyday_in(Dialect::Brace)
    }

    /// The same for any dialect.
    #[inline]
    pub const fn is_everyday_in(&self, dialect: Dialect) -> bool {
        const FLAGS: u64 = ALIGN.mask() | SIGN.mask() | ALTERNATE.mask() | ZERO.mask();
        const OTHERS: u64 = !(WIDTH.mask() | PRECISION.mask() | LETTER.mask() | FLAGS);
        self.bits & OTHERS == (dialect as u64) << DIALECT.shift && self.rest.is_empty()
    }

    /// Zero if this is `0` and that width, and at most a letter besides, as in `{:02x}`.
    #[inline(always)]
    pub const fn differences_from_zero_padded(&self, width: usize) -> u64 {
        const OTHERS: u64 = !(LETTER.mask() | DIALECT.mask());
        self.bits & OTHERS ^ (const { ZERO.mask() } | width as u64)
    }

    #[inline(always)]
    pub const fn lacks_sign_and_alignment(&self) -> bool {
        self.bits & const { ALIGN.mask() | SIGN.mask() } == 0
    }

    /// Whether this has no sign, and no alignment but `>`.
    #[inline(always)]
    pub const fn is_unsigned_and_right(&self) -> bool {
        // `<` and `^` are the odd ones.
        self.bits & const { SIGN.mask() | 1 << ALIGN.shift } == 0
    }

    /// Whether this is a grouping and nothing else.
    #[inline]
    pub const fn only_groups(&self) -> bool {
        self.bits != 0 && self.bits & !GROUPING.mask() == 0
    }

    /// The fill, alignment and width alone, and the dialect, which says what a width counts.
    #[inline]
    pub const fn padding(&self) -> Spec<'static> {
        Spec::from_parts(self.bits & (PADDING | DIALECT.mask()), self.fill, "")
    }

    /// What is left for the value once its padding is seen to.
    #[inline]
    pub const fn without_padding(self) -> Self {
        Self { bits: self.bits & !PADDING, fill: ' ', ..self }
    }

    #[inline]
    pub const fn with_letter(self, letter: u8) -> Self {
        Self { rest: "", ..self.set(LETTER, letter as usize) }
    }

    #[inline]
    pub const fn with_sign(self, sign: Sign) -> Self {
        self.set(SIGN, sign as usize)
    }

    #[inline]
    pub const fn with_alternate(self, on: bool) -> Self {
        self.set(ALTERNATE, on as usize)
    }

    #[inline]
    pub const fn with_zero(self, on: bool) -> Self {
        self.set(ZERO, on as usize)
    }

    #[inline]
    pub const fn with_positive_zero(self, on: bool) -> Self {
        self.set(POSITIVE_ZERO, on as usize)
    }

    #[inline]
    pub const fn with_local_digits(self, on: bool) -> Self {
        self.set(LOCAL_DIGITS, on as usize)
    }

    #[inline]
    pub const fn with_grouping(self, grouping: Grouping) -> Self {
        self.set(GROUPING, grouping as usize)
    }

    #[inline]
    pub const fn with_dialect(self, dialect: Dialect) -> Self {
        self.set(DIALECT, dialect as usize)
    }

    #[inline]
    pub const fn with_narrowing(self, narrowing: Narrowing) -> Self {
        self.set(NARROWING, narrowing as usize)
    }

    #[inline]
    pub(crate) const fn with_wide_char(self) -> Self {
        self.set(NARROWING, WIDE_CHAR)
    }
}

#[inline]
const fn within_limit(count: usize) -> usize {
    if count > MAX_COUNT { MAX_COUNT } else { count }
}

impl Default for Spec<'_> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl fmt::Debug for Spec<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Spec")
            .field("fill", &self.fill)
            .field("align", &self.align())
            .field("sign", &self.sign())
            .field("alternate", &self.alternate())
            .field("zero", &self.zero())
            .field("width", &self.width())
            .field("grouping", &self.grouping())
            .field("precision", &self.precision())
            .field("rest", &self.rest())
            .finish()
    }
}
