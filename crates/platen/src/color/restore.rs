//! Keeping a style in force across text that has escape sequences of its own.
//!
//! A string that some other code has coloured ends with a reset, which would also switch off the
//! style around it. So the text is watched, and what it switches off is switched on again before
//! the next visible character. Waiting that long means that nothing is added to text that restores
//! the style itself, as a nested [`styled`](super::styled) value does.

use core::fmt::{self, Write};

use super::Style;
use super::sgr::Parameters;
use crate::kernel::text::ansi::{ESCAPE, Sequence};
use crate::writer::Sink;
use crate::{Result, Writer};

/// Passes text on to `out`, and restores the style wherever the text has switched it off.
pub(super) struct Restorer<'o, W> {
    out: &'o mut W,
    style: Style,
    /// The parts of `style` that are off.
    lost: Style,
    sequence: Sequence,
    /// Those of the control sequence that is being read.
    parameters: Parameters,
}

impl<'o, W: Write> Restorer<'o, W> {
    pub(super) fn new(out: &'o mut W, style: Style) -> Self {
        let lost = Style::new();
        Self { out, style, lost, sequence: Sequence::Finished, parameters: Parameters::new(lost) }
    }

    /// Writes `text` as far as the last place where the style is restored, and returns the rest.
    fn restore<'t>(&mut self, text: &'t str) -> Result<&'t str, fmt::Error> {
        let is_intact = self.sequence == Sequence::Finished && self.lost.is_plain();
        if is_intact && !text.as_bytes().contains(&ESCAPE) {
            return Ok(text);
        }
        let mut written = 0;
        for (at, _) in text.char_indices() {
            if self.read(text.as_bytes()[at]) && !self.lost.is_plain() {
                write!(self.out, "{}{}", &text[written..at], self.lost)?;
                (written, self.lost) = (at, Style::new());
            }
        }
        Ok(&text[written..])
    }

    /// Reads the first byte of a character, and says whether that lies outside any sequence.
    fn read(&mut self, byte: u8) -> bool {
        let Some(next) = self.sequence.then(byte) else {
            self.sequence = if byte == ESCAPE { Sequence::Begun } else { Sequence::Finished };
            return byte != ESCAPE;
        };
        match (self.sequence, next, byte) {
            (Sequence::Begun, Sequence::Control, _) => self.parameters = Parameters::new(self.lost),
            (Sequence::Control, Sequence::Control, _) => self.parameters.read(byte, self.style),
            (Sequence::Control, _, b'm') => {
                self.lost = self.parameters.finish(self.style).unwrap_or(self.lost);
            }
            // `ESC c` resets the whole terminal.
            (Sequence::Begun, _, b'c') => self.lost = self.style,
            _ => {}
        }
        self.sequence = next;
        false
    }
}

impl Sink for Restorer<'_, Writer<'_>> {
    fn take(&mut self, text: &str) -> Result {
        let rest = self.restore(text)?;
        self.out.write_str(rest)
    }

    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        self.take(text)?;
        // They show as a character does, so the style must be back before them.
        self.restore("\u{fffd}")?;
        self.out.write_invalid(invalid)
    }
}

impl Write for Restorer<'_, fmt::Formatter<'_>> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let rest = self.restore(text)?;
        self.out.write_str(rest)
    }
}
