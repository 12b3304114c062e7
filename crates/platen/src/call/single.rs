//! The short cut for a call that starts with its only field, where the walk would cost as much as the value.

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

/// The text after the field, and the field.
#[derive(Clone, Copy)]
pub struct Single<Text, F>(pub Text, pub F);

/// A string as an erased call has it, or [`NoText`].
pub trait Texts: Copy {
    fn prefixed(self) -> &'static str;

    #[inline(always)]
    fn after(self) -> &'static str {
        prefixed::last(prefixed::split(self.prefixed()).1)
    }
}

impl Texts for &'static str {
    #[inline(always)]
    fn prefixed(self) -> &'static str {
        self
    }
}

#[derive(Clone, Copy)]
pub struct NoText;

impl Texts for NoText {
    #[inline(always)]
    fn prefixed(self) -> &'static str {
        prefixed::NO_TEXT
    }

    #[inline(always)]
    fn after(self) -> &'static str {
        ""
    }
}

impl<Text: Texts, T: ?Sized, S: Strategy<T>, L: LiteralSpec> Call
    for Single<Text, Field<'_, T, S, L>>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(self, out: &mut Writer<'_>) -> Result {
        attempt!(self.1.write::<true>(out, &[]));
        out.write_piece(self.0.after())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fmt(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        attempt!(self.1.fmt(f));
        write_text(f, self.0.after())
    }

    /// A built-in value gets one function for its type, spec and target, in which the spec folds away.
    /// So does a foreign value on its way to a formatter, where that function is only a few jumps.
    #[inline]
    fn send<D: Target>(self, target: D) -> D::Output {
        #[inline(never)]
        fn shared<D: Target, Text, F>(target: D, text: Text, field: F) -> D::Output
        where
            Single<Text, F>: Call,
        {
            target.run(Single(text, field))
        }

        if const {
            let is_handed_on = D::IS_FORMATTER && Field::<T, S, L>::IS_FOREIGN;
            !COMPACT && (S::SYNTAX.class().is_some() || is_handed_on)
        } {
            shared(target, self.0, self.1)
        } else {
            target.run_erased(self.0.prefixed(), &[Arg::new::<T, S, L>(self.1.value)])
        }
    }
}
