//! What a call tells every value that it formats.

use core::marker::PhantomData;

use super::{Styling, Writer};
use crate::Result;
use crate::locale::Locale;

/// The settings of a call. A writer that wraps another shares them.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(crate) locale: Option<&'a Locale>,
    /// Whether the text is only tried out, so that a value that can be written once must be spared.
    pub(crate) rehearsal: bool,
    pub(crate) styling: Styling,
}

impl Context<'_> {
    pub(crate) const DEFAULT: &'static Context<'static> =
        &Context { locale: None, rehearsal: false, styling: Styling::DEFAULT };

    #[cfg(feature = "std")]
    pub(crate) const fn read_by(audience: super::Audience) -> Self {
        Self { styling: Styling { audience, ..Styling::DEFAULT }, ..*Self::DEFAULT }
    }
}

impl<'a> Writer<'a> {
    #[inline]
    pub(crate) fn context(&self) -> &'a Context<'a> {
        self.context
    }

    /// The locale that `L` asks for.
    #[inline]
    pub(crate) fn locale(&self) -> &'a Locale {
        self.context.locale.unwrap_or_else(|| Locale::process_default())
    }

    /// Runs `write` with another locale.
    #[inline(always)]
    pub(crate) fn with_locale(
        &mut self,
        locale: &Locale,
        write: impl FnOnce(&mut Writer<'_>) -> Result,
    ) -> Result {
        self.with_context(&Context { locale: Some(locale), ..*self.context }, write)
    }

    /// Runs `write` with other settings.
    #[inline]
    pub(crate) fn with_context(
        &mut self,
        context: &Context<'_>,
        write: impl FnOnce(&mut Writer<'_>) -> Result,
    ) -> Result {
        /// Gives the window back, also in a panic: the outer writer's may be stale by then.
        struct Loan<'o, 'a, 'i> {
            outer: &'o mut Writer<'a>,
            inner: Writer<'i>,
        }

        impl Drop for Loan<'_, '_, '_> {
            fn drop(&mut self) {
                let Writer { cursor, end, start, .. } = self.inner;
                (self.outer.cursor, self.outer.end, self.outer.start) = (cursor, end, start);
            }
        }

        let Writer { cursor, end, start, stage, sink, .. } = *self;
        let inner = Writer { cursor, end, start, stage, sink, context, borrow: PhantomData };
        write(&mut Loan { outer: self, inner }.inner)
    }
}
