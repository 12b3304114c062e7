//! Locales: values that say how `L` writes numbers, dates and times.

#[cfg(feature = "locales")]
mod alternatives;
mod builder;
mod calendar;
mod case;
#[cfg(feature = "locales")]
mod digits;
#[cfg(all(feature = "locales", feature = "std"))]
mod environment;
#[cfg(feature = "locales")]
mod name;
#[cfg(feature = "locales")]
mod named;
mod numeric;

use core::ptr;
#[cfg(not(target_arch = "msp430"))]
use core::sync::atomic::{AtomicPtr, Ordering};

use platen_syntax::time::Case;
#[cfg(target_arch = "msp430")]
use portable_atomic::{AtomicPtr, Ordering};

pub(crate) use self::calendar::Calendar;
#[cfg(feature = "locales")]
pub(crate) use self::digits::Digits;
use self::numeric::Groups;
pub(crate) use self::numeric::Numeric;

/// How a language and region write numbers, dates and times.
///
/// Only a field with `L` reads a locale. It reads the one handed to the call, or else the
/// [default of the process](Self::set_default), or else [`C`](Self::C).
///
/// Get one by name with the feature `locales`, or build your own, which needs no heap:
///
/// ```
/// use platen::Locale;
///
/// const SWISS: Locale = Locale::C.with_grouping("’", &[3]).with_date_pattern("%d.%m.%Y");
///
/// let due = platen::time::Date::new(2025, 3, 31)?;
/// let text = platen::format!(locale: &SWISS, "{:.2Lf} by {:L%x}", 12345.5, due);
/// assert_eq!(text, "12’345.50 by 31.03.2025");
/// # Ok::<(), platen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Locale {
    decimal_point: &'static str,
    separator: &'static str,
    groups: Groups,
    #[cfg(feature = "locales")]
    pub(crate) digits: Digits,
    /// `None` is C's, so that a program that only groups digits links no names of months.
    calendar: Option<Calendar>,
    /// `None` changes only ASCII, so that a program with only C's names links no tables of Unicode.
    change_case: Option<fn(char, Case) -> char>,
}

/// Null, or a `&'static Locale`.
static DEFAULT: AtomicPtr<Locale> = AtomicPtr::new(ptr::null_mut());

impl Locale {
    /// The locale of C and POSIX: a point, no grouping, and English names.
    pub const C: Self = Self {
        decimal_point: ".",
        separator: "",
        groups: Groups::new(&[]),
        #[cfg(feature = "locales")]
        digits: Digits::NONE,
        calendar: None,
        change_case: None,
    };

    /// Makes `locale` the one that `L` reads, on every thread, in a call that is handed none.
    ///
    /// This is for programs: a library should hand a locale to each call. To set one that was made
    /// at run time, leak it: `Locale::set_default(Box::leak(Box::new(locale)))`.
    pub fn set_default(locale: &'static Self) {
        DEFAULT.store(ptr::from_ref(locale).cast_mut(), Ordering::Release);
    }

    /// The locale of a call that names none.
    #[inline]
    pub(crate) fn process_default() -> &'static Self {
        const fn is_shared<T: Sync>() {}
        is_shared::<Self>();
        // SAFETY: only `set_default` stores a pointer. It comes from a `&'static Locale`, which is `Send`.
        unsafe { DEFAULT.load(Ordering::Acquire).as_ref() }.unwrap_or(&Self::C)
    }

    #[inline]
    pub(crate) fn numeric(&self) -> Numeric<'_> {
        let Self { decimal_point, separator, .. } = self;
        Numeric { decimal_point, separator, groups: self.groups.sizes() }
    }

    #[inline]
    pub(crate) const fn calendar(&self) -> &Calendar {
        match &self.calendar {
            Some(calendar) => calendar,
            None => &Calendar::C,
        }
    }

    /// A letter of one of the locale's names, in `case`.
    #[inline]
    pub(crate) fn in_case(&self, letter: char, case: Case) -> char {
        self.change_case.unwrap_or(case::ascii)(letter, case)
    }

    const fn with_calendar(self, calendar: Calendar) -> Self {
        Self { calendar: Some(calendar), change_case: Some(case::unicode), ..self }
    }
}

/// [`Locale::C`].
impl Default for Locale {
    fn default() -> Self {
        Self::C
    }
}

impl PartialEq for Locale {
    fn eq(&self, other: &Self) -> bool {
        #[cfg(feature = "locales")]
        if self.digits != other.digits {
            return false;
        }
        self.numeric() == other.numeric() && self.calendar() == other.calendar()
    }
}

impl Eq for Locale {}
