//! From a name, as any system spells it, to the nearest of glibc's locales.

mod english;
mod tables;
mod tag;

use pure_rust_locales::Locale as Id;

use self::tables::{ALIASES, NEIGHBOURS, SCRIPTS};
use self::tag::Tag;
use crate::buffer::InlineString;

/// Reads `name[.encoding][@modifier]`, in any case.
///
/// The encoding is ignored, since all output is UTF-8, and so is `@euro`, which is about money.
pub(super) fn find(name: &str) -> Option<Id> {
    let (name, modifier) = cut(name, '@')?;
    let (name, encoding) = cut(name, '.')?;
    // Some systems write the encoding last.
    let (modifier, late_encoding) = cut(modifier, '.')?;
    let modifier = if modifier.eq_ignore_ascii_case("euro") { "" } else { modifier };

    let is_encoding =
        |text: &str| text.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_".contains(&b));
    if !is_encoding(encoding) || !is_encoding(late_encoding) {
        return None;
    }
    if name.eq_ignore_ascii_case("C") || name.eq_ignore_ascii_case("POSIX") {
        return modifier.is_empty().then_some(Id::POSIX);
    }
    let tag = Tag::parse(name).and_then(|tag| nearest(tag.with_modifier(modifier)?));
    tag.or_else(|| nearest(english::parse(name).filter(|_| modifier.is_empty())?))
}

/// What stands before and after the first `mark`. `None` if nothing follows the mark.
fn cut(text: &str, mark: char) -> Option<(&str, &str)> {
    match text.split_once(mark) {
        Some((_, "")) => None,
        parts => parts.or(Some((text, ""))),
    }
}

/// The language must match. After it the script counts most, since people may not read another.
fn nearest(tag: Tag<'_>) -> Option<Id> {
    let tag = resolve_alias(tag)?;
    let Tag { language, territory, variant, .. } = tag;
    if variant.eq_ignore_ascii_case("POSIX") {
        return Some(Id::POSIX);
    }
    let script = SCRIPTS.iter().find(|(of, script, ..)| {
        of.eq_ignore_ascii_case(language) && script.eq_ignore_ascii_case(tag.script)
    });
    let (writers, modifier) = match script {
        Some(&(.., writers, modifier)) if tag.modifier.is_empty() => (writers, modifier),
        _ => (&[][..], tag.modifier),
    };
    let has_script = |code: &str| {
        writers.is_empty() || writers.iter().any(|writer| writer.eq_ignore_ascii_case(code))
    };
    let in_territory = |code: &str| {
        let with_variant = exact(language, code, variant).filter(|_| modifier.is_empty());
        with_variant.or_else(|| exact(language, code, modifier)).filter(|_| has_script(code))
    };
    in_territory(territory)
        .or_else(|| in_territory(neighbour(language, territory)?))
        .or_else(|| writers.iter().copied().find_map(in_territory))
        .or_else(|| tables::territories(language).find_map(in_territory))
        .or_else(|| in_territory(""))
}

/// The territory that stands in for one in which `language` has no locale, if not its main one.
fn neighbour(language: &str, territory: &str) -> Option<&'static str> {
    let is_near = |near: &str| near.is_empty() || tables::lists(near, territory);
    let row =
        NEIGHBOURS.iter().find(|(of, near, _)| of.eq_ignore_ascii_case(language) && is_near(near));
    row.map(|&(.., neighbour)| neighbour).filter(|_| !territory.is_empty())
}

/// The same with the language as glibc calls it.
fn resolve_alias(tag: Tag<'_>) -> Option<Tag<'_>> {
    // glibc's own Mandarin is that of Taiwan alone.
    if tag.language.eq_ignore_ascii_case("cmn") && exact("cmn", tag.territory, "").is_none() {
        let is_bare = tag.territory.is_empty() && tag.script.is_empty();
        return Some(if is_bare { tag } else { Tag { language: "zh", ..tag } });
    }
    match ALIASES.iter().find(|(alias, _)| alias.eq_ignore_ascii_case(tag.language)) {
        None => Some(tag),
        Some((_, name)) => {
            let known = Tag::parse(name)?;
            let script = if tag.script.is_empty() { known.script } else { tag.script };
            let territory =
                if known.territory.is_empty() { tag.territory } else { known.territory };
            Some(Tag { language: known.language, script, territory, ..tag })
        }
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
