//! `tracing`'s macros, with the message in platen's syntax.
//!
//! They take `name:`, `target:`, `parent:` and fields as `tracing`'s own do, and work with any
//! subscriber. While the level is off, nothing is evaluated.
//!
//! ```
//! use platen_log::for_tracing::{info, warn};
//!
//! let (bytes, timings) = (1_048_576, [0.25, 12.0]);
//! info!("sent {bytes:,} bytes in {timings::.1f} ms");
//! warn!(target: "disk", mount = "/var", ?timings, "{:.0%} full", 0.98);
//! ```

/// Records an event at the `tracing::Level` that comes before the fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_event {
    ($($call:tt)+) => { $crate::__platen_event_options!([] [] [] [] $($call)+) };
}

/// Records an event at the level `ERROR`.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_event_error {
    ($($call:tt)+) => {
        $crate::__platen_event_options!([$crate::__private::tracing::Level::ERROR] [] [] [] $($call)+)
    };
}

/// Records an event at the level `WARN`.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_event_warn {
    ($($call:tt)+) => {
        $crate::__platen_event_options!([$crate::__private::tracing::Level::WARN] [] [] [] $($call)+)
    };
}

/// Records an event at the level `INFO`.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_event_info {
    ($($call:tt)+) => {
        $crate::__platen_event_options!([$crate::__private::tracing::Level::INFO] [] [] [] $($call)+)
    };
}

/// Records an event at the level `DEBUG`.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_event_debug {
    ($($call:tt)+) => {
        $crate::__platen_event_options!([$crate::__private::tracing::Level::DEBUG] [] [] [] $($call)+)
    };
}

/// Records an event at the level `TRACE`.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_event_trace {
    ($($call:tt)+) => {
        $crate::__platen_event_options!([$crate::__private::tracing::Level::TRACE] [] [] [] $($call)+)
    };
}

/// Collects `name`, `target` and `parent`, and puts the level after them. It always names the target,
/// since not every form of `tracing::event!` takes fields in braces.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_event_options {
    ($level:tt [] $target:tt $parent:tt name: $name:expr, $($call:tt)+) => {
        $crate::__platen_event_options!($level [name: $name,] $target $parent $($call)+)
    };
    ($level:tt $name:tt [] $parent:tt target: $target:expr, $($call:tt)+) => {
        $crate::__platen_event_options!($level $name [$target] $parent $($call)+)
    };
    ($level:tt $name:tt $target:tt [] parent: $parent:expr, $($call:tt)+) => {
        $crate::__platen_event_options!($level $name $target [parent: $parent,] $($call)+)
    };
    ($level:tt $name:tt [] $parent:tt $($call:tt)+) => {
        $crate::__platen_event_options!($level $name [::core::module_path!()] $parent $($call)+)
    };
    ([] $name:tt $target:tt $parent:tt $level:expr, $($call:tt)+) => {
        $crate::__platen_event_options!([$level] $name $target $parent $($call)+)
    };
    ([$level:expr] [$($name:tt)*] [$target:expr] [$($parent:tt)*] $($call:tt)+) => {
        $crate::__platen_event_fields!([$($name)* target: $target, $($parent)* $level] [] $($call)+)
    };
}

/// Collects the fields, one at a time. What is left is the message.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_event_fields {
    ([$($head:tt)+] [$($fields:tt)*]) => {
        $crate::__private::tracing::event!($($head)+, { $($fields)* })
    };
    // A name is words with dots between them, a literal, or a constant in braces.
    ($head:tt [$($fields:tt)*] $name:tt $(.$more:ident)* = ?$value:expr $(, $($rest:tt)*)?) => {
        $crate::__platen_event_fields!($head [$($fields)* $name $(.$more)* = ?$value,] $($($rest)*)?)
    };
    ($head:tt [$($fields:tt)*] $name:tt $(.$more:ident)* = %$value:expr $(, $($rest:tt)*)?) => {
        $crate::__platen_event_fields!($head [$($fields)* $name $(.$more)* = %$value,] $($($rest)*)?)
    };
    ($head:tt [$($fields:tt)*] $name:tt $(.$more:ident)* = $value:expr $(, $($rest:tt)*)?) => {
        $crate::__platen_event_fields!($head [$($fields)* $name $(.$more)* = $value,] $($($rest)*)?)
    };
    ($head:tt [$($fields:tt)*] ?$($name:ident).+ $(, $($rest:tt)*)?) => {
        $crate::__platen_event_fields!($head [$($fields)* ?$($name).+,] $($($rest)*)?)
    };
    ($head:tt [$($fields:tt)*] %$($name:ident).+ $(, $($rest:tt)*)?) => {
        $crate::__platen_event_fields!($head [$($fields)* %$($name).+,] $($($rest)*)?)
    };
    ($head:tt [$($fields:tt)*] $($name:ident).+ $(, $($rest:tt)*)?) => {
        $crate::__platen_event_fields!($head [$($fields)* $($name).+,] $($($rest)*)?)
    };
    ($head:tt [] { $($fields:tt)* } $(, $($message:tt)*)?) => {
        $crate::__platen_event_fields!($head [$($fields)*] $($($message)*)?)
    };
    ([$($head:tt)+] [$($fields:tt)*] $($message:tt)+) => {
        $crate::__private::tracing::event!(
            $($head)+,
            { message = %$crate::__private::format_args!($($message)+), $($fields)* }
        )
    };
}

#[doc(inline)]
pub use {
    __platen_event as event, __platen_event_debug as debug, __platen_event_error as error,
    __platen_event_info as info, __platen_event_trace as trace, __platen_event_warn as warn,
};
