//! The print macros.
//!
//! A call is formatted whole before any lock is taken. So it is one write, it prints nothing if a
//! value fails, and whatever an argument prints, on whichever thread, cannot wait for it. The text
//! then goes through std's macros, the only way to be captured by `cargo test`.

use super::memory::MemoryBuffer;
use crate::call::Render;
use crate::writer::{Audience, Context};
use crate::{Result, Writer};

/// `print!` and `println!`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn print(call: impl Render + Copy) {
    call.enter((), |(), call| to_stdout(&|out| call.render(out)));
}

/// `eprint!` and `eprintln!`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn eprint(call: impl Render + Copy) {
    call.enter((), |(), call| to_stderr(&|out| call.render(out)));
}

type Write<'a> = &'a dyn Fn(&mut Writer<'_>) -> Result;

fn to_stdout(write: Write<'_>) {
    with_text(write, const { &Context::read_by(Audience::Stdout) }, |text| std::print!("{text}"));
}

fn to_stderr(write: Write<'_>) {
    with_text(write, const { &Context::read_by(Audience::Stderr) }, |text| std::eprint!("{text}"));
}

#[inline(never)]
fn with_text(write: Write<'_>, context: &Context<'_>, print: fn(&str)) {
    let mut text = MemoryBuffer::<2048>::new();
    Writer::scope(&mut text, context, write).unwrap_or_else(|error| error.raise());
    print(&text);
}
