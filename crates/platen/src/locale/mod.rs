//! Locales.

mod numeric;

pub(crate) use numeric::Numeric;

/// How a language and region write numbers and dates.
#[derive(Clone, Debug)]
pub struct Locale {
    numeric: Numeric<'static>,
}

impl Locale {
    /// The locale of C: a point, and no grouping.
    pub const C: Self = Self { numeric: Numeric::C };

    pub(crate) fn numeric(&self) -> Numeric<'_> {
        self.numeric
    }

    /// The locale of a call that names none.
    pub(crate) fn process_default() -> &'static Self {
        &Self::C
    }
}
