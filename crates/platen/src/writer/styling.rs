//! What a styled value must know of the call that it is in.

use anstyle::Style;

/// Who reads the text, and the style that is in force.
#[derive(Clone, Copy)]
pub(crate) struct Styling {
    #[cfg(feature = "std")]
    pub(crate) audience: Audience,
    pub(crate) current: Style,
}

/// Who reads the text, which decides whether styles are written.
#[cfg(feature = "std")]
#[derive(Clone, Copy)]
pub(crate) enum Audience {
    /// It goes to a string, or wherever else the program sends it.
    Program,
    Stdout,
    Stderr,
    Terminal,
    File,
}

#[cfg(feature = "std")]
std::thread_local! {
    static LENT: core::cell::Cell<Styling> = const { core::cell::Cell::new(Styling::DEFAULT) };
}

impl Styling {
    pub(crate) const DEFAULT: Self = Self {
        #[cfg(feature = "std")]
        audience: Audience::Program,
        current: Style::new(),
    };
}

/// A `fmt::Formatter` has no room for this, so the thread carries it across a `Display` impl.
#[cfg(feature = "std")]
impl Styling {
    /// Runs `write`, which calls one of std's traits.
    #[inline]
    pub(crate) fn lend<R>(self, write: impl FnOnce() -> R) -> R {
        struct Restore(Styling);

        impl Drop for Restore {
            #[inline]
            fn drop(&mut self) {
                LENT.set(self.0);
            }
        }

        let _restore = Restore(LENT.replace(self));
        write()
    }

    /// The styling of the call that a `fmt::Formatter` writes to.
    #[inline]
    pub(crate) fn lent() -> Self {
        LENT.get()
    }
}

#[cfg(not(feature = "std"))]
impl Styling {
    #[inline]
    pub(crate) fn lend<R>(self, write: impl FnOnce() -> R) -> R {
        write()
    }

    #[inline]
    pub(crate) fn lent() -> Self {
        Self::DEFAULT
    }
}
