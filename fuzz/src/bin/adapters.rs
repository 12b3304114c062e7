//! The adapters: numbers against exact arithmetic, and any spec on any text or bytes.

#![no_main]

#[path = "../../../crates/platen/tests/adapters/exact.rs"]
mod exact;

use exact::Ratio;
use platen::{ErrorKind, args, byte_size, bytes, decimal, engineering, si, significant};
use platen_fuzz::{LIMIT, inspect};

libfuzzer_sys::fuzz_target!(|input: (u128, u8, u8, &[u8])| {
    let (bits, shift, precision, raw) = input;
    let precision = usize::from(precision) >> (shift / 32);
    let (integer, float) = (bits >> (shift % 128), f64::from_bits(bits as u64));
    check_numbers(integer, float, precision);

    // The spec ends at the first NUL.
    let (spec, raw) = raw.split_at(raw.iter().position(|&byte| byte == 0).unwrap_or(0));
    let raw = raw.get(1..).unwrap_or_default();
    let text = String::from_utf8_lossy(raw);
    check_decimal(&text, precision);
    check_bytes(raw);

    let args = args![
        si(float).unit(&text),
        si(integer),
        engineering(float as f32),
        significant(float),
        byte_size(integer as i64),
        byte_size(float).decimal(),
        decimal(&text),
        bytes(raw),
        [Some(bytes(raw)); 2],
    ];
    for nth in 0..9 {
        let string = format!("{{{nth}:{}}}", String::from_utf8_lossy(spec));
        match platen::vformat(&string, args.with_limit(LIMIT)) {
            Ok(text) => assert!(std::str::from_utf8(text.as_bytes()).is_ok()),
            Err(error) => inspect(&error, &string),
        }
    }
});

fn check_numbers(integer: u128, float: f64, precision: usize) {
    let exact = Ratio::of_integer(false, integer);
    exact::check_precision(integer, &exact, precision);
    exact::check_defaults(integer, &exact, &exact);
    // Any float, and one that is a tie at some precision.
    for value in [float, integer as f64 / 64.0].into_iter().filter(|value| value.is_finite()) {
        let exact = Ratio::of_float(value);
        exact::check_precision(value, &exact, precision);
        exact::check_defaults(value, &exact, &Ratio::parse(&platen::to_string(value)));
    }
}

fn check_decimal(text: &str, precision: usize) {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text).replacen('.', "", 1);
    if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        exact::check_decimal(text, text, None);
        exact::check_decimal(text, text, Some(precision));
    } else {
        let error = platen::vformat("{}", args![decimal(text)]).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Value);
    }
}

fn check_bytes(raw: &[u8]) {
    let mut written = Vec::<u8>::new();
    platen::format_to!(&mut written, "{0}{0:x}", bytes(raw));
    let hex: String = raw.iter().map(|byte| format!("{byte:02x}")).collect();
    assert_eq!(written, [raw, hex.as_bytes()].concat());
}
