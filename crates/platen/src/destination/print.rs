//! The print macros.
//!
//! A call is formatted whole before any lock is taken. So it is one write, it prints nothing if a
//! value fails, and whatever an argument prints, on whichever thread, cannot wait for it. The text
//! then goes through std's macros, the only way to be captured by `cargo test`.

use alloc::vec::Vec;
use std::io::{self, Write as _};

use super::memory::MemoryBuffer;
use crate::call::{Call, Target};
use crate::writer::{Audience, Context, Sink, Staged};
use crate::{Result, Writer};

/// `print!` and `println!`.
#[inline]
pub fn print(call: impl Call) {
    call.send(Print(to_stdout));
}

/// `eprint!` and `eprintln!`.
#[inline]
pub fn eprint(call: impl Call) {
    call.send(Print(to_stderr));
}

pub(super) struct Print(fn(Write<'_>));

impl Target for Print {
    type Output = ();

    #[inline(always)]
    fn run(self, call: impl Call) {
        self.0(&|out| call.write(out));
    }
}

type Write<'a> = &'a dyn Fn(&mut Writer<'_>) -> Result;

fn to_stdout(write: Write<'_>) {
    let context = const { &Context::read_by(Audience::Stdout) };
    if let Some(bytes) = with_text(write, context, |text| std::print!("{text}")) {
        io::stdout().write_all(&bytes).expect("failed printing to stdout");
    }
}

fn to_stderr(write: Write<'_>) {
    let context = const { &Context::read_by(Audience::Stderr) };
    if let Some(bytes) = with_text(write, context, |text| std::eprint!("{text}")) {
        io::stderr().write_all(&bytes).expect("failed printing to stderr");
    }
}

/// Hands the whole text to `print`, or gives it back if it is not UTF-8.
#[inline(never)]
fn with_text(write: Write<'_>, context: &Context<'_>, print: fn(&str)) -> Option<Vec<u8>> {
    let mut whole = Whole { text: MemoryBuffer::new(), bytes: Vec::new() };
    let last = |whole: &mut Whole, staged: Staged<'_>| {
        if whole.text.is_empty() && whole.bytes.is_empty() {
            print(&staged);
            return Ok(());
        }
        whole.take(&staged)?;
        if whole.bytes.is_empty() {
            print(&whole.text);
        }
        Ok(())
    };
    Writer::scope_with(&mut whole, context, write, last).unwrap_or_else(|error| error.raise());
    Some(whole.bytes).filter(|bytes| !bytes.is_empty())
}

/// Gathers a call in `text`, until it turns out not to be UTF-8 and moves to `bytes`.
struct Whole {
    text: MemoryBuffer<2048>,
    bytes: Vec<u8>,
}

impl Sink for Whole {
    fn take(&mut self, text: &str) -> Result {
        if self.bytes.is_empty() { self.text.take(text) } else { self.bytes.take(text) }
    }

    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        if self.bytes.is_empty() {
            self.bytes.take(&self.text)?;
        }
        self.bytes.take_invalid(text, invalid)
    }
}
