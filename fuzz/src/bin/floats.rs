//! Floats against exact arithmetic.

#![no_main]

#[path = "../../../crates/platen/tests/numbers/exact.rs"]
mod exact;
#[path = "../../../crates/platen/tests/numbers/fraction.rs"]
mod fraction;

libfuzzer_sys::fuzz_target!(|input: (u64, u8, i16, u8)| {
    let (bits, precision, place, shift) = input;
    let short = bits >> (shift % 64);
    let precision = usize::from(precision) >> (shift / 64);
    // Any float, one that is near a short decimal, and one that is a tie at some precision.
    let decimal = format!("{short}e{}", place >> 6).parse().unwrap();
    let binary = short as f64 * 2f64.powi((place % 80).into());
    for value in [f64::from_bits(bits >> 1), decimal, binary] {
        if value.is_finite() && value > 0.0 {
            exact::check_shortest(value);
            exact::check_precision(value, precision);
        }
        if (value as f32).is_finite() && value as f32 > 0.0 {
            exact::check_shortest(value as f32);
        }
    }
});
