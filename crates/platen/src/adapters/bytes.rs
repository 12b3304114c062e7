//! Bytes that need not be UTF-8: as they are, in hexadecimal, or escaped.

use core::fmt;

use platen_syntax::Family;

use crate::buffer::COMPACT;
use crate::kernel::digits::DigitVector;
use crate::kernel::text::{self, pad};
use crate::value::choice::Builtin;
use crate::value::foreign;
use crate::value::inference::known;
use crate::{Format, Result, Spec, Syntax, Writer};

/// Shows bytes that need not be UTF-8, such as a file name, a packet or a digest.
///
/// | Spec | Writes |
/// |---|---|
/// | `{}` | The bytes as they are, to an `io::Write` or a `Vec<u8>`. A destination that holds text, such as a `String`, gets U+FFFD for what is not UTF-8. |
/// | `{:x}`, `{:X}` | Two hexadecimal digits for each byte. |
/// | `{:?}` | A quoted string, in which a byte that is not UTF-8 is escaped as `\x{e9}`. |
///
/// A width pads the result and a precision cuts it, as they do for a string. A byte that is not
/// UTF-8 counts as one column.
///
/// ```
/// use platen::bytes;
///
/// let name = bytes(b"caf\xe9");
/// let mut line = Vec::<u8>::new();
/// platen::format_to!(&mut line, "[{name:>5}]");
/// assert_eq!(line, b"[ caf\xe9]");
///
/// assert_eq!(platen::format!("{name} {name:?}"), "caf\u{fffd} \"caf\\x{e9}\"");
/// assert_eq!(platen::format!("{name:x} {name:.4X}"), "636166e9 6361");
/// ```
pub const fn bytes(bytes: &[u8]) -> Bytes<'_> {
    Bytes(bytes)
}

/// Bytes that need not be UTF-8. [`bytes`](crate::bytes) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct Bytes<'a>(&'a [u8]);

impl Format for Bytes<'_> {
    const SYNTAX: Syntax =
        Syntax::letters("sxX").with_long_precision().padding_itself().called("a string of bytes");

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let is_whole = spec.width() == 0 && spec.precision().is_none();
        match spec.letter() {
            letter @ (b'x' | b'X') if is_whole => write_hex(self.0, letter == b'X', out),
            b'x' | b'X' => fit_hex(self.0, out, spec),
            b'?' => text::format_bytes(self.0, out, spec),
            _ if is_whole => out.write_bytes(self.0),
            _ => fit_raw(self.0, out, spec),
        }
    }
}

known!([] Bytes<'_>: Other);

impl Builtin for Bytes<'_> {}

fn fit_raw(bytes: &[u8], out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let bytes = text::needed(bytes, spec);
    match core::str::from_utf8(bytes) {
        Ok(text) => text::format_str(Family::Any, text, out, spec),
        Err(_) => pad::fit(out, spec, &|out| out.write_bytes(bytes)),
    }
}

fn fit_hex(bytes: &[u8], out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let len = (2 * bytes.len()).min(spec.text_precision().unwrap_or(usize::MAX));
    let write = |out: &mut Writer<'_>| write_first_digits(bytes, len, spec.letter() == b'X', out);
    pad::fit(out, &spec.padding(), &write)
}

/// Writes 32 bytes, the size of most digests, with one check for room.
#[cfg_attr(not(debug_assertions), inline(always))]
fn write_hex(mut bytes: &[u8], upper: bool, out: &mut Writer<'_>) -> Result {
    while let (false, Some((block, others))) = (COMPACT, bytes.split_first_chunk::<32>()) {
        let mut text = out.builder(64)?;
        for word in block.chunks_exact(8) {
            text.push(digits_of(word, upper).ascii());
        }
        text.finish();
        bytes = others;
    }
    if bytes.is_empty() { Ok(()) } else { write_first_digits(bytes, 2 * bytes.len(), upper, out) }
}

/// `len` is at most twice the number of bytes.
fn write_first_digits(bytes: &[u8], len: usize, upper: bool, out: &mut Writer<'_>) -> Result {
    for (word, at) in bytes.chunks(8).zip((0..len).step_by(16)) {
        out.write_ascii(digits_of(word, upper).ascii(), (len - at).min(16))?;
    }
    Ok(())
}

/// The digits of one to eight bytes, and then zeros.
#[inline(always)]
fn digits_of(bytes: &[u8], upper: bool) -> DigitVector {
    let word = match bytes.first_chunk() {
        Some(&word) => u64::from_be_bytes(word),
        None => bytes.iter().rfold(0, |word, &byte| word >> 8 | u64::from(byte) << 56),
    };
    DigitVector::hex(word, upper)
}

/// Bytes with a letter that a `Formatter` cannot carry.
struct Lettered<'a>(Bytes<'a>, u8);

impl Format for Lettered<'_> {
    const SYNTAX: Syntax = Bytes::SYNTAX;

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        self.0.format(out, &spec.with_letter(self.1))
    }
}

macro_rules! std_traits {
    ($($trait:ident: $letter:literal),*) => {$(
        impl fmt::$trait for Bytes<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                foreign::fmt(&Lettered(*self, $letter), f)
            }
        }
    )*};
}

std_traits!(Display: b's', Debug: b'?', LowerHex: b'x', UpperHex: b'X');
