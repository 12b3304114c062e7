//! Locales of one's own.

use platen_syntax::time::TimeParts;

use super::numeric::Groups;
use super::{Calendar, Locale};

/// These methods build a locale of your own. Start from [`Locale::C`] or from a named locale.
///
/// A pattern may hold `%z` and `%Z`, which are left out for a value that has no offset, but not
/// `%s`. The methods are `const`, and in a constant a panic becomes a compile error.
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

    /// With other names for the months, for `%B` and `%b`, and for `%OB` and `%Ob` too.
    #[must_use]
    pub const fn with_months(
        self,
        full: &'static [&'static str; 12],
        short: &'static [&'static str; 12],
    ) -> Self {
        let calendar = Calendar { months: full, short_months: short, ..*self.calendar() };
        self.with_calendar(calendar).with_standalone_months(full, short)
    }

    /// With other names for a month that stands without a day, for `%OB` and `%Ob`.
    ///
    /// Call it after [`with_months`](Self::with_months), which sets these names too.
    #[must_use]
    pub const fn with_standalone_months(
        self,
        full: &'static [&'static str; 12],
        short: &'static [&'static str; 12],
    ) -> Self {
        let calendar = Calendar {
            standalone_months: full,
            short_standalone_months: short,
            ..*self.calendar()
        };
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
