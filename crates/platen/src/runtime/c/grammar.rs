//! The two dialects, as types.

use platen_syntax::printf::Stars;
use platen_syntax::{Dialect, Pieces, brace, printf};

use crate::Spec;

/// A dialect, as a type.
pub trait Grammar {
    /// Its parser.
    type Parser<'a>: Pieces<'a>;

    /// The bytes that end plain text.
    const MARKS: &[u8];

    /// Whether it is printf.
    const IS_PRINTF: bool = matches!(<Self::Parser<'_>>::DIALECT, Dialect::Printf);

    /// Starts on `text`, as if it followed what `parser` has read.
    fn continued<'a>(parser: &Self::Parser<'_>, text: &'a str) -> Self::Parser<'a>;

    /// [`Pieces::automatic_field`], which for printf can also read a `*`.
    #[inline(always)]
    fn automatic_field<'a>(
        parser: &mut Self::Parser<'a>,
        spec: &mut Spec<'a>,
        _: Stars<'_>,
    ) -> Option<usize> {
        parser.automatic_field(spec)
    }

    /// Reads printf's `%%`, if that comes next.
    #[inline(always)]
    fn percent_sign(_: &mut Self::Parser<'_>) -> bool {
        false
    }
}

/// `{:>8.2f}`
pub struct Braces;

/// `%8.2f`
pub struct Printf;

impl Grammar for Braces {
    type Parser<'a> = brace::Parser<'a>;
    const MARKS: &[u8] = b"{}";

    fn continued<'a>(parser: &Self::Parser<'_>, text: &'a str) -> Self::Parser<'a> {
        parser.continued(text)
    }
}

impl Grammar for Printf {
    type Parser<'a> = printf::Parser<'a>;
    const MARKS: &[u8] = b"%";

    #[inline(always)]
    fn automatic_field<'a>(
        parser: &mut Self::Parser<'a>,
        spec: &mut Spec<'a>,
        stars: Stars<'_>,
    ) -> Option<usize> {
        parser.starred_field(spec, stars)
    }

    #[inline(always)]
    fn percent_sign(parser: &mut Self::Parser<'_>) -> bool {
        parser.percent_sign()
    }

    fn continued<'a>(parser: &Self::Parser<'_>, text: &'a str) -> Self::Parser<'a> {
        parser.continued(text)
    }
}
