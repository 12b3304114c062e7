//! Lets a workload print, though standard output is where the tables go.

use std::fs::File;
use std::io::{self, Write};
use std::os::fd::{AsFd, AsRawFd};
use std::path::Path;

/// Runs `print` with standard output sent to a new file at `path`.
pub fn redirected(path: &Path, print: impl FnOnce()) -> io::Result<()> {
    let original = io::stdout().as_fd().try_clone_to_owned()?;
    send_to(&File::create(path)?)?;
    print();
    send_to(&original)
}

fn send_to(file: &impl AsRawFd) -> io::Result<()> {
    io::stdout().flush()?;
    // SAFETY: both descriptors are open, and standard output stays open.
    match unsafe { libc::dup2(file.as_raw_fd(), libc::STDOUT_FILENO) } {
        -1 => Err(io::Error::last_os_error()),
        _ => Ok(()),
    }
}
