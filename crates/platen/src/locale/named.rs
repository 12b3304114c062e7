//! The locales of glibc, from the crate `pure-rust-locales`.

use platen_syntax::Fault;
use pure_rust_locales::{Locale as Id, locale_match};

use super::alternatives::Alternatives;
use super::numeric::Groups;
use super::{Calendar, Locale, name};
use crate::{Error, Result};

impl Locale {
    /// One of glibc's locales. The data is part of the program, so the system need not have it.
    ///
    /// It takes a name as people type it: `de_DE`, `de-DE`, `de_de`, `de_DE.UTF-8`,
    /// `de_DE.utf8@euro`, `sr_RS@latin`, `C`, `POSIX`, or a language alone for its main territory.
    ///
    /// ```
    /// let german = platen::Locale::named("de-DE")?;
    /// assert_eq!(platen::format!(locale: &german, "{:.2Lf}", 1234.5), "1.234,50");
    /// # Ok::<(), platen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no locale has the name.
    pub fn named(name: &str) -> Result<Self> {
        name::find(name).map(load).ok_or_else(|| {
            Error::new(Fault::UnknownLocale).saying(&format_args!("there is no locale {name:?}"))
        })
    }

    /// The locale that the environment asks for, as POSIX reads it.
    ///
    /// Numbers follow the first of `LC_ALL`, `LC_NUMERIC` and `LANG` that is set and not empty,
    /// and times the first of `LC_ALL`, `LC_TIME` and `LANG`. With none of them it is C.
    ///
    /// ```
    /// let locale = platen::Locale::from_env().unwrap_or_default();
    /// platen::println!(locale: &locale, "{:L} bytes", 1 << 20);
    /// ```
    ///
    /// # Errors
    ///
    /// If a variable that counts names no locale.
    #[cfg(feature = "std")]
    pub fn from_env() -> Result<Self> {
        let for_category = |category| {
            let set = |key| Some((key, std::env::var_os(key).filter(|name| !name.is_empty())?));
            let Some((key, name)) = ["LC_ALL", category, "LANG"].into_iter().find_map(set) else {
                return Ok(Self::C);
            };
            Self::named(&name.to_string_lossy()).map_err(|error| {
                Error::new(Fault::UnknownLocale).saying(&format_args!("{error}, which {key} names"))
            })
        };
        let numbers = for_category("LC_NUMERIC")?;
        Ok(Self { calendar: for_category("LC_TIME")?.calendar, ..numbers })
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
    Locale {
        decimal_point: locale_match!(id => LC_NUMERIC::DECIMAL_POINT),
        separator: locale_match!(id => LC_NUMERIC::THOUSANDS_SEP),
        groups: Groups::new(sizes.get(..given.len()).unwrap_or(&sizes)),
        digits: super::Digits::of(id),
        calendar: load_calendar(id),
    }
}

/// `None` if the data lacks a name, which in no release so far it does.
fn load_calendar(id: Id) -> Option<Calendar> {
    let given = |pattern: Option<&'static str>| pattern.filter(|pattern| !pattern.is_empty());
    Some(Calendar {
        months: locale_match!(id => LC_TIME::MON).first_chunk()?,
        short_months: locale_match!(id => LC_TIME::ABMON).first_chunk()?,
        weekdays: locale_match!(id => LC_TIME::DAY).first_chunk()?,
        short_weekdays: locale_match!(id => LC_TIME::ABDAY).first_chunk()?,
        am_pm: *locale_match!(id => LC_TIME::AM_PM).first_chunk()?,
        date_time: locale_match!(id => LC_TIME::D_T_FMT),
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
