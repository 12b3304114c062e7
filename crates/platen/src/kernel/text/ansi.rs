//! The escape sequences of terminals, as ECMA-48 shapes them.
//!
//! Nothing looks ahead, so one reader serves whole strings and streams. As on a terminal, a
//! sequence that is never finished still takes no room.

pub(super) const ESCAPE: u8 = 0x1b;
const BELL: u8 = 0x07;
const CANCEL: u8 = 0x18;
const SUBSTITUTE: u8 = 0x1a;

/// How far a sequence has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sequence {
    /// Only the escape character, which is a control character like any other if this ends here.
    Begun,
    /// A short sequence, such as `ESC ( B`.
    Short,
    /// `ESC [`: styles and movement.
    Control,
    /// `ESC ]` and its kin: links and titles. The usual end, `ESC \`, is read as a short sequence.
    Text,
    Finished,
}

impl Sequence {
    /// The state after `byte`, or `None` if that is no part of the sequence.
    #[inline]
    pub(super) fn then(self, byte: u8) -> Option<Self> {
        use Sequence::*;
        Some(match (self, byte) {
            (Begun, b'[') | (Control, b' '..=b'?') => Control,
            (Begun, b']' | b'P' | b'X' | b'^' | b'_') => Text,
            (Begun | Short, b' '..=b'/') => Short,
            (Begun | Short | Control, b'0'..=b'~') | (Text, BELL) => Finished,
            (Text, _) if !matches!(byte, ESCAPE | CANCEL | SUBSTITUTE) => Text,
            _ => return None,
        })
    }
}

/// The length of the sequence that `text` starts with, if it does.
pub(super) fn sequence_len(text: &str) -> Option<usize> {
    let [ESCAPE, rest @ ..] = text.as_bytes() else { return None };
    let mut state = Sequence::Begun;
    let len = rest.iter().map_while(|&byte| state.then(byte).map(|next| state = next)).count();
    (len > 0).then_some(1 + len)
}
