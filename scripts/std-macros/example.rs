//! The script must list the lines that are marked, and no other.

#[macro_use]
extern crate platen_compat;
extern crate alloc;

use std::fmt::{Result, Write};

pub fn taken_over(out: &mut String, n: u32) -> Result {
    print!("{n}");
    println!("text");
    eprint!("{n:?} {n}");
    eprintln!();
    write!(out, "text")?;
    write!(out, concat!("{}", "!"), n)?;
    writeln!(out)?;
    assert!(n > 0, "{n}");
    writeln!(out, "{} {n:>4}", format!("{n}!"))
}

pub fn by_path(n: u32) {
    std::print!("{n}"); // std's
    std::println!("{n}"); // std's
    std::eprint!("{n}"); // std's
    std::eprintln!("{n}"); // std's
}

pub mod imported {
    use alloc::format;
    use core::fmt::{Result, Write};
    use core::{write, writeln};

    pub fn kept(out: &mut String, n: u32) -> Result {
        let text = format!("{n}!"); // std's
        write!(out, "{text}")?; // std's
        writeln!(out, "{n}") // std's
    }
}

pub fn nested(n: u32) -> String {
    format!("{}!", std::format!("{n}")) // std's
}

macro_rules! twice {
    ($n:expr) => {
        (format!("{}", $n), std::format!("{}", $n))
    };
}

pub fn in_a_macro(n: u32) -> (String, String) {
    twice!(n) // std's
}
