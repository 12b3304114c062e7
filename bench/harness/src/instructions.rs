//! Counts of instructions, by callgrind. Unlike times they are the same on every run.

use std::process::{self, Command};
use std::{env, fs, io};

/// Enough for a steady mean, and few enough for a processor that is simulated.
pub const CALLS: usize = 4096;

/// Runs this program again with `arguments`, and counts each run of `profiled_calls` in it.
pub fn count(arguments: impl Iterator<Item = String>) -> io::Result<Vec<u64>> {
    let folder = env::temp_dir().join(format!("platen-bench-{}", process::id()));
    fs::create_dir_all(&folder)?;
    let status = Command::new("valgrind")
        .args(["--quiet", "--tool=callgrind"])
        .args(["--toggle-collect=profiled_calls", "--dump-after=profiled_calls"])
        .arg(format!("--callgrind-out-file={}", folder.join("run").display()))
        .arg(env::current_exe()?)
        .args(arguments)
        .status();
    let dumps = (1..).map_while(|run| fs::read_to_string(folder.join(format!("run.{run}"))).ok());
    let counts: Option<Vec<_>> = dumps.map(|dump| total(&dump)).collect();
    fs::remove_dir_all(&folder)?;

    let status = status.map_err(|e| io::Error::other(format!("cannot run valgrind: {e}")))?;
    if !status.success() {
        return Err(io::Error::other(format!("valgrind failed ({status})")));
    }
    counts.ok_or_else(|| io::Error::other("callgrind wrote no total"))
}

fn total(dump: &str) -> Option<u64> {
    dump.lines().find_map(|line| line.strip_prefix("totals: "))?.trim().parse().ok()
}
