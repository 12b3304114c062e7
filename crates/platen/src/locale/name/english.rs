//! Names in English words, as the C library of Windows gives them: `Serbian (Latin)_Serbia`.

use pure_rust_locales::locale_match;

use super::tag::Tag;
use super::{exact, tables};

/// The words in brackets that name a script, and its code.
const SCRIPTS: &[(&str, &str)] = &[
    ("Arabic", "Arab"),
    ("Cyrillic", "Cyrl"),
    ("Devanagari", "Deva"),
    ("Latin", "Latn"),
    ("Simplified", "Hans"),
    ("Traditional", "Hant"),
];

/// Reads `Language[ (Remark)]_Territory`. A territory that the language has no locale for is left out.
pub(super) fn parse(name: &str) -> Option<Tag<'static>> {
    let (language, territory) = name.split_once('_')?;
    let (language, remark) = match language.split_once(" (") {
        Some((language, remark)) => (language, remark.strip_suffix(')')?),
        None => (language, ""),
    };
    if territory.len() <= 3 {
        return None;
    }
    let script = SCRIPTS.iter().find(|(word, _)| word.eq_ignore_ascii_case(remark));
    let script = script.map_or("", |&(_, code)| code);

    let is_language = |known: &str| match known.split_once(' ') {
        // The two are `Norwegian Bokmål` or `Norwegian (Bokmål)`, and the same with `Nynorsk`.
        Some((first @ "Norwegian", kind)) if first.eq_ignore_ascii_case(language) => {
            remark.is_empty() || kind.eq_ignore_ascii_case(remark)
        }
        _ => known.eq_ignore_ascii_case(language),
    };
    // Each locale of Portuguese is `Brazilian Portuguese` or the like.
    let ends_in_language = |known: &str| {
        known.rsplit_once(' ').is_some_and(|(_, last)| last.eq_ignore_ascii_case(language))
    };
    let code = language_called(&is_language).or_else(|| language_called(&ends_in_language))?;

    // The data has `Hong Kong SAR China` where Windows has `Hong Kong SAR`.
    let is_territory = |known: &str| {
        known.get(..territory.len()).is_some_and(|start| start.eq_ignore_ascii_case(territory))
    };
    let found = english_names(code).find(|(.., known)| is_territory(known));
    let territory = found.map_or("", |(territory, ..)| territory);
    Some(Tag { language: code, script, territory, ..Tag::default() })
}

/// The code of the first language that has a locale whose English name `fits`.
fn language_called(fits: &dyn Fn(&str) -> bool) -> Option<&'static str> {
    tables::languages().find(|code| english_names(code).any(|(_, known, _)| fits(known)))
}

/// For each locale of a language: its territory's code, and its language and territory in English.
fn english_names(
    language: &str,
) -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    tables::territories(language).filter_map(move |territory| {
        let id = exact(language, territory, "")?;
        let language = locale_match!(id => LC_IDENTIFICATION::LANGUAGE)?;
        Some((territory, language, locale_match!(id => LC_IDENTIFICATION::TERRITORY)?))
    })
}
