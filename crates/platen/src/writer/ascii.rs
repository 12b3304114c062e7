//! Bytes that are known to be ASCII, and so are UTF-8 wherever they are cut.

/// `N` bytes of ASCII. Each safe constructor checks its bytes or clears their top bits.
#[derive(Clone, Copy)]
pub(crate) struct Ascii<const N: usize>([u8; N]);

impl<const N: usize> Ascii<N> {
    /// For constants and tables. Panics unless `bytes` are ASCII.
    #[inline(always)]
    pub(crate) const fn new(bytes: [u8; N]) -> Self {
        let mut at = 0;
        while at < N {
            assert!(bytes[at] < 0x80);
            at += 1;
        }
        Self(bytes)
    }

    /// # Safety
    ///
    /// Every byte is below 0x80.
    #[allow(dead_code, reason = "only the vector routines use it")]
    #[inline(always)]
    pub(crate) const unsafe fn new_unchecked(bytes: [u8; N]) -> Self {
        Self(bytes)
    }

    #[inline(always)]
    pub(crate) const fn repeat(byte: u8) -> Self {
        Self([byte & 0x7f; N])
    }

    #[inline(always)]
    pub(crate) const fn as_ascii_str(&self) -> AsciiStr<'_> {
        AsciiStr(&self.0)
    }

    #[inline(always)]
    pub(crate) const fn bytes(self) -> [u8; N] {
        self.0
    }
}

impl Ascii<1> {
    /// `byte`, without its top bit.
    #[inline(always)]
    pub(crate) const fn from_u8(byte: u8) -> Self {
        Self([byte & 0x7f])
    }
}

macro_rules! from_words {
    ($($name:ident($word:ty) -> $len:literal;)*) => {$(
        impl Ascii<$len> {
            /// The bytes of `word`, lowest first, without their top bits.
            #[inline(always)]
            pub(crate) const fn $name(word: $word) -> Self {
                Self((word & const { <$word>::MAX / 0xff * 0x7f }).to_le_bytes())
            }
        }
    )*};
}

from_words! {
    from_u16(u16) -> 2;
    from_u32(u32) -> 4;
    from_u64(u64) -> 8;
    from_u128(u128) -> 16;
}

/// ASCII of any length.
#[derive(Clone, Copy)]
pub(crate) struct AsciiStr<'a>(&'a [u8]);

impl<'a> AsciiStr<'a> {
    pub(crate) const EMPTY: Self = Self(&[]);

    /// For constants. Panics unless `text` is ASCII.
    pub(crate) const fn new(text: &'a str) -> Self {
        assert!(text.is_ascii());
        Self(text.as_bytes())
    }

    /// Clears the top bit of each byte.
    #[inline]
    pub(crate) const fn masked(bytes: &'a mut [u8]) -> Self {
        let mut at = 0;
        while at < bytes.len() {
            bytes[at] &= 0x7f;
            at += 1;
        }
        Self(bytes)
    }

    #[inline(always)]
    pub(crate) const fn len(self) -> usize {
        self.0.len()
    }

    /// The first `len` characters, or all if there are fewer, and the others.
    #[inline(always)]
    pub(crate) const fn split(self, len: usize) -> (Self, Self) {
        let (front, back) = self.0.split_at(if len < self.len() { len } else { self.len() });
        (Self(front), Self(back))
    }

    /// The length without the zeros at the end.
    #[inline]
    pub(crate) const fn trimmed_len(self) -> usize {
        let mut kept = self.0;
        while let [others @ .., b'0'] = kept {
            kept = others;
        }
        kept.len()
    }

    #[inline(always)]
    pub(crate) const fn as_str(self) -> &'a str {
        // SAFETY: the bytes are all or part of an `Ascii`, or of what `new` checked or `masked` masked.
        unsafe { core::str::from_utf8_unchecked(self.0) }
    }
}
