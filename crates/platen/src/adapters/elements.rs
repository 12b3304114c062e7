//! What `list` and `map` share: an iterator, and its items as values that can be formatted.

use core::marker::PhantomData;

use crate::types::source::{self, Copying, Source};
use crate::{Result, Spec, Writer};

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

/// The strategy of a list or a map whose iterator is copied by `C`, and whose items have the strategy `W`.
pub struct UseItems<C, W>(PhantomData<(C, W)>);
