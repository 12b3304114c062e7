//! A logging macro on a function that is not generic.
//!
//! Each message is checked at compile time and allocates nothing, and while its level is off its
//! arguments are not evaluated.
//!
//! ```sh
//! cargo run --example logging
//! ```

use std::panic::Location;
use std::sync::atomic::{AtomicU8, Ordering};

use platen::{Arguments, Format, Spec, Writer};

#[derive(Clone, Copy)]
enum Level {
    Warn,
    Info,
    Debug,
}

impl Format for Level {
    platen::syntax!(like(str));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> platen::Result {
        out.format(["warn", "info", "debug"][*self as usize], spec)
    }
}

static MOST_VERBOSE: AtomicU8 = AtomicU8::new(Level::Info as u8);

fn is_on(level: Level) -> bool {
    level as u8 <= MOST_VERBOSE.load(Ordering::Relaxed)
}

/// Compiled once, whatever the types of the arguments.
#[track_caller]
fn log(level: Level, message: Arguments<'_>) {
    platen::eprintln!("{level:<5} {message:<40} {}", Location::caller());
}

macro_rules! log {
    ($level:ident, $($message:tt)+) => {
        if is_on(Level::$level) {
            log(Level::$level, platen::format_args!($($message)+));
        }
    };
}

fn main() {
    let (peer, timings) = (std::net::Ipv4Addr::LOCALHOST, [0.25, 1.5, 12.0]);
    log!(Info, "{peer} sent {:,} bytes", 1_048_576);
    log!(Warn, "slow replies: {timings::.1f} ms");
    log!(Debug, "the median is {}", costly_median(&timings));
}

fn costly_median(_: &[f64]) -> f64 {
    unreachable!("the level is off, so nothing calls this")
}
