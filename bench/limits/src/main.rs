//! Runs each case at one size and at ten times that, under a cap on memory and time, and fails if
//! either grows much faster than the input.

mod cases;
mod heap;

use std::process::ExitCode;
use std::time::{Duration, Instant};

use cases::{CASES, Case, REFUSALS};

const SIZE: usize = 20_000;
/// Linear growth is 10, and quadratic 100. The rest is for caches, and for trees.
const MOST_GROWTH: f64 = 30.0;

fn main() -> ExitCode {
    for (resource, most) in [(libc::RLIMIT_AS, 1 << 30), (libc::RLIMIT_CPU, 60)] {
        let limit = libc::rlimit { rlim_cur: most, rlim_max: most };
        // SAFETY: it only reads `limit`.
        assert_eq!(unsafe { libc::setrlimit(resource, &limit) }, 0);
    }

    let mut is_linear = true;
    println!("| n = {SIZE} | ms | at 10 n | KiB | at 10 n |\n|---|--:|--:|--:|--:|");
    for (name, case) in CASES {
        let [(time, bytes), (more_time, more_bytes)] = [1, 10].map(|it| measure(case, it * SIZE));
        let growth = [more_time.div_duration_f64(time), more_bytes as f64 / bytes.max(1) as f64];
        let (time, size) = (time.as_secs_f64() * 1e3, bytes.div_ceil(1024));
        println!("| {name} | {time:.2} | {:.1}× | {size} | {:.1}× |", growth[0], growth[1]);
        is_linear &= growth.iter().all(|&growth| growth < MOST_GROWTH);
    }

    println!("\n| Refused | µs | KiB |\n|---|--:|--:|");
    for (name, case) in REFUSALS {
        let (time, bytes) = measure(case, 10 * SIZE);
        println!("| {name} | {:.1} | {} |", time.as_secs_f64() * 1e6, bytes.div_ceil(1024));
    }
    if is_linear { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// The least time of five runs, and the most memory that one takes.
fn measure(case: Case, size: usize) -> (Duration, usize) {
    let run = case(size);
    let timed = |_| {
        let start = Instant::now();
        run();
        start.elapsed()
    };
    ((0..5).map(timed).min().unwrap_or_default(), heap::peak(&run))
}
