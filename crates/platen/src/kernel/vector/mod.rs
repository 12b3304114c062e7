//! Sixteen digits or characters side by side, in a vector register where there is one.

#[allow(dead_code, reason = "beside a vector version only the tests use it")]
pub(super) mod portable;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[path = "sse2.rs"]
mod native;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
#[path = "neon.rs"]
mod native;
#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
)))]
use self::portable as native;

pub(crate) use self::native::{DigitVector, len_without, plain_len};

impl DigitVector {
    /// The decimal digits of a value below 10^16.
    #[inline(always)]
    pub(crate) fn new(value: u64) -> Self {
        Self::of_halves((value / super::digits::E8) as u32, (value % super::digits::E8) as u32)
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::format;

    macro_rules! agrees_with_std {
        ($name:ident, $sixteen:ty) => {
            #[test]
            fn $name() {
                let mut bits = 0u64;
                for round in 0..20_000 {
                    let unit = 10u64.pow(round % 17);
                    let value = (bits >> (round % 64)) % 10u64.pow(16) / unit * unit;
                    let [high, low] = [value / 100_000_000, value % 100_000_000];
                    let digits = <$sixteen>::of_halves(high as u32, low as u32);
                    let text = format!("{value:016}");
                    assert_eq!(digits.ascii().bytes(), text.as_bytes());
                    assert_eq!(digits.trimmed_len(), text.trim_end_matches('0').len().max(1));

                    let kept = round as i32 % 33 - 16;
                    let at = kept.max(0) as usize;
                    let gapped = format!("{}{}", &text[..at], &format!("0{text}")[at..16]);
                    assert_eq!(digits.with_gap(kept).bytes(), gapped.as_bytes());

                    let hex = |upper| <$sixteen>::hex(bits, upper).ascii().bytes();
                    assert_eq!(hex(false), format!("{bits:016x}").as_bytes());
                    assert_eq!(hex(true), format!("{bits:016X}").as_bytes());
                    bits = bits.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
                }
            }
        };
    }

    agrees_with_std!(native, super::DigitVector);
    agrees_with_std!(portable, super::portable::DigitVector);
}
