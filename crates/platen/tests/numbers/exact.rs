//! Floats against exact arithmetic. The fuzz target uses this too.

use std::fmt::Debug;
use std::str::FromStr;

use platen::Format;

use crate::fraction::Fraction;

fn scientific(digits: &str, exponent: i32) -> String {
    let mantissa = format!("{}.{}", &digits[..1], &digits[1..]);
    format!("{}e{exponent:+03}", mantissa.trim_end_matches('.'))
}

/// `f`, `e` and `g` of a positive value are exact, with ties to even.
pub fn check_precision(value: f64, precision: usize) {
    let exact = Fraction::of(value);
    let ours = |letter| {
        let format = format!("{{:.{precision}{letter}}}");
        platen::vformat(&format, platen::args![value]).unwrap()
    };
    assert_eq!(ours("f"), exact.fixed(precision), "{value:e} .{precision}f");

    let (digits, exponent) = exact.significant(precision + 1);
    assert_eq!(ours("e"), scientific(&digits, exponent), "{value:e} .{precision}e");

    let len = precision.max(1);
    let (digits, exponent) = exact.significant(len);
    let digits = digits.trim_end_matches('0');
    let general = match (-4..len as i32).contains(&exponent) {
        true => exact.fixed((digits.len() as i32 - 1 - exponent).max(0) as usize),
        false => scientific(digits, exponent),
    };
    assert_eq!(ours("g"), general, "{value:e} .{precision}g");
}

/// The digits with no zero at either end, and the power of ten of the last.
pub fn digits_and_place(text: &str) -> (u64, i32) {
    let (mut digits, mut place, mut decimal) = (0, 0, false);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'.' => decimal = true,
            b'e' => {
                place += text[at + 1..].parse::<i32>().unwrap();
                break;
            }
            _ => (digits, place) = (digits * 10 + u64::from(byte - b'0'), place - decimal as i32),
        }
    }
    while digits % 10 == 0 {
        (digits, place) = (digits / 10, place + 1);
    }
    (digits, place)
}

/// `{}` of a positive value reads back, no shorter text does, and none as short is closer.
pub fn check_shortest<F>(value: F)
where
    F: Format + Copy + Debug + PartialEq + Into<f64> + FromStr,
{
    let text = platen::format!("{value}");
    assert_eq!(text.parse().ok(), Some(value), "{text}");
    assert_eq!(platen::format!("{value:1}"), text);

    let (digits, place) = digits_and_place(&text);
    let reads_back =
        |digits: u64, place: i32| format!("{digits}e{place}").parse().ok() == Some(value);
    let exact = Fraction::of(value.into());
    let in_units = |place| {
        let (floor, nearest) = exact.in_units(place);
        (u64::try_from(floor).unwrap(), u64::try_from(nearest).unwrap())
    };

    let coarser = in_units(place + 1).0;
    let shorter = reads_back(coarser, place + 1) || reads_back(coarser + 1, place + 1);
    assert!(!shorter, "{text} is not the shortest");

    let (floor, nearest) = in_units(place);
    let best = if reads_back(nearest, place) { nearest } else { 2 * floor + 1 - nearest };
    assert_eq!(digits, best, "{text} is not the closest");
}
