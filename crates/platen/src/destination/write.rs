//! How `write!` reaches its destination.
//!
//! It expands to `destination.__platen_write(call)`, and then calls `write_fmt` on the result. For a
//! destination that platen can write to, the first does the work and the second hands back its
//! result. Any other destination gets the second, as it would from std's macro.
//!
//! The sides are those of [`choice`](crate::value::choice).

use core::fmt;
use core::ops::DerefMut;

use super::fmt::{Shown, ToFmt};
use crate::call::Call;
use crate::value::choice::{First, Prefer, Second};
use crate::{Result, Writer};

/// As a method it borrows as std's `write_fmt` does, so that an argument may read the destination.
pub trait WriteTo<'a, C, Side, P, R, To, Rest> {
    /// Gives what has a `write_fmt`, and the value to format with that.
    #[doc(hidden)]
    fn __platen_write(&'a mut self, call: C, _: fn() -> P) -> (To, Rest)
    where
        P: Prefer<Side>;
}

impl<T, C: Call, P, Side, R, Output> WriteTo<'_, C, First, P, (Side, R), Done<Output>, &'static str>
    for T
where
    T: Writable<Side, P, R, Output> + ?Sized,
    P: Prefer<Side>,
{
    #[inline]
    fn __platen_write(&mut self, call: C, _: fn() -> P) -> (Done<Output>, &'static str) {
        (Done(self.write_call(call)), "")
    }
}

/// `T` is sized, or else this would take a `&mut [u8]` for a `[u8]`, which cannot move past the text.
impl<'a, T, C, P> WriteTo<'a, C, Second, P, (), &'a mut T, Shown<C>> for T {
    fn __platen_write(&'a mut self, call: C, _: fn() -> P) -> (&'a mut T, Shown<C>) {
        (self, Shown(call))
    }
}

/// The result of a call that is written already.
pub struct Done<Output>(Output);

impl<Output> Done<Output> {
    #[inline]
    pub fn write_fmt(self, _: fmt::Arguments<'_>) -> Output {
        self.0
    }
}

/// platen's own destinations come [`First`], then those with one of std's traits, then what points
/// to either.
pub trait Writable<Side, P, R, Output> {
    fn write_call(&mut self, call: impl Call) -> Output;
}

impl<P> Writable<First, P, (), Result> for Writer<'_> {
    #[inline]
    fn write_call(&mut self, call: impl Call) -> Result {
        call.send(self)
    }
}

#[cfg(feature = "alloc")]
impl<P, const N: usize> Writable<First, P, (), fmt::Result> for crate::MemoryBuffer<N> {
    #[inline]
    fn write_call(&mut self, call: impl Call) -> fmt::Result {
        call.send(self)
    }
}

#[cfg(feature = "std")]
impl<P, W: std::io::Write> Writable<First, P, (), std::io::Result<()>> for crate::Output<W> {
    #[inline]
    fn write_call(&mut self, call: impl Call) -> std::io::Result<()> {
        call.send(self)
    }
}

impl<T, P, Side, R, Output> Writable<Second, P, (Side, R), Output> for T
where
    T: Foreign<Side, P, R, Output> + ?Sized,
    P: Prefer<Side>,
{
    #[inline]
    fn write_call(&mut self, call: impl Call) -> Output {
        self.write_foreign(call)
    }
}

pub trait Foreign<Side, P, R, Output> {
    fn write_foreign(&mut self, call: impl Call) -> Output;
}

impl<T: fmt::Write + ?Sized, P> Foreign<First, P, (), fmt::Result> for T {
    #[inline]
    fn write_foreign(&mut self, call: impl Call) -> fmt::Result {
        call.send(ToFmt(self))
    }
}

#[cfg(feature = "std")]
impl<T: std::io::Write + ?Sized, P> Foreign<First, P, (), std::io::Result<()>> for T {
    #[inline]
    fn write_foreign(&mut self, call: impl Call) -> std::io::Result<()> {
        call.send(super::io::ToIo(self))
    }
}

impl<T, P, Side, R, Output> Foreign<Second, P, (Side, R), Output> for T
where
    T: DerefMut<Target: Writable<Side, P, R, Output>> + ?Sized,
    P: Prefer<Side>,
{
    #[inline]
    fn write_foreign(&mut self, call: impl Call) -> Output {
        T::Target::write_call(self, call)
    }
}

/// The same for a type whose trait is on a reference to it.
impl<T, P, Output> Foreign<Second, P, (), Output> for T
where
    for<'a> &'a mut T: Foreign<First, P, (), Output>,
{
    #[inline]
    fn write_foreign(mut self: &mut Self, call: impl Call) -> Output {
        <&mut T as Foreign<First, P, (), Output>>::write_foreign(&mut self, call)
    }
}

/// `write!` in a derived impl, whose destination is known.
#[cfg(feature = "derive")]
#[inline]
pub fn write_to(out: &mut Writer<'_>, call: impl Call) -> Result {
    call.send(out)
}
