//! Reading the values of a record, which may be malformed even if its checksum is right.

use core::net::{Ipv4Addr, Ipv6Addr, SocketAddrV4, SocketAddrV6};
use core::str;
use core::time::Duration;

use super::encoding::{Checksum, Tag};
use super::mix::Mix;
use super::stored::{Inner, Stored};
use super::value::Value;
use crate::kernel::time::calendar::NANOS_PER_SECOND;
use crate::value::scalar::Scalar;

/// The values that have not been read.
#[derive(Clone, Copy)]
pub(super) struct Values<'a>(&'a [u8]);

/// Takes a number of this type.
macro_rules! take {
    ($values:ident, $type:ty) => {
        <$type>::from_le_bytes($values.bytes()?)
    };
}

impl<'a> Values<'a> {
    pub(super) const NONE: Self = Self(&[]);

    /// The text that `bytes` start with, whose tag has been read, and the values after it.
    #[inline(always)]
    pub(super) fn after_text(bytes: &'a [u8]) -> Option<(&'a str, Self)> {
        let mut values = Self(bytes);
        Some((to_str(values.text()?)?, values))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether none is malformed.
    pub(super) fn are_sound(mut self) -> bool {
        while self.any().is_some() {}
        self.is_empty()
    }

    /// Takes the next value if a kernel formats it as it is.
    #[inline(always)]
    pub(super) fn scalar(&mut self) -> Option<Scalar<'a>> {
        let mut rest = *self;
        let scalar = match rest.tag()? {
            Tag::U8 => Scalar::U32(take!(rest, u8).into()),
            Tag::U16 => Scalar::U32(take!(rest, u16).into()),
            Tag::U32 => Scalar::U32(take!(rest, u32)),
            Tag::U64 => Scalar::U64(take!(rest, u64)),
            Tag::U128 => Scalar::U128(take!(rest, u128)),
            Tag::I8 => Scalar::I8(take!(rest, i8)),
            Tag::I16 => Scalar::I16(take!(rest, i16)),
            Tag::I32 => Scalar::I32(take!(rest, i32)),
            Tag::I64 => Scalar::I64(take!(rest, i64)),
            Tag::I128 => Scalar::I128(take!(rest, i128)),
            Tag::F32 => Scalar::F32(take!(rest, f32)),
            Tag::F64 => Scalar::F64(take!(rest, f64)),
            Tag::Bool => Scalar::Bool(*[false, true].get(usize::from(take!(rest, u8)))?),
            Tag::Char => Scalar::Char(char::from_u32(take!(rest, u32))?),
            Tag::Pointer => Scalar::Pointer(take!(rest, u64).try_into().ok()?),
            Tag::Text => Scalar::Str(to_str(rest.text()?)?),
            _ => return None,
        };
        *self = rest;
        Some(scalar)
    }

    /// Takes the next value, unless it is malformed or there is none.
    #[inline(never)]
    pub(super) fn any(&mut self) -> Option<Stored<'a>> {
        let (somes, mut rest) = match *self.0 {
            [tag, somes @ 1..=255, ref rest @ ..] if tag == Tag::Some as u8 => (somes, Self(rest)),
            _ => (0, *self),
        };
        let inner = rest.scalar().map(Inner::Scalar).or_else(|| rest.other())?;
        *self = rest;
        Some(Stored { somes, inner })
    }

    fn other(&mut self) -> Option<Inner<'a>> {
        let nanoseconds = |bytes| Some(u32::from_le_bytes(bytes)).filter(|&n| n < NANOS_PER_SECOND);
        Some(match self.tag()? {
            Tag::Pointer => Inner::WidePointer(take!(self, u64)),
            Tag::Duration => {
                Inner::Duration(Duration::new(take!(self, u64), nanoseconds(self.bytes()?)?))
            }
            Tag::Time => Inner::Time(take!(self, i64), nanoseconds(self.bytes()?)?),
            Tag::Ipv4 => Inner::Ip(Ipv4Addr::from_bits(take!(self, u32)).into()),
            Tag::Ipv6 => Inner::Ip(Ipv6Addr::from_bits(take!(self, u128)).into()),
            Tag::SocketV4 => {
                Inner::Socket(SocketAddrV4::new(take!(self, u32).into(), take!(self, u16)).into())
            }
            Tag::SocketV6 => {
                let (ip, port, scope) = (take!(self, u128), take!(self, u16), take!(self, u32));
                Inner::Socket(SocketAddrV6::new(ip.into(), port, 0, scope).into())
            }
            Tag::None => Inner::None,
            _ => return None,
        })
    }

    #[inline(always)]
    fn tag(&mut self) -> Option<Tag> {
        Tag::from_byte(take!(self, u8))
    }

    /// Takes a length, and that many bytes.
    #[inline(always)]
    fn text(&mut self) -> Option<&'a [u8]> {
        let (len, text) = (take!(self, u32).try_into().ok()?, self.0);
        let (text, rest) = text.split_at_checked(len)?;
        self.0 = rest;
        Some(text)
    }

    #[inline(always)]
    fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (bytes, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(*bytes)
    }
}

/// The checksum of the values in `body`, if they fill it and version 1 has their tags.
#[inline(never)]
pub(super) fn version_1_checksum(body: &[u8]) -> Option<Mix> {
    let (mut values, mut checksum) = (Values(body), Mix::NEW);
    while !values.is_empty() {
        checksum = match values.tag().filter(|&tag| tag as u8 <= Tag::Text as u8)? {
            Tag::Text => checksum.text(values.text()?),
            tag => checksum.number(Value::new(
                tag,
                match tag.number_size() {
                    1 => take!(values, u8).into(),
                    2 => take!(values, u16).into(),
                    4 => take!(values, u32).into(),
                    8 => take!(values, u64).into(),
                    _ => take!(values, u128),
                },
            )),
        };
    }
    Some(checksum)
}

/// `str::from_utf8`, which takes several times as long for a short text.
#[inline(always)]
fn to_str(bytes: &[u8]) -> Option<&str> {
    if !is_ascii(bytes) {
        return str::from_utf8(bytes).ok();
    }
    // SAFETY: ASCII is UTF-8.
    Some(unsafe { str::from_utf8_unchecked(bytes) })
}

/// `<[u8]>::is_ascii`, by words that overlap, so that no loop goes byte by byte.
#[inline(always)]
fn is_ascii(bytes: &[u8]) -> bool {
    let len = bytes.len();
    if len < 4 {
        return bytes.is_ascii();
    }
    if len <= 16 {
        let word = |at: usize| bytes[at..at + 4].try_into().map_or(!0, u32::from_ne_bytes);
        let middle = (len - 4).min(4);
        return (word(0) | word(middle) | word(len - 4 - middle) | word(len - 4)) & 0x8080_8080
            == 0;
    }
    let block = |block: &[u8; 16]| u128::from_ne_bytes(*block);
    let (mut all, mut rest) = (bytes.last_chunk().map_or(!0, block), bytes);
    while let Some((first, others @ [_, ..])) = rest.split_first_chunk() {
        (all, rest) = (all | block(first), others);
    }
    all & block(&[0x80; 16]) == 0
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_byte_that_is_not_ascii_is_found_in_any_place() {
        for len in 0..70 {
            assert!(super::is_ascii(&[0x7f; 70][..len]));
            for at in 0..len {
                let bytes: [u8; 70] = core::array::from_fn(|index| u8::from(index == at) << 7);
                assert!(!super::is_ascii(&bytes[..len]), "byte {at} of {len}");
            }
        }
    }
}
