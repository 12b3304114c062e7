//! `platen_arg`, and the Rust value that each one is to a field.

use std::ffi::{CStr, c_char, c_void};
use std::slice;

use platen::dynamic::{Variant, Visitor};
use platen::{Error, Format, Result, Spec, Syntax, Writer};

use crate::raw::{RawChar, RawString};
use crate::utf8;

/// A `platen_arg`, as one dialect reads it. Its layout and the numbers of its kinds never change:
/// `abi.txt` lists them.
///
/// Only C makes one. The invariant, which the header asks of its callers: the member of `value`
/// that `kind` names is set, and a string is null or can be read as far as its field asks.
#[repr(C)]
pub struct Argument<const PRINTF: bool> {
    kind: u32,
    size: u32,
    value: Value,
}

#[repr(C)]
union Value {
    int32: i32,
    uint32: u32,
    int64: i64,
    uint64: u64,
    float32: f32,
    float64: f64,
    pointer: *const c_void,
    /// `uint32`, once it is known to be a character.
    character: char,
}

const _: () = assert!(size_of::<Argument<true>>() == 16);

/// `platen_kind`.
mod kind {
    pub const INT32: u32 = 1;
    pub const UINT32: u32 = 2;
    pub const INT64: u32 = 3;
    pub const UINT64: u32 = 4;
    pub const FLOAT: u32 = 5;
    pub const DOUBLE: u32 = 6;
    pub const BOOL: u32 = 7;
    pub const CHAR: u32 = 8;
    pub const CODE_POINT: u32 = 9;
    pub const C_STRING: u32 = 10;
    pub const STRING: u32 = 11;
    pub const POINTER: u32 = 12;
}

const NULL_STRING: &str = "(null)";

impl<const PRINTF: bool> Variant for Argument<PRINTF> {
    #[inline(always)]
    fn visit<'a, V: Visitor<'a>>(&'a self, spec: &Spec<'_>, visitor: V) -> V::Output {
        let Self { kind, value, .. } = self;
        // SAFETY: each arm reads the member that its kind names, and `character` only after a
        // check of the same four bytes. `string` gets only the kinds that it asks for.
        unsafe {
            match *kind {
                kind::INT32 | kind::UINT32 if Self::is_raw_char(value.int32, *kind, spec) => {
                    visitor.visit(RawChar::of(value.int32 as u8))
                }
                kind::INT32 => visitor.visit(&value.int32),
                kind::UINT32 => visitor.visit(&value.uint32),
                kind::INT64 => visitor.visit(&value.int64),
                kind::UINT64 => visitor.visit(&value.uint64),
                kind::FLOAT => visitor.visit(&value.float32),
                kind::DOUBLE => visitor.visit(&value.float64),
                kind::BOOL => visitor.visit(if value.uint32 == 0 { &false } else { &true }),
                kind::CHAR if value.uint32 < 0x80 => visitor.visit(&value.character),
                kind::CHAR => Self::high_char(&value.int32, spec, visitor),
                kind::CODE_POINT => visitor.visit(match char::from_u32(value.uint32) {
                    Some(_) => &value.character,
                    None => &char::REPLACEMENT_CHARACTER,
                }),
                kind::C_STRING | kind::STRING => self.string(spec, visitor),
                // In C, `NULL` is no `char *`.
                kind::POINTER if PRINTF && value.pointer.is_null() && is_text(spec) => {
                    visitor.visit(Self::null_string(spec))
                }
                kind::POINTER => visitor.visit(&value.pointer),
                _ => visitor.visit(&UnknownKind),
            }
        }
    }
}

impl<const PRINTF: bool> Argument<PRINTF> {
    /// Whether `c` asks for an integer as a byte. To C, `'\xe9'` and what `getchar` gives are `int`s.
    #[inline(always)]
    fn is_raw_char(number: i32, kind: u32, spec: &Spec<'_>) -> bool {
        spec.rest() == "c"
            && match number {
                -0x80..0 => kind == kind::INT32,
                0x80..0x100 => PRINTF,
                _ => false,
            }
    }

    /// As a number, such a `char` has its sign to printf, as in C, and none to braces, as in {fmt}.
    #[cold]
    fn high_char<'a, V: Visitor<'a>>(number: &'a i32, spec: &Spec<'_>, visitor: V) -> V::Output {
        let raw = RawChar::of(*number as u8);
        match spec.rest() {
            "" | "c" | "s" | "?" => visitor.visit(raw),
            _ if PRINTF => visitor.visit(number),
            _ => visitor.visit(&raw.0),
        }
    }

    /// Reads no byte that the field does not show: `%p` takes any `char *`, and `%.3s` an array
    /// with no NUL.
    ///
    /// # Safety
    ///
    /// The kind is `C_STRING` or `STRING`.
    #[inline(always)]
    unsafe fn string<'a, V: Visitor<'a>>(&'a self, spec: &Spec<'_>, visitor: V) -> V::Output {
        let Self { kind, size, value } = self;
        // SAFETY: both kinds have a pointer.
        let pointer = unsafe { &value.pointer };
        let start = pointer.cast::<u8>();
        if !is_text(spec) {
            // Any other format is refused, whatever the string holds.
            return if spec.rest() == "p" { visitor.visit(pointer) } else { visitor.visit("") };
        }
        if start.is_null() {
            let is_empty_view = *kind == kind::STRING && *size == 0;
            return visitor.visit(if is_empty_view { "" } else { Self::null_string(spec) });
        }
        // SAFETY: the string is not null. It has its size, or else a NUL, which may be missing if
        // a precision of printf ends it first.
        let bytes = unsafe {
            match spec.precision() {
                _ if *kind == kind::STRING => slice::from_raw_parts(start, *size as usize),
                Some(most) if PRINTF => slice::from_raw_parts(start, strnlen(start.cast(), most)),
                _ => CStr::from_ptr(start.cast()).to_bytes(),
            }
        };
        match utf8::text(bytes) {
            Some(text) => visitor.visit(text),
            None => visitor.visit(RawString::new(bytes)),
        }
    }

    /// glibc prints all of the word or none.
    fn null_string(spec: &Spec<'_>) -> &'static str {
        let is_cut = spec.precision().is_some_and(|most| most < NULL_STRING.len());
        if PRINTF && is_cut { "" } else { NULL_STRING }
    }
}

#[inline(always)]
fn is_text(spec: &Spec<'_>) -> bool {
    matches!(spec.rest(), "" | "s" | "?")
}

unsafe extern "C" {
    fn strnlen(string: *const c_char, most: usize) -> usize;
}

/// An argument from a header that is newer than the library, or one that was never set.
struct UnknownKind;

impl Format for UnknownKind {
    const SYNTAX: Syntax = Syntax::PLAIN.called("of a kind unknown to this library");

    fn format(&self, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Err(Error::custom("the argument is of a kind unknown to this library"))
    }
}
