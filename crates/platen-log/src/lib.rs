//! Faster log lines for [`tracing`](https://docs.rs/tracing) and [`log`](https://docs.rs/log).
//!
//! This crate only formats. Filters, files, rotation and threads stay with the crates that you
//! already use. The page "Logging" of platen's manual, `docs/logging.md`, shows them together.
//!
//! | To do this | Use |
//! |---|---|
//! | Get tracing-subscriber's lines sooner, as text or JSON | [`layer()`] in place of `tracing_subscriber::fmt::layer()` |
//! | Take the layout of a line from a config file | [`Pattern`] |
//! | Write messages in platen's syntax | The macros of [`for_tracing`] or [`for_log`] |
//!
//! ```
//! use platen_log::for_tracing::info;
//! use tracing_subscriber::prelude::*;
//!
//! tracing_subscriber::registry().with(platen_log::layer()).init();
//!
//! let bytes = 1_048_576;
//! info!(user = "ada", "sent {bytes:,} bytes in {:.1f} ms", 12.25);
//! ```
//!
//! # Features
//!
//! | Feature | What it adds |
//! |---|---|
//! | `tracing` (default) | `layer` and `for_tracing`. |
//! | `log` (default) | `Pattern::write` and `for_log`. |
//! | `jiff` | `Pattern::with_zone`, for local time. |

#![forbid(unsafe_code)]
#![cfg(any(feature = "log", feature = "tracing"))]

mod escape;
#[cfg(feature = "log")]
pub mod for_log;
#[cfg(feature = "tracing")]
pub mod for_tracing;
#[cfg(feature = "tracing")]
mod layer;
mod line;
mod pattern;
mod scan;

#[cfg(feature = "tracing")]
pub use layer::{Layer, layer};
pub use pattern::Pattern;

/// What the macros expand to.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "log")]
    pub use log;
    pub use platen::format_args;
    #[cfg(feature = "tracing")]
    pub use tracing;
}

/// Runs the examples in the manual.
#[cfg(all(doctest, feature = "log", feature = "tracing"))]
#[doc = include_str!("../../../docs/logging.md")]
mod manual {}
