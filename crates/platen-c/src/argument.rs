//! `platen_arg`, and the Rust value that each one is to a field.

use core::ffi::{CStr, c_char, c_void};
use core::marker::PhantomData;
use core::{fmt, ptr, slice};

use platen::__c::{self, Dynamic, Grammar, Variant, Visitor};
use platen::{Error, ErrorKind, Format, Result, Spec, Syntax, Writer};

use crate::failure;
use crate::link::{RANGES, TIMES};
use crate::system::{Code, Errno, LastError, strnlen};
use crate::text::{RawChar, RawString};

/// A `platen_arg`, as the dialect `G` reads it.
#[repr(transparent)]
pub struct Argument<G>(Raw, PhantomData<G>);

/// A `platen_arg`. Its layout and the numbers of its kinds never change: `abi.txt` lists them.
///
/// Only C makes one. The invariant, which the header asks of its callers: the member of `value`
/// that `kind` names is set, and a pointer is null or leads to what the kind says, as far as a field
/// asks for it.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Raw {
    pub kind: u32,
    pub size: u32,
    pub value: Value,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub union Value {
    int32: i32,
    uint32: u32,
    pub int64: i64,
    uint64: u64,
    pub float32: f32,
    pub float64: f64,
    pub pointer: *const c_void,
    /// `uint32`, once it is known to be a character.
    character: char,
}

const _: () = assert!(size_of::<Raw>() == 16);

/// `platen_named_arg`.
#[repr(C)]
struct Named<G> {
    name: *const c_char,
    value: Argument<G>,
}

/// `platen_kind`.
pub mod kind {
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
    pub const ADDRESS: u32 = 13;
    pub const NAMED: u32 = 14;
    pub const TIME: u32 = 15;
    pub const TM: u32 = 16;
    pub const DURATION: u32 = 17;
    pub const FLOAT_DURATION: u32 = 18;
    pub const DOUBLE_DURATION: u32 = 19;
    pub const RANGE: u32 = 20;
    /// The argument of `%m`, which is not in the header.
    pub const LAST_ERROR: u32 = 0x8000_006d;
}

const NULL_STRING: &str = "(null)";

impl<G: Grammar + 'static> __c::Argument for Argument<G> {
    type Grammar = G;

    const OS_ERROR: &'static Self =
        &Self::new(Raw { kind: kind::LAST_ERROR, size: 0, value: Value { uint64: 0 } });

    fn name(&self) -> &[u8] {
        let Some(named) = self.named().filter(|named| !named.name.is_null()) else { return b"" };
        // SAFETY: a name that is not null ends in a NUL.
        unsafe { CStr::from_ptr(named.name) }.to_bytes()
    }

    #[inline(always)]
    fn visit_scalar<'a, V: Visitor<'a>>(&'a self, spec: &Spec<'_>, visitor: V) -> V::Output {
        let (Raw { kind, value, .. }, letter) = (&self.0, spec.letter());
        // SAFETY: each arm reads the member that its kind names, and `character` only after a check
        // of the same four bytes.
        unsafe {
            match *kind {
                kind::INT32 if letter != b'c' => visitor.visit(&value.int32),
                kind::UINT32 if letter != b'c' => visitor.visit(&value.uint32),
                kind::INT64 if letter != b'c' => visitor.visit(&value.int64),
                kind::UINT64 if letter != b'c' => visitor.visit(&value.uint64),
                kind::FLOAT => visitor.visit(&value.float32),
                kind::DOUBLE => visitor.visit(&value.float64),
                kind::BOOL if letter == 0 => {
                    visitor.visit(if value.uint32 == 0 { &false } else { &true })
                }
                kind::INT32 | kind::CHAR if value.uint32 < 0x80 && letter != b'd' => {
                    visitor.visit(&value.character)
                }
                kind::POINTER | kind::ADDRESS
                    if letter == b'p' || !G::IS_PRINTF && *kind == kind::POINTER =>
                {
                    visitor.visit(&value.pointer)
                }
                _ => visitor.visit(&()),
            }
        }
    }

    #[inline(always)]
    fn string(&self, spec: &Spec<'_>) -> Option<(&[u8], bool)> {
        let (kind::C_STRING | kind::STRING) = self.0.kind else { return None };
        let is_cut = spec.precision().is_none() || G::IS_PRINTF && self.0.kind == kind::C_STRING;
        // SAFETY: the kind is one of those two.
        Some((unsafe { self.bytes(spec) }?, is_cut))
    }

    fn linked(&self, spec: &Spec<'_>) -> Option<&dyn Dynamic> {
        let raw = &self.unnamed().0;
        let link = match raw.kind {
            kind::TM if spec.letter() == b'p' => return None,
            kind::RANGE => &RANGES,
            kind if is_time(kind) => &TIMES,
            _ => return None,
        };
        // SAFETY: each link has the function for its own kinds.
        Some(unsafe { link.get()?(raw) })
    }

    fn count(&self) -> Option<i32> {
        let kind::INT32 = self.0.kind else { return None };
        // SAFETY: that kind has an `int32`.
        Some(unsafe { self.0.value.int32 })
    }

    fn report(args: &[Self], error: &Error, message: &dyn fmt::Display) {
        let has = |test: fn(u32) -> bool| args.iter().any(|arg| test(arg.unnamed().0.kind));
        match error.kind() {
            ErrorKind::Limit => failure::report(Errno::of(Code::Overflow), message),
            ErrorKind::Value if has(|kind| !(kind::INT32..=kind::RANGE).contains(&kind)) => {
                failure::simple(Code::Invalid, "an argument is of a kind unknown to this library")
            }
            _ if TIMES.get().is_none() && has(is_time) => failure::simple(
                Code::Invalid,
                "an argument is a time, but platen_link_times has not been called",
            ),
            _ if RANGES.get().is_none() && has(|kind| kind == kind::RANGE) => failure::simple(
                Code::Invalid,
                "an argument is a range, but platen_link_ranges has not been called",
            ),
            _ => failure::report(Errno::of(Code::Invalid), message),
        };
    }
}

impl<G: Grammar + 'static> Variant for Argument<G> {
    fn visit<'a, V: Visitor<'a>>(&'a self, spec: &Spec<'_>, visitor: V) -> V::Output {
        let this = self.unnamed();
        let Raw { kind, value, .. } = &this.0;
        if let Some(byte) = this.byte(spec) {
            return visitor.visit(RawChar::of(byte));
        }
        // A width or precision comes with the spec `d`, and C takes any integer type for one.
        let is_number = spec.letter() == b'd';
        // SAFETY: each arm reads the member that its kind names, and `character` only after a check
        // of the same four bytes. `visit_string` gets only the kinds that it asks for.
        unsafe {
            match *kind {
                kind::INT32 => visitor.visit(&value.int32),
                kind::UINT32 => visitor.visit(&value.uint32),
                kind::INT64 => visitor.visit(&value.int64),
                kind::UINT64 => visitor.visit(&value.uint64),
                kind::FLOAT => visitor.visit(&value.float32),
                kind::DOUBLE => visitor.visit(&value.float64),
                kind::BOOL if is_number => {
                    visitor.visit(if value.uint32 == 0 { &0u32 } else { &1 })
                }
                kind::BOOL => visitor.visit(if value.uint32 == 0 { &false } else { &true }),
                kind::CHAR if value.uint32 < 0x80 && !is_number => visitor.visit(&value.character),
                // As a number, a `char` has its sign to printf, as in C, and none to braces, as in {fmt}.
                kind::CHAR if G::IS_PRINTF => visitor.visit(&value.int32),
                kind::CHAR => visitor.visit(&RawChar::of(value.int32 as u8).0),
                kind::CODE_POINT => visitor.visit(match char::from_u32(value.uint32) {
                    Some(_) => &value.character,
                    None => &char::REPLACEMENT_CHARACTER,
                }),
                kind::C_STRING | kind::STRING => this.visit_string(spec, visitor),
                kind::POINTER | kind::ADDRESS | kind::TM if spec.letter() == b'p' => {
                    visitor.visit(&value.pointer)
                }
                // In C, `NULL` is no `char *`.
                kind::POINTER if G::IS_PRINTF && value.pointer.is_null() && is_text(spec) => {
                    visitor.visit(Self::null_string(spec))
                }
                kind::POINTER => visitor.visit(&value.pointer),
                kind::ADDRESS => visitor.visit(&Address),
                kind::LAST_ERROR => visitor.visit(&LastError),
                _ => visitor.visit(&UnknownKind),
            }
        }
    }
}

impl<G: Grammar + 'static> Argument<G> {
    pub const fn new(raw: Raw) -> Self {
        Self(raw, PhantomData)
    }

    fn named(&self) -> Option<&Named<G>> {
        let kind::NAMED = self.0.kind else { return None };
        // SAFETY: this kind has a pointer, which is null or leads to a `platen_named_arg`.
        unsafe { self.0.value.pointer.cast::<Named<G>>().as_ref() }
    }

    fn unnamed(&self) -> &Self {
        let mut this = self;
        while let Some(named) = this.named() {
            this = &named.value;
        }
        this
    }

    /// The byte that the field is to write, if it is one outside ASCII. To C, `'\xe9'` and what
    /// `getchar` gives are `int`s.
    #[inline(always)]
    fn byte(&self, spec: &Spec<'_>) -> Option<u8> {
        let Raw { kind, value, .. } = self.0;
        // SAFETY: each arm reads the member that its kind names.
        let number = unsafe {
            match (kind, spec.letter()) {
                (kind::CHAR, 0 | b'c' | b's' | b'?') => {
                    return (value.uint32 >= 0x80).then_some(value.int32 as u8);
                }
                (kind::INT32, b'c') => value.int32.into(),
                (kind::UINT32, b'c') => value.uint32.into(),
                (kind::INT64, b'c') => value.int64,
                (kind::UINT64, b'c') => value.uint64.try_into().ok()?,
                _ => return None,
            }
        };
        match number {
            -0x80..0 => Some(number as u8),
            0x80..0x100 if G::IS_PRINTF && !spec.is_wide_char() => Some(number as u8),
            _ => None,
        }
    }

    /// Reads no string that the field does not show: `%p` takes any `char *`.
    ///
    /// # Safety
    ///
    /// The kind is `C_STRING` or `STRING`.
    unsafe fn visit_string<'a, V: Visitor<'a>>(&'a self, spec: &Spec<'_>, visitor: V) -> V::Output {
        if spec.letter() == b'p' {
            // SAFETY: both kinds have a pointer.
            return visitor.visit(unsafe { &self.0.value.pointer });
        }
        // SAFETY: the caller's promise.
        let text = match is_text(spec).then(|| unsafe { self.bytes(spec) }) {
            // Any other format is refused, whatever the string holds.
            None => "",
            Some(None) if self.0.kind == kind::STRING && self.0.size == 0 => "",
            Some(None) => Self::null_string(spec),
            Some(Some(bytes)) => match __c::text(bytes) {
                Some(text) => text,
                None => return visitor.visit(RawString::new(bytes)),
            },
        };
        visitor.visit(text)
    }

    /// The string, unless it is null. To printf a precision may end it before any NUL.
    ///
    /// # Safety
    ///
    /// The kind is `C_STRING` or `STRING`.
    #[inline(always)]
    unsafe fn bytes(&self, spec: &Spec<'_>) -> Option<&[u8]> {
        let Raw { kind, size, value } = self.0;
        // SAFETY: both kinds have a pointer. One that is not null has its size, or else ends at a
        // NUL, at the end of its array or at printf's precision, whichever comes first.
        unsafe {
            let start = ptr::NonNull::new(value.pointer.cast_mut())?.as_ptr().cast::<c_char>();
            let len = match (size as usize, spec.text_precision().filter(|_| G::IS_PRINTF)) {
                (size, _) if kind == kind::STRING => size,
                (0, None) => CStr::from_ptr(start).count_bytes(),
                (0, Some(most)) => strnlen(start, most),
                (size, most) => strnlen(start, size.min(most.unwrap_or(size))),
            };
            Some(slice::from_raw_parts(start.cast(), len))
        }
    }

    /// glibc prints all of the word or none.
    fn null_string(spec: &Spec<'_>) -> &'static str {
        let is_cut = spec.precision().is_some_and(|most| most < NULL_STRING.len());
        if G::IS_PRINTF && is_cut { "" } else { NULL_STRING }
    }
}

fn is_time(kind: u32) -> bool {
    (kind::TIME..=kind::DOUBLE_DURATION).contains(&kind)
}

#[inline(always)]
fn is_text(spec: &Spec<'_>) -> bool {
    matches!(spec.rest(), "" | "s" | "?")
}

/// Only padding, as with `Syntax::PLAIN`, whose rules would bring those of every type.
pub const BARE: Syntax = Syntax::foreign(&[]).padding_itself();

/// A pointer that only `%p` takes, so that `%ls` of a wide string does not print an address.
struct Address;

impl Format for Address {
    const SYNTAX: Syntax = BARE.called("a pointer");

    fn format(&self, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Err(__c::error(platen_syntax::Fault::Mismatch))
    }
}

/// An argument from a header that is newer than the library, or one that was never set.
struct UnknownKind;

impl Format for UnknownKind {
    const SYNTAX: Syntax = BARE.called("of a kind unknown to this library");

    fn format(&self, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Err(fmt::Error.into())
    }
}
