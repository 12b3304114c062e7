//! The print macros.
//!
//! A call is formatted whole before any lock is taken. So it is one write, it prints nothing if a
//! value fails, and whatever an argument prints, on whichever thread, cannot wait for it. The text
//! then goes through std's macros, the only way to be captured by `cargo test`.

use super::memory::MemoryBuffer;
use crate::Writer;
use crate::call::Render;
use crate::call::program::Call;
use crate::writer::{Audience, Context};

/// `print!` and `println!`.
pub fn print(call: Call<'_>) {
    with_text(call, const { &Context::read_by(Audience::Stdout) }, |text| std::print!("{text}"));
}

/// `eprint!` and `eprintln!`.
pub fn eprint(call: Call<'_>) {
    with_text(call, const { &Context::read_by(Audience::Stderr) }, |text| std::eprint!("{text}"));
}

#[inline(never)]
fn with_text(call: Call<'_>, context: &Context<'_>, print: fn(&str)) {
    let mut text = MemoryBuffer::<2048>::new();
    Writer::scope(&mut text, context, |out| call.render(out)).unwrap_or_else(|error| error.raise());
    print(&text);
}
