//! What each adapter adds to a program, and a check that one that is not used adds nothing.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::project::{self, Project};

/// It links every spec of the built-in types, since one string arrives at run time.
const MAIN: &str = r#"
fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    let (count, ratio) = (text.len(), text.len() as f64 / 7.0);
    let args = platen::args![count, ratio, text, [count; 2]];
    platen::println!("{count:,} {ratio:.2f} {}", platen::runtime(&text, args).unwrap());
    EXTRA
}
"#;

const ADAPTERS: [(&str, &str); 6] = [
    ("si", "ratio"),
    ("engineering", "ratio"),
    ("significant", "ratio"),
    ("byte_size", "count"),
    ("decimal", "&text"),
    ("bytes", "text.as_bytes()"),
];

/// Parts of the names of the adapters' code, and of the text that they write.
const SYMBOLS: [&str; 3] = ["platen::adapters", "kernel::numeral", "float::labelled"];
const CONSTANTS: [&str; 3] = [" KiB", " µ", "decimal number"];

pub fn report() -> Result {
    let project = Project::new("hosted", "program", &project::platen(""))?;
    let base = build(&project, "")?;
    let (base_bytes, found) = (project::loaded_bytes(&base)?, traces(&base)?);
    if !found.is_empty() {
        return Err(format!("a program with no adapter links:\n{}", found.join("\n")).into());
    }

    println!("## Adapters\n\n| | bytes that the first call adds |\n|---|--:|");
    for (name, argument) in ADAPTERS {
        let call = format!(r#"platen::println!("{{:>9}}", platen::{name}({argument}));"#);
        let program = build(&project, &call)?;
        if traces(&program)?.is_empty() {
            return Err(format!("the search misses `{name}`, which must be there").into());
        }
        println!("| `{name}` | {} |", project::loaded_bytes(&program)? - base_bytes);
    }
    println!("\nA program that calls no adapter links none of their code or text.\n");
    Ok(())
}

fn build(project: &Project, extra: &str) -> Result<PathBuf> {
    project.write("src/main.rs", &MAIN.replace("EXTRA", extra))?;
    project.cargo("build --release")?;
    Ok(project.target.join("release").join(&project.name))
}

/// The signs that an adapter is linked.
fn traces(program: &Path) -> Result<Vec<String>> {
    let symbols = project::output(Command::new("nm").arg("--demangle").arg(program))?;
    let is_trace = |line: &&str| SYMBOLS.iter().any(|name| line.contains(name));
    let contents = String::from_utf8_lossy(&fs::read(program)?).into_owned();
    let constants = CONSTANTS.into_iter().filter(|text| contents.contains(text));
    Ok(symbols.lines().filter(is_trace).chain(constants).map(str::to_owned).collect())
}
