//! How a field or a count names its argument: not at all, by number or by name.

use crate::text::{number, peek};
use crate::{ArgRef, Counts, Fault, MAX_COUNTS};

/// Which way the string numbers its arguments, so far.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Numbering {
    /// The index for the next `{}`.
    next: usize,
    /// Whether there has been a `{0}`.
    manual: bool,
}

impl Numbering {
    /// Reads the reference at `at`, and says where it ends.
    #[inline(always)]
    pub(super) fn read<'a>(
        &mut self,
        text: &'a str,
        at: usize,
    ) -> Result<(ArgRef<'a>, usize), Fault> {
        match peek(text, at) {
            b'}' | b':' => Ok((ArgRef::Index(self.automatic()?), at)),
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
            _ => {
                let name = name(text, at).ok_or(Fault::BadArgument)?;
                Ok((ArgRef::Name(name), at + name.len()))
            }
        }
    }

    /// The index of the next `{}`.
    #[inline(always)]
    pub(super) fn automatic(&mut self) -> Result<usize, Fault> {
        if self.manual {
            return Err(Fault::MixedNumbering);
        }
        self.next += 1;
        Ok(self.next - 1)
    }

    /// Checks and numbers the counts in `spec`, whose braces are known to pair up.
    pub(super) fn read_nested<'a>(&mut self, spec: &'a str) -> Result<Counts<'a>, Fault> {
        let nested = Nested { unread: spec, numbering: *self };
        let mut ahead = nested.clone();
        let mut found = 0;
        while let Some(count) = ahead.read() {
            count?;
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
    fn read(&mut self) -> Option<Result<ArgRef<'a>, Fault>> {
        let text = self.unread;
        let open = text.bytes().position(|byte| byte == b'{')?;
        self.unread = text.get(open + 1..)?;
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

/// The name at `at`: words joined by dots, as in `user.name` or `point.0`.
#[inline(never)]
fn name(text: &str, at: usize) -> Option<&str> {
    let text = text.get(at..)?;
    if crate::COMPACT {
        return any_name(text);
    }
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    match text.bytes().position(|byte| !is_word(&byte)).and_then(|len| text.split_at_checked(len)) {
        Some((word, after)) if !word.is_empty() && after.starts_with(['}', ':']) => Some(word),
        _ => any_name(text),
    }
}

#[inline(never)]
fn any_name(text: &str) -> Option<&str> {
    let mut previous = '.';
    for (at, found) in text.char_indices() {
        if !is_name_char(found) {
            if previous == '.' {
                break;
            }
            if found != '.' {
                return text.get(..at);
            }
        }
        previous = found;
    }
    None
}

/// Beyond ASCII this admits nearly everything, which needs no table: a name only has to match.
#[inline]
pub(crate) fn is_name_char(found: char) -> bool {
    found.is_ascii_alphanumeric() || found == '_' || !found.is_ascii() && is_letter_enough(found)
}

#[inline(never)]
fn is_letter_enough(found: char) -> bool {
    !super::typo::is_space(found) && super::typo::of_char(found).is_none()
}
