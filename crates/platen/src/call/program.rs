//! Running the bytes that a macro made of a literal: see [`platen_syntax::program`].

use core::marker::PhantomData;
use core::ptr::NonNull;
use core::{slice, str};

use platen_syntax::MAX_COUNTS;
use platen_syntax::program::{END, LONG_TEXT, MOVE, OP_BITS, OP_MASK, PLAIN, SIMPLE};

use super::arg::Arg;
use super::{Render, resolve};
use crate::{Result, Spec, Writer};

/// The start of a program.
#[derive(Clone, Copy)]
pub struct Program(NonNull<u8>);

// SAFETY: it is a `&'static [u8]` without the length. It is alive while arguments are awaited.
unsafe impl Send for Program {}

impl Program {
    /// # Safety
    ///
    /// `bytes` is a well-formed program, and is joined only with as many arguments as it takes.
    #[inline]
    pub unsafe fn new(bytes: &'static [u8]) -> Self {
        Self(NonNull::from(bytes).cast())
    }
}

/// What is left of a program, and of its arguments. It travels in two registers.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    code: NonNull<u8>,
    args: NonNull<Arg<'a>>,
    borrow: PhantomData<&'a [Arg<'a>]>,
}

/// A call that owns its arguments.
pub struct Stored<A: ?Sized> {
    code: NonNull<u8>,
    args: A,
}

impl<'a, const N: usize> Stored<[Arg<'a>; N]> {
    #[inline]
    pub fn new(program: Program, args: [Arg<'a>; N]) -> Self {
        Self { code: program.0, args }
    }
}

impl Stored<[Arg<'_>]> {
    #[inline]
    pub(crate) fn call(&self) -> Call<'_> {
        Call { code: self.code, args: NonNull::from(&self.args).cast(), borrow: PhantomData }
    }
}

impl Render for Call<'_> {
    #[inline(always)]
    fn render(mut self, out: &mut Writer<'_>) -> Result {
        // SAFETY: the program is well-formed and has as many arguments as it takes, so each read
        // finds what the encoding says is there.
        unsafe {
            loop {
                let [mut header] = self.bytes();
                if header > OP_MASK {
                    let (start, len) = (self.code, usize::from(header >> OP_BITS));
                    let text = self.text(len);
                    header &= OP_MASK;
                    if header == END {
                        return out.write_str(text);
                    } else if len <= 2 * MOVE && usize::BITS == 64 {
                        let mut room = out.room::<{ 2 * MOVE }>()?;
                        for at in [0, len.saturating_sub(MOVE)] {
                            room.put(at, start.add(at).cast::<[u8; MOVE]>().read());
                        }
                        room.commit(len);
                    } else {
                        out.write_str(text)?;
                    }
                }
                // Tests of single bits, which the compiler does not turn into a jump table.
                match (header & PLAIN != 0, header & SIMPLE != 0) {
                    (true, false) => self.arg().format(out, &Spec::EMPTY)?,
                    (false, true) => {
                        let spec = Spec::from_bits(u64::from_le_bytes(self.bytes()));
                        self.arg().format(out, &spec)?;
                    }
                    (true, true) => {
                        let mut rest = self;
                        rest.full_step(out)?;
                        self = rest;
                    }
                    (false, false) => return Ok(()),
                }
            }
        }
    }
}

/// Each unsafe function needs what it reads to be next in the program, or among the arguments.
impl<'a> Call<'a> {
    #[inline]
    pub fn new<const N: usize>(program: Program, args: &'a [Arg<'a>; N]) -> Self {
        Self { code: program.0, args: NonNull::from(args).cast(), borrow: PhantomData }
    }

    #[inline(never)]
    unsafe fn full_step(&mut self, out: &mut Writer<'_>) -> Result {
        // SAFETY: these are the operands of `FULL`, in order.
        unsafe {
            let bits = u64::from_le_bytes(self.bytes());
            if bits == LONG_TEXT {
                return out.write_str(self.counted_text());
            }
            let fill = char::from_u32_unchecked(u32::from_le_bytes(self.bytes()));
            let [len] = self.bytes();
            let spec = Spec::from_parts(bits, fill, self.counted_text());
            if len == 0 {
                return self.arg().format(out, &spec);
            }
            let mut counts = [0; MAX_COUNTS];
            let counts = counts.get_unchecked_mut(..len.into());
            counts.fill_with(|| self.arg().as_count());
            self.arg().format(out, &resolve(spec, counts)?)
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

    #[inline(always)]
    unsafe fn bytes<const K: usize>(&mut self) -> [u8; K] {
        let start = self.code;
        // SAFETY: the caller's promise.
        unsafe {
            self.code = start.add(K);
            start.cast().read()
        }
    }

    #[inline(always)]
    unsafe fn text(&mut self, len: usize) -> &'static str {
        let start = self.code;
        // SAFETY: the caller's promise.
        unsafe {
            self.code = start.add(len);
            str::from_utf8_unchecked(slice::from_raw_parts(start.as_ptr(), len))
        }
    }

    #[inline(always)]
    unsafe fn counted_text(&mut self) -> &'static str {
        // SAFETY: the caller's promise.
        unsafe {
            let len = u32::from_le_bytes(self.bytes());
            self.text(len as usize)
        }
    }
}
