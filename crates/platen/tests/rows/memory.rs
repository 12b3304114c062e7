//! What rows, cells and lists take from the heap.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt;

use platen::{csv, json, scaled, some_or, trimmed, write_rows};

use crate::Shown;

thread_local! {
    /// The bytes that this thread holds, and the most that it has.
    static HELD: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

struct Counting;

#[global_allocator]
static COUNTING: Counting = Counting;

fn count(change: isize) {
    let (held, peak) = HELD.get();
    HELD.set((held + change, peak.max(held + change)));
}

// SAFETY: the system's allocator does the work.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(block, layout) }
    }
}

struct Discard;

impl fmt::Write for Discard {
    fn write_str(&mut self, _: &str) -> fmt::Result {
        Ok(())
    }
}

fn peak<E: fmt::Debug>(work: impl FnOnce() -> Result<(), E>) -> isize {
    HELD.set((0, 0));
    work().unwrap();
    HELD.get().1
}

#[test]
fn memory_is_the_same_at_ten_times_the_rows() {
    let long = "x".repeat(20_000);
    for (name, rows) in [("a,b", 5000), (&*long, 50)] {
        let export = |rows: u32| {
            peak(
                || write_rows!(Discard, for n in 0..rows, "{n:6},{:9.2f},{}\n", f64::from(n), csv(name)),
            )
        };
        assert_eq!(export(rows), export(10 * rows));
        assert!(export(rows) < 512 * 1024);
    }
}

#[test]
fn cells_lists_and_short_tables_need_no_heap() {
    let long = "a,\"".repeat(1000);
    let cells = || {
        platen::write!(
            Discard,
            "{:9}{}{:9}",
            csv(Shown(&long)),
            json(Shown(&long)),
            some_or(None::<u8>, "-")
        )?;
        platen::write!(
            Discard,
            "{:09.3f}{:,}{::.2f}",
            trimmed(1.5),
            csv(scaled(123_456, 2)),
            [0.5; 500]
        )
    };
    assert_eq!(peak(cells), 0);
    assert_eq!(peak(|| write_rows!(Discard, for n in 0..10, "{n},{}\n", 0.25)), 0);
}
