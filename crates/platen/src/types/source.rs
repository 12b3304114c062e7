//! An iterator that is formatted through a shared reference, perhaps more than once.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec::Vec};
use core::cell::Cell;
use core::iter::Inspect;

use platen_syntax::Fault;

use crate::value::choice::{First, Prefer, Second};
use crate::{Error, Result, Spec, Writer};

pub(crate) struct Source<I> {
    iterator: Cell<Option<I>>,
    #[cfg(feature = "alloc")]
    kept: Cell<Option<Box<Kept>>>,
}

/// The text of an iterator that is used up, and the spec that it was written with.
#[cfg(feature = "alloc")]
struct Kept {
    spec: (u64, char, Box<str>, Box<[i32]>),
    bytes: Vec<u8>,
}

impl<I> Source<I> {
    #[inline]
    pub(crate) const fn new(iterator: I) -> Self {
        Self {
            iterator: Cell::new(Some(iterator)),
            #[cfg(feature = "alloc")]
            kept: Cell::new(None),
        }
    }

    /// The iterator, unless it is used up.
    pub(crate) fn into_inner(self) -> Option<I> {
        self.iterator.into_inner()
    }

    /// What `copy` makes of the iterator, unless that is used up.
    pub(crate) fn copied(&self, copy: impl FnOnce(&I) -> I) -> Option<I> {
        let iterator = self.iterator.take();
        let copied = iterator.as_ref().map(copy);
        self.iterator.set(iterator);
        copied
    }

    /// Has `write` write a copy of the iterator if `C` can make one, and otherwise the iterator.
    #[inline]
    pub(crate) fn read<C: Copying<I>>(
        &self,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
        write: impl Fn(I, &mut Writer<'_>) -> Result,
    ) -> Result {
        if out.context().rehearsal {
            return Ok(());
        }
        let Some(iterator) = self.iterator.take() else { return self.repeat(out, spec) };
        self.iterator.set(C::copy(&iterator));
        #[cfg(feature = "alloc")]
        if !C::COPIES && out.context().may_repeat {
            let (bits, fill, words) = spec.parts();
            let mut bytes = Vec::new();
            Writer::scope(&mut bytes, out.context(), |out| write(iterator, out))?;
            let spec_parts = (bits, fill, words.into(), spec.counts().into());
            self.kept.set(Some(Box::new(Kept { spec: spec_parts, bytes })));
            return self.repeat(out, spec);
        }
        write(iterator, out)
    }

    /// Writes the text that was kept, if it is for this spec.
    #[cold]
    #[cfg_attr(not(feature = "alloc"), allow(unused_variables))]
    fn repeat(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        #[cfg(feature = "alloc")]
        if let Some(kept) = self.kept.take() {
            let (bits, fill, words, counts) = &kept.spec;
            let is_same = (*bits, *fill, &**words) == spec.parts() && **counts == *spec.counts();
            let written = if is_same { out.write_bytes(&kept.bytes) } else { Err(used_up()) };
            self.kept.set(Some(kept));
            return written;
        }
        Err(used_up())
    }
}

pub(crate) fn used_up() -> Error {
    Error::new(Fault::JoinUsedUp)
}

/// Whether an `I` is copied before it is read.
pub trait Copying<I> {
    const COPIES: bool;

    fn copy(iterator: &I) -> Option<I>;
}

/// The iterator is used up.
pub struct Taking;

impl<I> Copying<I> for Taking {
    const COPIES: bool = false;

    #[inline(always)]
    fn copy(_: &I) -> Option<I> {
        None
    }
}

/// The iterator is cloned, unless it owns something, which would make that costly.
pub struct Cloning;

impl<I: Clone> Copying<I> for Cloning {
    const COPIES: bool = !core::mem::needs_drop::<I>();

    #[inline(always)]
    fn copy(iterator: &I) -> Option<I> {
        <Self as Copying<I>>::COPIES.then(|| iterator.clone())
    }
}

/// Chooses the [`Copying`] for an iterator, as [`choice`](crate::value::choice) does a strategy.
pub trait Reread<P, Sides>: Sized {
    type Copying: Copying<Self>;
}

impl<I: Rereads<P, Side, R>, P: Prefer<Side>, Side, R> Reread<P, (Side, R)> for I {
    type Copying = I::Copying;
}

pub trait Rereads<P, Side, R>: Sized {
    type Copying: Copying<Self>;
}

/// It is there for its side effects, so it never runs twice.
impl<I, F, P> Rereads<P, First, ()> for Inspect<I, F> {
    type Copying = Taking;
}

impl<I: IfClone<Side>, P: Prefer<Side>, Side> Rereads<P, Second, Side> for I {
    type Copying = I::Copying;
}

pub trait IfClone<Side>: Sized {
    type Copying: Copying<Self>;
}

impl<I: Clone> IfClone<First> for I {
    type Copying = Cloning;
}

impl<I> IfClone<Second> for I {
    type Copying = Taking;
}
