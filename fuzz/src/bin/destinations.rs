//! Every destination, at every small capacity, gets the same text. Some of it comes from a
//! `Format` that hands unchecked specs on, ignores errors and fails.

#![no_main]

use std::fmt::{self, Write as _};
use std::io::{self, Write as _};

use platen::time::TimePoint;
use platen::{Align, Bound, Error, Format, MemoryBuffer, Output, Result, Spec, Syntax, Writer};
use platen_fuzz::{LIMIT, split, with_args};

/// Does as the bytes of its text say.
#[derive(Clone, Copy)]
struct Unruly<'a>(&'a str, u64);

impl Format for Unruly<'_> {
    const SYNTAX: Syntax = Syntax::letters("xu").with_precision().with_sign().with_alternate();

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let (Self(text, seed), mut spec) = (*self, *spec);
        for (at, character) in text.char_indices().take(24) {
            let (rest, size) = (&text[at + character.len_utf8()..], character as usize / 16 % 16);
            let _ = match character as u32 % 16 {
                0 => out.write_char(character),
                1 => out.write_str(&text.repeat(size)),
                2 => out.format(&(seed as i64), &spec),
                3 => out.format(&f64::from_bits(seed), &spec),
                4 => out.format(text, &spec),
                5 => out.format(&(character, u128::from(seed) << 60, true), &spec),
                6 => out.format(&TimePoint::utc(seed as i64, 1), &spec),
                7 => return out.format(&Self(rest.get(..8).unwrap_or(""), seed), &spec),
                8 if size == 7 => return Err(Error::custom("it gives up")),
                step => {
                    spec = match step {
                        9 => spec.with_width(size * size * 3),
                        10 => spec.with_precision(Some(size * size)),
                        11 => spec.with_fill(character).with_align(Align::Center),
                        12 => spec.with_align(Align::Right),
                        13 => spec.with_rest(rest.get(..1).unwrap_or("é")),
                        _ => spec.with_rest(rest),
                    };
                    Ok(())
                }
            };
        }
        Ok(())
    }
}

/// Takes at most so many bytes at a time, or in all.
struct Narrow(Vec<u8>, usize);

impl io::Write for Narrow {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(&bytes[..bytes.len().min(self.1 + 1)])
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl fmt::Write for Narrow {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.1 = self.1.checked_sub(text.len()).ok_or(fmt::Error)?;
        self.0.write_all(text.as_bytes()).map_err(|_| fmt::Error)
    }
}

fn everywhere(call: Bound<'_>, expected: &str) {
    for size in (0..=136).chain([511, 512, 513]) {
        let mut string = String::with_capacity(size + 2) + "é";
        platen::format_to!(&mut string, "{call}");
        assert_eq!(string.strip_prefix('é'), Some(expected));

        let mut bytes = vec![0xff; size];
        let fitted = &expected[..expected.floor_char_boundary(size)];
        assert_eq!(platen::format_to_n!(&mut bytes, "{call}"), (fitted, expected.len()));

        let mut narrow = Narrow(Vec::new(), size);
        let result = platen::write!(&mut narrow as &mut dyn fmt::Write, "{call}");
        assert!(result.is_err() || narrow.0 == expected.as_bytes());
        assert_eq!(result.is_ok(), expected.len() <= size);
    }
    for size in [0, 1, 7, 64, 4096] {
        let mut bytes = Vec::<u8>::with_capacity(size);
        platen::write!(bytes, "{call}").unwrap();
        assert_eq!(bytes, expected.as_bytes());

        let mut output = Output::new(Narrow(Vec::new(), size)).with_buffer_size(size);
        (0..3).for_each(|_| platen::write!(output, "{call}").unwrap());
        // An `Output` that is no terminal leaves styles out.
        let written = output.into_inner().unwrap().0;
        assert!(expected.contains('\x1b') || written == expected.repeat(3).as_bytes());
    }
    macro_rules! in_memory {
        ($($size:literal)*) => {$(
            let mut buffer = MemoryBuffer::<$size>::new();
            platen::format_to!(&mut buffer, "{call}");
            assert_eq!(buffer, expected);
        )*};
    }
    in_memory!(0 1 5 63 64 65 127 128 129 500);

    let (mut utf16, mut utf32, mut by_std) = (Vec::<u16>::new(), Vec::<u32>::new(), String::new());
    platen::format_to!(&mut utf16, "{call}");
    platen::format_to!(&mut utf32, "{call}");
    write!(by_std, "{call}").unwrap();
    assert!(utf16.into_iter().eq(expected.encode_utf16()));
    assert!(utf32.into_iter().eq(expected.chars().map(u32::from)));
    assert_eq!(by_std, expected);
}

fn attempt(format: &str, args: platen::ArgList<'_>) {
    let mut text = String::new();
    let result = platen::vformat_to(&mut text, format, args.with_limit(LIMIT / 2));
    assert!(std::str::from_utf8(text.as_bytes()).is_ok());
    if result.is_ok() {
        everywhere(platen::runtime(format, args).unwrap(), &text);
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((seed, format, text)) = split(bytes) else { return };
    match seed % 2 {
        0 => with_args(seed / 2, text, |args| attempt(format, args)),
        _ => attempt(format, platen::args![Unruly(text, seed), [Unruly(text, seed); 2]]),
    }
});
