//! The bytes of a record, which `docs/deferred.md` specifies. Stored records depend on every
//! constant here: to change one, add a version.

use super::value::Value;

/// A byte that is not in UTF-8, in zeroed memory or in erased flash.
pub(super) const MARK: u8 = 0xf9;

pub(super) const HEADER_SIZE: usize = 8;
pub(super) const CHECKSUM_SIZE: usize = 4;

/// The start of a record of `size` bytes. The guard tells a damaged size from a record cut short.
#[inline(always)]
pub(super) fn header<C: Checksum>(checksum: C, size: u32) -> [u8; HEADER_SIZE] {
    let (version, guard) = (u64::from(C::VERSION), u64::from(checksum.guard(size)));
    (u64::from(MARK) | version << 8 | guard << 16 | u64::from(size) << 32).to_le_bytes()
}

/// What a value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Tag {
    U8 = 0x10,
    U16 = 0x11,
    U32 = 0x12,
    U64 = 0x13,
    U128 = 0x14,
    I8 = 0x20,
    I16 = 0x21,
    I32 = 0x22,
    I64 = 0x23,
    I128 = 0x24,
    F32 = 0x32,
    F64 = 0x33,
    Bool = 0x40,
    Char = 0x52,
    Pointer = 0x63,
    /// Its number is the length of the text, which follows. It is the last tag of version 1.
    Text = 0x72,
    Duration = 0x80,
    Time = 0x81,
    Ipv4 = 0x90,
    Ipv6 = 0x91,
    SocketV4 = 0x92,
    SocketV6 = 0x93,
    None = 0xa0,
    /// Its number says how many times the next value is wrapped.
    Some = 0xa1,
}

impl Tag {
    #[inline(always)]
    pub(super) const fn from_byte(byte: u8) -> Option<Self> {
        macro_rules! any_of {
            ($($tag:ident)*) => {
                match byte {
                    $(byte if byte == Self::$tag as u8 => Some(Self::$tag),)*
                    _ => None,
                }
            };
        }
        any_of!(
            U8 U16 U32 U64 U128 I8 I16 I32 I64 I128 F32 F64 Bool Char Pointer Text
            Duration Time Ipv4 Ipv6 SocketV4 SocketV6 None Some
        )
    }

    /// The size of the number that follows the tag.
    #[inline(always)]
    pub(super) const fn number_size(self) -> usize {
        match self {
            Self::Duration | Self::Time => 12,
            Self::Ipv4 => 4,
            Self::Ipv6 => 16,
            Self::SocketV4 => 6,
            Self::SocketV6 => 22,
            Self::None => 0,
            Self::Some => 1,
            _ => 1 << (self as u8 & 0xf),
        }
    }
}

/// In place of [`Tag::Text`], it marks a format string whose fields no value can make fail.
pub(super) const INFALLIBLE: u8 = 0x73;

pub(super) const TEXT_HEAD_SIZE: usize = 1 + Tag::Text.number_size();

/// The tag and the length that come before a text.
#[inline(always)]
pub(super) const fn text_head(tag: u8, len: usize) -> [u8; TEXT_HEAD_SIZE] {
    let [a, b, c, d] = (len as u32).to_le_bytes();
    [tag, a, b, c, d]
}

/// Where four words of four bytes start that cover 4 to 16 bytes. They overlap, so that neither the
/// checksum nor the copy branches on the length.
#[inline(always)]
pub(super) const fn word_offsets(len: usize) -> [usize; 4] {
    let (middle, last) = (len / 8 * 4, len - 4);
    [0, last - middle, middle, last]
}

/// Some words of a short text.
#[derive(Clone, Copy)]
pub struct Words {
    /// Those at [`word_offsets`].
    pub(super) covering: [[u8; 4]; 4],
    /// The one after the first `len % 4` bytes.
    pub(super) after_odd: [u8; 4],
}

/// A version of the encoding, as its checksum of the values so far.
///
/// It is made from the arguments and not from their copies, since reading back bytes that were just
/// stored would stall the thread that must not wait.
pub trait Checksum: Copy {
    const VERSION: u8;

    /// Whether each call site gets its own code for a short text.
    const INLINES_TEXT: bool = false;

    /// The check of a record's size. It does not depend on the values so far.
    fn guard(self, size: u32) -> u16;

    /// Adds a value that is not text.
    fn number(self, value: Value<'_>) -> Self;

    fn text(self, text: &[u8]) -> Self;

    /// [`text`](Self::text), for 4 to 15 bytes whose words are at hand.
    #[inline(always)]
    fn short_text(self, text: &[u8], _: Words) -> Self {
        self.text(text)
    }

    fn finish(self) -> [u8; CHECKSUM_SIZE];
}
