//! `f`, `e`, `g` and `a` are exact at every precision, with ties to even.

use crate::exact::check_precision as check;
use crate::fraction::Fraction;
use crate::support::{Random, doubles, render, singles, spec};

#[test]
fn ordinary_precisions() {
    let mut random = Random(3);
    for value in doubles(1000) {
        check(value, random.below(22));
    }
}

#[test]
fn long_precisions() {
    let mut random = Random(4);
    for value in doubles(200).into_iter().step_by(7) {
        check(value, random.integer(10) as usize + 18);
    }
}

#[test]
fn halfway_cases() {
    let mut random = Random(5);
    for _ in 0..1500 {
        // An odd number over 2^n has n decimals, and the last is a 5.
        let decimals = 1 + random.below(70);
        let tie = (random.integer(53) | 1) as f64 / (1u128 << decimals) as f64;
        let len = Fraction::of(tie).fixed(decimals).replace('.', "").trim_start_matches('0').len();
        for step in [-1, 0, 1] {
            let value = f64::from_bits(tie.to_bits().wrapping_add_signed(step));
            check(value, decimals - 1);
            check(value, len.saturating_sub(2));
        }
    }
}

/// A decimal that ends in 5 is seldom a float, so the floats around it are as near a tie as can be.
#[test]
fn all_but_halfway_cases() {
    let mut random = Random(7);
    for _ in 0..1000 {
        let (digits, decimals) = (random.integer(50).to_string(), random.below(20));
        for (place, precision) in
            [(-1 - decimals as i32, decimals), (random.below(590) as i32 - 300, digits.len() - 1)]
        {
            let near: f64 = format!("{digits}5e{place}").parse().unwrap();
            for step in [-1, 0, 1] {
                check(f64::from_bits(near.to_bits().wrapping_add_signed(step)), precision);
            }
        }
    }
}

#[test]
fn at_the_limits_of_the_fast_paths() {
    for exponent in [-77, -76, -75, -65, -64, -63, -12, -11, 31, 32, 52, 53, 63, 64] {
        let power = 2f64.powi(exponent).to_bits();
        for value in [power - 1, power, power + 1].map(f64::from_bits) {
            [0, 2, 15, 16, 17, 32, 64, 65]
                .into_iter()
                .for_each(|precision| check(value, precision));
        }
    }
}

#[test]
fn carries_and_integer_ties() {
    for exponent in -25..25 {
        for digits in ["5", "15", "25", "95", "995", "9999995", "9999999999999995"] {
            let value = format!("{digits}e{exponent}").parse().unwrap();
            [0, 1, 2, 5, 6, 14, 15, 17].into_iter().for_each(|precision| check(value, precision));
        }
    }
}

#[test]
fn the_longest_expansions() {
    for value in [f64::from_bits(1), f64::from_bits((1 << 53) - 1), f64::MAX, 1e15 + 0.125] {
        for precision in [750, 765, 766, 767, 1073, 1074, 1075] {
            check(value, precision);
        }
        let all = render(value, spec(".1000000f"));
        let (digits, zeros) = all.split_at(all.len() - (1_000_000 - 1074));
        assert_eq!(digits, Fraction::of(value).fixed(1074));
        assert!(zeros.bytes().all(|digit| digit == b'0'));
    }
}

#[test]
fn an_f32_is_exact_too() {
    for (value, precision) in singles(300).into_iter().zip((0..50).cycle()) {
        let ours = render(-value, spec("f").with_precision(Some(precision)));
        assert_eq!(ours, format!("-{}", Fraction::of(value.into()).fixed(precision)));
    }
}

#[test]
fn hexadecimal_rounds_to_even() {
    for (value, text, expected) in [
        (1.03125, ".1a", "0x1.0p+0"),
        (1.09375, ".1a", "0x1.2p+0"),
        (1.031250001, ".1a", "0x1.1p+0"),
        (1.5, ".0a", "0x2p+0"),
        (f64::MAX, ".12A", "0X2.000000000000P+1023"),
        (5e-324, "a", "0x0.0000000000001p-1022"),
        (-0.1, "026.15a", "-0x0001.999999999999a00p-4"),
    ] {
        assert_eq!(render(value, spec(text)), expected);
    }
}

#[test]
fn grouping_and_percent() {
    for (value, text, expected) in [
        (1e22, ",.1f", "10,000,000,000,000,000,000,000.0"),
        (1e15, "_", "1_000_000_000_000_000"),
        (-999.996, "*^12,.2f", "*-1,000.00**"),
        (0.004, ",.2f", "0.00"),
        (123456.0, ",g", "123,456"),
        (12.345, "010,.0%", "00001,234%"),
        (0.5, "%", "50.000000%"),
        (f64::INFINITY, "06%", "  inf%"),
    ] {
        assert_eq!(render(value, spec(text)), expected);
    }
}
