//! Finding the records in bytes that may be cut short or damaged.

use core::iter::FusedIterator;
use core::{fmt, str};

use platen_syntax::Fault;

use super::Record;
use super::encoding::{Checksum, HEADER_SIZE, MARK, Tag, VERSION, header};
use super::value::Value;
use crate::{Error, Result};

/// The records that [`capture!`](crate::capture) left in some bytes.
///
/// It borrows from them, and allocates only for the message of an error. No bytes make it panic.
///
/// | Error | Cause | Then |
/// |---|---|---|
/// | [`Truncated`](crate::ErrorKind::Truncated) | The bytes end inside a record. | It ends. |
/// | [`Damaged`](crate::ErrorKind::Damaged) | They are no record, or one of a later version. | It ends. |
/// | Any other | The record is whole, but `format!` would have panicked. | It goes on. |
///
/// ```
/// use platen::{ErrorKind, deferred::Records};
///
/// let mut log = Vec::new();
/// platen::capture!(&mut log, "{} of {}", 1, 2);
/// platen::capture!(&mut log, "{} of {}", 2, 2);
/// log.pop();
///
/// let mut records = Records::new(&log);
/// assert_eq!(records.next().unwrap()?.to_string(), "1 of 2");
/// assert_eq!(records.next().unwrap().unwrap_err().kind(), ErrorKind::Truncated);
/// assert!(records.next().is_none());
/// # Ok::<(), platen::Error>(())
/// ```
#[derive(Clone)]
pub struct Records<'a> {
    remaining: &'a [u8],
    /// How many bytes came before those.
    offset: usize,
    stuck: bool,
}

impl<'a> Records<'a> {
    /// Starts on `bytes`, which begin where a record does.
    pub const fn new(bytes: &'a [u8]) -> Self {
        Self { remaining: bytes, offset: 0, stuck: false }
    }

    /// The bytes from the next record on, or from the one that is truncated or damaged.
    ///
    /// A reader of a stream keeps these, and tries again when more have come.
    pub const fn remaining(&self) -> &'a [u8] {
        self.remaining
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Result<Record<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.stuck || self.remaining.is_empty() {
            return None;
        }
        Some(match split(self.remaining) {
            Ok((text, values, after)) => {
                self.offset += self.remaining.len() - after.len();
                self.remaining = after;
                Record::new(text, values)
            }
            Err(fault) => {
                self.stuck = true;
                let (cause, offset) = (fault.cause(), self.offset);
                Err(Error::new(fault).saying(&format_args!("{cause} (it starts at byte {offset})")))
            }
        })
    }
}

impl FusedIterator for Records<'_> {}

impl fmt::Debug for Records<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Records").field("offset", &self.offset).finish_non_exhaustive()
    }
}

/// The format string and the arguments of the first record, and the bytes after it.
fn split(bytes: &[u8]) -> Result<(&str, Values<'_>, &[u8]), Fault> {
    let size = match *bytes {
        [MARK, VERSION, _, _, a, b, c, d, ..] => u32::from_le_bytes([a, b, c, d]),
        [MARK] | [MARK, VERSION, ..] => return Err(Fault::TruncatedRecord),
        [MARK, ..] => return Err(Fault::UnknownVersion),
        _ => return Err(Fault::DamagedRecord),
    };
    if !bytes.starts_with(&header(size)) {
        return Err(Fault::DamagedRecord);
    }
    let (record, after) = usize::try_from(size)
        .ok()
        .and_then(|size| bytes.split_at_checked(size))
        .ok_or(Fault::TruncatedRecord)?;
    let (text, values) = verify(record).ok_or(Fault::DamagedRecord)?;
    Ok((text, values, after))
}

fn verify(record: &[u8]) -> Option<(&str, Values<'_>)> {
    let (body, stored) = record.get(HEADER_SIZE..)?.split_last_chunk()?;
    let mut values = Values(body);
    let checksum = values.by_ref().fold(Checksum::NEW, |checksum, value| match value.tag {
        Tag::Text => checksum.text(value.text.as_bytes()),
        tag => checksum.number(tag, value.number),
    });
    if !values.is_empty() || checksum.finish() != *stored {
        return None;
    }
    let mut values = Values(body);
    Some((values.next().filter(|first| first.tag == Tag::Text)?.text, values))
}

/// The values in some bytes. It stops before one that is malformed.
#[derive(Clone, Copy)]
pub(super) struct Values<'a>(&'a [u8]);

impl Values<'_> {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<'a> Iterator for Values<'a> {
    type Item = Value<'a>;

    fn next(&mut self) -> Option<Value<'a>> {
        let (&tag, unread) = self.0.split_first()?;
        let tag = Tag::from_byte(tag)?;
        let (number, unread) = unread.split_at_checked(tag.number_size())?;
        let number = number.iter().rfold(0, |high, &byte| high << 8 | u128::from(byte));
        let len = match tag {
            Tag::Text => number.try_into().ok()?,
            Tag::Bool if number > 1 => return None,
            Tag::Char if char::from_u32(number as u32).is_none() => return None,
            _ => 0,
        };
        let (text, unread) = unread.split_at_checked(len)?;
        let text = str::from_utf8(text).ok()?;
        self.0 = unread;
        Some(Value { tag, number, text })
    }
}
