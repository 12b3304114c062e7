//! A format string that is not UTF-8, which the parsers cannot read.
//!
//! Its plain text is copied as it is. Each field is read from a copy on the stack, in which a
//! character of one column stands in for each stray byte. In the field's output, where a stand-in
//! may be the fill or part of a time pattern, it becomes that byte again.

use platen_syntax::Pieces;

use super::Grammar;
use crate::buffer::InlineString;
use crate::runtime::{ArgList, pass};
use crate::writer::Sink;
use crate::{Result, Writer};

/// The most bytes that a field of such a string can have.
const LONGEST_FIELD: usize = 256;

/// The stand-ins are the last 128 code points, which are private. This is the one for a byte of 0.
const STAND_IN: u32 = 0x10_ff00;

#[cold]
#[inline(never)]
pub(super) fn write<G: Grammar>(out: &mut Writer<'_>, format: &[u8], args: &ArgList<'_>) -> Result {
    let (mut rest, mut before) = (format, G::Parser::new(""));
    let mut copy = InlineString::new();
    loop {
        let len = rest.iter().take_while(|byte| !G::MARKS.contains(byte)).count();
        out.write_invalid(&rest[..len])?;
        rest = &rest[len..];
        if rest.is_empty() {
            return Ok(());
        }
        transcribe(rest, &mut copy);
        let mut pieces = G::continued(&before, &copy);
        let has_stand_ins = {
            let mut ahead = pieces.clone();
            ahead.next();
            copy[..ahead.offset()].chars().any(|found| byte_for(found).is_some())
        };
        let mut write = |out: &mut Writer<'_>| pass::write_next(out, &copy, args, &mut pieces);
        let written = if has_stand_ins { restoring(out, &mut write) } else { write(out) };
        let start = format.len() - rest.len();
        written.map_err(|error| error.moved(|at| start + len_before(&copy, at, rest)))?;
        rest = &rest[len_before(&copy, pieces.offset(), rest)..];
        before = G::continued(&pieces, "");
    }
}

fn transcribe(source: &[u8], copy: &mut InlineString<{ 4 * LONGEST_FIELD }>) {
    copy.clear();
    for chunk in source[..source.len().min(LONGEST_FIELD)].utf8_chunks() {
        let mut fits = copy.try_push(chunk.valid());
        for stand_in in
            chunk.invalid().iter().filter_map(|&byte| char::from_u32(STAND_IN + u32::from(byte)))
        {
            fits &= copy.try_push(stand_in.encode_utf8(&mut [0; 4]));
        }
        debug_assert!(fits);
    }
}

/// How many bytes of `source` its `copy` has made `len` of.
fn len_before(copy: &str, len: usize, source: &[u8]) -> usize {
    copy[..len].chars().fold(0, |at, found| {
        let is_own = source[at..].starts_with(found.encode_utf8(&mut [0; 4]).as_bytes());
        at + if is_own { found.len_utf8() } else { 1 }
    })
}

fn byte_for(character: char) -> Option<u8> {
    (u32::from(character) >= STAND_IN + 0x80).then_some(character as u8)
}

/// Runs `write` on a writer that turns stand-ins back into bytes.
fn restoring(out: &mut Writer<'_>, write: &mut dyn FnMut(&mut Writer<'_>) -> Result) -> Result {
    struct Restorer<'o, 'w>(&'o mut Writer<'w>);

    impl Sink for Restorer<'_, '_> {
        fn take(&mut self, text: &str) -> Result {
            text.chars().try_for_each(|found| match byte_for(found) {
                Some(byte) => self.0.write_invalid(&[byte]),
                None => self.0.write_char(found),
            })
        }

        fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
            self.take(text)?;
            self.0.write_invalid(invalid)
        }
    }

    let context = out.context();
    Writer::scope(&mut Restorer(out), context, write)
}
