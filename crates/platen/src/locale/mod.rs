//! Locales: values that say how `L` writes numbers, dates and times.

#[cfg(feature = "locales")]
mod alternatives;
mod calendar;
#[cfg(feature = "locales")]
mod digits;
#[cfg(feature = "locales")]
mod name;
#[cfg(feature = "locales")]
mod named;
mod numeric;

use core::ptr;
#[cfg(not(target_arch = "msp430"))]
use core::sync::atomic::{AtomicPtr, Ordering};

use platen_syntax::time::TimeParts;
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
        // SAFETY: only `set_default` stores a pointer, and it comes from a `&'static Locale`.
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

    const fn with_calendar(self, calendar: Calendar) -> Self {
        Self { calendar: Some(calendar), ..self }
    }
}

/// The builder. Start from [`Locale::C`] or from a named locale.
///
/// The patterns may hold `%z` and `%Z`, which are left out for a value that has no offset, and
/// glibc's `%k`, `%l` and `%P`. In a constant, what is said to panic is a compile error.
impl Locale {
    /// With another decimal point.
    #[must_use]
    pub const fn with_decimal_point(self, decimal_point: &'static str) -> Self {
        Self { decimal_point, ..self }
    }

    /// With `separator` between groups of digits.
    ///
    /// The `sizes` count from the decimal point. The last repeats, and a 0 ends the grouping.
    ///
    /// ```
    /// const INDIAN: platen::Locale = platen::Locale::C.with_grouping(",", &[3, 2]);
    /// assert_eq!(platen::format!(locale: &INDIAN, "{:L}", 12345678), "1,23,45,678");
    /// ```
    ///
    /// # Panics
    ///
    /// If there are more than 8 sizes.
    #[must_use]
    pub const fn with_grouping(self, separator: &'static str, sizes: &[u8]) -> Self {
        Self { separator, groups: Groups::new(sizes), ..self }
    }

    /// With other names for the months, for `%B` and `%b`.
    #[must_use]
    pub const fn with_months(
        self,
        full: &'static [&'static str; 12],
        short: &'static [&'static str; 12],
    ) -> Self {
        let calendar = Calendar { months: full, short_months: short, ..*self.calendar() };
        self.with_calendar(calendar)
    }

    /// With other names for the days of the week, from Sunday, for `%A` and `%a`.
    #[must_use]
    pub const fn with_weekdays(
        self,
        full: &'static [&'static str; 7],
        short: &'static [&'static str; 7],
    ) -> Self {
        let calendar = Calendar { weekdays: full, short_weekdays: short, ..*self.calendar() };
        self.with_calendar(calendar)
    }

    /// With other words for `%p`.
    #[must_use]
    pub const fn with_am_pm(self, am: &'static str, pm: &'static str) -> Self {
        let calendar = Calendar { am_pm: [am, pm], ..*self.calendar() };
        self.with_calendar(calendar)
    }

    /// With another pattern for `%c`.
    ///
    /// # Panics
    ///
    /// If it has a conversion that is not for a date and time, or `%c`.
    #[must_use]
    #[track_caller]
    pub const fn with_date_time_pattern(self, pattern: &'static str) -> Self {
        assert!(
            TimeParts::DATE_TIME.admit(pattern, "xXr"),
            "the pattern for `%c` takes only the conversions of a date and time, and not `%c`"
        );
        let calendar = Calendar { date_time: pattern, ..*self.calendar() };
        self.with_calendar(calendar)
    }

    /// With another pattern for `%x`.
    ///
    /// # Panics
    ///
    /// If it has a conversion that is not for a date, or `%x`.
    #[must_use]
    #[track_caller]
    pub const fn with_date_pattern(self, pattern: &'static str) -> Self {
        assert!(
            TimeParts::DATE.admit(pattern, ""),
            "the pattern for `%x` takes only the conversions of a date, and not `%x`"
        );
        let calendar = Calendar { date: pattern, ..*self.calendar() };
        self.with_calendar(calendar)
    }

    /// With another pattern for `%X`.
    ///
    /// # Panics
    ///
    /// If it has a conversion that is not for a time of day, or `%X`.
    #[must_use]
    #[track_caller]
    pub const fn with_time_pattern(self, pattern: &'static str) -> Self {
        assert!(
            TimeParts::TIME.admit(pattern, "r"),
            "the pattern for `%X` takes only the conversions of a time of day, and not `%X`"
        );
        let calendar = Calendar { time: pattern, ..*self.calendar() };
        self.with_calendar(calendar)
    }

    /// With another pattern for `%r`.
    ///
    /// # Panics
    ///
    /// If it has a conversion that is not for a time of day, or `%X` or `%r`.
    #[must_use]
    #[track_caller]
    pub const fn with_twelve_hour_pattern(self, pattern: &'static str) -> Self {
        assert!(
            TimeParts::TIME.admit(pattern, ""),
            "the pattern for `%r` takes only the conversions of a time of day, and not `%X` or `%r`"
        );
        let calendar = Calendar { twelve_hour_time: pattern, ..*self.calendar() };
        self.with_calendar(calendar)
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
