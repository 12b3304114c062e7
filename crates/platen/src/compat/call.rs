//! Running a program whose arguments may need a `fmt::Formatter`.

#[cfg(feature = "alloc")]
use alloc::string::String;
use core::fmt;
use core::marker::PhantomData;
use core::ptr::NonNull;

use platen_syntax::program::{END, FULL, PLAIN, SIMPLE};
use platen_syntax::standard;

use super::arg::{Arg, Counts, to_formatter};
use crate::call::program::Program;
use crate::{Result, Spec, Writer};

/// A program and its arguments. As a `Display` it needs a formatter with no options.
pub struct Call<'a, const N: usize> {
    program: Program,
    args: [Arg<'a>; N],
}

impl<'a, const N: usize> Call<'a, N> {
    #[inline(always)]
    pub fn new(program: Program, args: [Arg<'a>; N]) -> Self {
        Self { program, args }
    }

    #[inline(always)]
    fn steps(&self) -> Steps<'_> {
        Steps { program: self.program, args: NonNull::from(&self.args).cast(), borrow: PhantomData }
    }
}

impl<const N: usize> fmt::Display for Call<'_, N> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.steps().write(f)
    }
}

/// `format!`.
#[cfg(feature = "alloc")]
#[inline(always)]
#[must_use]
pub fn format<const N: usize>(call: &Call<'_, N>) -> String {
    call.steps().collect()
}

/// What is left of a program, and of its arguments.
#[derive(Clone, Copy)]
struct Steps<'a> {
    program: Program,
    args: NonNull<Arg<'a>>,
    borrow: PhantomData<&'a [Arg<'a>]>,
}

impl Steps<'_> {
    #[inline(never)]
    fn write(mut self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        loop {
            // SAFETY: a step is next.
            let op = match unsafe { self.starts_with_kernel() } {
                true => {
                    let mut rest = self;
                    // SAFETY: the same.
                    let op = unsafe { rest.stage(f) }?;
                    self = rest;
                    op
                }
                // SAFETY: the same.
                false => match unsafe { self.text() } {
                    ("", op) => op,
                    (text, op) => f.write_str(text).map(|()| op)?,
                },
            };
            if op == END {
                return Ok(());
            }
            // SAFETY: the field of that step is next.
            unsafe { self.foreign(op)(f) }?;
        }
    }

    /// Nothing else can see the new string, so here foreign values share the stage.
    #[cfg(feature = "alloc")]
    #[inline(never)]
    fn collect(mut self) -> String {
        struct With<F>(F);

        impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Display for With<F> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0(f)
            }
        }

        let text = crate::destination::growable::collect(|out| {
            // SAFETY: a step is next, and after `run` its field.
            unsafe {
                loop {
                    match self.run(out)? {
                        END => return Ok(()),
                        op => fmt::write(out, format_args!("{}", With(self.foreign(op))))?,
                    }
                }
            }
        });
        text.map_err(fmt::Error::from).expect(
            "a formatting trait implementation returned an error when the underlying stream did not",
        )
    }
}

/// Each of these needs what it reads to be next in the program, or among the arguments.
impl<'a> Steps<'a> {
    /// `run`, in a frame of its own: a foreign value may recurse, and needs no stage.
    #[inline(never)]
    unsafe fn stage(&mut self, f: &mut fmt::Formatter<'_>) -> Result<u8, fmt::Error> {
        let (mut steps, mut op) = (*self, END);
        // SAFETY: the caller's promise.
        let run = |out: &mut Writer<'_>| unsafe { steps.run(out) }.map(|last| op = last);
        to_formatter(f, run)?;
        *self = steps;
        Ok(op)
    }

    /// Writes up to the end or a foreign value, and gives the operation that it stopped at.
    #[inline(always)]
    unsafe fn run(&mut self, out: &mut Writer<'_>) -> Result<u8> {
        // SAFETY: these are the parts of a step, in order.
        unsafe {
            loop {
                let (len, op) = self.program.header();
                if op == END {
                    return out.write_str(self.program.text(len)).map(|()| op);
                }
                if len != 0 {
                    self.program.write_text(len, out)?;
                }
                let Arg::Kernel(kernel) = self.args.as_ref() else { return Ok(op) };
                self.arg();
                match op {
                    PLAIN => kernel.format(out, &standard::PLAIN)?,
                    SIMPLE => kernel.format(out, &self.program.simple_spec())?,
                    _ => kernel.format(out, &self.full_spec().0)?,
                }
            }
        }
    }

    /// Reads a field whose value is foreign, and gives the function that writes it.
    #[inline(always)]
    unsafe fn foreign(
        &mut self,
        op: u8,
    ) -> impl Fn(&mut fmt::Formatter<'_>) -> fmt::Result + use<'a> {
        // SAFETY: the caller's promise.
        let (arg, counts) = unsafe {
            let arg = self.arg();
            if op == SIMPLE {
                self.program.simple_spec();
            }
            (arg, if op == FULL { self.full_spec().1 } else { Counts::default() })
        };
        move |f| match arg {
            Arg::Foreign(value) => value.fmt(f, counts),
            Arg::Kernel(_) => Err(fmt::Error),
        }
    }

    #[inline(always)]
    unsafe fn starts_with_kernel(&self) -> bool {
        // SAFETY: every step has a header, and all but the last an argument.
        unsafe {
            let mut ahead = self.program;
            ahead.header().1 != END && matches!(self.args.as_ref(), Arg::Kernel(_))
        }
    }

    /// The start of a step: its text and its operation.
    #[inline(always)]
    unsafe fn text(&mut self) -> (&'static str, u8) {
        // SAFETY: the caller's promise.
        unsafe {
            let (len, op) = self.program.header();
            (self.program.text(len), op)
        }
    }

    /// The operands of `FULL`, and the counts that follow its value.
    #[inline(always)]
    unsafe fn full_spec(&mut self) -> (Spec<'static>, Counts) {
        // SAFETY: the caller's promise.
        unsafe {
            let (mut spec, mut counts) = (self.program.full_spec().0, Counts::default());
            if spec.width_is_pending() {
                counts.width = self.count();
                spec = spec.with_width(counts.width);
            }
            if spec.precision_is_pending() {
                counts.precision = self.count();
                spec = spec.with_precision(Some(counts.precision));
            }
            (spec, counts)
        }
    }

    #[inline(always)]
    unsafe fn count(&mut self) -> usize {
        // SAFETY: the caller's promise.
        match unsafe { self.arg() } {
            Arg::Kernel(count) => count.as_count() as usize,
            Arg::Foreign(_) => 0,
        }
    }

    #[inline(always)]
    unsafe fn arg(&mut self) -> &'a Arg<'a> {
        let arg = self.args;
        // SAFETY: the caller's promise.
        unsafe {
            self.args = arg.add(1);
            arg.as_ref()
        }
    }
}
