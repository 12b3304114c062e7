//! Finding the records in bytes that may be cut short or damaged.

use core::fmt;
use core::iter::FusedIterator;

use platen_syntax::Fault;

use super::Record;
use super::crc::Crc;
use super::crc_instruction::QuickCrc;
use super::decoder::{Values, version_1_checksum};
use super::encoding::{Checksum, HEADER_SIZE, INFALLIBLE, MARK, Tag, header};
use super::mix::Mix;
use crate::{Error, Result};

/// The records that [`capture!`](super::capture) left in some bytes, of any version.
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
/// use platen::ErrorKind;
/// use platen::deferred::{Records, capture};
///
/// let mut log = Vec::new();
/// capture!(&mut log, "{} of {}", 1, 2);
/// capture!(&mut log, "{} of {}", 2, 2);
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

    fn read(&mut self) -> Result<Record<'a>> {
        let (record, can_fail, after) = split(self.remaining).map_err(|fault| self.stop(fault))?;
        let checked = if can_fail { record.check() } else { Ok(()) };
        if checked.is_err() && !record.values.are_sound() {
            return Err(self.stop(Fault::DamagedRecord));
        }
        self.offset += self.remaining.len() - after.len();
        self.remaining = after;
        checked.map(|()| record)
    }

    #[cold]
    fn stop(&mut self, fault: Fault) -> Error {
        self.stuck = true;
        let (cause, offset) = (fault.cause(), self.offset);
        Error::new(fault).saying(&format_args!("{cause} (it starts at byte {offset})"))
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Result<Record<'a>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.stuck || self.remaining.is_empty() {
            return None;
        }
        Some(self.read())
    }
}

impl FusedIterator for Records<'_> {}

impl fmt::Debug for Records<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Records").field("offset", &self.offset).finish_non_exhaustive()
    }
}

/// The first record, whether formatting it can fail, and the bytes after it.
#[inline(always)]
fn split(bytes: &[u8]) -> Result<(Record<'_>, bool, &[u8]), Fault> {
    let (body, after) = match *bytes {
        [MARK, 2, ..] => match QuickCrc::new(Crc::NEW) {
            Some(crc) => split_by(bytes, crc, |body| Some(crc.update(body))),
            None => split_by(bytes, Crc::NEW, |body| Some(Crc::NEW.update(body))),
        },
        [MARK, 1, ..] => split_by(bytes, Mix::NEW, version_1_checksum),
        [MARK] => Err(Fault::TruncatedRecord),
        [MARK, ..] => Err(Fault::UnknownVersion),
        _ => Err(Fault::DamagedRecord),
    }?;
    let (can_fail, rest) = match *body {
        [INFALLIBLE, ref rest @ ..] => (false, rest),
        [tag, ref rest @ ..] if tag == Tag::Text as u8 => (true, rest),
        _ => return Err(Fault::DamagedRecord),
    };
    let (text, values) = Values::after_text(rest).ok_or(Fault::DamagedRecord)?;
    Ok((Record { text, values }, can_fail, after))
}

/// What lies between the first record's header and its checksum, and the bytes after it.
#[inline(always)]
fn split_by<C: Checksum>(
    bytes: &[u8],
    version: C,
    sum: impl FnOnce(&[u8]) -> Option<C>,
) -> Result<(&[u8], &[u8]), Fault> {
    let found = *bytes.first_chunk().ok_or(Fault::TruncatedRecord)?;
    let size = (u64::from_le_bytes(found) >> 32) as u32;
    if found != header(version, size) {
        return Err(Fault::DamagedRecord);
    }
    let (record, after) = usize::try_from(size)
        .ok()
        .and_then(|size| bytes.split_at_checked(size))
        .ok_or(Fault::TruncatedRecord)?;
    match record.get(HEADER_SIZE..).and_then(<[u8]>::split_last_chunk) {
        Some((body, &stored)) if sum(body).map(C::finish) == Some(stored) => Ok((body, after)),
        _ => Err(Fault::DamagedRecord),
    }
}
