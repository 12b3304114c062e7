//! Whether a spec fits a syntax.

use crate::brace::{RangeSpec, Shape};
use crate::syntax::{Flags, Grammar};
use crate::time::TimeParts;
use crate::{
    COMPACT, Class, Dialect, Family, Fault, MAX_DEPTH, Mismatch, Sign, Spec, Syntax, printf,
    standard, text,
};

type Verdict<'a> = Result<(), Mismatch<'a>>;

/// [`Syntax::check`] and [`Syntax::depends_on_value`] for one kind of grammar, so that a program
/// links the rules of only the types that it has.
#[derive(Clone, Copy, Debug)]
pub struct Rules {
    /// Checks a spec.
    pub check: for<'a> fn(&Syntax, &Spec<'a>) -> Verdict<'a>,
    /// Whether some values fail with a spec that their type takes.
    pub depends_on_value: fn(&Syntax, &Spec<'_>) -> bool,
}

impl Rules {
    const ANY: Self = Self { check: Syntax::check, depends_on_value: Syntax::depends_on_value };

    const FLAT: Self =
        Self { check: Syntax::check_flat, depends_on_value: Syntax::flat_depends_on_value };
}

/// For platen's own crates.
#[doc(hidden)]
impl Syntax {
    /// The rules for this syntax.
    pub const fn rules(&self) -> &'static Rules {
        match self.grammar {
            Grammar::Scalar(_) | Grammar::Foreign(_) => &Rules::FLAT,
            _ => &Rules::ANY,
        }
    }

    /// Checks all but what is for a type's own parser, since a constant cannot call that.
    pub const fn check_const<'a>(&self, spec: &Spec<'a>) -> Verdict<'a> {
        self.check_at(spec, 0)
    }

    /// Checks `spec`. For a built-in type that links only the rules of the built-in types.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check<'a>(&self, spec: &Spec<'a>) -> Verdict<'a> {
        match self.grammar {
            _ if spec.only_pads() => Ok(()),
            Grammar::Scalar(class) if !COMPACT && class.takes(spec) => Ok(()),
            Grammar::Scalar(_) | Grammar::Foreign(_) => self.check_flat(spec),
            Grammar::Time(parts) if spec.only_has_words() => parts.check(self.noun, spec),
            _ => self.check_const(spec).and_then(|()| self.ask_parsers(spec)),
        }
    }

    /// [`check`](Self::check), for a scalar or a type with only std's traits.
    fn check_flat<'a>(&self, spec: &Spec<'a>) -> Verdict<'a> {
        match self.grammar {
            _ if spec.only_pads() => Ok(()),
            Grammar::Scalar(class) if !COMPACT && class.takes(spec) => Ok(()),
            Grammar::Scalar(class) => class.check_in_dialect(self.noun, spec),
            Grammar::Foreign(rests) if spec.dialect() != Dialect::Printf => {
                check_foreign(self, rests, &self.read(spec))
            }
            _ => printf::rules::check(None, self.noun, spec),
        }
    }

    const fn check_at<'a>(&self, spec: &Spec<'a>, depth: usize) -> Verdict<'a> {
        if matches!(spec.dialect(), Dialect::Printf) {
            return printf::rules::check(self.class(), self.noun, spec);
        }
        if let Some(class) = self.class() {
            return class.check_in_dialect(self.noun, spec);
        }
        let spec = &self.read(spec);
        if let Err(mismatch) = self.check_own(spec) {
            return Err(mismatch);
        }
        let only_numbers = matches!(self.grammar, Grammar::Collection(_))
            && matches!(RangeSpec::split(spec), Ok(RangeSpec { debug: true, .. }))
            && !spec.alternate();
        let Some((parts, spec)) = self.parts(spec) else { return Ok(()) };
        let depth = depth + matches!(self.grammar, Grammar::Collection(_)) as usize;
        if depth > MAX_DEPTH && spec.letter() != b'?' {
            return Err(Mismatch::new(self.noun, "lies too deep", "").through(Fault::TooDeep));
        }
        let mut nth = 0;
        while nth < parts.len() {
            match parts[nth].check_at(&spec, depth) {
                Err(_) if only_numbers && parts[nth].is_wordlike() => {}
                Err(mismatch) => return Err(mismatch.inside()),
                Ok(()) => {}
            }
            nth += 1;
        }
        Ok(())
    }

    fn ask_parsers<'a>(&self, spec: &Spec<'a>) -> Verdict<'a> {
        if let (Grammar::Parsed(parser), rest) = (self.grammar, spec.rest()) {
            if !matches!(rest, "" | "?") {
                return parser(rest)
                    .map_err(|why| Mismatch::no_format(self.noun, rest).because(why));
            }
        }
        let Some((parts, spec)) = self.parts(spec) else { return Ok(()) };
        parts.iter().try_for_each(|part| part.ask_parsers(&spec)).map_err(Mismatch::inside)
    }

    /// Whether some values fail with `spec`, though their type takes it: an integer that is no
    /// character, a span of months, or text that is no number.
    pub fn depends_on_value(&self, spec: &Spec<'_>) -> bool {
        match (self.grammar, self.parts(spec)) {
            (Grammar::Collection(elements), None) => {
                elements.iter().any(|element| element.depends_on_value(&Spec::EMPTY))
            }
            (Grammar::Time(TimeParts::DURATION), _) => {
                self.is_foreign_time() && !spec.words().is_empty()
            }
            (_, Some((parts, spec))) => parts.iter().any(|part| part.depends_on_value(&spec)),
            (_, None) => self.flat_depends_on_value(spec),
        }
    }

    /// The same, for a value that has no parts.
    fn flat_depends_on_value(&self, spec: &Spec<'_>) -> bool {
        match self.grammar {
            Grammar::Scalar(Class::Integer) => spec.letter() == b'c',
            _ => self.fallible,
        }
    }

    /// The values inside this one, and the spec that they get.
    pub const fn parts<'a>(&self, spec: &Spec<'a>) -> Option<(&'static [Syntax], Spec<'a>)> {
        match self.grammar {
            Grammar::Nested(parts) => Some((parts, spec.without_padding())),
            Grammar::Each(elements) => Some((elements, *spec)),
            Grammar::Collection(elements) => match RangeSpec::split(spec) {
                Ok(RangeSpec { element: Some(element), .. }) => Some((elements, element)),
                _ => None,
            },
            _ => None,
        }
    }

    /// Whether a `z` that starts the rest of `spec` is the flag, and not one of the type's words.
    pub(crate) const fn reads_z(&self, spec: &Spec<'_>) -> bool {
        match self.grammar {
            Grammar::Scalar(class) => matches!(class, Class::Float),
            // After that fill it belongs to the element spec.
            Grammar::Collection(_) => spec.fill() != ':',
            Grammar::Nested(mut parts) | Grammar::Each(mut parts) => {
                while let [part, others @ ..] = parts {
                    if part.reads_z(spec) {
                        return true;
                    }
                    parts = others;
                }
                false
            }
            _ => self.takes.has(Flags::POSITIVE_ZERO),
        }
    }

    /// Checks what is for this value and not for those inside it.
    const fn check_own<'a>(&self, spec: &Spec<'a>) -> Verdict<'a> {
        if spec.has_long_precision() && !self.takes_long_precision() {
            return Err(too_long(self.noun));
        }
        let rest = spec.rest();
        let is_bare = rest.is_empty() || spec.letter() == b'?';
        let known = match self.grammar {
            Grammar::Scalar(class) => return class.check(self.noun, spec),
            Grammar::Collection(_) => return check_collection(self, spec),
            Grammar::Foreign(rests) => return check_foreign(self, rests, spec),
            Grammar::Nested(_) if spec.zero() && !self.takes.has(Flags::ZERO) => {
                return Err(lacks(self.noun, "0"));
            }
            Grammar::Nested(_) | Grammar::Each(_) => return Ok(()),
            _ if is_bare && self.is_foreign_time() => return check_foreign(self, &["?"], spec),
            _ if is_bare => true,
            Grammar::Letters(letters) => {
                spec.letter() != 0 && text::contains(letters, spec.letter())
            }
            Grammar::Words(words) => is_listed(rest, words),
            Grammar::Parsed(_) => !text::contains(rest, b'{'),
            Grammar::Time(parts) => match check_parts(self.noun, Flags::TIME, spec) {
                Ok(()) => return parts.check(self.noun, spec),
                Err(mismatch) => return Err(mismatch),
            },
        };
        if known {
            check_parts(self.noun, self.takes, spec)
        } else {
            Err(Mismatch::no_format(self.noun, rest))
        }
    }
}

impl Class {
    /// Whether values of this class take `spec`.
    #[inline(always)]
    pub const fn takes(self, spec: &Spec<'_>) -> bool {
        match (spec.dialect(), self.parts(spec)) {
            (Dialect::Printf, _) => printf::rules::check(Some(self), "", spec).is_ok(),
            (Dialect::Std, _) => standard::rules::check(self, "", spec).is_ok(),
            (_, Some(takes)) => Flags::of(spec).without(takes).is_empty(),
            (_, None) => matches!(self, Self::Float) && float_takes_with_z(spec),
        }
    }

    /// A family for `spec`, if it is one of the commonest that this class takes: a short cut past
    /// [`takes`](Self::takes) and [`Spec::family`].
    #[inline(always)]
    pub const fn everyday_family(self, spec: &Spec<'_>) -> Option<Family> {
        if COMPACT {
            return None;
        }
        let whole = spec.precision().is_none();
        Some(match (self, spec.letter()) {
            _ if !spec.is_everyday() => {
                return printf::rules::everyday_family(self, spec);
            }
            (Self::Integer, 0 | b'd') | (Self::Float, 0) if whole => Family::Padded,
            (Self::Integer, b'x' | b'X') if whole => Family::Hex,
            (Self::Float, b'f') => Family::Fixed,
            (Self::Float, b'e') => Family::Exponent,
            (Self::Float, b'g') => Family::Any,
            (Self::Text, 0) if whole && spec.flags() == 0 => Family::Padded,
            (Self::Text, b'?') if spec.flags() == 0 => Family::Any,
            _ => return None,
        })
    }

    const fn check_in_dialect<'a>(self, noun: &'static str, spec: &Spec<'a>) -> Verdict<'a> {
        match spec.dialect() {
            Dialect::Printf => printf::rules::check(Some(self), noun, spec),
            Dialect::Std => standard::rules::check(self, noun, spec),
            Dialect::Brace if matches!(self, Self::Float) => self.check(noun, &spec.with_z_read()),
            Dialect::Brace => self.check(noun, spec),
        }
    }

    const fn check<'a>(self, noun: &'static str, spec: &Spec<'a>) -> Verdict<'a> {
        match self.parts(spec) {
            None if spec.has_long_precision() => Err(too_long(noun)),
            None => Err(Mismatch::no_format(noun, spec.rest())),
            Some(takes)
                if takes.has(Flags::UNDERSCORE)
                    && Flags::of(spec).without(takes).has(Flags::COMMA) =>
            {
                Err(lacks(noun, ",").because("outside base 10, `_` groups digits"))
            }
            Some(takes) => check_parts(noun, takes, spec),
        }
    }

    /// The standard parts that go with the rest of `spec`, if the class has that format.
    #[inline(always)]
    const fn parts(self, spec: &Spec<'_>) -> Option<Flags> {
        use Class::*;
        const DEBUG: Flags = Flags::SIGN.and(Flags::ZERO);
        const UNGROUPED: Flags = DEBUG.and(Flags::ALTERNATE).and(Flags::LOCALE);
        const DECIMAL: Flags = UNGROUPED.and(Flags::UNDERSCORE).and(Flags::COMMA);
        const FLOAT: Flags = Flags::PRECISION.and(Flags::POSITIVE_ZERO);

        Some(match (self, spec.letter()) {
            (Text, _) if spec.has_long_precision() => Flags::PRECISION,
            _ if !spec.words().is_empty() || spec.has_long_precision() => return None,
            (Integer, 0) | (Integer | Char | Bool, b'd') => DECIMAL,
            (Integer | Char | Bool, b'x' | b'X' | b'o' | b'b' | b'B') => {
                DECIMAL.without(Flags::COMMA)
            }
            (Float, 0 | b'e' | b'E' | b'f' | b'F' | b'g' | b'G' | b'%') => DECIMAL.and(FLOAT),
            (Float, b'a' | b'A') => UNGROUPED.and(FLOAT),
            (Integer | Float, b'?') => DEBUG.and(FLOAT),
            (Text, 0 | b's' | b'?') => Flags::PRECISION,
            (Bool, 0 | b's') => Flags::LOCALE,
            (Integer, b'c') | (Char, 0 | b'c' | b'?') | (Bool, b'?') => Flags::NONE,
            (Pointer, 0 | b'p' | b'?') => Flags::ZERO,
            _ => return None,
        })
    }
}

#[cold]
const fn float_takes_with_z(spec: &Spec<'_>) -> bool {
    let spec = spec.with_z_read();
    matches!(Class::Float.parts(&spec), Some(takes) if Flags::of(&spec).without(takes).is_empty())
}

const fn check_collection<'a>(syntax: &Syntax, spec: &Spec<'a>) -> Verdict<'a> {
    let (noun, of_chars) = (syntax.noun, syntax.takes.has(Flags::STRING));
    match RangeSpec::split(spec) {
        Ok(RangeSpec { shape: Shape::Text | Shape::Quoted, .. }) if !of_chars => {
            Err(Mismatch::no_format(noun, spec.rest()).because("only characters make a string"))
        }
        Ok(range) => match check_parts(noun, Flags::NONE, &range.whole) {
            Err(mismatch) => Err(mismatch.because(ELEMENT_HINT)),
            Ok(()) => Ok(()),
        },
        Err(Fault::Mismatch) => Err(Mismatch::no_format(noun, spec.rest()).because(ELEMENT_HINT)),
        Err(fault) => Err(Mismatch::no_format(noun, spec.rest()).through(fault)),
    }
}

const fn check_foreign<'a>(syntax: &Syntax, rests: &[&str], spec: &Spec<'a>) -> Verdict<'a> {
    const MAX: usize = u16::MAX as usize;
    let noun = syntax.noun;
    if spec.has_long_precision() {
        return Err(too_long(noun));
    }
    if matches!(spec.letter(), b'f' | b'F') {
        return Err(Mismatch::no_format(noun, spec.rest()).because(DECIMAL_HINT));
    }
    if !spec.rest().is_empty() && !is_listed(spec.rest(), rests) {
        return Err(Mismatch::no_format(noun, spec.rest()));
    }
    if matches!(spec.sign(), Some(Sign::Space)) {
        return Err(Mismatch::new(noun, "takes no space as a sign", ""));
    }
    // For an exponent std counts the digit before the point too.
    let most = MAX - matches!(spec.letter(), b'e' | b'E') as usize;
    if matches!(spec.precision(), Some(precision) if precision > most)
        || spec.zero() && spec.width() > MAX
    {
        return Err(Mismatch::new(noun, "std formats", "").through(Fault::ForeignCountTooLarge));
    }
    check_parts(noun, syntax.takes, spec)
}

const DECIMAL_HINT: &str = "`{:.2}` hands a precision to its `Display`, and `platen::decimal` gives \
    the specs of a float to one that writes a number";

const ELEMENT_HINT: &str = "a spec for the elements follows a second colon, as in `{::.2f}`";

/// Checks that `spec` has no standard part beyond `takes`.
#[inline]
pub(crate) const fn check_parts(
    noun: &'static str,
    takes: Flags,
    spec: &Spec<'_>,
) -> Verdict<'static> {
    let stray = Flags::of(spec).without(takes);
    Err(match () {
        () if stray.is_empty() => return Ok(()),
        () if stray.has(Flags::SIGN) => Mismatch::new(noun, "takes no sign", ""),
        () if stray.has(Flags::POSITIVE_ZERO) => lacks(noun, "z"),
        () if stray.has(Flags::ALTERNATE) => lacks(noun, "#"),
        () if stray.has(Flags::ZERO) => lacks(noun, "0"),
        () if stray.has(Flags::PRECISION) => Mismatch::new(noun, "takes no precision", ""),
        () if stray.has(Flags::COMMA) => lacks(noun, ","),
        () if stray.has(Flags::UNDERSCORE) => lacks(noun, "_"),
        () => lacks(noun, "L"),
    })
}

const fn too_long(noun: &'static str) -> Mismatch<'static> {
    Mismatch::new(noun, "takes no such precision", "").through(Fault::CountTooLarge)
}

const fn lacks(noun: &'static str, flag: &'static str) -> Mismatch<'static> {
    Mismatch::new(noun, "takes no", flag)
}

const fn is_listed(word: &str, mut words: &[&str]) -> bool {
    while let [first, others @ ..] = words {
        if text::equal(word, first) {
            return true;
        }
        words = others;
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_cut_agrees_with_the_rules() {
        let mut found = 0;
        // Every value of the alignment, `z`, grouping, sign, `#`, `0`, dialect and narrowing.
        let all = (0..1 << 13)
            .map(|n| (n & 3) << 20 | (n >> 2 & 3) << 44 | (n >> 4 & 1) << 47 | (n >> 5) << 56);
        for (flags, letter) in all.flat_map(|flags| b"\0duxXfegsc?".map(|it| (flags, it))) {
            let spec = Spec::from_bits(flags).with_letter(letter);
            for spec in [spec, spec.with_precision(Some(2)), spec.with_rest("x?")] {
                for class in Class::ALL {
                    let Some(family) = class.everyday_family(&spec) else { continue };
                    assert!(class.takes(&spec), "{class:?} {spec:?}");
                    let is_plain = spec.family() == Family::Plain && family == Family::Padded;
                    assert!(is_plain || family == spec.family(), "{class:?} {spec:?}");
                    found += 1;
                }
            }
        }
        assert!(found > 500 || COMPACT);
    }
}
