//! The short cut for a call with one field, where walking a call would cost as much as the value.

use core::fmt;

use platen_syntax::prefixed;

use super::arg::Arg;
use super::erased::write_text;
use super::field::Field;
use super::{Call, Target};
use crate::error::attempt;
use crate::value::literal::LiteralSpec;
use crate::value::strategy::Strategy;
use crate::writer::COMPACT;
use crate::{Result, Writer};

/// The text, as an [`Erased`](super::erased::Erased) call has it, and the field.
#[derive(Clone, Copy)]
pub struct Single<F>(pub &'static str, pub F);

impl<T: ?Sized, S: Strategy<T>, L: LiteralSpec> Call for Single<Field<'_, T, S, L>> {
    #[inline(always)]
    fn write(self, out: &mut Writer<'_>) -> Result {
        let (before, after) = prefixed::split(self.0);
        if !before.is_empty() {
            attempt!(out.write_piece(before));
        }
        attempt!(self.1.write(out, &[]));
        if after.is_empty() { Ok(()) } else { out.write_piece(after) }
    }

    #[inline(always)]
    fn fmt(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (before, after) = prefixed::split(self.0);
        attempt!(write_text(f, before));
        attempt!(self.1.fmt(f));
        write_text(f, after)
    }

    /// A built-in value gets one function for its type, spec and target, in which the spec folds away.
    #[inline]
    fn send<D: Target>(self, target: D) -> D::Output {
        #[inline(never)]
        fn shared<D: Target, F>(target: D, text: &'static str, field: F) -> D::Output
        where
            Single<F>: Call,
        {
            target.run(Single(text, field))
        }

        if const { !COMPACT && S::SYNTAX.class().is_some() } {
            shared(target, self.0, self.1)
        } else {
            target.run_erased(self.0, &[Arg::new::<T, S, L>(self.1.value)])
        }
    }
}
