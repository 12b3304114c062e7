//! An impl that fails, panics or calls back in leaves the destination valid.

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use platen::{Error, ErrorKind, Format, Result, Spec, Writer, args, display, join};

/// Writes so many two-byte characters, and then fails or panics.
#[derive(Clone, Copy)]
struct Faulty {
    len: usize,
    panics: bool,
}

impl fmt::Display for Faulty {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..self.len).try_for_each(|_| f.write_str("é"))?;
        if self.panics { resume_unwind(Box::new(())) } else { Err(fmt::Error) }
    }
}

impl Format for Faulty {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        fmt::write(out, format_args!("{self}")).map_err(|_| Error::custom("out of ink"))
    }
}

const TEXTS: [&str; 6] = ["{0}", "{0:>2000}", "{1}", "{1:^2000}", "{2: >3000: >2000}", "{3:>9}"];

fn append(text: &str, value: Faulty, to: &mut String) -> Result {
    platen::vformat_to(to, text, args![value, display(value), [Some(value)], join([value], "")])
}

#[test]
fn a_failure_appends_nothing() {
    for (text, len) in TEXTS.into_iter().flat_map(|text| [0, 3, 1000].map(|len| (text, len))) {
        let mut string = String::with_capacity(300) + "old";
        let error = append(text, Faulty { len, panics: false }, &mut string).unwrap_err();
        assert_eq!((error.kind(), &*string), (ErrorKind::Value, "old"));
        assert_eq!(error.to_string().contains("out of ink"), !text.starts_with("{1"));
    }
}

#[test]
fn a_panic_leaves_the_old_text_and_whole_characters() {
    for (text, len) in TEXTS.into_iter().flat_map(|text| [0, 3, 1000].map(|len| (text, len))) {
        let mut string = String::with_capacity(300) + "old";
        let call = AssertUnwindSafe(|| append(text, Faulty { len, panics: true }, &mut string));
        assert!(catch_unwind(call).is_err());
        assert!(std::str::from_utf8(string.as_bytes()).unwrap().starts_with("old"));
    }
}

/// Each level goes through both libraries, with padding, and makes a string of its own.
struct Nest(usize);

impl fmt::Display for Nest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(depth) = self.0.checked_sub(1) else { return Ok(()) };
        platen::write!(f, "({:*>{}}{})", Nest(depth), 40 * depth, platen::format!("{depth}"))
    }
}

#[test]
fn recursion_gives_the_right_text() {
    let expected =
        (0..30).fold(String::new(), |inner, depth| format!("({inner:*>0$}{depth})", 40 * depth));
    check!(expected, "{}", Nest(30));
}
