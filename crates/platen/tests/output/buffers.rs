//! `MemoryBuffer` and other crates' strings, and what each allocates.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::collections::HashSet;
use std::io;

use platen::color::{Effects, styled};
use platen::{MemoryBuffer, Output, args};

use crate::Failing;
use crate::child::{printed, running};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: it is the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(block, layout) }
    }
}

fn allocations(work: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    work();
    ALLOCATIONS.get() - before
}

#[test]
fn a_memory_buffer_is_inline_up_to_its_size() {
    fn check<const N: usize>() {
        for len in [N.max(2) - 1, N.max(1), N + 1, 3 * N + 700] {
            let mut buffer = MemoryBuffer::<N>::new();
            let count = allocations(|| platen::format_to!(&mut buffer, "{:*>{len}}", 7));
            assert_eq!(buffer, format!("{:*>len$}", 7));
            assert_eq!((buffer.is_inline(), count == 0), (len <= N, len <= N), "{len} in {N}");
        }
    }
    check::<0>();
    check::<1>();
    check::<16>();
    check::<128>();
    check::<500>();
    check::<2000>();
}

#[test]
fn a_memory_buffer_acts_as_a_string() {
    let mut buffer = MemoryBuffer::<8>::default();
    platen::write!(buffer, "{}é", buffer.len()).unwrap();
    assert_eq!(platen::format!("{buffer:>3}{buffer:?}"), " 0é\"0é\"");
    assert!(HashSet::from([buffer.clone()]).contains("0é"));
    assert_eq!(String::from(buffer.clone()), "0é");
    for len in [1, 1000] {
        platen::vformat_to(&mut buffer, "{}", args![Failing(&"x".repeat(len))]).unwrap_err();
        assert_eq!(buffer, "0é");
    }
    buffer.clear();
    buffer.push_str("new");
    assert_eq!(String::from(buffer), "new");
}

#[test]
fn a_heapless_string_needs_no_heap() {
    let mut text = heapless::String::<32>::new();
    let count = allocations(|| {
        platen::write!(text, "{:>6.1f}|{:^5}|", 2.25, platen::format_args!("{}", 1)).unwrap();
        platen::write!(text, "{}", platen::runtime("{:#x}", args![255]).unwrap()).unwrap();
        platen::write!(text, "{:40}", 1).unwrap_err();
    });
    assert_eq!((&*text, count), ("   2.2|  1  |0xff", 0));
}

#[test]
fn a_bumpalo_string_grows_in_its_arena() {
    let arena = bumpalo::Bump::with_capacity(1 << 16);
    let mut text = bumpalo::collections::String::new_in(&arena);
    let count = allocations(|| {
        platen::write!(text, "{:.2000f}{:>3}", 0.5, styled('a', Effects::BOLD)).unwrap();
    });
    assert_eq!((&*text, count), (&*format!("{:.2000}\x1b[1m  a\x1b[0m", 0.5), 0));
}

#[test]
fn wide_strings_and_output_use_only_their_own_memory() {
    let (text, mut units) = ([0x7b_u16, 0x7d], Vec::<u16>::with_capacity(4000));
    let mut output = Output::new(io::sink()).with_buffer_size(100);
    let count = allocations(|| {
        platen::format_to!(&mut units, "{:é>2000}", platen::format_args!("{:1000}", 1));
        platen::vformat_wide_to(&mut units, &text, args![platen::wide(&text)]).unwrap();
        platen::write!(output, "{:100000}", 1).unwrap();
    });
    assert_eq!((units.len(), count), (2002, 0));
}

#[test]
fn printing_a_line_allocates_nothing() {
    let (out, _) = printed(&mut running(|| {
        assert_eq!(allocations(|| platen::println!("{:2000}", 1)), 0);
    }));
    assert_eq!(out.len(), 2001);
}
