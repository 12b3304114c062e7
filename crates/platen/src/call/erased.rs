//! A call of the default macros: a program, and the erased arguments that it takes.

use core::marker::PhantomData;
use core::mem::MaybeUninit;

use platen_syntax::MAX_COUNTS;
use platen_syntax::program::{END, PLAIN, SIMPLE};

use super::arg::{Arg, Thunk, Word};
use super::program::Program;
use super::{Render, resolve};
use crate::{Result, Spec, Writer};

/// A call that goes straight to a destination. It travels in five registers, so a call site stores
/// only the arguments after the first.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    program: Program,
    first: Arg<'a>,
    others: *const Arg<'a>,
}

/// Memory that lasts as long as a call's temporaries.
#[inline(always)]
pub const fn place<T>() -> MaybeUninit<T> {
    MaybeUninit::uninit()
}

impl<'a> Call<'a> {
    #[inline]
    pub fn new<const N: usize>(
        program: Program,
        first: Arg<'a>,
        others: [Arg<'a>; N],
        place: &'a mut MaybeUninit<[Arg<'a>; N]>,
    ) -> Self {
        Self { program, first, others: place.write(others).as_ptr() }
    }
}

impl<'a> Render for Call<'a> {
    #[inline(always)]
    fn render(self, out: &mut Writer<'_>) -> Result {
        let Self { program, first, others } = self;
        Steps { program, next: &first, after: others, borrow: PhantomData }.run(out)
    }

    #[inline]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        #[inline(never)]
        unsafe fn shared<'a, D, T>(
            destination: D,
            (program, others): (Program, *const Arg<'a>),
            words: (Word, Word),
            thunk: Thunk,
            body: impl FnOnce(D, Call<'a>) -> T,
        ) -> T {
            // SAFETY: the caller's promise, which is that of `join`.
            body(destination, Call { program, first: unsafe { Arg::join(words, thunk) }, others })
        }
        let (words, thunk) = self.first.split();
        // SAFETY: these are the parts of an `Arg<'a>`.
        unsafe { shared(destination, (self.program, self.others), words, thunk, body) }
    }
}

/// A call that owns its arguments.
pub struct Stored<A: ?Sized> {
    program: Program,
    args: A,
}

impl<'a, const N: usize> Stored<[Arg<'a>; N]> {
    #[inline]
    pub fn new(program: Program, args: [Arg<'a>; N]) -> Self {
        Self { program, args }
    }
}

impl Stored<[Arg<'_>]> {
    pub(super) fn write(&self, out: &mut Writer<'_>) -> Result {
        let (program, next) = (self.program, self.args.as_ptr());
        Steps { program, next, after: next.wrapping_add(1), borrow: PhantomData }.run(out)
    }
}

/// What is left of a program and of its arguments, which are as many as it takes.
#[derive(Clone, Copy)]
struct Steps<'a> {
    program: Program,
    next: *const Arg<'a>,
    /// The arguments after the next, which need not lie beside it.
    after: *const Arg<'a>,
    borrow: PhantomData<&'a Arg<'a>>,
}

impl<'a> Steps<'a> {
    #[inline(always)]
    fn run(mut self, out: &mut Writer<'_>) -> Result {
        // SAFETY: each read finds what the encoding says is there.
        unsafe {
            loop {
                let (len, op) = self.program.header();
                if op == END {
                    return if len == 0 { Ok(()) } else { out.write_str(self.program.text(len)) };
                }
                if len != 0 {
                    self.program.write_text(len, out)?;
                }
                // Tests of single bits, which the compiler does not turn into a jump table.
                if op & SIMPLE == 0 {
                    self.arg().format(out, &Spec::EMPTY)?;
                } else if op & PLAIN == 0 {
                    let spec = self.program.simple_spec();
                    self.arg().format(out, &spec)?;
                } else {
                    let mut rest = self;
                    rest.full_field(out)?;
                    self = rest;
                }
            }
        }
    }

    /// # Safety
    ///
    /// The operands of `FULL` are next.
    #[inline(never)]
    unsafe fn full_field(&mut self, out: &mut Writer<'_>) -> Result {
        // SAFETY: the caller's promise. The field's counts come before its value.
        unsafe {
            let (spec, len) = self.program.full_spec();
            if len == 0 {
                return self.arg().format(out, &spec);
            }
            let mut counts = [0; MAX_COUNTS];
            let counts = &mut counts[..len.min(MAX_COUNTS)];
            counts.fill_with(|| self.arg().as_count());
            self.arg().format(out, &resolve(spec, counts)?)
        }
    }

    /// # Safety
    ///
    /// The program takes an argument here.
    #[inline(always)]
    unsafe fn arg(&mut self) -> &'a Arg<'a> {
        let arg = self.next;
        (self.next, self.after) = (self.after, self.after.wrapping_add(1));
        // SAFETY: the caller's promise.
        unsafe { &*arg }
    }
}
