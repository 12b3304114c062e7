//! An event allocates nothing once its thread is warm.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::io;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use platen_log::{Pattern, for_tracing};
use tracing::info_span;
use tracing_subscriber::prelude::*;

use crate::support::with_pattern;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: the system's allocator does the work.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promise is the one that this needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

const PATTERN: &str =
    "{time} {time:%T%.3f} {level:<5} {thread} {spans:.40} {line:4} {message:.80} {fields}";

/// The allocations of `log` when it has been called before, with `pause` in between.
fn when_warm(mut log: impl FnMut(), pause: Duration) -> usize {
    log();
    log();
    let warm = ALLOCATIONS.get();
    assert!(warm > 0, "the allocator counts");
    std::thread::sleep(pause);
    log();
    ALLOCATIONS.get() - warm
}

#[test]
fn an_event_allocates_nothing() {
    let layer = || platen_log::layer().with_thread_ids(true).with_file(true);
    let error: &dyn std::error::Error = &io::Error::other("no \"disk\"");
    for layer in [layer(), layer().compact(), layer().json(), with_pattern(PATTERN)] {
        let _default = tracing::subscriber::set_default(
            tracing_subscriber::registry().with(layer.with_writer(io::sink)),
        );
        let _spans = [(); 20].map(|()| info_span!("job", id = 7, user = "ada").entered());
        let log = || for_tracing::info!(a = 1e-5, b = "é\n", c = ?[1], error, "\x1b {:,}", 1000);
        assert_eq!(when_warm(log, Duration::ZERO), 0);
    }
}

#[test]
fn a_record_allocates_nothing_in_the_next_second_either() {
    let pattern = Pattern::parse(PATTERN).unwrap();
    let record = log::Record::builder().key_values(&("a", "b")).args(format_args!("a\n")).build();
    let nanos = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().subsec_nanos();
    let pause = Duration::from_nanos((1_000_000_000 - nanos).into());
    assert_eq!(when_warm(|| pattern.write(&mut io::sink(), &record).unwrap(), pause), 0);
}
