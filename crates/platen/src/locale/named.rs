//! The locales of glibc, from the crate `pure-rust-locales`.

use platen_syntax::Fault;
use pure_rust_locales::{Locale as Id, locale_match};

use super::alternatives::Alternatives;
use super::numeric::Groups;
use super::{Calendar, Locale, name};
use crate::{Error, Result};

impl Locale {
    /// The nearest of glibc's locales to `name`. The data is part of the program, so the system
    /// need not have it.
    ///
    /// The name may be spelled as Unix, a browser, macOS or Windows gives it: `de_DE.UTF-8`,
    /// `sr_RS@latin`, `zh-Hant-TW`, `es-419`, `en_US@rg=gbzzzz` or `German_Germany.1252`. A language
    /// alone, or with a territory for which it has no locale, stands for its main territory.
    ///
    /// ```
    /// use platen::Locale;
    ///
    /// let german = Locale::named("de-DE")?;
    /// assert_eq!(platen::format!(locale: &german, "{:.2Lf}", 1234.5), "1.234,50");
    /// assert_eq!(Locale::named("sr-Latn-RS")?, Locale::named("sr_RS@latin")?);
    /// # Ok::<(), platen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the name is malformed, its territory does not exist, or its language has no locale.
    pub fn named(name: &str) -> Result<Self> {
        name::find(name).map(load).ok_or_else(|| {
            Error::new(Fault::UnknownLocale).saying(&format_args!("there is no locale {name:?}"))
        })
    }
}

/// The same as [`Locale::named`].
impl core::str::FromStr for Locale {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::named(name)
    }
}

fn load(id: Id) -> Locale {
    if id == Id::POSIX {
        return Locale::C;
    }
    // The data ends the grouping with -1 or 0.
    let (given, mut sizes) = (locale_match!(id => LC_NUMERIC::GROUPING), [0; 8]);
    for (size, &given) in sizes.iter_mut().zip(given) {
        *size = given.try_into().unwrap_or(0);
    }
    let numbers = Locale {
        decimal_point: locale_match!(id => LC_NUMERIC::DECIMAL_POINT),
        separator: locale_match!(id => LC_NUMERIC::THOUSANDS_SEP),
        groups: Groups::new(sizes.get(..given.len()).unwrap_or(&sizes)),
        digits: super::Digits::of(id),
        ..Locale::C
    };
    numbers.with_calendar(load_calendar(id).unwrap_or(Calendar::C))
}

/// The pattern for `%c`. The data is glibc's of 2019, which has since mended these.
fn date_time_pattern(id: Id) -> &'static str {
    match id {
        // It had no time of day.
        Id::br_FR | Id::br_FR_euro => "Dʼar %A %d a viz %B %Y %T",
        // It had a letter `m` for the minutes.
        Id::km_KH => "%A ថ្ងៃ %e ខែ %B ឆ្នាំ %Y, %H ម៉ោង %M នាទី %S វិនាទី\u{200b}",
        _ => locale_match!(id => LC_TIME::D_T_FMT),
    }
}

/// `None` if the data lacks a name, which in no release so far it does.
fn load_calendar(id: Id) -> Option<Calendar> {
    let given = |pattern: Option<&'static str>| pattern.filter(|pattern| !pattern.is_empty());
    let months = locale_match!(id => LC_TIME::MON);
    let short_months = locale_match!(id => LC_TIME::ABMON);
    Some(Calendar {
        months: months.first_chunk()?,
        short_months: short_months.first_chunk()?,
        standalone_months: locale_match!(id => LC_TIME::ALT_MON).unwrap_or(months).first_chunk()?,
        short_standalone_months: locale_match!(id => LC_TIME::AB_ALT_MON)
            .unwrap_or(short_months)
            .first_chunk()?,
        weekdays: locale_match!(id => LC_TIME::DAY).first_chunk()?,
        short_weekdays: locale_match!(id => LC_TIME::ABDAY).first_chunk()?,
        am_pm: *locale_match!(id => LC_TIME::AM_PM).first_chunk()?,
        date_time: date_time_pattern(id),
        date: locale_match!(id => LC_TIME::D_FMT),
        time: locale_match!(id => LC_TIME::T_FMT),
        twelve_hour_time: given(Some(locale_match!(id => LC_TIME::T_FMT_AMPM)))
            .unwrap_or(Calendar::C.twelve_hour_time),
        alternatives: Alternatives {
            digits: locale_match!(id => LC_TIME::ALT_DIGITS).unwrap_or_default(),
            eras: locale_match!(id => LC_TIME::ERA).unwrap_or_default(),
            era_date_time: given(locale_match!(id => LC_TIME::ERA_D_T_FMT)),
            era_date: given(locale_match!(id => LC_TIME::ERA_D_FMT)),
            era_time: given(locale_match!(id => LC_TIME::ERA_T_FMT)),
        },
    })
}
