//! The types that a record can hold.

use core::fmt;
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use core::num::{NonZero, Saturating, Wrapping};
use core::ptr::NonNull;
use core::time::Duration;

use super::crc::Crc;
use super::encoding::Tag;
use super::mix::Mix;

/// A type that [`capture!`](super::capture) can copy into a record.
///
/// platen implements it for numbers, `bool`, `char`, strings, thin raw pointers, `Duration`,
/// `SystemTime`, IP and socket addresses, and for an `Option` of any of these or a pointer to one. A
/// struct that derives `Format` with `#[format(transparent)]` has it if its field does.
///
/// To capture a type of your own, give one of those values in its place. The reader formats that
/// value, so the type should print as the value does, and take the same specs.
///
/// ```
/// use platen::deferred::{Capture, Records, Value, capture};
/// use platen::{Format, Spec, Writer};
///
/// enum State { Idle, Busy }
///
/// impl State {
///     fn name(&self) -> &'static str {
///         match self { Self::Idle => "idle", Self::Busy => "busy" }
///     }
/// }
///
/// impl Capture for State {
///     fn capture(&self) -> Value<'_> {
///         self.name().into()
///     }
/// }
///
/// impl Format for State {
///     platen::syntax!(like(str));
///
///     fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> platen::Result {
///         out.format(self.name(), spec)
///     }
/// }
///
/// let mut log = Vec::new();
/// capture!(&mut log, "{:>5} to {}", State::Idle, State::Busy);
/// assert_eq!(Records::new(&log).next().unwrap()?.to_string(), " idle to busy");
/// # Ok::<(), platen::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`capture!` cannot copy `{Self}`",
    label = "this does not implement `platen::deferred::Capture`",
    note = "pass its parts, format it to a string first, or implement `Capture` for it"
)]
pub trait Capture {
    /// The value to store.
    fn capture(&self) -> Value<'_>;
}

/// What a record stores for an argument.
///
/// Make one with `into`, or with [`Capture::capture`] of a field.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// How many times it is wrapped in `Some`.
    pub(super) somes: u8,
    pub(super) tag: Tag,
    /// The first 16 bytes that are stored, and zeros above them.
    pub(super) number: u128,
    /// The bytes after those.
    pub(super) more: u64,
    /// Empty unless the tag is `Text`.
    pub(super) text: &'a str,
}

impl Value<'_> {
    #[inline(always)]
    pub(super) const fn new(tag: Tag, number: u128) -> Self {
        Self { somes: 0, tag, number, more: 0, text: "" }
    }

    #[inline(always)]
    const fn time(tag: Tag, seconds: u64, nanoseconds: u32) -> Self {
        Self::new(tag, seconds as u128 | (nanoseconds as u128) << 64)
    }
}

impl fmt::Debug for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Value").finish_non_exhaustive()
    }
}

impl<'a> From<&'a str> for Value<'a> {
    #[inline(always)]
    fn from(text: &'a str) -> Self {
        Self { text, ..Self::new(Tag::Text, 0) }
    }
}

impl<'a, T: Into<Value<'a>>> From<Option<T>> for Value<'a> {
    #[inline(always)]
    fn from(option: Option<T>) -> Self {
        match option.map(T::into) {
            Some(value) => Self { somes: value.somes.saturating_add(1), ..value },
            None => Self::new(Tag::None, 0),
        }
    }
}

/// A type that the version with the checksum `C` can hold. No other crate can name this.
#[diagnostic::on_unimplemented(
    message = "`platen::capture!` cannot copy `{Self}`",
    label = "this is no number, `bool`, `char`, thin raw pointer or string",
    note = "`platen::deferred::capture!` takes more types"
)]
pub trait InVersion<C> {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> InVersion<Crc> for T {}

/// Each row is the first version that has a type, its parameters, the type, and its value.
macro_rules! captures {
    ($($(#[$only:meta])* $version:ident [$($params:tt)*] $type:ty: |$this:ident| $value:expr;)*) => {$(
        $(#[$only])*
        #[diagnostic::do_not_recommend]
        impl<$($params)*> Capture for $type {
            #[inline(always)]
            fn capture(&self) -> Value<'_> {
                let $this = self;
                $value
            }
        }

        $(#[$only])*
        in_version!($version [$($params)*] $type);
    )*};
}

macro_rules! in_version {
    (v1 [T: $($_bounds:tt)*] $type:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: InVersion<Mix> + ?Sized> InVersion<Mix> for $type {}
    };
    (v1 [$($params:tt)*] $type:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($params)*> InVersion<Mix> for $type {}
    };
    (v2 $($_rest:tt)*) => {};
}

/// The same for types that borrow nothing, which also convert.
macro_rules! copies {
    ($($(#[$only:meta])* $version:ident $type:ty: |$this:ident| $value:expr;)*) => {$(
        $(#[$only])*
        impl From<$type> for Value<'_> {
            #[inline(always)]
            fn from($this: $type) -> Self {
                $value
            }
        }

        captures!($(#[$only])* $version [] $type: |this| (*this).into(););
    )*};
}

macro_rules! integers {
    ($($type:ty: $tag:ident as $stored:ty,)*) => {$(
        copies!(v1 $type: |this| Self::new(Tag::$tag, this as $stored as u128););
        captures! {
            v1 [] NonZero<$type>: |this| this.get().into();
            v1 [] Wrapping<$type>: |this| this.0.into();
            v1 [] Saturating<$type>: |this| this.0.into();
        }
    )*};
}

integers! {
    u8: U8 as u8, u16: U16 as u16, u32: U32 as u32, u64: U64 as u64, u128: U128 as u128,
    i8: I8 as u8, i16: I16 as u16, i32: I32 as u32, i64: I64 as u64, i128: I128 as u128,
    usize: U64 as u64, isize: I64 as u64,
}

copies! {
    v1 f32: |this| Self::new(Tag::F32, this.to_bits().into());
    v1 f64: |this| Self::new(Tag::F64, this.to_bits().into());
    v1 bool: |this| Self::new(Tag::Bool, this.into());
    v1 char: |this| Self::new(Tag::Char, this.into());
    v2 Duration: |this| Self::time(Tag::Duration, this.as_secs(), this.subsec_nanos());
    #[cfg(feature = "std")]
    v2 std::time::SystemTime: |this| {
        let (seconds, nanoseconds) = crate::time::system::unix_time(&this);
        Self::time(Tag::Time, seconds as u64, nanoseconds)
    };
    v2 Ipv4Addr: |this| Self::new(Tag::Ipv4, this.to_bits().into());
    v2 Ipv6Addr: |this| Self::new(Tag::Ipv6, this.to_bits());
    v2 SocketAddrV4: |this| {
        Self::new(Tag::SocketV4, u128::from(this.ip().to_bits()) | u128::from(this.port()) << 32)
    };
    v2 SocketAddrV6: |this| {
        let more = u64::from(this.port()) | u64::from(this.scope_id()) << 16;
        Self { more, ..Self::new(Tag::SocketV6, this.ip().to_bits()) }
    };
    v2 IpAddr: |this| match this {
        IpAddr::V4(ip) => ip.into(),
        IpAddr::V6(ip) => ip.into(),
    };
    v2 SocketAddr: |this| match this {
        SocketAddr::V4(socket) => socket.into(),
        SocketAddr::V6(socket) => socket.into(),
    };
}

captures! {
    v1 [] str: |this| this.into();
    v1 [T] *const T: |this| Value::new(Tag::Pointer, this.addr() as u128);
    v1 [T] *mut T: |this| Value::new(Tag::Pointer, this.addr() as u128);
    v1 [T] NonNull<T>: |this| Value::new(Tag::Pointer, this.addr().get() as u128);
    v1 [T: Capture + ?Sized] &T: |this| T::capture(this);
    v1 [T: Capture + ?Sized] &mut T: |this| T::capture(this);
    v2 [T: Capture] Option<T>: |this| this.as_ref().map(T::capture).into();
}

#[cfg(feature = "alloc")]
captures! {
    v1 [] alloc::string::String: |this| this.as_str().into();
    v1 [] alloc::borrow::Cow<'_, str>: |this| (&**this).into();
    v1 [T: Capture + ?Sized] alloc::boxed::Box<T>: |this| T::capture(this);
    v1 [T: Capture + ?Sized] alloc::rc::Rc<T>: |this| T::capture(this);
    #[cfg(target_has_atomic = "ptr")]
    v1 [T: Capture + ?Sized] alloc::sync::Arc<T>: |this| T::capture(this);
}
