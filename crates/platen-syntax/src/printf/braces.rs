//! The field of the brace dialect that prints what a field of printf does.

use core::fmt::{self, Write};

use crate::{Align, ArgRef, Field, Sign, Spec};

/// Displays as a field of the brace dialect.
#[derive(Clone, Debug)]
pub struct Braced<'a> {
    field: Field<'a>,
    numbered: bool,
}

impl<'a> Braced<'a> {
    /// The equal of `field`, or the reason that it has none. It names its arguments if `numbered`.
    pub fn new(mut field: Field<'a>, numbered: bool) -> Result<Self, &'static str> {
        let spec = field.spec;
        field.spec = match spec.letter() {
            _ if spec.narrowing().is_some() => return Err("`h` and `hh` narrow the value"),
            _ if spec.local_digits() => return Err("`I` asks for the locale's own digits"),
            _ if field.arg == super::OS_ERROR => return Err("`%m` prints the system's last error"),
            b'p' => return Err("`%p` prints a null pointer as `(nil)`"),
            b'x' | b'X' | b'b' | b'B' if spec.alternate() => {
                return Err("under `#`, C gives 0 no prefix");
            }
            b'c' if spec.precision_is_pending() => return Err("`%c` skips the argument of `.*`"),
            b'c' => spec.with_precision(None),
            b's' if spec.precision().is_none() => spec.with_letter(0),
            b'd' | b'u' | b'o' | b'x' | b'X' | b'b' | b'B' => without_precision(spec)
                .ok_or("in C the precision of an integer is its least number of digits")?,
            _ => spec,
        };
        Ok(Self { field, numbered })
    }

    fn write_arg(&self, f: &mut fmt::Formatter<'_>, arg: Option<ArgRef<'_>>) -> fmt::Result {
        match arg {
            Some(ArgRef::Index(index)) if self.numbered => write!(f, "{{{index}"),
            _ => f.write_char('{'),
        }
    }
}

/// The spec of an integer with a width of zeros in place of its precision, if that is the same.
fn without_precision(spec: Spec<'_>) -> Option<Spec<'_>> {
    let Some(digits) = spec.precision() else { return Some(spec) };
    let plain = spec.with_precision(None);
    // A width counts the sign, so the sign must be there always or never.
    let sign = usize::from(spec.sign().is_some());
    let is_uniform = (sign == 1 || spec.letter() != b'd') && spec.grouping().is_none();
    let width = digits + sign;
    match digits {
        // So is the stand-in for `.*`.
        0 => None,
        1 => Some(plain.with_zero(false)),
        _ if !is_uniform || spec.width_is_pending() || spec.width() > width => None,
        _ if spec.alternate() || width > crate::MAX_COUNT => None,
        _ => Some(plain.without_padding().with_zero(true).with_width(width)),
    }
}

impl fmt::Display for Braced<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Field { arg, spec, mut counts, .. } = self.field.clone();
        self.write_arg(f, Some(arg))?;
        if spec == Spec::EMPTY {
            return f.write_char('}');
        }
        let is_text = matches!(spec.letter(), 0 | b's' | b'c');
        f.write_str(match spec.align() {
            Some(Align::Left) => ":<",
            Some(Align::Right) if is_text => ":>",
            _ => ":",
        })?;
        f.write_str(match spec.sign() {
            Some(Sign::Plus) => "+",
            Some(Sign::Space) => " ",
            _ => "",
        })?;
        f.write_str(if spec.alternate() { "#" } else { "" })?;
        f.write_str(if spec.zero() { "0" } else { "" })?;

        let width = Some(spec.width()).filter(|&width| width > 0);
        for (mark, count, is_pending) in [
            ("", width, spec.width_is_pending()),
            (".", spec.text_precision(), spec.precision_is_pending()),
        ] {
            let Some(count) = count else { continue };
            f.write_str(mark)?;
            if is_pending {
                self.write_arg(f, counts.next())?;
                f.write_char('}')?;
            } else {
                write!(f, "{count}")?;
            }
        }
        f.write_str(if spec.localized() { "L" } else { "" })?;
        f.write_str(if spec.letter() == b'u' { "d" } else { spec.rest() })?;
        f.write_char('}')
    }
}
