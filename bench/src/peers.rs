//! The bridge to the C and C++ contenders in cpp/. Their loops are on the far side of it.

use std::ffi::{CStr, CString, c_char, c_void};
use std::ops::Range;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::{ptr, slice};

use crate::workload::{Calls, Lines};

pub trait Cpp {
    /// Adds the peers that cpp/ lists under this name.
    fn cpp(self, workload: &str) -> Self;
}

impl<T> Cpp for Calls<T> {
    fn cpp(self, workload: &str) -> Self {
        find(workload, self.inputs()).into_iter().fold(self, |calls, peer| {
            calls.looping(peer.name, move |last, range| peer.format(range, last))
        })
    }
}

impl<T> Cpp for Lines<T> {
    fn cpp(self, workload: &str) -> Self {
        find(workload, self.inputs()).into_iter().fold(self, |lines, peer| {
            lines.looping(peer.name, move |path, count| peer.write_file(path, count))
        })
    }
}

#[repr(C)]
struct Job {
    inputs: *const c_void,
    count: usize,
    path: *const c_char,
    lines: usize,
}

#[repr(C)]
struct Bytes {
    data: *const u8,
    size: usize,
}

type Run = unsafe extern "C" fn(&Job) -> Bytes;

#[repr(C)]
struct Entry {
    workload: *const c_char,
    name: *const c_char,
    input_size: usize,
    run: Option<Run>,
}

unsafe extern "C" {
    safe fn core_peers() -> *const Entry;
    safe fn extra_peers() -> *const Entry;
    safe fn time_peers() -> *const Entry;
    safe fn collections_peers() -> *const Entry;
    safe fn output_peers() -> *const Entry;
    safe fn rotation_peers() -> *const Entry;
    #[cfg(feature = "c")]
    safe fn bounded_peers() -> *const Entry;
    #[cfg(feature = "c")]
    safe fn c_peers() -> *const Entry;
}

struct Peer<T: 'static> {
    name: &'static str,
    run: Run,
    inputs: &'static [T],
}

/// The peers that cpp/ lists under `workload`. `T` must be the type that they are declared with;
/// only its size can be checked.
fn find<T>(workload: &str, inputs: &'static [T]) -> Vec<Peer<T>> {
    let tables = [
        core_peers(),
        extra_peers(),
        time_peers(),
        collections_peers(),
        output_peers(),
        rotation_peers(),
        #[cfg(feature = "c")]
        bounded_peers(),
        #[cfg(feature = "c")]
        c_peers(),
    ];
    let mut peers = Vec::new();
    for mut entry in tables {
        // SAFETY: a table is static, holds C string literals, and ends in an entry with no `run`.
        unsafe {
            while let Some(run) = (*entry).run {
                if CStr::from_ptr((*entry).workload).to_str() == Ok(workload) {
                    assert_eq!((*entry).input_size, size_of::<T>(), "the inputs of {workload}");
                    let name = CStr::from_ptr((*entry).name).to_str().unwrap();
                    peers.push(Peer { name, run, inputs });
                }
                entry = entry.add(1);
            }
        }
    }
    assert!(!peers.is_empty(), "cpp/ has no workload {workload:?}");
    peers
}

impl<T> Peer<T> {
    /// Formats each of these inputs, and leaves the text of the last in `last`.
    fn format(&self, range: Range<usize>, last: &mut Vec<u8>) {
        let inputs = &self.inputs[range];
        let job = Job {
            inputs: inputs.as_ptr().cast(),
            count: inputs.len(),
            path: ptr::null(),
            lines: 0,
        };
        last.clear();
        // SAFETY: the inputs have the peer's type, and its text stays until the next peer runs.
        unsafe {
            let text = (self.run)(&job);
            last.extend_from_slice(slice::from_raw_parts(text.data, text.size));
        }
    }

    fn write_file(&self, path: &Path, lines: usize) {
        let path = CString::new(path.as_os_str().as_bytes()).unwrap();
        let job = Job {
            inputs: self.inputs.as_ptr().cast(),
            count: self.inputs.len(),
            path: path.as_ptr(),
            lines,
        };
        // SAFETY: the inputs have the peer's type, and the path outlives the call.
        unsafe { (self.run)(&job) };
    }
}
