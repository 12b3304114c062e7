//! `{}` reads back as the same float, no shorter text does, and none as short is closer.

use std::fmt::Write;

use platen::Spec;

use crate::exact::{check_shortest as check, digits_and_place};
use crate::support::{doubles, render, singles};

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
