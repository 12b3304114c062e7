//! What to write in place of a conversion that we do not take.
//!
//! Where glibc, jiff and chrono give different text for one spelling, any choice of ours would
//! silently change the output of some program that moves here. So it is an error with advice.

use super::{Case, Conversion, Form, Pad};
use crate::{Align, Spec};

/// The widest that jiff pads a number.
const MAX_WIDTH: u8 = 20;

/// Advice for a spec whose rest does not start with `%`.
pub(super) const fn for_start(spec: &Spec<'_>) -> &'static str {
    match (spec.fill(), spec.align()) {
        ('%', Some(Align::Center)) => {
            "at the start of a spec `%^` is a fill and an alignment, so write `{:<%^a}` for `{:%^a}`"
        }
        _ => "a time pattern starts with `%`",
    }
}

/// Advice for a letter that has no such form, or nothing.
pub(super) const fn for_unknown(conversion: Conversion) -> &'static str {
    match (conversion.letter, conversion.form) {
        (_, Form::ManyFlags) => "keep one flag, as in `%-d` for a number or `%^b` for a name",
        (b'f', Form::Usual) => {
            "give the number of digits, as in `%3f`, `%6f` (Python's `%f`) or `%9f` (chrono's)"
        }
        (b'f' | b'N', Form::Point) => "give the number of digits, as in `%.3f`, `%.6f` or `%.9f`",
        (b'L', Form::Usual) => "`%3f` is the milliseconds",
        (b'z', _) => "`%z` is `+0530`, `%:z` is `+05:30` and `%::z` is `+05:30:00`",
        (b'Q', Form::Colon) => for_missing_part(conversion),
        (b'v', Form::Usual) => "write `%e-%b-%Y`",
        (b'+', Form::Usual) => "write `%FT%T%:z`, or `%FT%T%.3f%:z` with milliseconds",
        (0, _) => "`%%` is a percent sign",
        (letter, _) if !letter.is_ascii_alphabetic() => "`%%` is a percent sign",
        (_, Form::Era) => "`E` goes with `c C x X y Y z`, and with `H M R S T` of a duration",
        (_, Form::Other) => "`O` goes with the names of months, and with numbers such as `%Od`",
        (_, Form::Point) => "a point goes only with `f`, as in `%.3f`",
        (_, Form::Colon | Form::TwoColons | Form::ManyColons) => "colons go only with `z`",
        (_, Form::Usual) => "",
    }
}

/// Advice for a conversion that is for values of another kind, or nothing.
pub(super) const fn for_missing_part(conversion: Conversion) -> &'static str {
    match (conversion.letter, conversion.form) {
        (b'q', Form::Usual) => "`%q` is the unit of a duration, and `%Oq` the quarter of the year",
        (b'Q', _) => "`%Q` is the count of a duration; for a time zone write `%Z` or `%:z`",
        (b's', _) => "`%s` counts the seconds since 1970, and `%ES` those of a duration",
        (b'H' | b'M' | b'R' | b'S' | b'T', Form::Era) => "for a time of day leave out the `E`",
        _ => "",
    }
}

/// Advice if the letter does not take the conversion's case or width.
pub(super) const fn for_flags(conversion: Conversion) -> Option<&'static str> {
    match (conversion.case, conversion.letter) {
        (Some(Case::Lower), b'a' | b'A' | b'b' | b'B' | b'h') => {
            Some("for upper case write `^`, as in `%^a`")
        }
        (Some(Case::Upper), b'P') => Some("`%p` is in upper case, and `%P` in lower case"),
        (Some(_), b'c' | b'r' | b'x' | b'X') => {
            Some("set the case of each name by itself, as in `%^a %^b`")
        }
        _ if conversion.width == 0 => None,
        _ => for_width(conversion),
    }
}

const fn for_width(
    Conversion { letter, form, pad, width, .. }: Conversion,
) -> Option<&'static str> {
    let least = match (letter, form) {
        (b'f' | b'N', _) if width > 9 => return Some("a fraction has at most nine digits"),
        (b'f' | b'N', _) => return None,
        (b'C' | b'u' | b'w', Form::Usual) if pad.is_none() => {
            return Some("say what pads the number: `%03u` for zeros, or `%_3u` for spaces");
        }
        (b'C' | b'G' | b's' | b'u' | b'w' | b'Y', Form::Usual) => 1,
        (b'H' | b'M' | b'S', Form::Era) => 1,
        (b'd' | b'e' | b'g' | b'H' | b'I' | b'k' | b'l' | b'm' | b'M' | b'S', Form::Usual)
        | (b'U' | b'V' | b'W' | b'y', Form::Usual) => 2,
        (b'j', Form::Usual) => 3,
        _ => return Some("only a plain number has a width; pad other text as in `{:>10%A}`"),
    };
    if width < least || matches!(pad, Some(Pad::Nothing)) {
        Some("write `%-d` for no padding, or `%_5d` for spaces")
    } else if width > MAX_WIDTH {
        Some("a number has at most 20 places; pad the whole text as in `{:>30%Y}`")
    } else {
        None
    }
}
