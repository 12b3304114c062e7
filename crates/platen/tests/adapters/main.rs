//! The adapters: their examples, their bad input, and seeded values against exact arithmetic.

#![cfg(feature = "std")]

/// Asserts that the default and the `compiled` macros, and a run-time string, all give `$expected`.
macro_rules! check {
    ($expected:expr, $text:literal, $($args:tt)*) => {
        for text in [
            platen::format!($text, $($args)*),
            platen::compiled::format!($text, $($args)*),
            platen::vformat($text, platen::args![$($args)*]).unwrap(),
        ] {
            assert_eq!(text, $expected, "{}", $text);
        }
    };
}

mod bytes;
mod collections;
mod decimal;
mod exact;
mod numbers;
mod properties;
#[allow(dead_code, reason = "only its inputs are needed")]
#[path = "../numbers/support.rs"]
mod support;

/// The message for a run-time string that is refused before anything is written.
fn refusal(text: &str, args: platen::ArgList<'_>) -> String {
    platen::runtime(text, args).unwrap_err().to_string()
}
