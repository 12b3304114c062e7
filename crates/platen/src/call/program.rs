//! A call of the default macros: a [program](platen_syntax::program), and the arguments that it takes.
//!
//! [`Program::new`] checks every offset that [`Steps`] later reads at, and counts the arguments. A
//! `Steps` is made only of a program and as many arguments, and always stands at a header.

use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::{fmt, ptr, slice};

use platen_syntax::MAX_COUNTS;
use platen_syntax::program::{
    END, FULL, FULL_SIZES, LENGTH_SIZE, LONG_TEXT, MOVE, OP_BITS, OP_MASK, PLAIN, SHORT, SIMPLE,
    SIMPLE_SIZE,
};

use super::arg::Arg;
use super::{Render, resolve};
use crate::error::attempt;
use crate::writer::COMPACT;
use crate::{Error, Result, Spec, Writer};

/// A well-formed program that takes `N` arguments.
#[derive(Clone, Copy)]
pub struct Program<const N: usize>(*const u8);

impl<const N: usize> Program<N> {
    /// For a constant. Panics unless `program` is well formed and takes `N` arguments.
    pub const fn new(program: &'static str) -> Self {
        assert!(
            arguments_of(program.as_bytes()) == N,
            "the program takes another number of arguments"
        );
        Self(program.as_ptr())
    }
}

/// How many arguments `program` takes. Panics if it is not well formed.
///
/// Each text has ASCII before it, and ASCII or the end after it, so it is whole characters.
const fn arguments_of(program: &[u8]) -> usize {
    let (mut at, mut arguments) = (1, 0);
    loop {
        let header = program[at];
        assert!(header < 0x80);
        let (mut len, op) = ((header >> OP_BITS) as usize, header & OP_MASK);
        at += 1;
        if len == LONG_TEXT {
            len = length(program, at);
            at += LENGTH_SIZE;
        }
        assert!(len <= program.len() - at);
        if op == END {
            assert!(at + len == program.len() || program[at + len] < 0x80);
            return arguments;
        }
        assert!(header <= OP_MASK || MOVE <= program.len() - at);
        at += len;
        arguments += 1;
        assert!(program[at] < 0x80);
        if op == SIMPLE {
            at += SIMPLE_SIZE;
        } else if op == FULL && program[at] & !1 == SHORT {
            arguments += program[at] as usize & 1;
            at += 2 + SIMPLE_SIZE;
        } else if op == FULL {
            let [bits, fill, rest] = FULL_SIZES;
            assert!(program[at] as usize <= MAX_COUNTS);
            arguments += program[at] as usize;
            at += 1 + bits + fill + rest;
            let len = length(program, at - rest);
            assert!(len <= program.len() - at);
            at += len;
        }
    }
}

/// The length at `at`. Panics unless it is ASCII.
const fn length(program: &[u8], at: usize) -> usize {
    let bytes = program.split_at(at).1.split_at(LENGTH_SIZE).0;
    assert!(bytes.is_ascii());
    number(bytes) as usize
}

#[inline]
const fn number(mut bytes: &[u8]) -> u64 {
    let mut number = 0;
    while let [others @ .., last] = bytes {
        (number, bytes) = (number << 7 | *last as u64, others);
    }
    number
}

/// A call that goes straight to a destination. It travels in five registers, so a call site stores
/// only the arguments after the first.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    program: *const u8,
    first: Arg<'a>,
    /// The other arguments, of which there may be none.
    others: *const Arg<'a>,
}

/// Memory for `N` arguments. Unlike them it is `Send`, since it may last until after an `.await`.
pub struct Place<const N: usize>(MaybeUninit<[[usize; 3]; N]>);

#[inline(always)]
pub const fn place<const N: usize>() -> Place<N> {
    Place(MaybeUninit::uninit())
}

impl<'a> Call<'a> {
    #[inline]
    pub fn new<const N: usize>(
        args: [Arg<'a>; N],
        program: Program<N>,
        place: &'a mut Place<N>,
    ) -> Self {
        const {
            assert!(N > 0 && size_of::<[Arg<'_>; N]>() == size_of::<Place<N>>());
            assert!(align_of::<Arg<'_>>() == align_of::<Place<N>>());
        };
        let place = (&raw mut place.0).cast::<Arg<'a>>();
        let mut nth = 1;
        while nth < N {
            // SAFETY: the place has the layout of `N` arguments, as the constant above checks.
            unsafe { *place.add(nth - 1) = args[nth] };
            nth += 1;
        }
        // A null pointer takes the least code.
        let others = if N > 1 { place.cast_const() } else { ptr::null() };
        Self { program: program.0, first: args[0], others }
    }
}

impl Render for Call<'_> {
    #[inline(always)]
    fn render(self, out: &mut Writer<'_>) -> Result {
        let Self { program, first, others } = self;
        Steps::new(program, &first, others).walk(out)
    }

    #[inline(always)]
    fn show(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { program, first, others } = self;
        Steps::new(program, &first, others).walk(f)
    }

    #[inline(always)]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        self.first.pass(
            destination,
            (self.program, self.others),
            #[inline(always)]
            |destination, (program, others), first| {
                body(destination, Call { program, first, others })
            },
        )
    }
}

/// A call that owns its arguments.
pub struct Stored<'a, const N: usize> {
    args: [Arg<'a>; N],
    program: Program<N>,
}

impl<'a, const N: usize> Stored<'a, N> {
    #[inline(always)]
    pub fn new(args: [Arg<'a>; N], program: Program<N>) -> Self {
        Self { args, program }
    }

    #[inline(always)]
    pub(crate) fn borrow(&self) -> Borrowed<'_> {
        Borrowed { program: self.program.0, args: self.args.as_ptr(), borrow: PhantomData }
    }
}

/// A [`Stored`] call of any length, in two registers.
#[derive(Clone, Copy)]
pub(crate) struct Borrowed<'a> {
    program: *const u8,
    args: *const Arg<'a>,
    borrow: PhantomData<&'a Arg<'a>>,
}

impl<'a> Borrowed<'a> {
    #[inline(always)]
    fn steps(self) -> Steps<'a> {
        Steps::new(self.program, self.args, self.args.wrapping_add(1))
    }
}

impl Render for Borrowed<'_> {
    #[inline(always)]
    fn render(self, out: &mut Writer<'_>) -> Result {
        self.steps().walk(out)
    }

    #[inline(always)]
    fn show(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.steps().walk(f)
    }

    #[inline(always)]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        body(destination, self)
    }
}

/// What [`Steps::walk`] writes to.
pub(super) trait Target {
    type Error: From<Error>;

    /// Whether the target ever leaves steps to another.
    const MAY_STOP: bool = false;

    /// Whether to stop before the step that takes this argument. `None` stands for the last step.
    fn stops_at(&self, _: Option<&Arg<'_>>) -> bool {
        false
    }

    /// Writes the text before a field, which is not empty.
    fn text(&mut self, text: Literal) -> Result<(), Self::Error>;

    /// Writes the text after the last field, which is not empty.
    fn tail(&mut self, text: &str) -> Result<(), Self::Error>;

    /// Writes a field, and perhaps some of the steps that follow it. `is_plain` is a constant that
    /// says that the spec is empty.
    fn field(
        &mut self,
        arg: &Arg<'_>,
        spec: &Spec<'_>,
        is_plain: bool,
        rest: &mut Steps<'_>,
    ) -> Result<(), Self::Error>;
}

/// The text before a field. [`MOVE`] bytes can be read at its start, however short it is.
#[derive(Clone, Copy)]
pub(super) struct Literal {
    start: *const u8,
    len: usize,
}

impl Literal {
    #[inline(always)]
    pub(super) fn as_str(self) -> &'static str {
        // SAFETY: `walk` makes this of a text of its program, which is a `&'static str`.
        unsafe { &*(ptr::slice_from_raw_parts(self.start, self.len) as *const str) }
    }

    #[inline(always)]
    pub(super) fn write(self, out: &mut Writer<'_>) -> Result {
        if COMPACT || cfg!(debug_assertions) || self.len > 2 * MOVE {
            return out.write_str(self.as_str());
        }
        let mut room = out.reserve(2 * MOVE)?;
        // SAFETY: `arguments_of` found `MOVE` bytes at the start, and the second move ends with the
        // text. So together they copy all of it, and it is UTF-8.
        unsafe {
            for at in [0, self.len.saturating_sub(MOVE)] {
                room.put(at, *self.start.add(at).cast::<[u8; MOVE]>());
            }
            room.commit(self.len);
        }
        Ok(())
    }
}

/// What is left of a program and of its arguments.
#[derive(Clone, Copy)]
pub(super) struct Steps<'a> {
    program: *const u8,
    at: *const u8,
    next: *const Arg<'a>,
    /// The arguments after the next, which need not lie beside it.
    after: *const Arg<'a>,
    borrow: PhantomData<&'a Arg<'a>>,
}

impl<'a> Steps<'a> {
    #[inline(always)]
    fn new(program: *const u8, next: *const Arg<'a>, after: *const Arg<'a>) -> Self {
        Self { program, at: program.wrapping_add(1), next, after, borrow: PhantomData }
    }

    #[inline(always)]
    pub(super) fn flags(&self) -> u8 {
        // SAFETY: the pointer is from a `Program`, which has a byte of flags before its first header.
        unsafe { *self.program }
    }

    /// The argument of the next field, if there is one.
    #[inline(always)]
    pub(super) fn peek(&self) -> Option<&'a Arg<'a>> {
        // SAFETY: `at` is a header, and every step but the last takes an argument.
        unsafe { if *self.at & OP_MASK == END { None } else { Some(&*self.next) } }
    }

    /// For a function that is not inlined. Given the original, it would keep that out of registers.
    #[inline(always)]
    pub(super) fn copy(&self) -> Self {
        Self { at: self.at, next: self.next, after: self.after, ..*self }
    }

    /// Writes all the steps.
    #[inline(always)]
    pub(super) fn walk<T: Target>(mut self, target: &mut T) -> Result<(), T::Error> {
        self.advance(target)
    }

    /// Writes steps until `target` stops. A target that may stop leaves the others in `self`.
    #[inline(always)]
    pub(super) fn advance<T: Target>(&mut self, target: &mut T) -> Result<(), T::Error> {
        // A copy stands at a header only between steps, and so `self` always does.
        let mut steps = *self;
        // SAFETY: this reads the parts of each step in the order in which `arguments_of` found them,
        // and takes an argument just where that counted one.
        unsafe {
            loop {
                let header = *steps.at;
                let op = header & OP_MASK;
                if T::MAY_STOP && target.stops_at(steps.peek()) {
                    *self = steps;
                    return Ok(());
                }
                steps.at = steps.at.add(1);
                if op == END {
                    if T::MAY_STOP {
                        self.at = &END;
                    }
                    if header == END {
                        return Ok(());
                    }
                    return target.tail(steps.text((header >> OP_BITS) as usize).as_str());
                }
                if header > OP_MASK {
                    attempt!(target.text(steps.text((header >> OP_BITS) as usize)));
                }
                // Tests of single bits, which the compiler does not turn into a jump table.
                if op & SIMPLE == 0 {
                    attempt!(target.field(steps.arg(), &Spec::EMPTY, true, &mut steps));
                } else if op & PLAIN == 0 {
                    let spec = Spec::from_bits(steps.bits());
                    attempt!(target.field(steps.arg(), &spec, false, &mut steps));
                } else {
                    let mut rest = steps.copy();
                    attempt!(rest.full_field(target));
                    steps = rest;
                }
            }
        }
    }

    /// # Safety
    ///
    /// The operands of `FULL` are next.
    #[inline(never)]
    unsafe fn full_field<T: Target>(&mut self, target: &mut T) -> Result<(), T::Error> {
        let (mut one, mut many);
        // SAFETY: these are the operands of `FULL`, and then the arguments that it was counted to take.
        let (arg, spec, counts) = unsafe {
            let len = self.number(1) as usize;
            let (spec, counts): (_, &mut [i32]) = if len & usize::from(SHORT) != 0 {
                let fill = self.number(1) as u8;
                one = [0];
                (Spec::from_parts(self.bits(), fill.into(), ""), &mut one[..len & 1])
            } else {
                let (bits, fill) = (self.number(FULL_SIZES[0]), self.number(FULL_SIZES[1]));
                let fill = char::from_u32(fill as u32).unwrap_or(' ');
                many = [0; MAX_COUNTS];
                let spec = Spec::from_parts(bits, fill, self.text(LONG_TEXT).as_str());
                (spec, &mut many[..len.min(MAX_COUNTS)])
            };
            let arg = self.arg();
            counts.fill_with(|| self.arg().as_count());
            (arg, spec, counts)
        };
        let spec = if counts.is_empty() { spec } else { resolve(spec, counts)? };
        target.field(arg, &spec, false, self)
    }

    /// # Safety
    ///
    /// The bits of a spec are next, as [`SIMPLE`] has them.
    #[inline(always)]
    unsafe fn bits(&mut self) -> u64 {
        // SAFETY: their bytes lie in the program.
        let bytes = unsafe { *self.at.cast::<[u8; SIMPLE_SIZE]>() };
        self.at = self.at.wrapping_add(SIMPLE_SIZE);
        u64::from_le_bytes(bytes)
    }

    /// # Safety
    ///
    /// Text is next, for which a header has this `len`.
    #[inline(always)]
    unsafe fn text(&mut self, len: usize) -> Literal {
        // SAFETY: `LONG_TEXT` says that a length comes first.
        let len = if len == LONG_TEXT { unsafe { self.number(LENGTH_SIZE) as usize } } else { len };
        let start = self.at;
        self.at = start.wrapping_add(len);
        Literal { start, len }
    }

    /// # Safety
    ///
    /// A number of `size` bytes is next.
    #[inline(always)]
    unsafe fn number(&mut self, size: usize) -> u64 {
        // SAFETY: the `size` bytes of the number lie in the program.
        let bytes = unsafe { slice::from_raw_parts(self.at, size) };
        self.at = self.at.wrapping_add(size);
        number(bytes)
    }

    /// # Safety
    ///
    /// The program takes an argument here.
    #[inline(always)]
    unsafe fn arg(&mut self) -> &'a Arg<'a> {
        let arg = self.next;
        (self.next, self.after) = (self.after, self.after.wrapping_add(1));
        // SAFETY: there are as many arguments as the program takes, and this is one of them.
        unsafe { &*arg }
    }
}
