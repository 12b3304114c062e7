//! Padding a value of unknown length, on each destination. This also runs without `alloc`.

use std::fmt;

use platen::{Format, Result, Spec, Writer, display, join};

/// So many numbers, written one by one.
struct Count(usize);

impl Format for Count {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        (0..self.0).try_for_each(|number| platen::write!(out, "{number}é"))
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..self.0).try_for_each(|number| write!(f, "{number}é"))
    }
}

/// A destination that cannot go back.
#[derive(Default)]
struct Stream(String);

impl fmt::Write for Stream {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.write_str(text)
    }
}

fn check_each_destination(expected: &str, call: platen::Arguments<'_>) {
    let (mut stream, mut string) = (Stream::default(), String::new());
    platen::write!(stream, "{call}").unwrap();
    platen::write!(string, "{call}").unwrap();
    assert_eq!([stream.0, string, call.to_string()], [expected; 3]);
    assert_eq!(platen::formatted_size!("{call}"), expected.len());

    for room in [0, 7, expected.len() / 2, expected.len()] {
        let cut = (0..=room.min(expected.len())).rev().find_map(|len| expected.get(..len)).unwrap();
        assert_eq!(platen::format_to_n!(&mut vec![0; room], "{call}"), (cut, expected.len()));
    }

    #[cfg(feature = "std")]
    {
        let mut file = std::io::Cursor::new(Vec::new());
        platen::write!(file, "{call}").unwrap();
        assert_eq!(file.into_inner(), expected.as_bytes());
        assert_eq!(platen::format!("{call}"), expected);
    }
}

#[test]
fn every_length_alignment_and_destination_agrees_with_std() {
    for len in [0, 1, 30, 100, 125, 160, 2000] {
        let (value, list) = (Count(len), Vec::from_iter(0..len));
        let (text, listed) = (value.to_string(), format!("{list:?}"));
        let joined = join(&list, ", ").repeatable();
        let columns = text.chars().count();
        for width in [0, 5, columns, columns + 1, 2 * listed.len() + 3] {
            check_each_destination(
                &format!("{text:─<width$}|{text:>width$}|{text:─^width$}|{listed:*^width$}"),
                platen::format_args!(
                    "{value:─<{width}}|{value:>{width}}|{:─^{width}}|{:*^{width}}",
                    display(&value),
                    list[..]
                ),
            );
            check_each_destination(
                &format!(
                    "{:*>1$}",
                    format!("[{:>width$}]", &listed[1..listed.len() - 1]),
                    width + 9
                ),
                platen::format_args!(
                    "{:*>{}}",
                    platen::format_args!("[{:>{width}}]", platen::format_args!("{joined}")),
                    width + 9
                ),
            );
        }
    }
}

#[test]
fn a_long_join_is_padded_or_refused_but_never_lost() {
    let mut stream = Stream::default();
    let result =
        platen::write!(stream, "{:>2001}", platen::format_args!("{}", join([10; 1000], "")));
    if cfg!(feature = "alloc") {
        assert_eq!((result, stream.0), (Ok(()), format!(" {}", "10".repeat(1000))));
    } else {
        assert!(result.is_err());
    }
}
