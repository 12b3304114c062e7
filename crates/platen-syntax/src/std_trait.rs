//! Which of std's traits a spec asks for, of a type that has no `Format`.

use crate::Spec;

/// One of std's formatting traits. The discriminant names it where only a `u8` can go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
#[allow(missing_docs)]
pub enum StdTrait {
    Display = b' ',
    LowerHex = b'x',
    UpperHex = b'X',
    Octal = b'o',
    Binary = b'b',
    LowerExp = b'e',
    UpperExp = b'E',
    Pointer = b'p',
    /// `{:?}`, which is platen's own for built-in types.
    Debug = b'?',
    /// `{:#?}` and `{:x?}`, which are std's for every type.
    StdDebug = b'#',
}

impl StdTrait {
    /// The trait that `spec` asks for.
    #[inline]
    pub const fn of(spec: &Spec<'_>) -> Self {
        match spec.letter() {
            0 if matches!(spec.words().as_bytes(), b"x?" | b"X?") => Self::StdDebug,
            b'?' if spec.alternate() => Self::StdDebug,
            b'?' => Self::Debug,
            b'x' => Self::LowerHex,
            b'X' => Self::UpperHex,
            b'o' => Self::Octal,
            b'b' => Self::Binary,
            b'e' => Self::LowerExp,
            b'E' => Self::UpperExp,
            b'p' => Self::Pointer,
            _ => Self::Display,
        }
    }
}
