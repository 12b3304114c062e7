//! A call that is code: what the `compiled` macros make.

use super::field::Field;
use super::{Call, Target};
use crate::error::attempt;
use crate::value::literal::LiteralSpec;
use crate::value::strategy::Strategy;
use crate::{Result, Writer};

/// References to the arguments, and a closure that writes them.
#[derive(Clone, Copy)]
pub struct Compiled<A, F: Fn(A, &mut Writer<'_>) -> Result> {
    pub values: A,
    pub write: F,
}

impl<A: Copy, F: Fn(A, &mut Writer<'_>) -> Result + Copy> Call for Compiled<A, F> {
    #[inline(always)]
    fn write(self, out: &mut Writer<'_>) -> Result {
        (self.write)(self.values, out)
    }

    /// A call with several values gets a function of its own. The time and memory to optimise a
    /// function grow faster than its size, and the cost of a call shows only beside a single value.
    #[inline(always)]
    fn send<T: Target>(self, target: T) -> T::Output {
        #[inline(never)]
        fn apart<T: Target>(target: T, call: impl Call) -> T::Output {
            target.run(call)
        }

        if const { size_of::<A>() > size_of::<&()>() } {
            apart(target, self)
        } else {
            target.run(self)
        }
    }
}

/// Writes text and a field, unless an earlier piece failed. A chain of these compiles far sooner
/// than a `?` for each.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn piece<'o, 'w, T: ?Sized, S: Strategy<T>, L: LiteralSpec>(
    out: Result<&'o mut Writer<'w>>,
    before: &str,
    field: Field<'_, T, S, L>,
    counts: &[i32],
) -> Result<&'o mut Writer<'w>> {
    let out = attempt!(out);
    if !before.is_empty() {
        attempt!(out.write_str(before));
    }
    attempt!(field.write::<true>(out, counts));
    Ok(out)
}

/// Writes the text that ends a chain.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn end(out: Result<&mut Writer<'_>>, text: &str) -> Result {
    let out = attempt!(out);
    if text.is_empty() { Ok(()) } else { out.write_str(text) }
}
