//! Formatting in constants.
//!
//! The macro makes a constant list of [`Step`]s. One run over it measures the text, and a second
//! writes it to an array of that size. Every function here is `#[inline]`, so a program that does
//! not use the macro compiles no code for them.

mod text;
mod value;

use platen_syntax::{Fault, MAX_COUNTS};

pub use self::value::Value;
use crate::Spec;
use crate::buffer::ConstBuffer;
use crate::kernel::{float, integer};

/// Formats constants to a `&'static str`, while the program is compiled.
///
/// The string is as for [`format!`](crate::format), and so are the bytes. Each argument is a
/// constant expression: an integer, a float, a `bool`, a `char` or a `&str`. A field may name a
/// constant, as `{NAME}` does here.
///
/// ```
/// const NAME: &str = "thermostat";
/// const LIMIT: f64 = 1250.0;
/// const BANNER: &str = platen::const_format!("{NAME} v{}.{:02}, up to {LIMIT:,.1f} W", 3, 7);
///
/// assert_eq!(BANNER, "thermostat v3.07, up to 1,250.0 W");
/// ```
///
/// To use `Self` or a generic parameter, give the most bytes that the text may have, since Rust cannot
/// size an array by them. A longer text is a compile error.
///
/// ```
/// trait Api {
///     const VERSION: u32;
///     const PATH: &str = platen::const_format!(capacity: 16, "/v{}", Self::VERSION);
/// }
///
/// impl Api for () {
///     const VERSION: u32 = 2;
/// }
///
/// assert_eq!(<()>::PATH, "/v2");
/// ```
///
/// ```compile_fail,E0080
/// const LONG: &str = platen::const_format!(capacity: 2, "{}", 100);
/// ```
///
/// A spec that does not suit its argument is a compile error:
///
/// ```compile_fail,E0080
/// const WRONG: &str = platen::const_format!("{:.2f}", "text");
/// ```
///
/// So is what needs a locale or Unicode's tables: `L`, a width or precision for text that is not
/// ASCII, and `?` of a rare character.
#[macro_export]
macro_rules! const_format {
    (capacity: $capacity:expr, $text:expr $(, $arg:expr)* $(,)?) => {
        const {
            const {
                &$crate::__private::constant::Bounded::<{ $capacity }>::new(
                    $crate::__private::constant::parts!($crate [] $text $($arg)*),
                )
            }
            .as_str()
        }
    };
    ($($text:expr $(, $arg:expr)* $(,)?)?) => {
        $crate::__private::constant::expand!($crate [] $($text $($arg)*)?)
    };
}

/// Text, then a field.
pub struct Step<'a> {
    pub text: &'a str,
    pub value: Value<'a>,
    pub spec: Spec<'a>,
    /// The arguments that give the width and the precision.
    pub counts: &'a [Value<'a>],
    /// What a message calls the argument.
    pub subject: &'a str,
    /// The format string, with carets under the field.
    pub excerpt: &'a str,
}

/// Writes `steps` and `tail` to as much of `bytes` as they fill, and says how many bytes they need.
#[inline]
#[track_caller]
pub const fn write(mut steps: &[Step<'_>], tail: &str, bytes: &mut [u8]) -> usize {
    let mut out = ConstBuffer::new(bytes);
    while let [step, others @ ..] = steps {
        out.push_str(step.text);
        step.write_field(&mut out);
        steps = others;
    }
    out.push_str(tail);
    out.len()
}

/// The text, if `LEN` is what [`write`] needs for it.
#[inline]
pub const fn to_array<const LEN: usize>(steps: &[Step<'_>], tail: &str) -> [u8; LEN] {
    let mut bytes = [0; LEN];
    write(steps, tail, &mut bytes);
    bytes
}

#[inline]
pub const fn as_str(bytes: &[u8]) -> &str {
    match core::str::from_utf8(bytes) {
        Ok(text) => text,
        Err(_) => panic!("the text was cut inside a character"),
    }
}

/// The text of a call that has a capacity.
pub struct Bounded<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    len: usize,
}

impl<const CAPACITY: usize> Bounded<CAPACITY> {
    #[inline]
    #[track_caller]
    pub const fn new((steps, tail): (&[Step<'_>], &str)) -> Self {
        let mut bytes = [0; CAPACITY];
        let len = write(steps, tail, &mut bytes);
        assert!(len <= CAPACITY, "the text is longer than the `capacity` of its `const_format!`");
        Self { bytes, len }
    }

    #[inline]
    pub const fn as_str(&self) -> &str {
        as_str(self.bytes.split_at(self.len).0)
    }
}

impl Step<'_> {
    #[inline]
    #[track_caller]
    const fn write_field(&self, out: &mut ConstBuffer<'_>) {
        let (mut counts, mut len) = ([0; MAX_COUNTS], 0);
        while len < self.counts.len() {
            let Some(count) = self.counts[len].count() else {
                self.refuse(&[Fault::CountNotInteger.cause()])
            };
            (counts[len], len) = (count, len + 1);
        }
        let spec = match self.spec.resolve(counts.split_at(len).0) {
            Ok(spec) => spec,
            Err(fault) => self.refuse(&[fault.cause()]),
        };
        if let Err(mismatch) = self.value.class().syntax().check_const(&spec) {
            let mut words = [" "; 11];
            words[0] = self.subject;
            if let Some(last) = words.last_chunk_mut() {
                *last = mismatch.words();
            }
            self.refuse(&words);
        }
        if let Err(why) = write_value(self.value, out, &spec) {
            self.refuse(&[why]);
        }
    }

    /// Fails the build with `words` and the excerpt.
    #[inline]
    #[track_caller]
    const fn refuse(&self, mut words: &[&str]) -> ! {
        let mut bytes = [0; 1024];
        let mut message = ConstBuffer::new(&mut bytes);
        while let [word, others @ ..] = words {
            message.push_str(word);
            words = others;
        }
        message.push_str("\n");
        message.push_str(self.excerpt);
        panic!("{}", message.as_str())
    }
}

/// Writes a value that takes `spec`, or says why a constant cannot.
#[inline]
const fn write_value(
    value: Value<'_>,
    out: &mut ConstBuffer<'_>,
    spec: &Spec<'_>,
) -> Result<(), &'static str> {
    if spec.with_z_read().localized() {
        return Err("a constant has no locale, so it takes no \"L\"");
    }
    let is_text = matches!(spec.letter(), 0 | b'c' | b's' | b'?');
    match value {
        Value::Text(string) => return text::write(string, '"', out, spec),
        Value::Char(character) if is_text => return text::write_char(character, out, spec),
        Value::Bool(value) if is_text => {
            return text::write(
                if value { "true" } else { "false" },
                '"',
                out,
                &spec.with_letter(0),
            );
        }
        Value::Integer { negative, magnitude } if spec.letter() == b'c' => {
            return match char::from_u32(magnitude as u32) {
                Some(character) if !negative && character as u128 == magnitude => {
                    text::write_char(character, out, spec)
                }
                _ => Err(Fault::NotACharacter.cause()),
            };
        }
        Value::Char(character) => integer::push(character as u128, out, spec, false),
        Value::Bool(value) => integer::push(value as u128, out, spec, false),
        Value::Integer { negative, magnitude } => integer::push(magnitude, out, spec, negative),
        Value::Float { value, is_single } => float::push(value, is_single, out, spec),
    }
    Ok(())
}
