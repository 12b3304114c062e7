//! An argument with its type erased.

use core::fmt;
use core::marker::PhantomData;
use core::mem::MaybeUninit;

use platen_syntax::{Family, MAX_COUNTS};

use super::field::Field;
use crate::value::literal::LiteralSpec;
use crate::value::scalar::Scalar;
use crate::value::strategy::{Strategy, With};
use crate::{Result, Spec, Writer};

/// A value of at most two words, whose type is kept elsewhere. Only the words that it fills are stored.
#[derive(Clone, Copy)]
#[repr(transparent)]
struct Words<'a>([MaybeUninit<*const ()>; 2], PhantomData<&'a ()>);

#[repr(C)]
union Cast<'a, V: Copy> {
    value: V,
    words: Words<'a>,
}

impl<'a> Words<'a> {
    #[inline(always)]
    fn new<V: Copy + 'a>(value: V) -> Self {
        const { assert!(size_of::<V>() <= size_of::<Self>()) };
        // SAFETY: a word may be uninitialised.
        unsafe { Cast { value }.words }
    }

    /// # Safety
    ///
    /// They were made of a `V`.
    #[inline(always)]
    unsafe fn get<V: Copy>(&self) -> V {
        // SAFETY: the caller knows the type, and `'a` keeps what the value borrows alive.
        unsafe { Cast { words: *self }.value }
    }
}

/// A reference to a value, and the code of its field.
///
/// The invariant: `value` holds the type that `vtable` reads. Each constructor makes both.
#[derive(Clone, Copy)]
pub struct Arg<'a> {
    value: Words<'a>,
    vtable: &'static Vtable,
}

struct Vtable {
    /// The arguments that follow start with the field's counts.
    write: unsafe fn(&Words<'_>, &mut Writer<'_>, &[Arg<'_>]) -> Result,
    role: Role,
}

enum Role {
    /// A `&str` with no spec.
    Text,
    /// An `i32`.
    Count,
    /// A value that writes itself to a formatter.
    Foreign(unsafe fn(&Words<'_>, &mut fmt::Formatter<'_>) -> fmt::Result),
    Other,
}

static TEXT: Vtable = Vtable {
    // SAFETY: only `Arg::new` takes this vtable, for a `&str`.
    write: |text, out, _| out.write_str(unsafe { text.get() }),
    role: Role::Text,
};

/// As in std a `char` is a piece of its own, since it may be a newline.
static CHAR: Vtable = Vtable {
    // SAFETY: only `Arg::new` takes this vtable, for a `char`.
    write: |character, out, _| out.write_char(unsafe { character.get() }),
    // SAFETY: as above.
    role: Role::Foreign(|character, f| fmt::Write::write_char(f, unsafe { character.get() })),
};

static COUNT: Vtable = Vtable { write: |_, _, _| Ok(()), role: Role::Count };

impl<'a> Arg<'a> {
    #[inline]
    pub(crate) fn new<T: ?Sized, S: Strategy<T>, L: LiteralSpec>(value: &'a T) -> Self {
        if const { Field::<T, S, L>::MAY_BE_TEXT } {
            match S::scalar(value) {
                Some(Scalar::Str(text)) => return Self { value: Words::new(text), vtable: &TEXT },
                Some(Scalar::Char(it)) => return Self { value: Words::new(it), vtable: &CHAR },
                _ => {}
            }
        }
        let vtable = const {
            &Vtable {
                write: write::<T, S, L>,
                role: match Field::<T, S, L>::IS_FOREIGN {
                    true => Role::Foreign(fmt::<T, S, L>),
                    false => Role::Other,
                },
            }
        };
        Self { value: Words::new(value), vtable }
    }

    /// A width or precision. It writes nothing.
    #[inline]
    pub fn count(count: i32) -> Self {
        Self { value: Words::new(count), vtable: &COUNT }
    }

    #[inline(always)]
    pub(super) fn write(&self, out: &mut Writer<'_>, following: &[Arg<'_>]) -> Result {
        // SAFETY: by the invariant the function reads the type that the words hold.
        unsafe { (self.vtable.write)(&self.value, out, following) }
    }

    /// Whether the value writes itself to a formatter.
    #[inline(always)]
    pub(super) fn is_foreign(&self) -> bool {
        matches!(self.vtable.role, Role::Foreign(_))
    }

    /// Writes a string or a foreign value to `f`, which has no options. `None` for any other.
    #[inline(always)]
    pub(super) fn fmt(&self, f: &mut fmt::Formatter<'_>) -> Option<fmt::Result> {
        match self.vtable.role {
            // SAFETY: by the invariant the function reads the type that the words hold.
            Role::Foreign(fmt) => Some(unsafe { fmt(&self.value, f) }),
            _ => Some(f.write_str(self.as_text()?)),
        }
    }

    /// The value, if it is a string with no spec.
    #[inline(always)]
    pub(super) fn as_text(&self) -> Option<&'a str> {
        // SAFETY: by the invariant the words that go with this role hold a `&'a str`.
        if let Role::Text = self.vtable.role { Some(unsafe { self.value.get() }) } else { None }
    }

    #[inline]
    fn as_count(&self) -> i32 {
        // SAFETY: by the invariant the words that go with this role hold an `i32`.
        if let Role::Count = self.vtable.role { unsafe { self.value.get() } } else { 0 }
    }
}

/// # Safety
///
/// `value` was made of a `&T`.
unsafe fn write<T: ?Sized, S: Strategy<T>, L: LiteralSpec>(
    value: &Words<'_>,
    out: &mut Writer<'_>,
    following: &[Arg<'_>],
) -> Result {
    // SAFETY: the caller knows the type.
    let field = Field::<T, S, L>::new(unsafe { value.get() });
    if const { L::COUNTS == 0 } {
        return field.write::<false>(out, &[]);
    }
    let mut counts = [0; MAX_COUNTS];
    let counts = &mut counts[..L::COUNTS];
    counts.iter_mut().zip(following).for_each(|(count, arg)| *count = arg.as_count());
    field.write::<false>(out, counts)
}

/// # Safety
///
/// `value` was made of a `&T`.
unsafe fn fmt<T: ?Sized, S: Strategy<T>, L: LiteralSpec>(
    value: &Words<'_>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    // SAFETY: the caller knows the type.
    Field::<T, S, L>::new(unsafe { value.get() }).fmt(f)
}

/// A reference to a value whose spec comes at run time. Its invariant is that of [`Arg`].
#[derive(Clone, Copy)]
pub(crate) struct RuntimeArg<'a> {
    value: Words<'a>,
    write: unsafe fn(&Words<'_>, &mut Writer<'_>, &Spec<'_>) -> Result,
}

impl<'a> RuntimeArg<'a> {
    #[inline]
    pub(crate) fn new<T: ?Sized, S: Strategy<T>>(value: &'a T) -> Self {
        Self {
            value: Words::new(value),
            write: |value, out, spec| {
                // SAFETY: this function is called only with the words above.
                out.format_by(Family::Any, &With::<T, S>::new(unsafe { value.get() }), spec)
            },
        }
    }

    #[inline(always)]
    pub(crate) fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        // SAFETY: by the invariant the function reads the type that the words hold.
        unsafe { (self.write)(&self.value, out, spec) }
    }
}
