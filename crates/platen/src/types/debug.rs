//! [`FastDebug`] for std's common types.

#[cfg(feature = "alloc")]
use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use core::time::Duration;
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet};

use platen_syntax::Dialect;

use super::for_tuples;
use crate::value::debug::{FastDebug, Layout};
use crate::value::scalar::Scalar;
use crate::{Format, Result, Spec, Writer};

macro_rules! leaves {
    ($($type:ty),*: |$value:ident, $out:ident| $write:expr) => {$(
        impl FastDebug for $type {
            #[inline]
            fn write_debug(&self, $out: &mut Writer<'_>, _: Layout) -> Result {
                let $value = self;
                $write
            }
        }
    )*};
}

macro_rules! scalars {
    ($($type:ty),*) => {$(
        impl FastDebug for $type {
            #[inline]
            fn write_debug(&self, out: &mut Writer<'_>, _: Layout) -> Result {
                out.format_debug(self, Dialect::Std)
            }

            #[inline(always)]
            fn as_scalar(&self) -> Option<Scalar<'_>> {
                self.scalar()
            }
        }
    )*};
}

scalars!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64, bool, char, str);
#[cfg(feature = "alloc")]
scalars!(alloc::string::String, alloc::borrow::Cow<'_, str>);
leaves!(
    Ipv4Addr, Ipv6Addr, IpAddr, SocketAddrV4, SocketAddrV6, SocketAddr:
    |value, out| value.format(out, &Spec::EMPTY)
);
leaves!((): |_unit, out| out.write_str("()"));
leaves!(Duration: |value, out| write_duration(*value, out));

// Elsewhere a path has other escapes than a string.
#[cfg(all(feature = "std", unix))]
leaves!(std::path::Path, std::path::PathBuf: |path, out| match path.to_str() {
    Some(text) => out.format_debug(text, Dialect::Std),
    None => Layout::LINE.foreign(&path, out),
});

/// In the largest unit that it fills, with no zeros at the end.
fn write_duration(duration: Duration, out: &mut Writer<'_>) -> Result {
    use crate::kernel::integer::Integer;

    let (whole, mut fraction, mut digits, unit) =
        match (duration.as_secs(), duration.subsec_nanos()) {
            (0, nanos @ ..1_000) => (nanos.into(), 0, 0, "ns"),
            (0, nanos @ ..1_000_000) => ((nanos / 1_000).into(), nanos % 1_000, 3, "µs"),
            (0, nanos) => ((nanos / 1_000_000).into(), nanos % 1_000_000, 6, "ms"),
            (seconds, nanos) => (seconds, nanos, 9, "s"),
        };
    u64::plain(whole, out)?;
    if fraction != 0 {
        while fraction % 10 == 0 {
            (fraction, digits) = (fraction / 10, digits - 1);
        }
        out.write_char('.')?;
        fraction.padded(out, &Spec::EMPTY.with_zero(true).with_width(digits))?;
    }
    out.write_str(unit)
}

macro_rules! lists {
    ($($(#[$only:meta])* [$($params:tt)*] $type:ty: $brackets:expr;)*) => {$(
        $(#[$only])*
        impl<T: FastDebug, $($params)*> FastDebug for $type {
            fn write_debug(&self, out: &mut Writer<'_>, layout: Layout) -> Result {
                layout.list(out, $brackets, self.iter(), T::write_debug)
            }
        }
    )*};
}

lists! {
    [] [T]: ["[", "]"];
    [const N: usize] [T; N]: ["[", "]"];
    #[cfg(feature = "alloc")] [] alloc::vec::Vec<T>: ["[", "]"];
    #[cfg(feature = "alloc")] [] VecDeque<T>: ["[", "]"];
    #[cfg(feature = "alloc")] [] BTreeSet<T>: ["{", "}"];
    #[cfg(feature = "std")] [S] HashSet<T, S>: ["{", "}"];
}

macro_rules! maps {
    ($($(#[$only:meta])* [$($params:tt)*] $type:ty;)*) => {$(
        $(#[$only])*
        impl<K: FastDebug, V: FastDebug, $($params)*> FastDebug for $type {
            fn write_debug(&self, out: &mut Writer<'_>, layout: Layout) -> Result {
                layout.list(out, ["{", "}"], self.iter(), |(key, value), out, layout| {
                    key.write_debug(out, layout)?;
                    out.write_str(": ")?;
                    value.write_debug(out, layout)
                })
            }
        }
    )*};
}

maps! {
    #[cfg(feature = "alloc")] [] BTreeMap<K, V>;
    #[cfg(feature = "std")] [S] HashMap<K, V, S>;
}

#[inline]
fn variant(opening: &str, value: &impl FastDebug, out: &mut Writer<'_>, layout: Layout) -> Result {
    let inner = layout.entry(out, opening, opening, "")?;
    value.write_debug(out, inner)?;
    layout.close(out, ")", ",", ")")
}

impl<T: FastDebug> FastDebug for Option<T> {
    fn write_debug(&self, out: &mut Writer<'_>, layout: Layout) -> Result {
        match self {
            Some(value) => variant("Some(", value, out, layout),
            None => out.write_str("None"),
        }
    }
}

impl<T: FastDebug, E: FastDebug> FastDebug for Result<T, E> {
    fn write_debug(&self, out: &mut Writer<'_>, layout: Layout) -> Result {
        match self {
            Ok(value) => variant("Ok(", value, out, layout),
            Err(error) => variant("Err(", error, out, layout),
        }
    }
}

macro_rules! tuple {
    ($first:ident $_strategy:ident 0 $($type:ident $strategy:ident $index:tt)*) => {
        impl<$first: FastDebug, $($type: FastDebug),*> FastDebug for ($first, $($type),*) {
            fn write_debug(&self, out: &mut Writer<'_>, layout: Layout) -> Result {
                let inner = layout.entry(out, "(", "(", "")?;
                self.0.write_debug(out, inner)?;
                $(
                    layout.entry(out, ", ", ",", "")?;
                    self.$index.write_debug(out, inner)?;
                )*
                let is_single = [0 $(, $index)*].len() == 1;
                layout.close(out, if is_single { ",)" } else { ")" }, ",", ")")
            }
        }
    };
}

for_tuples!(tuple);

macro_rules! pointers {
    ($($type:ty),*) => {$(
        impl<T: FastDebug + ?Sized> FastDebug for $type {
            #[inline]
            fn write_debug(&self, out: &mut Writer<'_>, layout: Layout) -> Result {
                T::write_debug(self, out, layout)
            }

            #[inline(always)]
            fn as_scalar(&self) -> Option<Scalar<'_>> {
                T::as_scalar(self)
            }
        }
    )*};
}

pointers!(&T, &mut T);
#[cfg(feature = "alloc")]
pointers!(alloc::boxed::Box<T>, alloc::rc::Rc<T>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointers!(alloc::sync::Arc<T>);
