//! A call as one value.

#[cfg(feature = "alloc")]
use alloc::string::String;
use core::fmt;

use crate::call::Render;
use crate::call::program::{Borrowed, Stored};
use crate::value::options::has_no_options;
#[cfg(feature = "alloc")]
use {
    super::kernel::{Chosen, Usual},
    crate::call::program::Program,
    crate::to_string,
    crate::value::{scalar::Scalar, way::Way},
};

/// It needs a formatter with no options.
impl<const N: usize> fmt::Display for Stored<'_, N> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show(self.borrow(), f)
    }
}

// It is not generic, so that it is compiled once and not in each crate that formats.
#[inline(never)]
fn show(call: Borrowed<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    call.show(f)
}

/// `format!`.
#[cfg(feature = "alloc")]
#[inline(always)]
#[must_use]
pub fn format<const N: usize>(call: &Stored<'_, N>) -> String {
    #[inline(never)]
    fn collect(call: Borrowed<'_>) -> String {
        let render = {
            #[inline(always)]
            |out: &mut crate::Writer<'_>| call.render(out)
        };
        crate::destination::growable::collect(render).map_err(fmt::Error::from).expect(
            "a formatting trait implementation returned an error when the underlying stream did not",
        )
    }
    collect(call.borrow())
}

/// `format!` of a lone `{}`.
#[cfg(feature = "alloc")]
#[inline]
#[must_use]
pub fn format_alone<T: fmt::Display + Chosen<Usual, R, N, F>, R, N, F>(
    value: &T,
    n: N,
    f: F,
) -> String {
    #[inline(never)]
    fn unsigned(number: u64) -> String {
        to_string(number)
    }

    #[inline(never)]
    fn signed(number: i64) -> String {
        to_string(number)
    }

    match T::Way::scalar(value) {
        Some(Scalar::Str(text)) => text.into(),
        Some(Scalar::U32(number)) => unsigned(number.into()),
        Some(Scalar::U64(number)) => unsigned(number),
        Some(Scalar::I32(number)) => signed(number.into()),
        Some(Scalar::I64(number)) => signed(number),
        _ => format(&Stored::new(
            [super::arg::display(value, n, f)],
            const { Program::new("\0\x01\0") },
        )),
    }
}

/// A few fields of `{}`: text or `()`, a value, and what follows. It writes the pieces that std would.
pub struct Then<T, V, R>(pub T, pub V, pub R);

impl<T: Pieces, V: fmt::Display, R: Pieces> fmt::Display for Then<T, V, R> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f)
    }
}

pub trait Pieces {
    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result;
}

impl Pieces for () {
    #[inline(always)]
    fn write(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}

impl Pieces for &str {
    #[inline(always)]
    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self)
    }
}

impl<T: Pieces, V: fmt::Display, R: Pieces> Pieces for Then<T, V, R> {
    #[inline(always)]
    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.write(f)?;
        self.1.fmt(f)?;
        self.2.write(f)
    }
}

/// `write!` for a destination that is a `&mut Formatter`.
pub trait ToFormatter {
    fn __platen_try(&mut self, call: &impl fmt::Display) -> Result<fmt::Result, Never>;
}

impl ToFormatter for fmt::Formatter<'_> {
    #[inline(always)]
    fn __platen_try(&mut self, call: &impl fmt::Display) -> Result<fmt::Result, Never> {
        Ok(hand_on(call, self))
    }
}

/// One copy serves all calls with the same types.
#[inline(never)]
fn hand_on(call: &impl fmt::Display, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    #[cold]
    fn afresh(call: &dyn fmt::Display, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_fmt(format_args!("{call}"))
    }

    if has_no_options(f) { call.fmt(f) } else { afresh(call, f) }
}

/// Any other destination hands the call back, for its `write_fmt`.
pub trait ToOther {
    #[inline(always)]
    fn __platen_try<C, R>(&self, call: C) -> Result<R, C> {
        Err(call)
    }
}

impl<T: ?Sized> ToOther for T {}

pub enum Never {}

impl fmt::Display for Never {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {}
    }
}
