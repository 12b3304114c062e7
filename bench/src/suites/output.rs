//! Many lines to a file, from opening it to closing it.

use std::fs::File;
use std::io::{BufWriter, Write};

use platen::Output;

use super::Suite;
use crate::inputs;
use crate::names::*;
use crate::peers::Cpp;
use crate::workload::{Destination, Lines, Workload};

pub const SUITE: Suite = Suite {
    name: "output",
    title: "Output (std is a `BufWriter`)",
    workloads: &[("mixed-lines", mixed_lines), ("integer-lines", integer_lines)],
    comparisons: &[
        (PLATEN, &[STD]),
        (PLATEN, &["fprintf"]),
        (PLATEN, &["fmt::print"]),
        (PLATEN, &["fmt::output_file"]),
    ],
};

fn mixed_lines() -> Workload {
    Lines::new(Destination::DevNull, inputs::mixed)
        .cpp("mixed-lines")
        .rust(PLATEN, |path, lines| {
            let mut out = Output::create(path)?;
            for x in lines {
                platen::writeln!(
                    out,
                    "{:.10f}:{:04}:{:+}:{}:{}:{}:%",
                    x.fixed,
                    x.padded,
                    x.shortest,
                    x.word.get(),
                    x.pointer,
                    x.letter
                )?;
            }
            out.close()
        })
        .rust(STD, |path, lines| {
            let mut out = BufWriter::new(File::create(path)?);
            for x in lines {
                writeln!(
                    out,
                    "{:.10}:{:04}:{:+}:{}:{:p}:{}:%",
                    x.fixed,
                    x.padded,
                    x.shortest,
                    x.word.get(),
                    x.pointer,
                    x.letter
                )?;
            }
            out.flush()
        })
        .done()
}

fn integer_lines() -> Workload {
    Lines::new(Destination::File, inputs::u32)
        .cpp("integer-lines")
        .rust(PLATEN, |path, lines| {
            let mut out = Output::create(path)?;
            for x in lines {
                platen::writeln!(out, "{x}")?;
            }
            out.close()
        })
        .rust(STD, |path, lines| {
            let mut out = BufWriter::new(File::create(path)?);
            for x in lines {
                writeln!(out, "{x}")?;
            }
            out.flush()
        })
        .done()
}
