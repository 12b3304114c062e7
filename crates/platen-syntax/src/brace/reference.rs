//! How a field or a count names its argument: not at all, by number or by name.

use crate::text::{attempt, char_at, number, peek, slice};
use crate::{ArgRef, Counts, Fault, MAX_COUNTS};

/// Which way the string numbers its arguments, so far.
#[derive(Clone, Copy, Debug)]
pub(super) struct Numbering {
    /// The index for the next `{}`.
    next: usize,
    /// Whether there has been a `{0}`.
    manual: bool,
}

impl Numbering {
    pub(super) const START: Self = Self { next: 0, manual: false };

    /// Reads the reference at `at`, and says where it ends.
    #[inline(always)]
    pub(super) const fn read<'a>(
        &mut self,
        text: &'a str,
        at: usize,
    ) -> Result<(ArgRef<'a>, usize), Fault> {
        match peek(text, at) {
            b'}' | b':' => Ok((ArgRef::Index(attempt!(self.automatic())), at)),
            first @ b'0'..=b'9' => {
                let (index, end) = number(text, at);
                if first == b'0' && end > at + 1 {
                    return Err(Fault::LeadingZero);
                }
                if self.next > 0 {
                    return Err(Fault::MixedNumbering);
                }
                self.manual = true;
                Ok((ArgRef::Index(index), end))
            }
            _ => match name_end(text, at) {
                Some(end) => Ok((ArgRef::Name(slice(text, at, end)), end)),
                None => Err(Fault::BadArgument),
            },
        }
    }

    /// The index of the next `{}`.
    #[inline(always)]
    pub(super) const fn automatic(&mut self) -> Result<usize, Fault> {
        if self.manual {
            return Err(Fault::MixedNumbering);
        }
        self.next += 1;
        Ok(self.next - 1)
    }

    /// Checks and numbers the counts in `spec`, whose braces are known to pair up.
    pub(super) const fn read_nested<'a>(&mut self, spec: &'a str) -> Result<Counts<'a>, Fault> {
        let nested = Nested { unread: spec, numbering: *self };
        let mut ahead = Nested { ..nested };
        let mut found = 0;
        while let Some(count) = ahead.read() {
            attempt!(count);
            found += 1;
        }
        *self = ahead.numbering;
        match found {
            0 => Ok(Counts::None),
            1..=MAX_COUNTS => Ok(Counts::Braced(nested)),
            _ => Err(Fault::TooDeep),
        }
    }
}

/// The references between the braces inside a spec.
#[derive(Clone, Debug)]
pub struct Nested<'a> {
    unread: &'a str,
    numbering: Numbering,
}

impl<'a> Nested<'a> {
    /// [`Iterator::next`], for a constant too.
    pub const fn read(&mut self) -> Option<Result<ArgRef<'a>, Fault>> {
        let (text, mut open) = (self.unread, 0);
        while peek(text, open) != b'{' {
            if open >= text.len() {
                return None;
            }
            open += 1;
        }
        self.unread = slice(text, open + 1, text.len());
        Some(match self.numbering.read(text, open + 1) {
            Ok((count, end)) if peek(text, end) == b'}' => Ok(count),
            Ok(_) | Err(Fault::BadArgument) => Err(Fault::BadCount),
            Err(fault) => Err(fault),
        })
    }
}

impl<'a> Iterator for Nested<'a> {
    type Item = ArgRef<'a>;

    fn next(&mut self) -> Option<ArgRef<'a>> {
        self.read()?.ok()
    }
}

/// Where the name at `at` ends. It is words joined by dots, as in `user.name` or `point.0`.
#[inline(never)]
const fn name_end(text: &str, mut at: usize) -> Option<usize> {
    let mut previous = '.';
    while at < text.len() {
        let found =
            if peek(text, at).is_ascii() { peek(text, at) as char } else { char_at(text, at) };
        if !is_name_char(found) {
            if previous == '.' {
                break;
            }
            if found != '.' {
                return Some(at);
            }
        }
        (previous, at) = (found, at + found.len_utf8());
    }
    None
}

/// Beyond ASCII this admits nearly everything, which needs no table: a name only has to match.
#[inline]
pub(crate) const fn is_name_char(found: char) -> bool {
    found.is_ascii_alphanumeric() || found == '_' || !found.is_ascii() && is_letter_enough(found)
}

#[inline(never)]
const fn is_letter_enough(found: char) -> bool {
    !super::typo::is_space(found) && super::typo::of_char(found).is_none()
}
