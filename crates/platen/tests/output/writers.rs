//! Writers that platen does not know: they may lock, frame, or react to their pieces.

use std::fmt::{self, Display};
use std::io;
use std::sync::{Arc, Mutex};

use crate::Failing;

/// Records each piece, and brackets around each `write_fmt`.
#[derive(Default)]
struct Recorder(Vec<String>);

impl fmt::Write for Recorder {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0.push(piece.into());
        Ok(())
    }
}

struct Lines;

impl Display for Lines {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ["a", "\n", "b"].into_iter().try_for_each(|piece| f.write_str(piece))
    }
}

#[test]
fn an_impl_that_needs_no_padding_writes_straight_through() {
    macro_rules! pieces {
        ($($call:tt)*) => {{
            let (mut ours, mut compiled) = (Recorder::default(), Recorder::default());
            platen::write!(ours, $($call)*).unwrap();
            platen::compiled::write!(compiled, $($call)*).unwrap();
            assert_eq!(ours.0, compiled.0);
            ours.0
        }};
    }
    let expected = ["<", "a", "\n", "b", ">"];
    assert_eq!(pieces!("<{}>", Lines), expected);
    assert_eq!(pieces!("<{:+}>", Lines), expected);
    assert_eq!(pieces!("<{}>", &Lines as &dyn Display), expected);
    assert_eq!(pieces!("<{}>", format_args!("{Lines}")), expected);
    assert_eq!(pieces!("<{}>", platen::format_args!("{}", platen::display(Lines))), expected);
}

#[test]
fn a_newline_is_a_piece_of_its_own() {
    let mut recorder = Recorder::default();
    platen::write!(recorder, "{}\n{}", 1, 2).unwrap();
    platen::writeln!(recorder, "{}{}{}{}", 3, "\n", 4, '\n').unwrap();
    assert_eq!(recorder.0, ["1", "\n", "2", "3", "\n", "4", "\n", "\n"]);
}

/// Keeps each `write_fmt` as one message.
#[derive(Clone, Default)]
struct Framing(Arc<Mutex<Vec<Vec<u8>>>>);

impl io::Write for Framing {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap().push([b"unframed ", bytes].concat());
        Ok(bytes.len())
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> io::Result<()> {
        self.0.lock().unwrap().push(arguments.to_string().into());
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn one_call_is_one_write_fmt() -> io::Result<()> {
    let (framing, long) = (Framing::default(), "x".repeat(900));
    let mut boxed: Box<dyn io::Write> = Box::new(framing.clone());
    platen::writeln!(boxed, "{long} {} {Lines}", 1)?;
    platen::compiled::write!(&mut boxed, "{long:>1000}")?;
    platen::printf::fprintf!(framing.clone(), "%d%s", 2, long)?;
    platen::write!(framing.clone(), "{{text}}")?;
    let expected =
        [format!("{long} 1 a\nb\n"), format!("{long:>1000}"), format!("2{long}"), "{text}".into()];
    assert_eq!(*framing.0.lock().unwrap(), expected.map(Vec::from));
    Ok(())
}

#[test]
fn the_same_holds_for_text() {
    struct Framed(String);

    impl fmt::Write for Framed {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            Err(fmt::Error)
        }

        fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
            self.0 += &format!("[{arguments}]");
            Ok(())
        }
    }

    let mut framed = Framed(String::new());
    platen::write!(framed, "{:600}|{}", 1, "a").unwrap();
    platen::writeln!(framed).unwrap();
    assert_eq!(framed.0, format!("[{:600}|a][\n]", 1));
}

#[test]
fn the_error_is_that_of_the_value_or_of_the_stream() {
    let error = platen::write!(io::Cursor::new(Vec::new()), "{}", Failing("a")).unwrap_err();
    assert_eq!(error.to_string(), "out of order");
    let error = platen::write!(&mut [0; 2][..], "{} {Lines}", 1).unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::WriteZero);
}

#[test]
fn bytes_reach_any_stream() -> io::Result<()> {
    let (name, long) = (platen::bytes(b"a\xffb"), "x".repeat(900));
    let (mut cursor, mut buffered) = (io::Cursor::new(Vec::new()), io::BufWriter::new(Vec::new()));
    platen::write!(cursor, "{long}{name:>4}{long}")?;
    platen::write!(buffered, "{long}{name:>4}{long}")?;
    let expected = [long.as_bytes(), b" a\xffb", long.as_bytes()].concat();
    assert!(cursor.into_inner() == expected && buffered.into_inner()? == expected);
    Ok(())
}
