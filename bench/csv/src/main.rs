//! Builds the report with and without platen-compat, compares their files, and times them in turn.

use std::error::Error;
use std::process::{self, Command};
use std::time::Instant;
use std::{env, fs};

const PROGRAMS: [&str; 2] = ["before", "after"];
const ROUNDS: usize = 7;

fn main() -> Result<(), Box<dyn Error>> {
    if cfg!(debug_assertions) {
        return Err("run this with --release".into());
    }
    let mut build = Command::new(env!("CARGO"));
    build.args(["build", "--release", "--bins"]).current_dir(env!("CARGO_MANIFEST_DIR"));
    succeed(&mut build)?;

    let file = env::temp_dir().join(format!("platen-report-{}.csv", process::id()));
    let (mut seconds, mut first) = ([[0.0; ROUNDS]; PROGRAMS.len()], None);
    for round in 0..ROUNDS {
        for (program, seconds) in PROGRAMS.iter().zip(&mut seconds) {
            let start = Instant::now();
            succeed(Command::new(env::current_exe()?.with_file_name(program)).arg(&file))?;
            seconds[round] = start.elapsed().as_secs_f64();
            let report = fs::read(&file)?;
            fs::remove_file(&file)?;
            if *first.get_or_insert_with(|| report.clone()) != report {
                return Err(format!("`{program}` wrote other bytes").into());
            }
        }
    }

    let [before, after] = seconds.map(|mut seconds| {
        seconds.sort_by(f64::total_cmp);
        seconds[ROUNDS / 2]
    });
    let megabytes = first.map_or(0, |report| report.len()) / 1_000_000;
    println!("{megabytes} MB of CSV, the same bytes from both. Median of {ROUNDS} runs:");
    println!("before {before:.3} s, after {after:.3} s, {:.2}× as fast", before / after);
    Ok(())
}

fn succeed(command: &mut Command) -> Result<(), Box<dyn Error>> {
    if command.status()?.success() { Ok(()) } else { Err(format!("{command:?} failed").into()) }
}
