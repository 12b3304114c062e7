//! What the adapters for numbers should write, worked out with quotients of big integers.

use num_bigint::BigUint;
use platen::adapters::Number;
use platen::{args, vformat};

/// An exact value.
#[derive(Clone)]
pub struct Ratio {
    negative: bool,
    top: BigUint,
    bottom: BigUint,
}

impl Ratio {
    pub fn of_integer(negative: bool, magnitude: u128) -> Self {
        Self { negative, top: magnitude.into(), bottom: 1u8.into() }
    }

    pub fn of_float(value: f64) -> Self {
        let (field, fraction) =
            ((value.to_bits() >> 52) as i32 & 0x7ff, value.to_bits() % (1 << 52));
        let significand = fraction | u64::from(field > 0) << 52;
        Self::of_integer(value.is_sign_negative(), significand.into()).times(2, field.max(1) - 1075)
    }

    /// Reads text such as `-1.50` or `1.5e-7`.
    pub fn parse(text: &str) -> Self {
        let (number, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let decimals = number.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
        let top = number.replace(['-', '+', '.'], "").parse().unwrap();
        Self { negative: text.starts_with('-'), top, bottom: 1u8.into() }
            .times(10, exponent.parse::<i32>().unwrap() - decimals)
    }

    fn times(&self, base: u32, exponent: i32) -> Self {
        let power = |exponent: i32| BigUint::from(base).pow(exponent.max(0) as u32);
        Self { top: &self.top * power(exponent), bottom: &self.bottom * power(-exponent), ..*self }
    }

    /// The nearest multiple of `10^place`, or the even one of two.
    fn rounded(&self, place: i32) -> Self {
        let Self { top, bottom, .. } = self.times(10, -place);
        let (floor, twice_rest) = (&top / &bottom, &top % &bottom * 2u8);
        let is_up = twice_rest > bottom || twice_rest == bottom && floor.bit(0);
        Self { top: floor + u8::from(is_up), bottom: 1u8.into(), ..*self }.times(10, place)
    }

    /// The power of ten of the first digit, or 0 for zero.
    fn exponent(&self) -> i32 {
        if self.top == BigUint::ZERO {
            return 0;
        }
        let above =
            (self.top.bits() as f64 - self.bottom.bits() as f64 + 1.0) * std::f64::consts::LOG10_2;
        let mut exponents = (above as i32 - 4..=above as i32 + 1).rev();
        exponents.find(|&exponent| !self.times(10, -exponent).is_below(1)).unwrap()
    }

    fn is_below(&self, limit: u32) -> bool {
        self.top < &self.bottom * limit
    }

    /// The value with so many decimals.
    pub fn fixed(&self, decimals: usize) -> String {
        let units = self.rounded(-(decimals as i32)).times(10, decimals as i32);
        let mut text = format!("{:0>1$}", (units.top / units.bottom).to_string(), decimals + 1);
        if decimals > 0 {
            text.insert(text.len() - decimals, '.');
        }
        if self.negative { format!("-{text}") } else { text }
    }

    /// How many significant digits a value has whose expansion ends.
    fn significant_digits(&self) -> usize {
        let is_enough = |&len: &i32| {
            let scaled = self.times(10, len - 1 - self.exponent());
            scaled.top % scaled.bottom == BigUint::ZERO
        };
        (1..).find(is_enough).unwrap() as usize
    }

    /// The value to `len` digits as `significant`, `engineering` and `si` show it.
    fn notations(&self, len: usize) -> [String; 3] {
        let value = self.rounded(self.exponent() + 1 - len as i32);
        let exponent = value.exponent();
        let over = |power: i32| {
            value.times(10, -power).fixed((len as i32 - 1 - exponent + power).max(0) as usize)
        };
        let thousands = exponent.div_euclid(3);
        let engineering = format!("{}e{:+03}", over(3 * thousands), 3 * thousands);
        let prefixes = if thousands < 0 { "mµnpfazyrq" } else { "kMGTPEZYRQ" };
        let si = match thousands
            .unsigned_abs()
            .checked_sub(1)
            .map(|nth| prefixes.chars().nth(nth as usize))
        {
            None => over(0),
            Some(Some(prefix)) => format!("{}{prefix}", over(3 * thousands)),
            Some(None) => engineering.clone(),
        };
        [over(0), engineering, si]
    }

    /// The value in the first unit in which it rounds to less than `base`.
    fn size(&self, base: u32, decimals: usize) -> String {
        let prefixes =
            if base == 1024 { "Ki Mi Gi Ti Pi Ei Zi Yi Ri Qi" } else { "k M G T P E Z Y R Q" };
        let (mut size, mut decimals_shown, mut prefix) = (self.clone(), 0, "");
        for next in prefixes.split(' ') {
            if size.rounded(-(decimals_shown as i32)).is_below(base) {
                break;
            }
            (size, decimals_shown, prefix) = (size.times(base, -1), decimals, next);
        }
        format!("{} {prefix}B", size.fixed(decimals_shown))
    }
}

/// Checks every adapter for built-in numbers at `precision`. `value` is exactly `exact`.
pub fn check_precision(value: impl Number, exact: &Ratio, precision: usize) {
    let size = platen::byte_size(value);
    let texts = platen::format!(
        "{:.{precision}}|{:.{precision}}|{:.{precision}}|{size:.{precision}}|{:.{precision}}",
        platen::significant(value),
        platen::engineering(value),
        platen::si(value),
        size.decimal(),
    );
    let sizes = [1024, 1000].map(|base| exact.size(base, precision));
    assert_eq!(texts, [&exact.notations(precision.max(1))[..], &sizes].concat().join("|"));
}

/// Checks them with no precision. `shortest` is the value as its own `{}` shows it.
pub fn check_defaults(value: impl Number, exact: &Ratio, shortest: &Ratio) {
    let [significant, engineering, _] = shortest.notations(shortest.significant_digits());
    assert_eq!(platen::to_string(platen::significant(value)), significant);
    assert_eq!(platen::to_string(platen::engineering(value)), engineering);
    assert_eq!(platen::to_string(platen::si(value)), exact.notations(3)[2]);
    assert_eq!(platen::to_string(platen::byte_size(value)), exact.size(1024, 1));
}

/// Checks `decimal` of `text`, which must be a number, with and without grouping.
pub fn check_decimal(value: impl std::fmt::Display, text: &str, precision: Option<usize>) {
    let own = text.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let expected = Ratio::parse(text).fixed(precision.unwrap_or(own));
    let precision = precision.map_or(String::new(), |precision| format!(".{precision}"));
    let show =
        |spec: &str| vformat(&format!("{{:{spec}{precision}}}"), args![platen::decimal(&value)]);
    assert_eq!(show("").unwrap(), expected, "{text} at {precision}");
    assert_eq!(show(",").unwrap(), grouped(&expected), "{text} at {precision}");
}

/// Puts commas in the first run of digits.
pub fn grouped(number: &str) -> String {
    let start = usize::from(number.starts_with('-'));
    let end = start + number[start..].bytes().take_while(u8::is_ascii_digit).count();
    let mut text = String::new();
    for (at, character) in number.char_indices() {
        if at > start && at < end && (end - at) % 3 == 0 {
            text.push(',');
        }
        text.push(character);
    }
    text
}
