//! The code size and build time of platen beside its rivals. ../README.md describes the method.

mod adapters;
mod calls;
mod cold;
mod firmware;
mod growth;
mod project;

use std::process::ExitCode;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "usage: size [--quick] [adapters] [calls] [growth] [cold] [firmware] [example]";

fn main() -> ExitCode {
    if let Err(error) = run() {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn run() -> Result {
    let mut rounds = 3;
    let mut parts = Vec::new();
    for argument in std::env::args().skip(1) {
        match &*argument {
            "-q" | "--quick" => rounds = 1,
            "adapters" | "calls" | "growth" | "cold" | "firmware" | "example" => {
                parts.push(argument)
            }
            _ => return Err(format!("unexpected argument {argument:?}\n{USAGE}").into()),
        }
    }
    let wanted = |name: &str| parts.is_empty() || parts.iter().any(|part| part == name);
    if wanted("adapters") {
        adapters::report()?;
    }
    if wanted("calls") {
        calls::report(rounds)?;
    }
    if wanted("growth") {
        growth::report(rounds)?;
    }
    if wanted("cold") {
        cold::report(rounds)?;
    }
    if wanted("firmware") {
        firmware::report()?;
    }
    if wanted("example") {
        firmware::report_example()?;
    }
    Ok(())
}
