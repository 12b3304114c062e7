//! How the build's time and memory grow with the number of calls in one function.

use std::process::Command;

use crate::Result;
use crate::project::{self, Project, Time};

const CALLS: [usize; 6] = [25, 50, 100, 200, 400, 800];
const MACROS: [&str; 3] = ["std::write", "platen::write", "platen::compiled::write"];

/// A doubling of the calls that costs more than this is not linear. The next could exhaust the machine.
const MOST_GROWTH: f64 = 3.0;

pub fn report(rounds: usize) -> Result {
    println!(
        "## Calls in one function\n\nSeconds of the processor, and the compiler's peak MiB.\n"
    );
    println!("| build | macro |{}", String::from_iter(CALLS.map(|calls| format!(" {calls} |"))));
    println!("|---|---|{}", "--:|".repeat(CALLS.len()));
    for build in ["check", "build --release"] {
        for name in MACROS {
            print!("| {build} | `{name}!` |");
            row(name, build, rounds)?;
            println!();
        }
    }
    println!();
    Ok(())
}

fn row(name: &str, build: &str, rounds: usize) -> Result {
    let is_std = name.starts_with("std");
    let dependency = if is_std { String::new() } else { project::platen("") };
    let project =
        Project::new("calls", &format!("growth-{}", name.replace("::", "-")), &dependency)?;
    let statement = format!("let _ = {name}!(out, CALL);");
    // This builds the dependencies, before the clock runs.
    project.write("src/main.rs", "fn main() {}")?;
    project.cargo(build)?;

    let mut last = Time::NEVER;
    for calls in CALLS {
        let (mut time, memory) = (Time::NEVER, project.folder.join("memory"));
        for _ in 0..rounds {
            project.write("src/main.rs", &crate::calls::source(&statement, is_std, 1, calls))?;
            let mut cargo = Command::new("time");
            cargo.args(["--format=%M", "--output"]).arg(&memory).arg("cargo");
            time.keep_best(project.run(cargo, build)?);
        }
        let kibibytes: u64 = std::fs::read_to_string(memory)?.trim().parse()?;
        print!(" {:.2}, {} |", time.cpu, kibibytes / 1024);
        if time.cpu > MOST_GROWTH * last.cpu {
            print!(" stopped |");
            break;
        }
        last = time;
    }
    Ok(())
}
