//! What a styled value must know of the call that it is in.

use anstyle::Style;

/// Who reads the text, and the style that is in force.
#[derive(Clone, Copy)]
pub(crate) struct Styling {
    #[cfg(feature = "std")]
    pub(crate) audience: Audience,
    pub(crate) current: Style,
    /// Whether `current` is more than plain, which is quicker to ask.
    #[cfg(feature = "std")]
    is_styled: bool,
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
    // For these three the program has decided.
    Plain,
    StyledTerminal,
    StyledFile,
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
        #[cfg(feature = "std")]
        is_styled: false,
    };

    /// For a call that `audience` reads.
    #[cfg(feature = "std")]
    pub(super) const fn read_by(audience: Audience) -> Self {
        Self { audience, ..Self::DEFAULT }
    }

    /// The same, within `style`.
    pub(crate) fn within(mut self, style: Style) -> Self {
        self.current = style;
        #[cfg(feature = "std")]
        {
            self.is_styled = true;
        }
        self
    }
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

        let _restore = if self.must_lend() { Some(Restore(LENT.replace(self))) } else { None };
        write()
    }

    /// Whether [`lend`](Self::lend) does more than run its function.
    #[inline(always)]
    pub(crate) fn must_lend(&self) -> bool {
        !(self.is_default() && Self::is_lent_default())
    }

    #[inline(always)]
    fn is_default(&self) -> bool {
        matches!(self.audience, Audience::Program) && !self.is_styled
    }

    #[inline(always)]
    fn is_lent_default() -> bool {
        LENT.with(|lent| lent.get().is_default())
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
    pub(crate) fn must_lend(&self) -> bool {
        false
    }

    #[inline]
    pub(crate) fn lent() -> Self {
        Self::DEFAULT
    }
}
