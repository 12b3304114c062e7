//! Time patterns in literals. Constants read the pattern, so each item folds to a few stores.

use core::ops::Range;

use platen_syntax::time::{self, Item};

use crate::kernel::text::pad;
use crate::kernel::time::{Moment, Printer, separator};
use crate::value::literal::LiteralSpec;
use crate::{Result, Syntax, Writer};

/// Writes `moment` as a constant spec asks, padding included, with code of its own for each item.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn format<P: LiteralSpec>(moment: &Moment<'_>, out: &mut Writer<'_>) -> Result {
    if const { P::SPEC.width() == 0 } {
        return unrolled::<P>(moment, out);
    }
    let padding = const { Syntax::PLAIN.split(&P::SPEC).0 };
    pad::pad(out, &padding, &|out| unrolled::<P>(moment, out))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn unrolled<P: LiteralSpec>(moment: &Moment<'_>, out: &mut Writer<'_>) -> Result {
    let (printer, pattern) = (Printer::new(moment, &P::SPEC), const { P::SPEC.words() });
    macro_rules! items {
        ($($nth:literal)*; $others:literal) => {
            $(if const { start_of(P::SPEC.words(), $nth) < P::SPEC.words().len() } {
                match const { nth_item(P::SPEC.words(), $nth) } {
                    (Item::Conversion(conversion), _) => printer.inlined(out, conversion)?,
                    (Item::Separator(byte), _) => separator(out, byte)?,
                    (Item::Text, place) => out.write_str(&pattern[place])?,
                }
            })*
            if const { start_of(P::SPEC.words(), $others) < P::SPEC.words().len() } {
                return printer.pattern(out, &pattern[const { start_of(P::SPEC.words(), $others) }..]);
            }
        };
    }
    items!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19; 20);
    Ok(())
}

/// Where the `nth` item of `pattern` starts, or its end if it has no such item.
const fn start_of(pattern: &str, mut nth: usize) -> usize {
    let mut at = 0;
    while nth > 0 && at < pattern.len() {
        (at, nth) = (at + time::read(pattern.as_bytes().split_at(at).1).1, nth - 1);
    }
    at
}

/// The `nth` item of `pattern`, and its place. Past the last there is empty text.
const fn nth_item(pattern: &str, nth: usize) -> (Item, Range<usize>) {
    let place = start_of(pattern, nth)..start_of(pattern, nth + 1);
    match pattern.as_bytes().split_at(place.start).1 {
        [] => (Item::Text, place),
        rest => (time::read(rest).0, place),
    }
}
