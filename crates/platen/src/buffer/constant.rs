//! A buffer that constants can write to.

/// Keeps the bytes that fit, and counts them all, so an empty one measures a text.
pub(crate) struct ConstBuffer<'a> {
    bytes: &'a mut [u8],
    len: usize,
}

impl<'a> ConstBuffer<'a> {
    #[inline]
    pub(crate) const fn new(bytes: &'a mut [u8]) -> Self {
        Self { bytes, len: 0 }
    }

    /// How many bytes have been pushed.
    #[inline]
    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    /// Drops all but the first `len` bytes.
    #[inline]
    pub(crate) const fn truncate(&mut self, len: usize) {
        if len < self.len {
            self.len = len;
        }
    }

    #[inline]
    pub(crate) const fn push_str(&mut self, text: &str) {
        self.repeat(text.as_bytes(), 1);
    }

    /// Pushes `fill` `count` times.
    #[inline]
    pub(crate) const fn fill(&mut self, fill: char, count: usize) {
        self.repeat(fill.encode_utf8(&mut [0; 4]).as_bytes(), count);
    }

    /// The whole characters that have been kept.
    #[inline]
    pub(crate) const fn as_str(&self) -> &str {
        let mut len = if self.len < self.bytes.len() { self.len } else { self.bytes.len() };
        loop {
            match core::str::from_utf8(self.bytes.split_at(len).0) {
                Ok(text) => return text,
                Err(error) => len = error.valid_up_to(),
            }
        }
    }

    /// The loop makes no call, since the compiler limits the steps of a constant by those.
    #[inline]
    const fn repeat(&mut self, bytes: &[u8], count: usize) {
        let (start, size, capacity) = (self.len, bytes.len(), self.bytes.len());
        self.len += size * count;
        let mut at = start;
        while at < self.len && at < capacity {
            self.bytes[at] = bytes[(at - start) % size];
            at += 1;
        }
    }
}
