//! The arguments of `const_format!`.

use platen_syntax::Class;

use crate::kernel::float::widen;

/// An argument, whatever its type was.
#[derive(Clone, Copy)]
pub enum Value<'a> {
    Integer {
        negative: bool,
        magnitude: u128,
    },
    /// `is_single` says that it was an `f32`.
    Float {
        value: f64,
        is_single: bool,
    },
    Text(&'a str),
    Char(char),
    Bool(bool),
}

/// A type that `const_format!` takes.
///
/// A constant cannot call a method of a trait, so the trait only says which type this is. Nothing
/// exports it, so the impls here are the only ones.
#[diagnostic::on_unimplemented(
    message = "`const_format!` cannot format `{Self}`",
    note = "it takes integers, floats, `bool`, `char` and `&str`"
)]
pub trait Constant: Copy + 'static {
    const TYPE: Type;
}

macro_rules! constants {
    ($($($name:ident: $type:ty),* => |$value:ident| $make:expr;)*) => {
        pub enum Type {
            $($($name,)*)*
        }

        $($(impl Constant for $type {
            const TYPE: Type = Type::$name;
        })*)*

        impl Value<'static> {
            #[inline]
            pub const fn of<T: Constant>(value: T) -> Self {
                match T::TYPE {
                    $($(Type::$name => {
                        // SAFETY: only the impl for this very type, just above, gives this name.
                        let $value = unsafe { *(&raw const value).cast::<$type>() };
                        $make
                    })*)*
                }
            }
        }
    };
}

constants! {
    I8: i8, I16: i16, I32: i32, I64: i64, I128: i128, Isize: isize
        => |it| Self::Integer { negative: it < 0, magnitude: it.unsigned_abs() as _ };
    U8: u8, U16: u16, U32: u32, U64: u64, U128: u128, Usize: usize
        => |it| Self::Integer { negative: false, magnitude: it as _ };
    F32: f32 => |it| Self::Float { value: widen(it), is_single: true };
    F64: f64 => |it| Self::Float { value: it, is_single: false };
    Str: &'static str => |it| Self::Text(it);
    Char: char => |it| Self::Char(it);
    Bool: bool => |it| Self::Bool(it);
}

impl Value<'_> {
    #[inline]
    pub(super) const fn class(self) -> Class {
        match self {
            Self::Integer { .. } => Class::Integer,
            Self::Float { .. } => Class::Float,
            Self::Text(_) => Class::Text,
            Self::Char(_) => Class::Char,
            Self::Bool(_) => Class::Bool,
        }
    }

    /// The value as a width or precision, saturating, if it is an integer.
    #[inline]
    pub(super) const fn count(self) -> Option<i32> {
        let Self::Integer { negative, magnitude } = self else { return None };
        let count = if magnitude > i32::MAX as u128 { i32::MAX } else { magnitude as i32 };
        Some(if negative { -count } else { count })
    }
}
