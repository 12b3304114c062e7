//! `Output` on files, and on streams that misbehave.

use std::error::Error;
use std::io::{self, ErrorKind, Write};
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::{fs, process};

use platen::{Format, Output, Spec, Writer};

use crate::Failing;

/// Records each write. `answer` gets the write's number and its length.
struct Scripted<F> {
    writes: Vec<Vec<u8>>,
    calls: usize,
    answer: F,
}

fn scripted<F: FnMut(usize, usize) -> io::Result<usize>>(answer: F) -> Scripted<F> {
    Scripted { writes: Vec::new(), calls: 0, answer }
}

impl<F: FnMut(usize, usize) -> io::Result<usize>> Write for Scripted<F> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.calls += 1;
        let len = (self.answer)(self.calls, bytes.len())?;
        self.writes.push(bytes[..len].to_vec());
        Ok(len)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn short_and_interrupted_writes_lose_nothing() {
    for size in [0, 1, 100, 5000, 1 << 16] {
        let stream = scripted(|nth, len| match nth % 3 {
            0 => Err(ErrorKind::Interrupted.into()),
            _ => Ok(len.min(nth % 700 + 1)),
        });
        let (mut output, mut expected) = (Output::new(stream).with_buffer_size(size), Vec::new());
        for n in 0..200 {
            let text = "é".repeat(n * n * n % 5003);
            platen::writeln!(output, "{n:>{}}{text}{n}", n * 30).unwrap();
            writeln!(expected, "{n:>0$}{text}{n}", n * 30).unwrap();
            output.write_all(text.as_bytes()).unwrap();
            expected.extend(text.bytes());
        }
        assert!(output.into_inner().unwrap().writes.concat() == expected, "size {size}");
    }
}

#[test]
fn writes_hold_whole_calls_and_come_when_the_size_is_reached() {
    let mut output = Output::new(scripted(|_, len| Ok(len))).with_buffer_size(10);
    (100..107).for_each(|n| platen::writeln!(output, "{n}").unwrap());
    assert_eq!(output.get_ref().writes, [b"100\n101\n102\n", b"103\n104\n105\n"]);
}

#[test]
fn a_failure_keeps_earlier_calls_and_drops_its_own() {
    let stream = scripted(|nth, len| match nth {
        1 => Ok(2),
        2 => Err(ErrorKind::WouldBlock.into()),
        _ => Ok(len),
    });
    let mut output = Output::new(stream).with_buffer_size(8);
    platen::write!(output, "first ").unwrap();
    assert_eq!(platen::write!(output, "second ").unwrap_err().kind(), ErrorKind::WouldBlock);
    let error = platen::write!(output, "a{}", Failing("b")).unwrap_err();
    assert_eq!(error.to_string(), "out of order");
    platen::write!(output, "third").unwrap();
    assert_eq!(output.into_inner().unwrap().writes.concat(), b"first third");
}

#[test]
fn a_failure_is_reported_even_if_a_value_ignores_it() {
    struct Careless;

    impl Format for Careless {
        fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> platen::Result {
            (0..10_000).for_each(|_| _ = out.write_str("x"));
            Ok(())
        }
    }

    for size in [0, 8, 1000, 5000] {
        let mut output = Output::new(scripted(|_, _| Ok(0))).with_buffer_size(size);
        let error = platen::write!(output, "{}", Careless).unwrap_err();
        assert_eq!((error.kind(), output.get_ref().calls), (ErrorKind::WriteZero, 1));
    }

    // Here the buffer is sent, and is empty when the text that follows it fails.
    let mut output = Output::new(scripted(|nth, len| Ok(if nth == 1 { len } else { 0 })));
    let error = platen::write!(output, "{:60000}{}", 1, Careless).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::WriteZero);
}

#[test]
fn dropping_flushes_unless_the_stream_panicked() {
    let mut bytes = Vec::new();
    platen::write!(Output::new(&mut bytes), "{}", 1).unwrap();
    assert_eq!(bytes, b"1");

    let mut stream = scripted(|_, _| panic!("the stream broke"));
    let write = || platen::write!(Output::new(&mut stream).with_buffer_size(0), "{}", 1);
    panic::catch_unwind(AssertUnwindSafe(write)).unwrap_err();
    assert_eq!(stream.calls, 1);
}

#[test]
fn create_empties_and_append_adds() -> io::Result<()> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("output-{}", process::id()));
    platen::write!(Output::append(&path)?, "to be lost")?;
    platen::write!(Output::create(&path)?, "one")?;
    platen::write!(Output::append(&path)?, " two")?;
    assert_eq!(fs::read_to_string(&path)?, "one two");
    fs::remove_file(&path)
}

#[test]
fn a_file_that_cannot_be_opened_is_named() {
    let error = Output::create("no/such/folder").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotFound);
    assert!(error.to_string().starts_with("cannot open no/such/folder: "), "{error}");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let full = || Output::create("/dev/full").unwrap();
    let mut output = full();
    platen::write!(output, "{}", 1).unwrap();
    let errors = [
        output.flush(),
        (0_u64..).try_for_each(|n| platen::writeln!(output, "{n}")),
        platen::write!(full(), "{:1000000}", 1),
        output.close(),
    ];
    assert_eq!(errors.map(|result| result.unwrap_err().kind()), [ErrorKind::StorageFull; 4]);
    platen::write!(full(), "dropped in silence").unwrap();
}

#[test]
fn system_error_keeps_the_kind_and_the_source() {
    let cause = || io::Error::from_raw_os_error(2);
    let error = platen::system_error!(cause(), "cannot open {:?}", "a");
    assert_eq!(error.to_string(), format!("cannot open \"a\": {}", cause()));
    assert_eq!(error.kind(), cause().kind());
    let source = error.source().unwrap().downcast_ref::<io::Error>().unwrap();
    assert_eq!(source.raw_os_error(), Some(2));
}

#[test]
fn std_s_calls_are_never_split_either() -> io::Result<()> {
    let mut out = Output::new(scripted(|_, len| Ok(len))).with_buffer_size(100);
    let mut expected = String::new();
    for n in 0..200 {
        let dynamic: &mut dyn Write = &mut out;
        match n % 3 {
            0 => std::writeln!(dynamic, "{n} and {}", n * 7)?,
            1 => platen::writeln!(dynamic, "{n} and {}", n * 7)?,
            _ => dynamic.write_all(format!("{n} and {}\n", n * 7).as_bytes())?,
        }
        expected += &format!("{n} and {}\n", n * 7);
    }
    let writes = out.into_inner()?.writes;
    assert!(writes.len() > 10 && writes.iter().all(|block| block.ends_with(b"\n")));
    assert_eq!(writes.concat(), expected.as_bytes());
    Ok(())
}
