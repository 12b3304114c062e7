//! How a locale writes dates and times.

/// The names and patterns of a locale.
///
/// A pattern holds only patterns that stand after it here, so none holds itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Calendar {
    pub(crate) months: &'static [&'static str; 12],
    pub(crate) short_months: &'static [&'static str; 12],
    /// For `%OB` and `%Ob`. Many languages inflect the name of a month that follows a day.
    pub(crate) standalone_months: &'static [&'static str; 12],
    pub(crate) short_standalone_months: &'static [&'static str; 12],
    /// From Sunday.
    pub(crate) weekdays: &'static [&'static str; 7],
    pub(crate) short_weekdays: &'static [&'static str; 7],
    pub(crate) am_pm: [&'static str; 2],
    /// `%c`
    pub(crate) date_time: &'static str,
    /// `%x`
    pub(crate) date: &'static str,
    /// `%X`
    pub(crate) time: &'static str,
    /// `%r`
    pub(crate) twelve_hour_time: &'static str,
    #[cfg(feature = "locales")]
    pub(crate) alternatives: super::alternatives::Alternatives,
}

#[rustfmt::skip]
const MONTHS: &[&str; 12] = &[
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
];

const SHORT_MONTHS: &[&str; 12] =
    &["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

impl Calendar {
    pub(crate) const C: Self = Self {
        months: MONTHS,
        short_months: SHORT_MONTHS,
        standalone_months: MONTHS,
        short_standalone_months: SHORT_MONTHS,
        weekdays: &["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"],
        short_weekdays: &["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"],
        am_pm: ["AM", "PM"],
        date_time: "%a %b %e %T %_Y",
        date: "%D",
        time: "%T",
        twelve_hour_time: "%I:%M:%S %p",
        #[cfg(feature = "locales")]
        alternatives: super::alternatives::Alternatives::NONE,
    };
}
