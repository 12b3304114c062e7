//! `Vec<u16>` and `Vec<u32>`, which get UTF-16 and UTF-32 from the stage.

use alloc::vec::Vec;

use platen_syntax::Fault;

use super::{Destination, Growable};
use crate::writer::Sink;
use crate::{Error, Result, WideUnit};

impl<U: WideUnit> Sink for Vec<U> {
    fn take(&mut self, text: &str) -> Result {
        if text.is_ascii() {
            self.extend(text.bytes().map(U::from));
        } else {
            self.extend(U::encode(text));
        }
        Ok(())
    }

    fn can_insert(&mut self) -> bool {
        true
    }

    fn insert(&mut self, mut back: usize, fill: char, count: usize) -> Result {
        let (len, mut at) = (self.len(), self.len());
        while back > 0 {
            at = at.checked_sub(1).ok_or(Error::new(Fault::DestinationFailed))?;
            back = back.saturating_sub(self[at].len_utf8());
        }
        (0..count).try_for_each(|_| self.take(fill.encode_utf8(&mut [0; 4])))?;
        self[at..].rotate_left(len - at);
        Ok(())
    }
}

impl<U: WideUnit> Destination for Vec<U> {}

impl<U: WideUnit> Growable for Vec<U> {
    #[inline]
    fn mark(&self) -> usize {
        self.len()
    }

    #[cold]
    fn rewind(&mut self, mark: usize) {
        self.truncate(mark);
    }
}
