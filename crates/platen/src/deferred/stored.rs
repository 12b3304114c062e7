//! Any value of a record, formatted with any spec as its type would have been.

use core::net::{IpAddr, SocketAddr};
use core::time::Duration;
use core::{fmt, ptr};

use platen_syntax::StdTrait;

use crate::destination::sized::rehearse;
use crate::time::TimePoint;
use crate::value::scalar::Scalar;
use crate::{Error, Format, Result, Spec, Syntax, Writer};

#[derive(Clone, Copy)]
pub(super) struct Stored<'a> {
    /// How many times it is wrapped in `Some`.
    pub(super) somes: u8,
    pub(super) inner: Inner<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Inner<'a> {
    Scalar(Scalar<'a>),
    /// An address from a platform whose pointers are wider than ours.
    WidePointer(u64),
    Duration(Duration),
    /// A `SystemTime`, as seconds since 1970 and nanoseconds.
    Time(i64, u32),
    Ip(IpAddr),
    Socket(SocketAddr),
    None,
}

impl Stored<'_> {
    /// The value as a width or a precision.
    pub(super) fn count(self) -> Option<i32> {
        match (self.somes, self.inner) {
            (0, Inner::Scalar(scalar)) => scalar.count(),
            _ => None,
        }
    }

    /// Fails if the value cannot be written as `spec` asks.
    pub(super) fn check(self, spec: &Spec<'_>) -> Result {
        self.replay(None, spec)
    }

    /// Writes the value as `spec` asks or, if that cannot be, as `{}` does.
    pub(super) fn write(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let is_fitting = spec.is_empty() || self.check(spec).is_ok();
        self.replay(Some(out), if is_fitting { spec } else { &Spec::EMPTY })
    }

    /// Writes the value if there is a writer, and else checks it.
    fn replay(self, out: Option<&mut Writer<'_>>, spec: &Spec<'_>) -> Result {
        let by_debug = match (StdTrait::of(spec), self.inner) {
            // A bare `?` is platen's own for these.
            (StdTrait::Debug, Inner::Scalar(_)) => self.somes > 0,
            (_, Inner::WidePointer(_)) => false,
            (std_trait, _) => matches!(std_trait, StdTrait::Debug | StdTrait::StdDebug),
        };
        match self.inner {
            _ if by_debug => replay(&crate::debug(self), out, spec),
            Inner::WidePointer(address) => {
                let hex = spec.with_alternate(true).with_letter(b'x').with_precision(None);
                self.replay_as(u128::from(address), out, &hex)
            }
            Inner::Scalar(scalar) => match scalar {
                Scalar::F32(value) => self.replay_as(value, out, spec),
                Scalar::F64(value) => self.replay_as(value, out, spec),
                Scalar::Str(value) => self.replay_as(value, out, spec),
                Scalar::Char(value) => self.replay_as(value, out, spec),
                Scalar::Bool(value) => self.replay_as(value, out, spec),
                Scalar::Pointer(address) => self.replay_as(pointer(address), out, spec),
                Scalar::U128(value) => self.replay_as(value, out, spec),
                integer => self.replay_as(integer.wide().unwrap_or_default(), out, spec),
            },
            Inner::Duration(value) => self.replay_as(value, out, spec),
            Inner::Time(seconds, nanos) => {
                self.replay_as(TimePoint::utc(seconds, nanos), out, spec)
            }
            Inner::Ip(value) => self.replay_as(value, out, spec),
            Inner::Socket(value) => self.replay_as(value, out, spec),
            // The rest of the spec was for a value whose type is not stored.
            Inner::None => replay(&Wrapped(self.somes, None::<()>), out, &spec.padding()),
        }
    }

    fn replay_as<T: Format>(
        self,
        value: T,
        out: Option<&mut Writer<'_>>,
        spec: &Spec<'_>,
    ) -> Result {
        match self.somes {
            0 => replay(&value, out, spec),
            somes => replay(&Wrapped(somes - 1, Some(value)), out, spec),
        }
    }
}

fn replay<T: Format>(value: &T, out: Option<&mut Writer<'_>>, spec: &Spec<'_>) -> Result {
    if let Some(out) = out {
        return out.format(value, spec);
    }
    if let Err(mismatch) = T::SYNTAX.check(spec) {
        return Err(Error::new(mismatch.fault()).saying(&format_args!("the argument {mismatch}")));
    }
    if T::SYNTAX.depends_on_value(spec) { rehearse(|out| out.format(value, spec)) } else { Ok(()) }
}

fn pointer(address: usize) -> *const () {
    ptr::without_provenance(address)
}

/// An `Option` that is wrapped in `Some` so many more times.
struct Wrapped<T>(u8, Option<T>);

impl<T: Format> Format for Wrapped<T> {
    const SYNTAX: Syntax = Option::<T>::SYNTAX;

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        (0..self.0).try_for_each(|_| out.write_str("Some("))?;
        self.1.format(out, spec)?;
        out.fill(')', self.0.into())
    }
}

/// What std's `Debug` gave for the type that was captured.
impl fmt::Debug for Stored<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.somes > 0 {
            return Some(Self { somes: self.somes - 1, ..*self }).fmt(f);
        }
        match self.inner {
            // `{:x?}` shows how wide a negative integer is.
            Inner::Scalar(Scalar::I8(value)) => value.fmt(f),
            Inner::Scalar(Scalar::I16(value)) => value.fmt(f),
            Inner::Scalar(Scalar::I32(value)) => value.fmt(f),
            Inner::Scalar(Scalar::I64(value)) => value.fmt(f),
            Inner::Scalar(Scalar::I128(value)) => value.fmt(f),
            Inner::Scalar(Scalar::U32(value)) => value.fmt(f),
            Inner::Scalar(Scalar::U64(value)) | Inner::WidePointer(value) => value.fmt(f),
            Inner::Scalar(Scalar::U128(value)) => value.fmt(f),
            Inner::Scalar(Scalar::F32(value)) => value.fmt(f),
            Inner::Scalar(Scalar::F64(value)) => value.fmt(f),
            Inner::Scalar(Scalar::Str(value)) => value.fmt(f),
            Inner::Scalar(Scalar::Char(value)) => value.fmt(f),
            Inner::Scalar(Scalar::Bool(value)) => value.fmt(f),
            Inner::Scalar(Scalar::Pointer(address)) => pointer(address).fmt(f),
            Inner::Duration(value) => value.fmt(f),
            Inner::Time(seconds, nanos) => debug_time(seconds, nanos, f),
            Inner::Ip(value) => value.fmt(f),
            Inner::Socket(value) => value.fmt(f),
            Inner::None => None::<()>.fmt(f),
        }
    }
}

/// As a `SystemTime`, if this platform has one for that time.
fn debug_time(seconds: i64, nanos: u32, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    #[cfg(feature = "std")]
    {
        let (epoch, gap) = (std::time::UNIX_EPOCH, Duration::from_secs(seconds.unsigned_abs()));
        let whole = if seconds < 0 { epoch.checked_sub(gap) } else { epoch.checked_add(gap) };
        if let Some(time) = whole.and_then(|whole| whole.checked_add(Duration::new(0, nanos))) {
            return fmt::Debug::fmt(&time, f);
        }
    }
    fmt::Debug::fmt(&TimePoint::utc(seconds, nanos), f)
}
