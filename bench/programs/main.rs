//! Runs a job as often as the argument says, and prints its text once.
//!
//! scripts/whole-programs.py makes a program of this file and one of its neighbours.

mod job;

use std::hint::black_box;
use std::io::Write;

/// Under a name that a profiler can be told.
#[inline(never)]
#[unsafe(no_mangle)]
fn profiled_runs(input: &job::Input, runs: u32) {
    for _ in 0..runs {
        black_box(job::run(black_box(input)));
    }
}

fn main() {
    let runs = std::env::args().nth(1).and_then(|runs| runs.parse().ok());
    let input = job::prepare();
    for text in job::run(&input) {
        std::io::stdout().write_all(text.as_ref()).unwrap();
    }
    profiled_runs(&input, runs.expect("the argument is the number of runs"));
}
