//! What a call costs in bytes and in build time, in a program that is nothing but calls.

use std::process::Command;

use crate::Result;
use crate::project::{self, Project, Time};

const CALLS_IN_MODULE: usize = 5;
const MODULES: usize = 100;
/// Enough to link every kernel, so that the difference to `MODULES` is call sites alone.
const FEW_MODULES: usize = 20;
const BUILDS: [&str; 3] = ["build --release", "build", "check"];

/// A macro, and the statement that calls it with `CALL`. std's leads each group, and is spared
/// an `unwrap`.
const GROUPS: [&[(&str, &str)]; 2] = [
    &[
        ("std::write", "let _ = std::write!(out, CALL);"),
        ("platen::write", "let _ = platen::write!(out, CALL);"),
        ("platen::format_to", "platen::format_to!(out, CALL);"),
        ("platen::compiled::format_to", "platen::compiled::format_to!(out, CALL);"),
    ],
    &[
        ("std::format", "crate::keep(out, std::format!(CALL));"),
        ("platen::format", "crate::keep(out, platen::format!(CALL));"),
    ],
];

const MAIN: &str = r#"#![allow(dead_code, unused_imports)]

pub struct Record { id: u32, delta: i64, ratio: f64, name: &'static str, tag: char }

#[inline(never)]
fn keep(out: &mut String, text: String) { out.push_str(&text) }

fn main() {
    let x = Record { id: 4711, delta: -273, ratio: 0.375, name: "platen", tag: 'x' };
    let x = std::hint::black_box(&x);
    let mut out = String::new();
    RUNS
    print!("{out}");
}
"#;

struct Program {
    name: &'static str,
    project: Project,
    source: String,
    printed: String,
    bytes: u64,
    bytes_for_call: f64,
    times: [Time; BUILDS.len()],
}

pub fn report(rounds: usize) -> Result {
    println!("## {MODULES} modules with {CALLS_IN_MODULE} calls each\n");
    println!(
        "Times are seconds of the processor / of the wall clock. In brackets: the ratio to std.\n"
    );
    println!("| macro | bytes for a call | KiB in all | release | debug | check |");
    println!("|---|--:|--:|--:|--:|--:|");
    for group in GROUPS {
        let programs = group.iter().map(|&(name, statement)| weigh(name, statement));
        let mut programs = programs.collect::<Result<Vec<_>>>()?;
        if let Some(odd) = programs.iter().find(|program| program.printed != programs[0].printed) {
            return Err(format!("{}! prints other text than std", odd.name).into());
        }
        for _ in 0..rounds {
            programs.iter_mut().try_for_each(time)?;
        }
        for program in &programs {
            let (bytes, std) = (program.bytes_for_call, &programs[0]);
            print!("| `{}!` | {bytes:.0} ({:.2}) |", program.name, bytes / std.bytes_for_call);
            print!(" {} |", program.bytes / 1024);
            for (time, std) in program.times.iter().zip(std.times) {
                print!(" {} |", time.beside(std));
            }
            println!();
        }
    }
    println!();
    Ok(())
}

fn weigh(name: &'static str, statement: &str) -> Result<Program> {
    let is_std = name.starts_with("std");
    let dependency = if is_std { String::new() } else { project::platen("") };
    let project = Project::new("calls", &name.replace("::", "-"), &dependency)?;
    let binary = project.target.join("release").join(&project.name);

    // The small program also builds the dependencies in every profile, before the clock runs.
    project.write("src/main.rs", &source(statement, is_std, FEW_MODULES, CALLS_IN_MODULE))?;
    BUILDS.iter().try_for_each(|build| project.cargo(build).map(drop))?;
    let few = project::loaded_bytes(&binary)?;

    let source = source(statement, is_std, MODULES, CALLS_IN_MODULE);
    project.write("src/main.rs", &source)?;
    project.cargo("build --release")?;
    let bytes = project::loaded_bytes(&binary)?;
    Ok(Program {
        name,
        project,
        source,
        printed: project::output(&mut Command::new(binary))?,
        bytes,
        bytes_for_call: (bytes - few) as f64 / ((MODULES - FEW_MODULES) * CALLS_IN_MODULE) as f64,
        times: [Time::NEVER; BUILDS.len()],
    })
}

fn time(program: &mut Program) -> Result {
    program.project.write("src/main.rs", &program.source)?;
    for (build, time) in BUILDS.iter().zip(&mut program.times) {
        time.keep_best(program.project.cargo(build)?);
    }
    Ok(())
}

/// A program whose modules each have one function of `calls` calls.
pub fn source(statement: &str, is_std: bool, modules: usize, calls: usize) -> String {
    let runs = String::from_iter((0..modules).map(|n| format!("m{n}::run(&mut out, x);\n    ")));
    let mut source = MAIN.replace("RUNS", &runs);
    let sites = corpus::call_sites(modules * calls);
    for (n, sites) in sites.chunks(calls).enumerate() {
        source += &format!("\nmod m{n} {{\n    use std::fmt::Write;\n    #[inline(never)]\n");
        source += "    pub fn run(out: &mut String, x: &crate::Record) {\n";
        for site in sites {
            let string = if is_std { &site.std } else { &site.braces };
            let call = format!("{string:?}, x.{}", site.arguments.join(", x."));
            source += &format!("        {}\n", statement.replace("CALL", &call));
        }
        source += "    }\n}\n";
    }
    source
}
