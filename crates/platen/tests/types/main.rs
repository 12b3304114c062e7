//! Collections, std's types, a user's own, and those that have only std's traits.

/// Asserts that the default and the `compiled` macros, and `args!`, all give `$expected`.
#[cfg(feature = "std")]
macro_rules! check {
    ($expected:expr, $text:literal $(, $($args:tt)*)?) => {
        assert_eq!(platen::format!($text, $($($args)*)?), $expected);
        assert_eq!(platen::compiled::format!($text, $($($args)*)?), $expected);
        assert_eq!(platen::vformat($text, platen::args![$($($args)*)?]).unwrap(), $expected);
    };
}

/// Asserts that a run-time string is refused before it is formatted, with `$words` in the message.
#[cfg(feature = "std")]
macro_rules! refuse {
    ($words:literal, $text:literal, $($args:tt)*) => {
        let message = platen::runtime($text, platen::args![$($args)*]).unwrap_err().to_string();
        assert!(message.contains($words), "{message}");
    };
}

/// Asserts that platen and std make the same of a string.
#[cfg(feature = "std")]
macro_rules! as_std {
    ($($text:literal),+: $value:expr) => {
        $(check!(format!($text, $value), $text, $value);)+
    };
}

/// Runs `$check` in a function of its own, since many calls in one are slow to compile.
#[cfg(feature = "std")]
macro_rules! apart {
    ($($check:tt)*) => {{
        fn apart() {
            $($check)*;
        }
        apart();
    }};
}

#[cfg(feature = "std")]
mod collections;
#[cfg(feature = "std")]
mod custom;
#[cfg(feature = "std")]
mod debug;
#[cfg(all(feature = "std", feature = "derive"))]
mod derive;
#[cfg(all(feature = "std", feature = "derive"))]
mod derive_bounds;
#[cfg(feature = "std")]
mod failures;
#[cfg(feature = "std")]
mod foreign;
#[cfg(feature = "std")]
mod inference;
#[cfg(feature = "std")]
mod join;
mod padding;
#[cfg(feature = "std")]
mod standard;
