//! What reaches a destination, and when, however the rows end.

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use platen::color::{Effects, styled};
use platen::{
    Columns, Error, ErrorKind, Format, Output, Spec, Template, Writer, bytes, csv, write_rows,
};

/// Rows on either side of the first batch, and of the first write.
const ENDS: [u32; 6] = [0, 5, 64, 70, 128, 9000];

fn rows(len: u32) -> String {
    (0..len).map(|n| format!("{n},{}.5,x\n", n)).collect()
}

/// Writes `x`, or else much text, and then fails or panics.
struct Faulty(bool, fn() -> Error);

impl Format for Faulty {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> platen::Result {
        out.write_str(&"x".repeat(if self.0 { 70_000 } else { 1 }))?;
        if self.0 { Err(self.1()) } else { Ok(()) }
    }
}

fn quiet_panic() -> Error {
    std::panic::resume_unwind(Box::new(()))
}

#[test]
fn finished_rows_are_written_on_every_exit() {
    fn export(
        out: &mut String,
        items: &mut dyn Iterator<Item = u32>,
        end: u32,
        fault: Option<fn() -> Error>,
    ) -> Option<platen::Result> {
        let last = |n| {
            if n == end {
                fault.map(|fault| Faulty(true, fault))
            } else {
                Some(Faulty(false, quiet_panic))
            }
        };
        Some(write_rows!(out, for n in items, "{n},{},{}\n", f64::from(n) + 0.5, last(n)?))
    }

    for (end, is_sized) in ENDS.into_iter().flat_map(|end| [(end, false), (end, true)]) {
        for fault in [None, Some((|| Error::custom("no")) as fn() -> Error), Some(quiet_panic)] {
            let (mut out, mut sized, mut bare) =
                (String::new(), 0..10_000, (0..10_000).filter(|_| true));
            let items: &mut dyn Iterator<Item = u32> =
                if is_sized { &mut sized } else { &mut bare };
            match catch_unwind(AssertUnwindSafe(|| export(&mut out, items, end, fault))) {
                Ok(Some(result)) => assert_eq!(result.unwrap_err().to_string(), "no"),
                Ok(None) => assert!(fault.is_none()),
                Err(_) => assert!(fault.is_some()),
            }
            assert!(out == rows(end), "{end} {is_sized}");
        }
    }
}

#[test]
fn so_they_are_from_columns() {
    let template = Template::parse("{},{},{}\n").unwrap();
    for end in ENDS {
        for (ending, fault) in [
            (end, (|| Error::custom("no")) as fn() -> Error),
            (end, quiet_panic),
            (u32::MAX, quiet_panic),
        ] {
            let (mut out, mut columns) = (String::new(), Columns::new());
            let halves = (0..10_000).map(|n| {
                if n == end && ending != end { (quiet_panic(), 0.0).1 } else { f64::from(n) + 0.5 }
            });
            columns
                .push(0..10_000)
                .push(halves)
                .push((0..10_000).map(|n| Faulty(n == ending, fault)));
            if let Ok(result) =
                catch_unwind(AssertUnwindSafe(|| template.write_rows(&mut out, columns)))
            {
                assert_eq!(result.unwrap_err().to_string(), "no (at byte 6)");
            }
            assert!(out == rows(end), "{end}");
        }
    }
}

/// Keeps each write, and fails or panics at one.
struct Stream(Vec<Vec<u8>>, usize, fn() -> io::Error);

impl Write for Stream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.push(bytes.to_vec());
        if self.0.len() == self.1 { Err(self.2()) } else { Ok(bytes.len()) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn export(stream: &mut dyn Write) -> platen::Result {
    write_rows!(stream, for n in 0..15_000, "{n},{},x\n", f64::from(n) + 0.5)
}

#[test]
fn a_stream_gets_whole_rows_in_large_writes() {
    let mut stream = Stream(Vec::new(), 0, || unreachable!());
    export(&mut stream).unwrap();
    assert!(stream.0.concat() == rows(15_000).as_bytes());
    assert!(stream.0.iter().all(|write| write.ends_with(b"\n")));
    assert!(
        stream.0.len() > 2 && stream.0.iter().rev().skip(1).all(|write| write.len() >= 32 * 1024)
    );
}

#[test]
fn a_stream_that_fails_gets_no_more_and_keeps_its_error() {
    let mut stream =
        Stream(Vec::new(), 2, || io::Error::new(io::ErrorKind::StorageFull, "disk full"));
    let error = export(&mut stream).unwrap_err();
    assert_eq!(
        (error.kind(), &*error.to_string(), stream.0.len()),
        (ErrorKind::Destination, "disk full", 2)
    );
    assert_eq!(io::Error::from(error).kind(), io::ErrorKind::StorageFull);

    let mut stream = Stream(Vec::new(), 1, || quiet_panic().into());
    assert!(catch_unwind(AssertUnwindSafe(|| export(&mut stream))).is_err());
    assert_eq!(stream.0.len(), 1);
}

#[test]
fn bytes_and_colour_follow_the_destination() {
    for len in [2, 200] {
        let (mut raw, mut text, mut file) = (Vec::new(), String::new(), Output::new(Vec::new()));
        let (cell, bold) = (csv(bytes(b"\xff,")), styled("a", Effects::BOLD));
        write_rows!(raw, for _ in 0..len, "{cell}{} ", 1).unwrap();
        write_rows!(text, for _ in 0..len, "{cell}{bold} ").unwrap();
        write_rows!(file, for _ in 0..len, "{bold} ").unwrap();
        assert_eq!(raw, b"\"\xff,\"1 ".repeat(len));
        assert_eq!(text, platen::format!("\"\u{fffd},\"{bold} ").repeat(len));

        let mut expected = Output::new(Vec::new());
        (0..len).for_each(|_| platen::write!(expected, "{bold} ").unwrap());
        assert_eq!(file.into_inner().unwrap(), expected.into_inner().unwrap());
    }
}
