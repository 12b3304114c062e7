//! The speed of platen beside its rivals. README.md describes the method.

mod peers;
mod suites;

use harness::{agreement, inputs, names, workload};

fn main() -> std::process::ExitCode {
    harness::main(suites::SUITES)
}
