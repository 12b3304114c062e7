//! The locale that the user has chosen.

use std::string::String;

use platen_syntax::Fault;

use super::Locale;
use crate::{Error, Result};

impl Locale {
    /// The locale that the user has chosen.
    ///
    /// Numbers follow the first of `LC_ALL`, `LC_NUMERIC` and `LANG` that is set and not empty,
    /// and times the first of `LC_ALL`, `LC_TIME` and `LANG`. If none is set, Windows gives the
    /// user's regional format, and other systems give [`C`](Self::C), as POSIX asks.
    ///
    /// ```
    /// let locale = platen::Locale::from_env().unwrap_or_default();
    /// platen::println!(locale: &locale, "{:L} bytes", 1 << 20);
    /// ```
    ///
    /// # Errors
    ///
    /// If [`named`](Self::named) finds no locale for the name. The message says where the name
    /// came from.
    pub fn from_env() -> Result<Self> {
        let numbers = for_category("LC_NUMERIC")?;
        let Self { calendar, change_case, .. } = for_category("LC_TIME")?;
        Ok(Self { calendar, change_case, ..numbers })
    }
}

fn for_category(category: &'static str) -> Result<Locale> {
    let variable = |key| {
        let name = std::env::var_os(key).filter(|name| !name.is_empty())?;
        Some((key, name.to_string_lossy().into_owned()))
    };
    let (source, name) = match ["LC_ALL", category, "LANG"].into_iter().find_map(variable) {
        Some(found) => found,
        None => ("the user's regional format", system_name()?),
    };
    Locale::named(&name).map_err(|error| {
        Error::new(Fault::UnknownLocale).saying(&format_args!("{error}, which {source} names"))
    })
}

#[cfg(not(windows))]
fn system_name() -> Result<String> {
    Ok("C".into())
}

/// The regional format, such as `de-CH`. It may differ from the language that Windows speaks.
#[cfg(windows)]
fn system_name() -> Result<String> {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetUserDefaultLocaleName(name: *mut u16, capacity: i32) -> i32;
    }
    const LOCALE_NAME_MAX_LENGTH: usize = 85;

    let mut name = [0; LOCALE_NAME_MAX_LENGTH];
    // SAFETY: the function writes at most `capacity` units, and that is the length of `name`.
    let len_with_nul = unsafe { GetUserDefaultLocaleName(name.as_mut_ptr(), name.len() as i32) };
    match usize::try_from(len_with_nul - 1).ok().and_then(|len| name.get(..len)) {
        Some(name) => Ok(String::from_utf16_lossy(name)),
        None => {
            let cause = std::io::Error::last_os_error();
            Err(Error::new(Fault::UnknownLocale)
                .saying(&format_args!("Windows did not give the user's regional format: {cause}")))
        }
    }
}
