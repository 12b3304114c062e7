//! The options of a `fmt::Formatter` as a spec, and the other way round.

use core::fmt;

use platen_syntax::Fault;

use crate::{Align, Error, Result, Sign, Spec, Syntax};

/// Whether an impl of one of std's traits would see no option.
#[inline(always)]
pub(crate) fn are_default(spec: &Spec<'_>) -> bool {
    spec.with_letter(0).with_dialect(platen_syntax::Dialect::Brace).is_empty()
        && spec.words().is_empty()
}

#[inline(always)]
pub(crate) fn has_no_options(f: &fmt::Formatter<'_>) -> bool {
    flags(f) == 0 && has_only_flags(f)
}

/// Whether `f` has no option but perhaps `#`.
#[cfg(feature = "derive")]
#[inline(always)]
pub(crate) fn is_at_most_alternate(f: &fmt::Formatter<'_>) -> bool {
    flags(f) == 4 * u32::from(f.alternate()) && has_only_flags(f)
}

/// A bit for each of the signs, `#`, `0`, `x?` and `X?`.
#[inline(always)]
fn flags(f: &fmt::Formatter<'_>) -> u32 {
    #[allow(deprecated, reason = "nothing else shows the `x` of `{:x?}`")]
    f.flags()
}

#[inline(always)]
fn has_only_flags(f: &fmt::Formatter<'_>) -> bool {
    matches!((f.width(), f.precision(), f.align()), (None, None, None))
}

/// The fill of a literal that has an alignment and a width. It is a noncharacter, which [`Refill`]
/// replaces.
const STAND_IN: char = '\u{fdd0}';

/// Calls `value` with a formatter that has the options of `spec`.
///
/// Stable Rust makes a formatter only from a literal, so there is one for each set of options. All
/// end in `?`, which no impl can see, for the sake of `x?`.
pub(super) fn write(value: &dyn fmt::Debug, out: &mut dyn fmt::Write, spec: &Spec<'_>) -> Result {
    let (width, precision) = (spec.width(), spec.precision().unwrap_or(0));
    // For an exponent std counts the digit before the point too.
    let digits = precision.saturating_add(matches!(spec.letter(), b'e' | b'E').into());
    if u16::try_from(width.max(digits)).is_err() {
        return Err(Error::new(Fault::ForeignCountTooLarge));
    }
    let has_width = spec.zero() && width > 0;
    let mut refill = Refill { out, fill: spec.fill() };
    let out = if has_width && spec.align().is_some() { &mut refill } else { &mut *refill.out };

    macro_rules! choose {
        ([$($text:tt)*] $args:tt) => {
            match spec.words() {
                "x?" => choose!(@write [$($text)* "x"] $args),
                "X?" => choose!(@write [$($text)* "X"] $args),
                _ => choose!(@write [$($text)*] $args),
            }
        };
        (@write [$($text:tt)*] [$($args:tt)*]) => {
            fmt::write(out, format_args!(concat!("{value:", $($text,)* "?}"), value = value $($args)*))
        };
        ([$($text:tt)*] [$($args:tt)*] $on:expr => $part:literal $(with $name:ident)?; $($more:tt)*) => {
            if $on {
                choose!([$($text)* $part] [$($args)* $(, $name = $name)?] $($more)*)
            } else {
                choose!([$($text)*] [$($args)*] $($more)*)
            }
        };
    }
    macro_rules! aligned {
        ($fill:literal $($width:tt)*) => {
            match spec.align() {
                None => aligned!(@as [] $($width)*),
                Some(Align::Left) => aligned!(@as [$fill "<"] $($width)*),
                Some(Align::Center) => aligned!(@as [$fill "^"] $($width)*),
                Some(_) => aligned!(@as [$fill ">"] $($width)*),
            }
        };
        (@as $align:tt $($width:tt)*) => {
            choose!($align []
                spec.sign() == Some(Sign::Plus) => "+";
                spec.alternate() => "#";
                $($width)*
                spec.precision().is_some() => ".precision$" with precision;
            )
        };
    }
    Ok(if has_width { aligned!("\u{fdd0}" true => "0width$" with width;) } else { aligned!("") }?)
}

/// Puts the spec's fill in place of [`STAND_IN`].
struct Refill<'a> {
    out: &'a mut dyn fmt::Write,
    fill: char,
}

impl fmt::Write for Refill<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|found| {
            self.out.write_char(if found == STAND_IN { self.fill } else { found })
        })
    }
}

/// Those of the formatter's options that `syntax` takes.
pub(super) fn spec_of(f: &fmt::Formatter<'_>, syntax: &Syntax) -> Spec<'static> {
    if has_no_options(f) {
        return Spec::EMPTY;
    }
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
