//! From a name as people type it to one of glibc's locales.

use pure_rust_locales::Locale as Id;

use crate::buffer::InlineString;

/// The territory that a language alone stands for, where it has several and none has its letters.
#[rustfmt::skip]
const HOMES: &[(&str, &str)] = &[
    ("aa", "ET"), ("ar", "EG"), ("ber", "DZ"), ("bho", "IN"), ("bn", "BD"), ("bo", "CN"),
    ("ca", "ES"), ("el", "GR"), ("en", "US"), ("fy", "NL"), ("gez", "ET"), ("li", "NL"),
    ("mai", "IN"), ("nds", "DE"), ("niu", "NU"), ("om", "ET"), ("pa", "IN"), ("pap", "CW"),
    ("sq", "AL"), ("sr", "RS"), ("sv", "SE"), ("sw", "TZ"), ("ta", "IN"), ("ti", "ET"),
    ("ur", "PK"), ("zh", "CN"),
];

/// Reads `language[_territory][.encoding][@modifier]`, in any case, and with `-` for `_`.
///
/// The encoding is ignored, since all output is UTF-8, and so is `@euro`, which is about money.
pub(super) fn find(name: &str) -> Option<Id> {
    let (name, modifier) = cut(name, &['@'])?;
    let (name, encoding) = cut(name, &['.'])?;
    // Some systems write the encoding last.
    let (modifier, late_encoding) = cut(modifier, &['.'])?;
    let modifier = if modifier.eq_ignore_ascii_case("euro") { "" } else { modifier };
    let (language, territory) = cut(name, &['_', '-'])?;

    let is_encoding =
        |text: &str| text.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_".contains(&b));
    if !is_encoding(encoding) || !is_encoding(late_encoding) {
        return None;
    }
    if name.eq_ignore_ascii_case("C") || name.eq_ignore_ascii_case("POSIX") {
        return modifier.is_empty().then_some(Id::POSIX);
    }
    if !matches!(language.len(), 2 | 3) {
        return None;
    }
    let exact = |territory: &str| exact(language, territory, modifier);
    if !territory.is_empty() {
        return exact(territory);
    }
    match HOMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(language)) {
        Some((_, home)) => exact(home),
        // The data has no list of its names, so the only territory is found by trying each.
        None => exact("").or_else(|| exact(language)).or_else(|| {
            let pairs =
                (b'A'..=b'Z').flat_map(|first| (b'A'..=b'Z').map(move |second| [first, second]));
            pairs.into_iter().find_map(|pair| exact(core::str::from_utf8(&pair).ok()?))
        }),
    }
}

/// What stands before and after the first of `marks`. `None` if nothing follows the mark.
fn cut<'a>(text: &'a str, marks: &[char]) -> Option<(&'a str, &'a str)> {
    match text.split_once(marks) {
        Some((_, "")) => None,
        parts => parts.or(Some((text, ""))),
    }
}

/// The locale with just these parts, of which the last two may be empty.
fn exact(language: &str, territory: &str, modifier: &str) -> Option<Id> {
    let mut name = InlineString::<24>::new();
    let mut push = |mark: &str, part: &str, case: fn(&char) -> char| {
        part.is_empty()
            || name.try_push(mark)
                && part.chars().all(|c| name.try_push(case(&c).encode_utf8(&mut [0; 4])))
    };
    let fits = push("", language, char::to_ascii_lowercase)
        && push("_", territory, char::to_ascii_uppercase)
        && push("@", modifier, char::to_ascii_lowercase);
    Id::try_from(&*name).ok().filter(|_| fits)
}
