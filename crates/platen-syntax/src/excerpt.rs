//! A format string with carets under a fault.

use core::fmt::{self, Write};
use core::ops::Range;

/// Displays as two indented lines: the string, quoted and cut to the part near `place`, and carets.
#[derive(Clone, Debug)]
pub struct Excerpt<'a> {
    /// The format string.
    pub text: &'a str,
    /// The bytes to mark.
    pub place: Range<usize>,
    /// How many columns a character takes.
    pub columns: fn(char) -> usize,
}

/// How many characters are shown before, of and after the place.
const REACH: usize = 40;

impl Excerpt<'_> {
    /// Writes `text` as a string literal would have it, on one line. Returns the columns.
    fn quote(&self, f: &mut fmt::Formatter<'_>, text: &str) -> Result<usize, fmt::Error> {
        let mut columns = 0;
        for found in text.chars() {
            if found.is_control() || matches!(found, '"' | '\\') {
                columns += found.escape_default().len();
                write!(f, "{}", found.escape_default())?;
            } else {
                columns += (self.columns)(found);
                f.write_char(found)?;
            }
        }
        Ok(columns)
    }
}

impl fmt::Display for Excerpt<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (before, from) =
            self.text.split_at_checked(self.place.start).unwrap_or((self.text, ""));
        let start = before.char_indices().nth_back(REACH - 1).map_or(0, |(at, _)| at);
        let marked = head(from.get(..self.place.len()).unwrap_or(from));
        let after = head(&from[marked.len()..]);

        let opening = if start > 0 { "    …" } else { "    \"" };
        f.write_str(opening)?;
        let indent = opening.chars().count() + self.quote(f, &before[start..])?;
        let carets = self.quote(f, marked)?.max(1);
        self.quote(f, after)?;
        f.write_str(if marked.len() + after.len() < from.len() { "…" } else { "\"" })?;
        write!(f, "\n{:indent$}{:^<carets$}", "", "")
    }
}

fn head(text: &str) -> &str {
    text.char_indices().nth(REACH).map_or(text, |(at, _)| &text[..at])
}
