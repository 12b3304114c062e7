//! Dates, times and durations.
//!
//! To format a time, give it a pattern of `strftime`'s conversions, such as `{:%F %T}`. Patterns work
//! on the types here, and on std's [`Duration`](core::time::Duration) and `SystemTime`. The features
//! `jiff`, `chrono` and `time` add the types of those crates. A literal that asks for a part that its
//! value lacks, such as the year of a duration, does not compile.
//!
//! ```
//! use platen::time::{DateTime, millis, seconds};
//!
//! let launch = DateTime::new(1969, 7, 16, 13, 32, 0)?;
//! assert_eq!(platen::format!("{:%a %-d %b %Y, %R}", launch), "Wed 16 Jul 1969, 13:32");
//! assert_eq!(platen::format!("{:=>8}", millis(42)), "====42ms");
//! assert_eq!(platen::format!("{:%T}", seconds(-10_000)), "-02:46:40");
//! # Ok::<(), platen::Error>(())
//! ```
//!
//! The types here do nothing but format. For arithmetic, parsing and time zones, use `jiff`.

#[cfg(feature = "chrono")]
mod chrono;
mod civil;
mod duration;
mod impls;
#[cfg(feature = "jiff")]
mod jiff;
mod literal;
mod point;
mod span;
#[cfg(feature = "std")]
pub(crate) mod system;
#[cfg(feature = "time")]
mod time_crate;

pub use self::civil::{Date, DateTime, OffsetDateTime, ZonedDateTime};
pub use self::point::TimePoint;
pub use self::span::{Count, Span, days, hours, micros, millis, minutes, nanos, seconds};
