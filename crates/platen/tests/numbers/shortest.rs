//! `{}` reads back as the same float, no shorter text does, and none as short is closer.

use std::fmt::{Debug, Write};
use std::str::FromStr;

use platen::{Format, Spec};

use crate::fraction::Fraction;
use crate::support::{doubles, render, singles, spec};

/// The digits with no zero at either end, and the power of ten of the last.
fn digits_and_place(text: &str) -> (u64, i32) {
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

fn check<F>(value: F)
where
    F: Format + Copy + Debug + PartialEq + Into<f64> + FromStr,
{
    let text = render(value, Spec::EMPTY);
    assert_eq!(text.parse().ok(), Some(value), "{text}");
    assert_eq!(render(value, spec("1")), text);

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

#[test]
fn of_f64() {
    doubles(4000).into_iter().for_each(check);
}

#[test]
fn of_f32() {
    singles(4000).into_iter().for_each(check);
}

#[test]
fn where_the_exponent_starts() {
    let plain = Spec::EMPTY;
    assert_eq!([1e-4, 1e-5].map(|x| render(x, plain)), ["0.0001", "1e-05"]);
    assert_eq!([1e15, 1e16].map(|x| render(x, plain)), ["1000000000000000", "1e+16"]);
    assert_eq!([9_999_999f32, 1e7].map(|x| render(x, plain)), ["9999999", "1e+07"]);
}

/// std has the same digits but for ties, which exact arithmetic settles.
#[test]
#[ignore = "takes minutes, even with --release"]
fn of_every_f32() {
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    let sweep = |first: usize| {
        let [mut theirs, mut ours] = [0; 2].map(|_| String::with_capacity(256));
        for bits in (1 + first as u32..f32::INFINITY.to_bits()).step_by(threads) {
            let value = f32::from_bits(bits);
            theirs.clear();
            write!(theirs, "{value:?}").unwrap();
            ours.clear();
            platen::format_to!(&mut ours, "{value:?}{value}");
            let plain = ours.strip_prefix(&theirs).unwrap_or_else(|| panic!("{ours} for {theirs}"));
            if plain != theirs && digits_and_place(plain) != digits_and_place(&theirs) {
                check(value);
            }
        }
    };
    std::thread::scope(|scope| {
        for first in 0..threads {
            scope.spawn(move || sweep(first));
        }
    });
}
