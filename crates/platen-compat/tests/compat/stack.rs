//! A `Display` that recurses takes little more stack than with std's macros.

use std::cell::Cell;
use std::fmt::{self, Display, Write as _};
use std::hint::black_box;

const LEVELS: usize = 100;

/// The bytes of stack for each level of a list that `$write` writes.
macro_rules! per_level {
    ($($write:ident)::+, $text:literal) => {{
        struct List<'a>(usize, &'a Cell<[usize; 2]>);

        impl Display for List<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let (d, n) = (self.0, List(self.0.wrapping_sub(1), self.1));
                let here = black_box(&raw const n).addr();
                self.1.set([self.1.get()[0].min(here), self.1.get()[1].max(here)]);
                if d == 0 { Ok(()) } else { $($write)::+!(f, $text, d = d, n = n) }
            }
        }

        let ends = Cell::new([usize::MAX, 0]);
        std::write!(String::new(), "{}", List(LEVELS, &ends)).unwrap();
        (ends.get()[1] - ends.get()[0]) / LEVELS
    }};
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn a_level_takes_at_most_half_as_much_again() {
    macro_rules! each {
        ($($text:literal)*) => {$(
            let (ours, theirs) = (per_level!(write, $text), per_level!(std::write, $text));
            assert!(2 * ours <= 3 * theirs, "{}: {ours} bytes, and std {theirs}", $text);
            std::println!("{}: {ours} bytes, and std {theirs}", $text);
        )*};
    }
    each!("{d} {n}" "{d} {n:#}" "{d:>4} {n:>0}" "{d:?} {d} {d} {n} {d}");
}
