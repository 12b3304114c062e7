//! What the system names: paths, its strings and C's, and threads.

use crate::kernel::text::format_bytes;
use crate::value::choice::Builtin;
use crate::value::inference::known;
use crate::{Format, Result, Spec, Syntax, Writer};

/// For text that need not be UTF-8.
macro_rules! byte_strings {
    ($($type:ty),*: |$text:ident| $bytes:expr) => {$(
        impl Format for $type {
            const SYNTAX: Syntax = str::SYNTAX;

            #[inline]
            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let $text = self;
                format_bytes($bytes, out, spec)
            }
        }

        impl Builtin for $type {}
        known!([] $type: Primitive<class::Text>);
    )*};
}

byte_strings!(core::ffi::CStr: |text| text.to_bytes());
#[cfg(feature = "alloc")]
byte_strings!(alloc::ffi::CString: |text| text.to_bytes());
#[cfg(feature = "std")]
byte_strings!(std::ffi::OsStr, std::ffi::OsString: |text| text.as_encoded_bytes());
#[cfg(feature = "std")]
byte_strings!(std::path::Path, std::path::PathBuf: |path| path.as_os_str().as_encoded_bytes());

/// Its number, with the specs of an integer.
#[cfg(feature = "std")]
impl Format for std::thread::ThreadId {
    const SYNTAX: Syntax = u64::SYNTAX;

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        use core::fmt::{self, Write};

        /// Stable Rust tells the number only through `Debug`, as `ThreadId(1)`.
        struct Digits(u64);

        impl Write for Digits {
            #[inline]
            fn write_str(&mut self, text: &str) -> fmt::Result {
                for digit in text.chars().filter_map(|character| character.to_digit(10)) {
                    self.0 = self.0.wrapping_mul(10).wrapping_add(digit.into());
                }
                Ok(())
            }
        }

        let mut digits = Digits(0);
        write!(digits, "{self:?}")?;
        out.format(&digits.0, spec)
    }
}
