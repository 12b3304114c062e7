//! The reference: a float as a quotient of big integers.

use num_bigint::BigUint;

pub struct Fraction {
    numerator: BigUint,
    denominator: BigUint,
}

impl Fraction {
    pub fn of(value: f64) -> Self {
        let (field, fraction) = (value.to_bits() >> 52, value.to_bits() % (1 << 52));
        let significand = if field == 0 { fraction } else { fraction + (1 << 52) };
        let exponent = field.max(1) as i32 - 1075;
        Self {
            numerator: BigUint::from(significand) << exponent.max(0),
            denominator: BigUint::from(1u8) << (-exponent).max(0),
        }
    }

    /// The value in units of `10^place`: rounded down, and rounded to nearest with ties to even.
    pub fn in_units(&self, place: i32) -> (BigUint, BigUint) {
        let ten_to = |exponent: i32| BigUint::from(10u8).pow(exponent.max(0) as u32);
        let (top, bottom) = (&self.numerator * ten_to(-place), &self.denominator * ten_to(place));
        let floor = &top / &bottom;
        let twice_rest = (top - &floor * &bottom) * 2u8;
        let up = twice_rest > bottom || twice_rest == bottom && floor.bit(0);
        (floor.clone(), floor + u8::from(up))
    }

    /// `%.*f`.
    pub fn fixed(&self, decimals: usize) -> String {
        let digits = self.in_units(-(decimals as i32)).1.to_string();
        let digits = "0".repeat((decimals + 1).saturating_sub(digits.len())) + &digits;
        let (integer, fraction) = digits.split_at(digits.len() - decimals);
        format!("{integer}.{fraction}").trim_end_matches('.').into()
    }

    /// The first `len` digits, rounded, and the power of ten of the first. Not for zero.
    pub fn significant(&self, len: usize) -> (String, i32) {
        let bits = self.numerator.bits() as f64 - self.denominator.bits() as f64;
        let mut exponent = (bits * std::f64::consts::LOG10_2) as i32 + 1;
        while self.in_units(exponent).0 == BigUint::ZERO {
            exponent -= 1;
        }
        let digits = self.in_units(exponent + 1 - len as i32).1.to_string();
        (digits[..len].into(), exponent + (digits.len() - len) as i32)
    }
}
