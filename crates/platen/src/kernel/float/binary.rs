//! A float taken apart.

/// A finite magnitude, `significand × 2^exponent`.
#[derive(Clone, Copy)]
pub(super) struct Binary {
    /// Below 2^53.
    pub(super) significand: u64,
    pub(super) exponent: i32,
}

/// The encoding of `f32` or `f64`.
pub(super) trait Ieee: Copy {
    const FRACTION_BITS: u32;
    const EXPONENT_BITS: u32;
    /// The power of ten from which the brace dialect's `{}` has an exponent.
    const EXPONENT_FROM: i32;
    const IS_SINGLE: bool = Self::FRACTION_BITS == 23;
    /// The exponent field of the infinities and of NaN.
    const NOT_FINITE: u32 = (1 << Self::EXPONENT_BITS) - 1;
    /// What the exponent field exceeds the power of two of the last bit by.
    const BIAS: i32 = (Self::NOT_FINITE / 2 + Self::FRACTION_BITS) as i32;

    fn bits(self) -> u64;

    fn to_f64(self) -> f64;

    #[inline(always)]
    fn is_negative(self) -> bool {
        self.bits() >> (Self::FRACTION_BITS + Self::EXPONENT_BITS) != 0
    }

    #[inline(always)]
    fn exponent_field(self) -> u32 {
        (self.bits() >> Self::FRACTION_BITS) as u32 & Self::NOT_FINITE
    }

    #[inline(always)]
    fn fraction_field(self) -> u64 {
        self.bits() & ((1 << Self::FRACTION_BITS) - 1)
    }

    #[inline(always)]
    fn is_finite(self) -> bool {
        self.exponent_field() != Self::NOT_FINITE
    }
}

impl Ieee for f32 {
    const FRACTION_BITS: u32 = 23;
    const EXPONENT_BITS: u32 = 8;
    const EXPONENT_FROM: i32 = 7;

    #[inline(always)]
    fn bits(self) -> u64 {
        self.to_bits().into()
    }

    #[inline(always)]
    fn to_f64(self) -> f64 {
        widen(self)
    }
}

impl Ieee for f64 {
    const FRACTION_BITS: u32 = 52;
    const EXPONENT_BITS: u32 = 11;
    const EXPONENT_FROM: i32 = 16;

    #[inline(always)]
    fn bits(self) -> u64 {
        self.to_bits()
    }

    #[inline(always)]
    fn to_f64(self) -> f64 {
        self
    }
}

/// The same value and sign, which a conversion need not keep for NaN.
#[inline(always)]
pub(crate) const fn widen(value: f32) -> f64 {
    f64::from_bits((value as f64).to_bits() << 1 >> 1 | (value.to_bits() as u64) >> 31 << 63)
}

impl Binary {
    /// The magnitude of a normal value. For any other it is wrong, but as far out of range.
    #[inline(always)]
    pub(super) fn of_normal<F: Ieee>(value: F) -> Self {
        Self {
            significand: value.fraction_field() | 1 << F::FRACTION_BITS,
            exponent: value.exponent_field() as i32 - F::BIAS,
        }
    }

    /// The magnitude of a finite value.
    #[inline(always)]
    pub(super) const fn of(value: f64) -> Self {
        const UNIT: u64 = 1 << f64::FRACTION_BITS;
        let field = (value.abs().to_bits() / UNIT) as i32;
        Self {
            significand: value.to_bits() % UNIT + UNIT * (field != 0) as u64,
            exponent: field + (field == 0) as i32 - f64::BIAS,
        }
    }

    /// The magnitude of a widened `f32`, with the bits that it had before.
    #[inline]
    pub(super) const fn narrowed(self) -> Self {
        const LEAST: i32 = 1 - f32::BIAS;
        let exponent = self.exponent + (f64::FRACTION_BITS - f32::FRACTION_BITS) as i32;
        let exponent = if exponent < LEAST { LEAST } else { exponent };
        // Only zero is shifted further than this.
        Self { significand: self.significand >> ((exponent - self.exponent) % 64), exponent }
    }
}
