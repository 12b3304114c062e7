//! Dates, times and durations.
//!
//! A time pattern, such as `{:%F %T}`, works on the types here, on [`Duration`](core::time::Duration)
//! and `SystemTime` and, with the features of those names, on the types of `jiff`, `chrono` and
//! `time`. A pattern in a literal is checked at compile time against the parts that its type has.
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
//! This module only formats: for arithmetic, parsing and time zones use `jiff`.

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
mod system;
#[cfg(feature = "time")]
mod time_crate;

pub use self::civil::{Date, DateTime, OffsetDateTime, ZonedDateTime};
pub use self::point::TimePoint;
pub use self::span::{Count, Span, days, hours, micros, millis, minutes, nanos, seconds};
