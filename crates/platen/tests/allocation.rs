//! Nothing is allocated but the destination.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use platen::{Template, args};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: it hands every call to `System`.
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

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations<T>(run: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    std::hint::black_box(run());
    ALLOCATIONS.get() - before
}

const HARD: &str = "{:,} {:.1000f} {:.800e} {:é^900?} {:>20}";

/// Calls a macro with the fields that most tempt a formatter to allocate.
macro_rules! hard {
    ($($macro:ident)::+ $(, $destination:expr)?) => {
        $($macro)::+!(
            $($destination,)?
            "{:,} {:.1000f} {:.800e} {:é^900?} {:>20}",
            u128::MAX, f64::MAX, 5e-324, "語\n", std::net::Ipv4Addr::LOCALHOST,
        )
    };
}

#[test]
fn the_macros_allocate_nothing() {
    let (mut text, mut bytes) = (String::with_capacity(20_000), [0; 100]);
    assert_eq!(allocations(|| hard!(platen::format_to, &mut text)), 0);
    assert_eq!(allocations(|| hard!(platen::compiled::format_to, &mut text)), 0);
    assert_eq!(allocations(|| hard!(platen::write, std::io::sink())), 0);
    assert_eq!(allocations(|| hard!(platen::format_to_n, &mut bytes).1), 0);
    assert_eq!(allocations(|| hard!(platen::formatted_size)), 0);
}

#[test]
fn run_time_strings_allocate_nothing() {
    let (mut text, template) = (String::with_capacity(20_000), Template::parse(HARD).unwrap());
    let count = allocations(|| {
        let args = args![u128::MAX, f64::MAX, 5e-324, "語\n", std::net::Ipv4Addr::LOCALHOST];
        platen::vformat_to(&mut text, HARD, args).unwrap();
        template.format_to(&mut text, args).unwrap();
        platen::format_to!(
            &mut text,
            "{}{}",
            platen::runtime(HARD, args).unwrap(),
            template.bind(args).unwrap()
        );
    });
    assert_eq!((count, text), (0, hard!(platen::format).repeat(4)));
}

#[test]
fn records_are_captured_and_read_with_no_allocation() {
    use platen::deferred::{FixedBuffer, Records};

    let (mut log, mut text) = (Vec::with_capacity(100), String::with_capacity(100));
    let count = allocations(|| {
        platen::capture!(&mut log, "{} {:.1f}", "ab", 0.5);
        assert!(platen::capture!(&mut FixedBuffer::new([0; 8]), "{}", 1).is_err());
        Records::new(&log).for_each(|record| platen::format_to!(&mut text, "{}", record.unwrap()));
    });
    assert_eq!((count, &*text), (0, "ab 0.5"));

    log.clear();
    let count = allocations(|| {
        platen::deferred::capture!(&mut log, " {:?} {:{}}", std::time::Duration::ZERO, Some(1), 8);
        Records::new(&log).for_each(|record| platen::format_to!(&mut text, "{}", record.unwrap()));
    });
    assert_eq!((count, &*text), (0, "ab 0.5 0ns Some(1) "));
}

#[test]
fn a_destination_that_just_fits_does_not_grow() {
    let mut text = String::with_capacity(7);
    assert_eq!(allocations(|| platen::format_to!(&mut text, "{} {:.2f}", 42, 0.5)), 0);
    assert_eq!(text, "42 0.50");
}

#[test]
fn a_new_string_takes_one_allocation() {
    let long = "x".repeat(5000);
    assert_eq!(allocations(|| platen::format!("")), 0);
    assert_eq!(allocations(|| platen::format!("user {} has {} messages", "ada", 12)), 1);
    assert_eq!(allocations(|| platen::compiled::format!("{:>300} {}", 1, 2.5)), 1);
    assert_eq!(allocations(|| platen::format!("<{long}> {}", 1)), 1);
    assert_eq!(allocations(|| platen::vformat("{} {}", args![1, 2])), 1);
}

#[test]
fn collections_joins_and_foreign_types_allocate_nothing() {
    let (list, mut bytes) = (vec![Some("word"); 300], [0; 64]);
    let run = || {
        let (joined, foreign) = (platen::join(0..1000, ", "), 'é'.escape_default());
        let message = platen::format_args!("{list:>9} {joined:03} {foreign:^9}");
        platen::format_to_n!(&mut bytes, "{message:<40}").1
    };
    assert_eq!(allocations(run), 0);
}

#[test]
fn adapters_allocate_nothing() {
    use platen::{byte_size, bytes, decimal, engineering, list, map, si, significant};

    let (long, mut text) = ("9".repeat(5000), [0; 64]);
    let run = || {
        platen::format_to_n!(
            &mut text,
            "{:>9} {:.900} {:,} {:.99} {:,.1f} {:>9} {:>9.7x} {:>9} {::x}",
            si(1e-7).unit("Ω"),
            engineering(5e-324),
            significant(f64::MAX),
            byte_size(u128::MAX),
            decimal(&long),
            bytes(b"caf\xe9"),
            bytes(long.as_bytes()),
            list(0..1000),
            map(long.char_indices().map(|(at, digit)| (digit, at))),
        )
        .1
    };
    assert_eq!(allocations(run), 0);
}
