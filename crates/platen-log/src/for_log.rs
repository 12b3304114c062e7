//! `log`'s macros, with the message in platen's syntax.
//!
//! They take `logger:`, `target:` and key-values as `log`'s own do, and work with any logger. While
//! the level is off, nothing is evaluated.
//!
//! ```
//! use platen_log::for_log::{info, warn};
//!
//! let (bytes, timings) = (1_048_576, [0.25, 12.0]);
//! info!("sent {bytes:,} bytes in {timings::.1f} ms");
//! warn!(target: "disk", mount = "/var", tries = 3; "{:.0%} full", 0.98);
//! ```

/// Logs a message at the `log::Level` that comes before the key-values.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_log {
    (logger: $logger:expr, target: $target:expr, $level:expr, $($call:tt)+) => {
        $crate::__platen_log_record!([logger: $logger, target: $target, $level] $($call)+)
    };
    (logger: $logger:expr, $level:expr, $($call:tt)+) => {
        $crate::__platen_log_record!([logger: $logger, $level] $($call)+)
    };
    (target: $target:expr, $level:expr, $($call:tt)+) => {
        $crate::__platen_log_record!([target: $target, $level] $($call)+)
    };
    ($level:expr, $($call:tt)+) => { $crate::__platen_log_record!([$level] $($call)+) };
}

/// Logs a message at the level `Error`.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_log_error {
    ($($call:tt)+) => { $crate::__platen_log_at!(Error [] $($call)+) };
}

/// Logs a message at the level `Warn`.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_log_warn {
    ($($call:tt)+) => { $crate::__platen_log_at!(Warn [] $($call)+) };
}

/// Logs a message at the level `Info`.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_log_info {
    ($($call:tt)+) => { $crate::__platen_log_at!(Info [] $($call)+) };
}

/// Logs a message at the level `Debug`.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_log_debug {
    ($($call:tt)+) => { $crate::__platen_log_at!(Debug [] $($call)+) };
}

/// Logs a message at the level `Trace`.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_log_trace {
    ($($call:tt)+) => { $crate::__platen_log_at!(Trace [] $($call)+) };
}

/// Puts a level after the options.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_log_at {
    ($level:ident [] logger: $logger:expr, $($call:tt)+) => {
        $crate::__platen_log_at!($level [logger: $logger,] $($call)+)
    };
    ($level:ident [$($options:tt)*] target: $target:expr, $($call:tt)+) => {
        $crate::__platen_log_at!($level [$($options)* target: $target,] $($call)+)
    };
    ($level:ident [$($options:tt)*] $($call:tt)+) => {
        $crate::__platen_log_record!([$($options)* $crate::__private::log::Level::$level] $($call)+)
    };
}

/// Tells the key-values from the message.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_log_record {
    ([$($head:tt)+] $($key:tt $(:$capture:tt)? $(= $value:expr)?),+; $($message:tt)+) => {
        $crate::__private::log::log!(
            $($head)+,
            $($key $(:$capture)? $(= $value)?),+;
            "{}",
            $crate::__private::format_args!($($message)+)
        )
    };
    ([$($head:tt)+] $($message:tt)+) => {
        $crate::__private::log::log!($($head)+, "{}", $crate::__private::format_args!($($message)+))
    };
}

#[doc(inline)]
pub use {
    __platen_log as log, __platen_log_debug as debug, __platen_log_error as error,
    __platen_log_info as info, __platen_log_trace as trace, __platen_log_warn as warn,
};
