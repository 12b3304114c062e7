//! Each twin against the ordinary code.

extern crate std;

use std::format;
use std::string::String;
use std::vec::Vec;

use platen_syntax::{Piece, Pieces, brace};

use super::lanes::{self, Kernel, Lanes};
use super::{BATCH, Job, Kind, Plan, SLOTS, Spans, Type, digits};
use crate::kernel::{float, integer};
use crate::writer::{Context, stream};
use crate::{Error, Locale, Spec};

static GERMAN: Locale = Locale::C.with_decimal_point(",").with_grouping(".", &[3]);
const CONTEXT: &Context<'_> = &Context { locale: Some(&GERMAN), ..*Context::DEFAULT };

fn ordinary(bits: u64, value_type: Type, spec: &Spec<'_>, text: &mut String) {
    text.clear();
    let take = |piece: &str, _: &[u8]| {
        *text += piece;
        Ok::<_, Error>(())
    };
    let written = stream(take, CONTEXT, |out| match value_type {
        Type::Signed => integer::format(spec.family(), bits as i64, out, spec),
        Type::Unsigned => integer::format(spec.family(), bits, out, spec),
        Type::F32 => float::format(spec.family(), f32::from_bits(bits as u32), out, spec),
        Type::F64 => float::format(spec.family(), f64::from_bits(bits), out, spec),
    });
    written.unwrap();
}

/// Compares every value that a twin settles, and gives the least share that one did.
fn check(value_type: Type, field: &str, mut values: impl Iterator<Item = u64>) -> f64 {
    let Some(Ok(Piece::Field(found))) = brace::Parser::new(field).next() else { panic!("{field}") };
    let plan = Plan::new(Kind::bare(value_type), &found.spec, CONTEXT).expect(field);
    let mut twins = [false, true].map(|is_portable| {
        let is_portable = is_portable || !super::is_available();
        (Plan { is_portable, ..plan }, [0; SLOTS], Spans::new(), 0, 0u64)
    });
    let (mut batch, mut expected, mut all) = ([0; BATCH], String::new(), 0u64);
    loop {
        let len = batch.iter_mut().zip(&mut values).map(|(to, value)| *to = value).count();
        if len == 0 {
            return twins.iter().map(|twin| twin.4).min().unwrap() as f64 / all as f64;
        }
        for (plan, slots, spans, unsettled, settled) in &mut twins {
            *unsettled = plan.format(&batch, len, (slots, 0), spans);
            *settled += len as u64 - u64::from(unsettled.count_ones());
            assert!(slots.is_ascii());
        }
        for (nth, &bits) in batch[..len].iter().enumerate() {
            ordinary(bits, value_type, &found.spec, &mut expected);
            for (plan, slots, spans, unsettled, _) in &twins {
                let span = spans.get(nth);
                let text = &slots[span.start as usize..][..span.len as usize];
                assert!(
                    unsettled >> nth & 1 != 0 || text == expected.as_bytes(),
                    "{field} of {bits:#x} is {expected}, not {} (portable: {})",
                    text.escape_ascii(),
                    plan.is_portable,
                );
            }
        }
        all += len as u64;
    }
}

fn random(len: usize) -> impl Iterator<Item = u64> + Clone {
    // SplitMix64.
    (1..=len as u64).map(|step| {
        let mix = |bits: u64, shift: u32, factor: u64| (bits ^ bits >> shift).wrapping_mul(factor);
        let bits = mix(step.wrapping_mul(0x9e37_79b9_7f4a_7c15), 30, 0xbf58_476d_1ce4_e5b9);
        mix(mix(bits, 27, 0x94d0_49bb_1331_11eb), 31, 1)
    })
}

fn with_neighbours(bits: u64) -> [u64; 3] {
    [bits.wrapping_sub(1), bits, bits.wrapping_add(1)]
}

/// Short decimals from 10^-7 to 10^8, of either sign. Many are ties, or nearly.
fn decimals(len: usize) -> impl Iterator<Item = f64> + Clone {
    random(len).map(|bits| {
        let digits = (bits >> 20) % 10u64.pow(1 + bits as u32 % 7) * 10 + (bits >> 4 & 1) * 5;
        let sign = if bits >> 5 & 1 == 0 { "" } else { "-" };
        format!("{sign}{digits}e-{}", (bits >> 8) % 8).parse().unwrap()
    })
}

/// Every `step`th power of two and of ten, what rounds up to those of ten, and their neighbours.
fn edges(step: usize) -> Vec<u64> {
    let twos = (0..2048u64).step_by(step).chain(1000..1080).map(|field| field << 52);
    let tens = (-324..=308).step_by(step).chain(-6..24).flat_map(|exponent| {
        ["1", "9.5", "9.9999995", "9.999999999999995", "2.5"]
            .map(|digits| format!("{digits}e{exponent}").parse::<f64>().unwrap().to_bits())
    });
    twos.chain(tens).chain([1 << 63, 2047 << 52]).flat_map(with_neighbours).collect()
}

const NOTATIONS: [&str; 13] = [
    "{}", "{:?}", "{:.0f}", "{:.2f}", "{:f}", "{:.15f}", "{:.0e}", "{:E}", "{:.14e}", "{:.1g}",
    "{:g}", "{:.3}", "{:.15G}",
];

const LAYOUTS: [&str; 12] =
    ["+", " ", "9", "<12", "*^13", "+012", "032", "<32", ",", "+020_", "L", "^17L"];

fn check_floats(fields: &[impl AsRef<str>], len: usize, step: usize) {
    let narrow = |bits: u64| u64::from((f64::from_bits(bits) as f32).to_bits());
    let everyday = random(len).map(|bits| (bits as i64 as f64 / 1e19).to_bits());
    // Halves, quarters and so on, which are true ties.
    let dyadic = random(len).map(|bits| {
        ((bits >> 11 >> (bits % 53)) as f64 / f64::from(1 << (bits >> 6 & 15))).to_bits()
    });
    let hard: Vec<_> = decimals(len).map(f64::to_bits).chain(dyadic).chain(edges(step)).collect();
    for field in fields.iter().map(AsRef::as_ref) {
        assert!(check(Type::F64, field, everyday.clone()) > 0.99, "{field}");
        assert!(check(Type::F32, field, everyday.clone().map(narrow)) > 0.99, "{field}");
        check(Type::F64, field, hard.iter().copied().chain(random(len)));
        let singles =
            hard.iter().copied().map(narrow).flat_map(with_neighbours).step_by(step.min(2));
        check(Type::F32, field, singles.chain(random(len)).map(|bits| bits as u32 as u64));
    }
}

#[test]
fn floats_in_every_notation() {
    check_floats(&NOTATIONS, 600, 17);
}

#[test]
fn signs_widths_and_separators() {
    for layout in LAYOUTS {
        let (head, locale) = layout.split_at(layout.find('L').unwrap_or(layout.len()));
        for (precision, letter) in [("", ""), (".2", "f"), (".3", "e"), (".9", "g")] {
            let field = format!("{{:{head}{precision}{locale}{letter}}}");
            assert!(check(Type::F64, &field, decimals(200).map(f64::to_bits)) > 0.95, "{field}");
            check(Type::F64, &field, edges(2048).into_iter().step_by(5));
        }
    }
    for field in ["{:z.1f}", "{:+z08.2f}", "{:zg}"] {
        assert!(check(Type::F64, field, decimals(500).chain([-0.0]).map(f64::to_bits)) > 0.95);
    }
}

#[test]
fn floats_of_any_magnitude_are_mostly_settled() {
    for field in ["{}", "{:e}", "{:g}"] {
        assert!(check(Type::F64, field, random(2000)) > 0.88, "{field}");
        assert!(check(Type::F64, field, decimals(2000).map(f64::to_bits)) > 0.95, "{field}");
    }
}

#[test]
fn integers_of_every_length() {
    let powers = (0..20).map(|n| 10u64.pow(n)).chain((0..64).map(|n| 1 << n));
    let powers: Vec<_> = powers.flat_map(with_neighbours).collect();
    for layout in ["", "d", "?"].into_iter().chain(LAYOUTS) {
        let field = format!("{{:{layout}}}");
        // The greatest value of a batch decides how all are split.
        for bits in [10, 32, 49, 52, 53, 64] {
            let values = random(100).map(|value| value >> (64 - bits) >> (value % bits));
            let values = values
                .chain(powers.iter().copied().filter(|&power| u128::from(power) >> bits == 0));
            let is_grouped = bits > 49 && layout.contains([',', '_', 'L']);
            assert!(check(Type::Unsigned, &field, values.clone()) == 1.0 || is_grouped);
            assert!(
                check(Type::Signed, &field, values.map(u64::wrapping_neg)) == 1.0 || is_grouped
            );
        }
    }
}

#[test]
#[ignore = "takes a minute in a release build"]
fn many_floats_at_every_precision() {
    let fields = (0..=15).flat_map(|n| {
        [format!("{{:.{n}f}}"), format!("{{:.{n}g}}"), format!("{{:.{}e}}", n.min(14))]
    });
    check_floats(&fields.collect::<Vec<_>>(), 100_000, 1);
    check_floats(&["{}", "{:?}"], 5_000_000, 1);
}

#[test]
#[ignore = "takes minutes in a release build"]
fn every_f32() {
    // The sign takes no part in the digits.
    assert!(check(Type::F32, "{}", 0..1 << 31) > 0.9);
}

#[test]
#[ignore = "takes a quarter of an hour in a release build"]
fn every_f32_rounded() {
    assert!(check(Type::F32, "{:g}", 0..1 << 31) > 0.9);
    assert!(check(Type::F32, "{:.2f}", 0..1 << 31) > 0.6);
}

#[test]
#[ignore = "takes seconds in a release build"]
fn every_eight_digits() {
    struct Count;

    impl Kernel for Count {
        #[inline(always)]
        fn run<L: Lanes>(_: &mut Job<'_>) -> u64 {
            for first in (0..100_000_000).step_by(L::LEN) {
                let halves = |lane: usize| [first + lane as u64, 99_999_999 - first - lane as u64];
                let halves_of = |nth: usize| L::from_fn(|lane| halves(lane)[nth]);
                digits::quarters((halves_of(0), halves_of(1))).each_digits(|lane, found| {
                    let expected =
                        halves(lane).map(|half| crate::kernel::digits::eight(half as u32));
                    assert_eq!(found, expected.as_flattened());
                });
            }
            0
        }
    }

    let plan = Plan::new(Kind::bare(Type::Unsigned), &Spec::EMPTY, CONTEXT).unwrap();
    for is_portable in [!super::is_available(), true] {
        let plan = Plan { kernel: lanes::run::<Count>, is_portable, ..plan };
        plan.format(&[0; BATCH], 1, (&mut [0; SLOTS], 0), &mut Spans::new());
    }
}
