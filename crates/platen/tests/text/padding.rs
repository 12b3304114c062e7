//! Padding a value of unknown length, on each kind of destination.

use std::cell::Cell;
use std::fmt;

use platen::{Arguments, Format, Spec, Writer};

use crate::Pieces;

/// A destination that can only be appended to.
struct Stream(String);

impl fmt::Write for Stream {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.write_str(text)
    }
}

fn assert_everywhere(call: Arguments<'_>, expected: &str) {
    #[cfg(feature = "std")]
    assert_in_buffers(call, expected);
    assert_eq!(platen::formatted_size!("{call}"), expected.len());

    let mut stream = Stream(String::new());
    platen::write!(stream, "{call}").unwrap();
    assert_eq!(stream.0, expected);

    for room in [0, 4, expected.len() / 2, expected.len()] {
        let fitted = (0..=room).rev().find_map(|len| expected.get(..len)).unwrap();
        let mut bytes = vec![0; room];
        assert_eq!(platen::format_to_n!(&mut bytes, "{call}"), (fitted, expected.len()));
    }
}

#[cfg(feature = "std")]
fn assert_in_buffers(call: Arguments<'_>, expected: &str) {
    assert_eq!(platen::format!("{call}"), expected);

    let mut memory = platen::MemoryBuffer::<1500>::new();
    platen::format_to!(&mut memory, "{call}");
    assert_eq!(memory, expected);

    let mut utf16 = Vec::<u16>::new();
    platen::format_to!(&mut utf16, "{call}");
    assert_eq!(String::from_utf16(&utf16).unwrap(), expected);

    let mut output = platen::Output::new(Vec::new()).with_buffer_size(100);
    platen::write!(output, "{call}").unwrap();
    assert_eq!(output.into_inner().unwrap(), expected.as_bytes());
}

#[test]
fn padding_is_std_s_at_every_length() {
    for len in [0, 1, 63, 64, 65, 255, 256, 257, 700, 3000] {
        let text = "é".repeat(len);
        for (width, piece) in [(len / 2, 1), (len + 1, 5), (len + 301, 1000)] {
            let value = Pieces(&text, piece);
            assert_everywhere(
                platen::format_args!("[{value:<{width}}|{value:ß>{width}}|{value:*^{width}}]"),
                &format!("[{text:<width$}|{text:ß>width$}|{text:*^width$}]"),
            );
        }
    }
}

/// The text, padded `depth` times to ever greater widths.
struct Nest<'a> {
    depth: usize,
    text: &'a str,
    visits: &'a Cell<usize>,
}

impl Format for Nest<'_> {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> platen::Result {
        let Some(depth) = self.depth.checked_sub(1) else {
            self.visits.set(self.visits.get() + 1);
            return out.write_str(self.text);
        };
        platen::write!(out, "{:*^{}}", Nest { depth, ..*self }, self.text.len() + 2 * self.depth)
    }
}

#[test]
fn nested_padding_formats_the_value_once() {
    for len in [3, 2000] {
        let (text, visits) = ("x".repeat(len), Cell::new(0));
        let nest = Nest { depth: 20, text: &text, visits: &visits };
        let expected = format!("{0}{text}{0}", "*".repeat(20));

        let mut stream = Stream(String::new());
        platen::write!(stream, "{nest}").unwrap();
        assert_eq!(stream.0, expected);
        // With no heap to keep long text in, each level rehearses once.
        assert_eq!(visits.take(), if cfg!(feature = "alloc") || len == 3 { 1 } else { 21 });

        assert_everywhere(platen::format_args!("{nest}"), &expected);
    }
}

#[test]
fn a_string_is_padded_by_its_columns_with_or_without_the_tables() {
    let cases = [
        ("", 0),
        ("café", 4),
        ("\x1b[1;31mab\x1b[0m", 2),
        ("\x1b]8;;é\x07a\x1b]8;;\x1b\\", 1),
        ("a\x1b", 2),
        ("\x1b\x1b[m\x1bé", 3),
        ("\x1b[1é", 1),
    ];
    for (text, columns) in cases {
        assert_eq!(platen::columns(text), columns, "{text:?}");
        assert_eq!(platen::formatted_size!("{text:9}"), text.len() + 9 - columns, "{text:?}");
    }
}
