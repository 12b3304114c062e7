//! The flash that formatting takes on a Cortex-M4F.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::project::{self, Project};

const TARGET: &str = "thumbv7em-none-eabihf";

const PROFILE: &str = r#"
[profile.release]
opt-level = "s"
lto = true
codegen-units = 1
panic = "abort"
"#;

const MAIN: &str = r#"#![no_std]
#![no_main]
#![allow(dead_code, unused_imports, unused_mut, unused_variables)]

use core::fmt::Write;

fn read<T>() -> T { unsafe { (0x2000_0000 as *const T).read_volatile() } }

struct Uart;

impl Uart {
    fn send(&mut self, text: &str) {
        text.bytes().for_each(|byte| unsafe { (0x4000_0000 as *mut u8).write_volatile(byte) });
    }
}

impl Write for Uart {
    fn write_str(&mut self, text: &str) -> core::fmt::Result { Ok(self.send(text)) }
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let mut uart = Uart;
    loop {
        CALLS
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }
"#;

const UFMT_UART: &str = "
impl ufmt::uWrite for Uart {
    type Error = core::convert::Infallible;
    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> { Ok(self.send(text)) }
}
";

/// As much as ufmt can express.
const INTEGERS: &[&str] = &[
    r#""boot {} on {}\n", read::<u32>(), read::<&str>()"#,
    r#""sensor {}: {} mV\n", read::<u8>(), read::<i32>()"#,
    r#""status {:08x} after {} us\n", read::<u32>(), read::<u64>()"#,
];

const PADDED: &str = r#""{:<12}|\n", read::<&str>()"#;
const FLOATS: &str = r#""{:.2f} C at gain {}\n", read::<f32>(), read::<f32>()"#;

/// Parts of the names of what integers and strings must not link.
const TABLE_NAMES: [&str; 9] =
    ["float", "flt2dec", "f32", "f64", "pow10", "unicode", "grapheme", "locale", "printable"];

/// A table can lose its name to the optimiser, but not its size. This is room for the literals
/// and for the 200 bytes of all pairs of digits.
const MOST_CONSTANTS: u64 = 512;

pub fn report() -> Result {
    let platen = |features: &[&str]| {
        project::platen(&format!(", default-features = false, features = {features:?}"))
    };
    let contenders = [
        ("core::fmt", "core::write", String::new()),
        ("ufmt", "ufmt::uwrite", r#"ufmt = "0.2""#.to_owned()),
        ("platen", "platen::write", platen(&[])),
        ("platen, small", "platen::write", platen(&["small"])),
        // Here the tables are compiled, and only the choice of entry points keeps them out.
        ("platen, locales and unicode", "platen::write", platen(&["locales", "unicode"])),
    ];

    println!("## Firmware for {TARGET}\n\nBytes of flash.\n");
    println!("| | integers and strings | with a padded string | with floats |\n|---|--:|--:|--:|");
    let mut faults = Vec::new();
    for (index, (name, write, dependency)) in contenders.into_iter().enumerate() {
        // By number, since the crate's name ends up in the symbols that are searched.
        let project =
            Project::new("firmware", &format!("row{}", index + 1), &(dependency + PROFILE))?;
        let build = |program, extra| build(&project, write, program, extra);

        let integers = build("integers", None)?;
        print!("| {name} | {} |", project::loaded_bytes(&integers)?);
        if name == "ufmt" {
            println!(" | |");
            continue;
        }
        let (padded, floats) = (build("padded", Some(PADDED))?, build("floats", Some(FLOATS))?);
        println!(" {} | {} |", project::loaded_bytes(&padded)?, project::loaded_bytes(&floats)?);

        if name.starts_with("platen") {
            faults.extend(tables(&integers)?.iter().map(|table| format!("{name}: {table}")));
        }
        if tables(&floats)?.is_empty() || name.ends_with("unicode") && tables(&padded)?.is_empty() {
            faults.push(format!("{name}: the search misses tables that must be there"));
        }
    }
    if !faults.is_empty() {
        return Err(format!("tables in the firmware:\n{}", faults.join("\n")).into());
    }
    println!("\nFor integers and strings platen links no float, Unicode or locale table.\n");
    Ok(())
}

/// Builds the calls of `INTEGERS` and an extra one, and keeps the result as `<program>.elf`.
fn build(project: &Project, write: &str, program: &str, extra: Option<&str>) -> Result<PathBuf> {
    let calls = INTEGERS.iter().copied().chain(extra);
    let calls = calls.map(|call| format!("let _ = {write}!(uart, {call});\n        "));
    let source = MAIN.replace("CALLS", &String::from_iter(calls));
    let source = match write {
        "core::write" => source.replace("{:.2f}", "{:.2}"),
        "ufmt::uwrite" => source + UFMT_UART,
        _ => source,
    };
    project.write("src/main.rs", &source)?;

    let kept = project.folder.join(program).with_extension("elf");
    fs::copy(cross_compile(project)?, &kept)?;
    Ok(kept)
}

/// Weighs examples/firmware, whose run-time string links the parser.
pub fn report_example() -> Result {
    let program = cross_compile(&Project {
        name: "firmware".to_owned(),
        target: project::scratch().join("example"),
        folder: project::repository().join("examples/firmware"),
    })?;
    println!("## The firmware example\n");
    println!("{} bytes of flash, with its run-time string.\n", project::loaded_bytes(&program)?);
    Ok(())
}

/// Builds the project for the microcontroller, and gives the path of the program.
fn cross_compile(project: &Project) -> Result<PathBuf> {
    let mut cargo = Command::new(project::repository().join("scripts/toolchains.sh"));
    cargo.args(["1.96", "cargo"]).env("RUSTC_BOOTSTRAP", "1");
    project.run(cargo, &format!("build --release --target {TARGET} -Zbuild-std=core"))?;
    Ok(project.target.join(TARGET).join("release").join(&project.name))
}

fn constants(program: &Path) -> Result<u64> {
    let sections = project::output(Command::new("size").arg("--format=sysv").arg(program))?;
    let rodata = sections.lines().filter(|line| line.starts_with(".rodata"));
    rodata.map(|line| Ok(line.split_whitespace().nth(1).unwrap_or("").parse::<u64>()?)).sum()
}

/// The signs that a float, Unicode or locale table is linked.
fn tables(program: &Path) -> Result<Vec<String>> {
    let symbols = project::output(Command::new("nm").arg("--demangle").arg(program))?;
    let is_table = |line: &&str| TABLE_NAMES.iter().any(|name| line.to_lowercase().contains(name));
    // Past the address, which may happen to spell `f32`.
    let names = symbols.lines().filter_map(|line| line.splitn(3, ' ').nth(2));
    let mut signs = Vec::from_iter(names.filter(is_table).map(str::to_owned));
    let constants = constants(program)?;
    if constants > MOST_CONSTANTS {
        signs.push(format!("{constants} bytes of constants"));
    }
    Ok(signs)
}
