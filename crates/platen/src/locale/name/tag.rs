//! Names in codes: POSIX's `sr_RS`, and the language tags of BCP 47 such as `sr-Latn-RS`.

use super::tables::is_territory;

/// The parts of a name, in any case. Each but the language may be empty.
#[derive(Clone, Copy, Default)]
pub(super) struct Tag<'a> {
    pub(super) language: &'a str,
    pub(super) script: &'a str,
    pub(super) territory: &'a str,
    /// A wish, such as `valencia` or `1996`. It is ignored unless glibc has it as a modifier.
    pub(super) variant: &'a str,
    /// What follows the `@` of a POSIX name. The locale must have it.
    pub(super) modifier: &'a str,
}

impl<'a> Tag<'a> {
    /// Reads `language[-script][-territory](-variant)*(-extension)*`, with `_` or `-` between.
    pub(super) fn parse(name: &'a str) -> Option<Self> {
        let is_subtag = |subtag: &str| {
            matches!(subtag.len(), 1..=8) && subtag.bytes().all(|byte| byte.is_ascii_alphanumeric())
        };
        let subtags = name.split(['-', '_']);
        if !subtags.clone().all(is_subtag) {
            return None;
        }
        let mut subtags = subtags.peekable();
        let mut take = |fits: &dyn Fn(&str) -> bool| subtags.next_if(|subtag| fits(subtag));

        let language = take(&|subtag| is_word(subtag, 2) || is_word(subtag, 3))?;
        let mut tag = Self { language, ..Self::default() };
        if language.eq_ignore_ascii_case("zh") {
            // Older names have a Chinese language here, as `zh-yue` does, or Windows's name of a script.
            match take(&|subtag| is_word(subtag, 3)) {
                Some(script) if script.eq_ignore_ascii_case("CHS") => tag.script = "Hans",
                Some(script) if script.eq_ignore_ascii_case("CHT") => tag.script = "Hant",
                other => tag.language = other.unwrap_or(language),
            }
        }
        tag.script = take(&|subtag| is_word(subtag, 4)).unwrap_or(tag.script);
        tag.territory = take(&is_territory).unwrap_or_default();
        tag.variant = take(&is_variant).unwrap_or_default();
        while take(&is_variant).is_some() {}

        // An extension is one character and what follows it. Only `-u-rg-` matters here.
        let (mut extension, mut previous) = ("", "");
        for subtag in subtags {
            if subtag.len() == 1 && !extension.eq_ignore_ascii_case("x") {
                extension = subtag;
            } else if extension.is_empty() {
                return None;
            } else if extension.eq_ignore_ascii_case("u") {
                tag = tag.with_keyword(previous, subtag);
            }
            previous = subtag;
        }
        let ends_too_soon = !extension.is_empty() && previous == extension;
        (!ends_too_soon).then_some(tag)
    }

    /// With what follows the `@`: a modifier, or as on macOS keywords such as `rg=gbzzzz;hours=h23`.
    pub(super) fn with_modifier(self, modifier: &'a str) -> Option<Self> {
        if !modifier.contains('=') {
            return Some(Self { modifier, ..self });
        }
        modifier.split(';').try_fold(self, |tag, keyword| {
            let (key, value) = keyword.split_once('=')?;
            (!key.is_empty() && !value.is_empty()).then(|| tag.with_keyword(key, value))
        })
    }

    /// The keyword `rg` names the territory whose formats the user wants. We have no use for others.
    fn with_keyword(self, key: &str, value: &'a str) -> Self {
        match value.get(..2) {
            Some(territory) if key.eq_ignore_ascii_case("rg") && is_territory(territory) => {
                // The territory that it replaces may be all that says which Chinese is meant.
                let is_traditional = super::tables::lists("TW HK MO", self.territory);
                let script = match self.script {
                    "" if self.language.eq_ignore_ascii_case("zh") && is_traditional => "Hant",
                    script => script,
                };
                Self { script, territory, ..self }
            }
            _ => self,
        }
    }
}

fn is_word(subtag: &str, len: usize) -> bool {
    subtag.len() == len && subtag.bytes().all(|byte| byte.is_ascii_alphabetic())
}

/// Windows's orders of sorting, as in `de-DE_phoneb`, have this form too.
fn is_variant(subtag: &str) -> bool {
    subtag.len() >= 5
        || subtag.len() == 4 && subtag.starts_with(|first: char| first.is_ascii_digit())
}
