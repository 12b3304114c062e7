//! Measuring text that is all there.

use platen_syntax::Dialect;

use super::{ansi, scan, unicode};
use crate::Spec;

/// What a width or precision counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    /// Those of a terminal, by grapheme cluster. An escape sequence takes none, and any other
    /// control character one.
    Columns,
    Chars,
}

/// The start of a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Prefix {
    pub(super) len: usize,
    /// In the unit that was asked for.
    pub(super) size: usize,
    pub(super) has_escape: bool,
}

impl Unit {
    #[inline]
    pub(crate) fn of(spec: &Spec<'_>) -> Self {
        if spec.dialect() == Dialect::Std { Self::Chars } else { Self::Columns }
    }

    /// How far `text` falls short of `width`. Long text is read only as far as the width.
    #[cfg(feature = "unicode")]
    #[inline]
    pub(crate) fn gap(self, text: &str, width: usize) -> usize {
        let size = match self {
            _ if text.len() / 4 >= width => None,
            Self::Columns => unicode::summed_columns(text),
            Self::Chars => Some(text.chars().count()),
        };
        width.saturating_sub(size.unwrap_or_else(|| {
            let prefix = self.prefix(text, width);
            if prefix.len < text.len() { width } else { prefix.size }
        }))
    }

    /// The same where every character is a column, in one small loop for firmware.
    #[cfg(not(feature = "unicode"))]
    pub(crate) fn gap(self, text: &str, width: usize) -> usize {
        use ansi::{ESCAPE, Sequence};

        let (mut size, mut sequence) = (0, Sequence::Finished);
        for byte in text.bytes() {
            if let Some(next) = sequence.then(byte).filter(|_| self == Self::Columns) {
                size -= usize::from(sequence == Sequence::Begun);
                sequence = next;
            } else {
                let begins = byte == ESCAPE && self == Self::Columns;
                sequence = if begins { Sequence::Begun } else { Sequence::Finished };
                size += usize::from(byte & 0xc0 != 0x80);
            }
        }
        width.saturating_sub(size)
    }

    /// The longest start of `text` that is no larger than `limit` and ends between clusters.
    pub(super) fn prefix(self, text: &str, limit: usize) -> Prefix {
        // The last plain character may have a mark on it.
        let ahead = text.as_bytes().get(..limit.saturating_add(1)).unwrap_or(text.as_bytes());
        let plain = scan::plain_len(ahead);
        if plain == ahead.len() {
            return Prefix::plain(plain.min(limit));
        }
        let start = Prefix::plain(plain.saturating_sub(1));
        match self {
            Self::Columns => start.extend_by_columns(text, limit),
            Self::Chars => {
                let rest = start.rest(text).chars().take(limit - start.size);
                rest.fold(start, |prefix, character| prefix.plus(character.len_utf8(), 1))
            }
        }
    }
}

impl Prefix {
    fn plain(len: usize) -> Self {
        Self { len, size: len, has_escape: false }
    }

    fn plus(self, len: usize, size: usize) -> Self {
        Self { len: self.len + len, size: self.size + size, ..self }
    }

    fn rest(self, text: &str) -> &str {
        text.get(self.len..).unwrap_or_default()
    }

    fn extend_by_columns(mut self, text: &str, limit: usize) -> Self {
        // `self` and at most one standalone character, which what follows may yet join.
        let mut open = self;
        let mut characters = self.rest(text).chars();
        while let Some(character) = characters.next() {
            if let Some(columns) = unicode::standalone_columns(character) {
                if open.size > limit {
                    return self;
                }
                (self, open) = (open, open.plus(character.len_utf8(), columns));
                continue;
            }
            open = match ansi::sequence_len(open.rest(text)) {
                Some(len) => Self { has_escape: true, ..open.plus(len, 0) },
                None => {
                    let cluster = unicode::first_cluster(self.rest(text));
                    self.plus(cluster.len(), unicode::cluster_columns(cluster))
                }
            };
            if open.size > limit {
                return self;
            }
            self = open;
            characters = self.rest(text).chars();
        }
        if open.size > limit { self } else { open }
    }
}

/// How many terminal columns `text` takes, as a width counts them.
///
/// ```
/// let names = ["Zoë", "Joaquín"];
/// let width = names.map(platen::columns).into_iter().max().unwrap_or(0);
/// assert_eq!(platen::format!("{:{width}}|", names[0]), "Zoë    |");
/// ```
pub fn columns(text: &str) -> usize {
    Unit::Columns.prefix(text, usize::MAX).size
}

/// How many terminal columns `character` takes on its own.
pub(crate) fn char_columns(character: char) -> usize {
    if ansi::is_shift(character) { 0 } else { unicode::char_columns(character) }
}
