//! What `list` and `map` share: an iterator, and its items as values that can be formatted.

use core::marker::PhantomData;

use crate::types::source::{self, Copying, Source};
use crate::value::scalar::Scalar;
use crate::value::strategy::Strategy;
use crate::{Format, Result, Spec, Syntax, Writer};

pub(super) struct Elements<I> {
    source: Source<I>,
    /// The iterator's `clone`, if it is always to be used.
    clone: Option<fn(&I) -> I>,
}

impl<I> Elements<I> {
    #[inline]
    pub(super) fn new(iterator: I) -> Self {
        Self { source: Source::new(iterator), clone: None }
    }

    /// Has `write` write the iterator, or a copy of it.
    #[inline]
    pub(super) fn read<C: Copying<I>>(
        &self,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
        write: impl Fn(I, &mut Writer<'_>) -> Result,
    ) -> Result {
        match self.clone {
            Some(clone) => write(self.source.copied(clone).ok_or_else(source::used_up)?, out),
            None => self.source.read::<C>(out, spec, write),
        }
    }
}

impl<I: Clone> Elements<I> {
    pub(super) fn repeatable(self) -> Self {
        Self { clone: Some(I::clone), ..self }
    }

    /// A clone of the iterator, unless it is used up.
    pub(super) fn cloned(&self) -> Option<I> {
        self.source.copied(I::clone)
    }
}

/// An item whose [`Format`] is the strategy `W`.
pub(super) struct Item<T, W>(T, PhantomData<W>);

impl<T, W> Item<T, W> {
    #[inline(always)]
    pub(super) fn new(item: T) -> Self {
        Self(item, PhantomData)
    }
}

impl<T, W: Strategy<T>> Format for Item<T, W> {
    const SYNTAX: Syntax = W::SYNTAX;

    #[inline(always)]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        W::format(&self.0, out, spec)
    }

    #[inline(always)]
    fn scalar(&self) -> Option<Scalar<'_>> {
        W::scalar(&self.0)
    }
}

/// The strategy of a list or a map whose iterator is copied by `C`, and whose items have the strategy `W`.
pub struct UseItems<C, W>(PhantomData<(C, W)>);
