//! The escape sequences of terminals, as ECMA-48 shapes them and tmux reads them.
//!
//! Nothing looks ahead, so one reader serves whole strings and streams. As on a terminal, a
//! sequence that is never finished still takes no room.

pub(crate) const ESCAPE: u8 = 0x1b;
const BELL: u8 = 0x07;
const SHIFT_OUT: u8 = 0x0e;
const SHIFT_IN: u8 = 0x0f;
const CANCEL: u8 = 0x18;
const SUBSTITUTE: u8 = 0x1a;
const DELETE: u8 = 0x7f;

/// How far a sequence has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sequence {
    /// Only the escape character, which is a control character like any other if this ends here.
    Begun,
    /// A short sequence, such as `ESC ( B`.
    Short,
    /// `ESC [`: styles and movement.
    Control,
    /// `ESC ]`: links and titles. A bell ends it, or `ESC \`, which is read as a short sequence.
    Command,
    /// `ESC _`, `ESC ^` or `ESC X`: the same, but a bell does not end it.
    Message,
    /// `ESC P`: data for a device. Only `ESC \` ends it, so it can wrap other sequences.
    Device,
    /// An escape character within that.
    DeviceEscape,
    Finished,
}

impl Sequence {
    /// The state after `byte`, or `None` if that is no part of a sequence.
    #[inline]
    pub(crate) fn then(self, byte: u8) -> Option<Self> {
        use Sequence::*;
        Some(match (self, byte) {
            (Begun | Finished, SHIFT_OUT | SHIFT_IN) => Finished,
            (Finished, _) => return None,
            (Device, ESCAPE) => DeviceEscape,
            (DeviceEscape, b'\\') | (Command, BELL) => Finished,
            (Begun, b'P') | (Device | DeviceEscape, _) => Device,
            (_, ESCAPE) => return None,
            (_, CANCEL | SUBSTITUTE) => Finished,
            (Command | Message, _) => self,
            (Begun, b'[') | (Control, b' '..=b'?') => Control,
            (Begun, b']') => Command,
            (Begun, b'X' | b'^' | b'_') => Message,
            (Begun | Short, b' '..=b'/') => Short,
            (_, b'0'..=b'~') => Finished,
            // A control character that does not move the cursor does not end a sequence either.
            (Short | Control, ..=BELL | SHIFT_OUT..=0x1f | DELETE) => self,
            _ => return None,
        })
    }
}

/// Whether `character` switches between character sets, as the end of `tput sgr0` does on some
/// terminals. It is a whole sequence by itself.
#[inline]
pub(super) fn is_shift(character: char) -> bool {
    matches!(u8::try_from(character), Ok(SHIFT_OUT | SHIFT_IN))
}

/// The length of the sequence that `text` starts with, if it does.
pub(super) fn sequence_len(text: &str) -> Option<usize> {
    let [ESCAPE, rest @ ..] = text.as_bytes() else {
        return text.starts_with(is_shift).then_some(1);
    };
    let mut state = Sequence::Begun;
    let len = rest.iter().map_while(|&byte| state.then(byte).map(|next| state = next)).count();
    (len > 0).then_some(1 + len)
}
