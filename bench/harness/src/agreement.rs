//! What it means for a contender to print the same as the reference.

#[derive(Clone, Copy, Debug)]
pub enum Agreement {
    /// The same bytes.
    Bytes,
    /// The same sign, significant digits and magnitude, as `1.50e7` and `1.5e+07` have.
    Decimal,
    /// Both parse back to the same `f64`.
    F64,
    /// Both parse back to the same `f32`.
    F32,
    /// The same bytes behind any leading spaces.
    Unpadded,
    /// The same number of bytes, as `1 KiB` and `1.0 KiB` are.
    Size,
    /// The same number to three digits or two decimals, where either may end in an SI prefix.
    Rounded,
    /// Lines of CSV or JSON whose parts are the same text or number. A time's `Z` does not count.
    Fields,
}

impl Agreement {
    pub fn holds(self, a: &str, b: &str) -> bool {
        fn same<T: PartialEq>(a: &str, b: &str, read: fn(&str) -> Option<T>) -> bool {
            read(a).is_some_and(|a| Some(a) == read(b))
        }
        match self {
            Self::Bytes => a == b,
            Self::Decimal => same(a, b, decimal),
            Self::F64 => same(a, b, |text| text.parse().ok().map(f64::to_bits)),
            Self::F32 => same(a, b, |text| text.trim_end().parse().ok().map(f32::to_bits)),
            Self::Unpadded => a.trim_start_matches(' ') == b.trim_start_matches(' '),
            Self::Fields => fields(a).eq(fields(b)),
            Self::Size => same(a, b, size),
            Self::Rounded => (prefixed(a).zip(prefixed(b)))
                .is_some_and(|(a, b)| (a - b).abs() <= 0.0051 * (a.abs() + 1.0)),
        }
    }
}

/// Whether the number is negative, its significant digits, and the power of ten above the first.
fn decimal(text: &str) -> Option<(bool, String, i32)> {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let magnitude = mantissa.trim_start_matches('-');
    let (whole, fraction) = magnitude.split_once('.').unwrap_or((magnitude, ""));
    let digits = [whole, fraction].concat();
    let digits = digits.trim_start_matches('0');
    let power = exponent.parse::<i32>().ok()? + digits.len() as i32 - fraction.len() as i32;
    Some((mantissa.starts_with('-'), digits.trim_end_matches('0').to_owned(), power))
}

fn fields(line: &str) -> impl Iterator<Item = Result<f64, &str>> {
    let parts = line.split([',', ':', '"', '}', '\n']);
    let number =
        |part: &str| part.trim_end_matches('Z').parse().ok().filter(|x: &f64| x.is_finite());
    parts.map(move |part| number(part).ok_or(part))
}

fn size(text: &str) -> Option<f64> {
    let (number, unit) = text.split_once(' ')?;
    let power = ["B", "KiB", "MiB", "GiB", "TiB"].iter().position(|&known| known == unit)?;
    Some(number.parse::<f64>().ok()? * 1024f64.powi(power as i32))
}

fn prefixed(text: &str) -> Option<f64> {
    text.replace('m', "e-3").replace('k', "e3").parse().ok()
}
