//! What a call tells every value that it formats.

use core::{mem, ptr};

use super::{Styling, Writer};
use crate::Result;
use crate::locale::Locale;

/// The settings of a call. A writer that wraps another shares them.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(crate) locale: Option<&'a Locale>,
    /// Whether the text is only tried out, so that a value that can be written once must be spared.
    pub(crate) rehearsal: bool,
    /// Whether the destination takes bytes that are not UTF-8.
    pub(crate) takes_bytes: bool,
    /// Whether a value may well be formatted again, so that one that can be read only once should
    /// keep its text.
    #[cfg_attr(not(feature = "std"), allow(dead_code, reason = "its readers need a feature"))]
    pub(crate) may_repeat: bool,
    /// Whether the destination may react to how the text is cut into pieces, as one that indents does.
    pub(crate) sees_pieces: bool,
    pub(crate) styling: Styling,
}

impl Context<'_> {
    pub(crate) const DEFAULT: &'static Context<'static> = &Context {
        locale: None,
        rehearsal: false,
        takes_bytes: false,
        may_repeat: false,
        sees_pieces: false,
        styling: Styling::DEFAULT,
    };

    /// For a destination of bytes.
    #[cfg(feature = "alloc")]
    pub(crate) const BYTES: &'static Context<'static> =
        &Context { takes_bytes: true, ..*Self::DEFAULT };

    /// For a stream.
    #[cfg(feature = "std")]
    pub(crate) const fn read_by(audience: super::Audience) -> Self {
        Self { styling: Styling::read_by(audience), ..*Self::BYTES }
    }
}

impl<'a> Context<'a> {
    /// The locale that `L` asks for.
    #[inline]
    pub(crate) fn locale(&self) -> &'a Locale {
        self.locale.unwrap_or_else(|| Locale::process_default())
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
        self.context.locale()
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
    #[inline(always)]
    pub(crate) fn with_context(
        &mut self,
        context: &Context<'_>,
        write: impl FnOnce(&mut Writer<'_>) -> Result,
    ) -> Result {
        /// Puts the outer settings back, also in a panic.
        struct Restore<'w, 'i>(&'w mut Writer<'i>, &'i Context<'i>);

        impl Drop for Restore<'_, '_> {
            #[inline]
            fn drop(&mut self) {
                self.0.context = self.1;
            }
        }

        // SAFETY: this only shortens the writer's lifetime. `write` takes a writer of any lifetime,
        // so it can neither swap this one nor keep its context, and the outer context is put back.
        let inner = unsafe { &mut *ptr::from_mut(self).cast::<Writer<'_>>() };
        let outer = mem::replace(&mut inner.context, context);
        write(Restore(inner, outer).0)
    }
}
