//! The eras and digits that the modifiers `E` and `O` ask for.

/// A year, month and day.
type Date = (i64, u8, u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Alternatives {
    /// The numbers from 0 up, as far as the locale has them.
    pub(crate) digits: &'static [&'static str],
    /// As POSIX writes them: `direction:offset:start:end:name:pattern`.
    pub(super) eras: &'static [&'static str],
    pub(crate) era_date_time: Option<&'static str>,
    pub(crate) era_date: Option<&'static str>,
    pub(crate) era_time: Option<&'static str>,
}

/// Where a date falls in an era.
pub(crate) struct Era {
    /// `%EC`
    pub(crate) name: &'static str,
    /// `%Ey`
    pub(crate) year: i64,
    /// The pattern for `%EY`.
    pub(crate) pattern: &'static str,
}

impl Alternatives {
    pub(super) const NONE: Self =
        Self { digits: &[], eras: &[], era_date_time: None, era_date: None, era_time: None };

    pub(crate) fn era(&self, date: Date) -> Option<Era> {
        self.eras.iter().find_map(|era| place(date, era))
    }
}

/// Where `date` falls in `era`, if it does. An era may run back in time from its start.
fn place(date: Date, era: &'static str) -> Option<Era> {
    let mut fields = era.splitn(6, ':');
    let mut next = || fields.next();
    let (direction, first_year) = (next()?, next()?.parse::<i64>().ok()?);
    let (start, end) = (parse_date(next()?)?, parse_date(next()?)?);
    if !(start.min(end)..=start.max(end)).contains(&date) {
        return None;
    }
    let years = (date.0 - start.0).abs();
    let year = if direction == "+" { first_year + years } else { first_year - years };
    Some(Era { name: next()?, year, pattern: next()? })
}

fn parse_date(text: &str) -> Option<Date> {
    match text {
        "+*" => Some((i64::MAX, 0, 0)),
        "-*" => Some((i64::MIN, 0, 0)),
        _ => {
            let mut fields = text.split('/');
            let mut next = || fields.next()?.parse::<i64>().ok();
            // These dates have no year 0: their -1 is ours.
            let year = next().map(|year| year + i64::from(year < 0))?;
            Some((year, next()? as u8, next()? as u8))
        }
    }
}
