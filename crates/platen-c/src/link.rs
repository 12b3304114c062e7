//! Code that a program links only if it needs it.
//!
//! Times and ranges are over a quarter of the library. Each is reached only through a pointer, which
//! the header has the library set. In a program that never does, the linker drops them.

use core::hint::black_box;
use core::ptr;
use core::sync::atomic::{AtomicPtr, Ordering::Relaxed};

use platen::__c::Dynamic;

use crate::argument::Raw;

/// Gives the value of an argument. It is unsafe because each takes only some kinds.
pub type Wrap = unsafe fn(&Raw) -> &dyn Dynamic;

/// The invariant: it is null, or points to a constant.
pub struct Link(AtomicPtr<Wrap>);

pub static TIMES: Link = Link(AtomicPtr::new(ptr::null_mut()));
pub static RANGES: Link = Link(AtomicPtr::new(ptr::null_mut()));

impl Link {
    pub fn set(&self, wrap: &'static Wrap) {
        // Threads would fight over the cache line if each call wrote to it.
        if self.get().is_none() {
            // If the optimiser saw the only value that is ever stored, it would call that directly.
            self.0.store(ptr::from_ref(black_box(wrap)).cast_mut(), Relaxed);
        }
    }

    pub fn get(&self) -> Option<Wrap> {
        // SAFETY: the invariant.
        unsafe { self.0.load(Relaxed).as_ref() }.copied()
    }
}
