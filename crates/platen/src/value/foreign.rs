//! The bridge to `core::fmt`, both ways.

use core::fmt;

use platen_syntax::{Fault, Via};

use crate::writer::to_formatter;
use crate::{Align, Error, Format, Result, Sign, Spec, Syntax, Writer};

/// The types that have the std trait `VIA`.
pub trait Foreign<const VIA: u8> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result;
}

macro_rules! foreign {
    ($($via:ident: $trait:ident,)*) => {
        $(impl<T: fmt::$trait + ?Sized> Foreign<{ Via::$via as u8 }> for T {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$trait::fmt(self, f)
            }
        })*
    };
}

foreign! {
    Display: Display, LowerHex: LowerHex, UpperHex: UpperHex, Octal: Octal, Binary: Binary,
    LowerExp: LowerExp, UpperExp: UpperExp, Pointer: Pointer, Debug: Debug, StdDebug: Debug,
}

/// A `T` whose `Format` is its std trait `VIA`.
#[repr(transparent)]
pub(crate) struct Bridged<T: ?Sized, const VIA: u8>(T);

impl<T: ?Sized, const VIA: u8> Bridged<T, VIA> {
    #[inline(always)]
    pub(crate) fn new(value: &T) -> &Self {
        // SAFETY: `Self` is a transparent wrapper of `T`.
        unsafe { &*(core::ptr::from_ref(value) as *const Self) }
    }
}

impl<T: Foreign<VIA> + ?Sized, const VIA: u8> fmt::Debug for Bridged<T, VIA> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The specs of a value that is written by [`write_display`].
pub(crate) const DISPLAY: Syntax = Syntax::foreign(&["?"]);

/// The specs of a value that is written by [`write_debug`].
pub(crate) const DEBUG: Syntax = Syntax::foreign(&["?", "x?", "X?"]);

/// Writes `value` by its `Display`, which gets the precision and the flags of `spec`.
#[inline]
pub(crate) fn write_display<T: fmt::Display + ?Sized>(
    value: &T,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    Bridged::<T, { Via::Display as u8 }>::new(value).format(out, spec)
}

/// The same by its `Debug`.
#[inline]
pub(crate) fn write_debug<T: fmt::Debug + ?Sized>(
    value: &T,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    Bridged::<T, { Via::Debug as u8 }>::new(value).format(out, spec)
}

impl<T: Foreign<VIA> + ?Sized, const VIA: u8> Format for Bridged<T, VIA> {
    const SYNTAX: Syntax = Syntax::FOREIGN;

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        out.context().styling.lend(|| {
            if spec.with_letter(0).only_pads() && spec.words().is_empty() {
                return Ok(fmt::write(out, format_args!("{self:?}"))?);
            }
            with_flags(&self, out, spec)
        })
    }
}

/// Calls `value` with a formatter that has the flags of `spec`.
///
/// Stable Rust makes a formatter only from a literal, so there is one for each set of flags. All
/// end in `?`, which no impl can see, for the sake of `x?`.
fn with_flags(value: &dyn fmt::Debug, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let (width, precision) = (spec.width(), spec.precision());
    if width.max(precision.unwrap_or(0)) > u16::MAX.into() {
        return Err(Error::new(Fault::ForeignCountTooLarge));
    }
    macro_rules! choose {
        ([$($text:tt)*] [$($args:tt)*]) => {
            fmt::write(out, format_args!(concat!("{value:", $($text,)* "?}"), value = value $($args)*))
        };
        ([$($text:tt)*] [$($args:tt)*] $on:expr => $part:literal $(with $name:ident = $arg:expr)?; $($more:tt)*) => {
            if $on {
                choose!([$($text)* $part] [$($args)* $(, $name = $arg)?] $($more)*)
            } else {
                choose!([$($text)*] [$($args)*] $($more)*)
            }
        };
        ($text:tt $args:tt hex) => {
            match spec.words() {
                "x?" => choose!($text $args true => "x";),
                "X?" => choose!($text $args true => "X";),
                _ => choose!($text $args),
            }
        };
    }
    Ok(choose!([] []
        spec.sign() == Some(Sign::Plus) => "+";
        spec.alternate() => "#";
        spec.zero() && width > 0 => "0width$" with width = width;
        precision.is_some() => ".precision$" with precision = precision.unwrap_or(0);
        hex
    )?)
}

/// `Display::fmt` for a type that has `Format`. It gets those of the formatter's options that it takes.
pub fn fmt<T: Format + ?Sized>(value: &T, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let spec = spec_of(f, &T::SYNTAX);
    to_formatter(f, |out| out.format(value, &spec))
}

fn spec_of(f: &fmt::Formatter<'_>, syntax: &Syntax) -> Spec<'static> {
    let mut spec = Spec::EMPTY.with_width(f.width().unwrap_or(0));
    if let Some(align) = f.align() {
        spec = spec.with_fill(f.fill()).with_align(match align {
            fmt::Alignment::Left => Align::Left,
            fmt::Alignment::Right => Align::Right,
            fmt::Alignment::Center => Align::Center,
        });
    }
    let mut offer = |asked: bool, with: &dyn Fn(Spec<'static>) -> Spec<'static>| {
        if asked && syntax.check(&with(spec)).is_ok() {
            spec = with(spec);
        }
    };
    offer(f.sign_plus(), &|spec| spec.with_sign(Sign::Plus));
    offer(f.alternate(), &|spec| spec.with_alternate(true));
    offer(f.sign_aware_zero_pad(), &|spec| spec.with_zero(true));
    // To std the precision of a float is its decimals.
    let decimals = |spec: Spec<'static>| spec.with_precision(f.precision()).with_rest("f");
    let has_decimals = f.precision().is_some() && syntax.check(&decimals(Spec::EMPTY)).is_ok();
    offer(has_decimals, &decimals);
    offer(f.precision().is_some(), &|spec| spec.with_precision(f.precision()));
    spec
}
