//! Scratch cargo projects, and the tools that build and weigh them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use crate::Result;

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

pub fn scratch() -> PathBuf {
    repository().join("bench/target/size")
}

/// The line of a manifest that depends on platen. `options` starts with a comma.
pub fn platen(options: &str) -> String {
    format!("platen = {{ path = {:?}{options} }}", repository().join("crates/platen"))
}

pub struct Project {
    pub name: String,
    /// Shared by the projects of a group, which so build their dependencies once.
    pub target: PathBuf,
    pub folder: PathBuf,
}

impl Project {
    /// `manifest` continues the manifest from under `[dependencies]`.
    pub fn new(group: &str, name: &str, manifest: &str) -> Result<Self> {
        let project = Self {
            name: name.to_owned(),
            target: scratch().join(group).join("target"),
            folder: scratch().join(group).join(name),
        };
        fs::create_dir_all(project.folder.join("src"))?;
        let head = format!("[workspace]\n[package]\nname = {name:?}\nedition = \"2024\"\n");
        project.write("Cargo.toml", &format!("{head}[dependencies]\n{manifest}\n"))?;
        Ok(project)
    }

    pub fn write(&self, file: &str, text: &str) -> Result {
        Ok(fs::write(self.folder.join(file), text)?)
    }

    /// Runs cargo here. The launcher is `cargo` itself or a command that ends in it.
    pub fn run(&self, mut launcher: Command, arguments: &str) -> Result<Time> {
        launcher.args(arguments.split(' ')).current_dir(&self.folder);
        launcher.env("CARGO_TARGET_DIR", &self.target).env("CARGO_INCREMENTAL", "0");
        // A compiler cache would make a rebuild look free.
        launcher.env("RUSTC_WRAPPER", "");
        let (start, cpu_before) = (Instant::now(), cpu_of_children());
        output(&mut launcher)?;
        Ok(Time { wall: start.elapsed().as_secs_f64(), cpu: cpu_of_children() - cpu_before })
    }

    pub fn cargo(&self, arguments: &str) -> Result<Time> {
        self.run(Command::new("cargo"), arguments)
    }
}

/// In seconds.
#[derive(Clone, Copy)]
pub struct Time {
    pub wall: f64,
    pub cpu: f64,
}

impl Time {
    pub const NEVER: Self = Self { wall: f64::INFINITY, cpu: f64::INFINITY };

    /// Both clocks, each with its ratio to `base`.
    pub fn beside(self, base: Self) -> String {
        let Self { wall, cpu } = self;
        format!("{cpu:.2} ({:.2}) / {wall:.2} ({:.2})", cpu / base.cpu, wall / base.wall)
    }

    pub fn keep_best(&mut self, other: Self) {
        self.wall = self.wall.min(other.wall);
        self.cpu = self.cpu.min(other.cpu);
    }
}

fn cpu_of_children() -> f64 {
    // SAFETY: `rusage` holds only integers, and the pointer is to one of ours.
    let usage = unsafe {
        let mut usage = std::mem::zeroed();
        libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage);
        usage
    };
    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    seconds(usage.ru_utime) + seconds(usage.ru_stime)
}

pub fn output(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} failed:\n{errors}").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

/// The bytes of every section that is loaded from the file: code, constants, data, relocations
/// and unwinding tables.
pub fn loaded_bytes(program: &Path) -> Result<u64> {
    let table = output(Command::new("size").arg("--format=berkeley").arg(program))?;
    let figures = table.lines().nth(1).ok_or("`size` printed no figures")?;
    let text_and_data = figures.split_whitespace().take(2);
    text_and_data.map(|figure| Ok(figure.parse::<u64>()?)).sum()
}
