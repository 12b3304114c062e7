//! Which specs a type takes, as data.

use crate::time::TimeParts;
use crate::{Align, Dialect, Spec, StdTrait};

/// Which specs a type takes.
///
/// It is data, so the compiler, for a literal, and the run time, for any other string, apply one
/// rule. Every type takes fill, alignment, width and `?`.
///
/// To take what another type takes, use its syntax: `<u32 as Format>::SYNTAX`.
#[derive(Clone, Copy, Debug)]
pub struct Syntax {
    pub(crate) noun: &'static str,
    pub(crate) grammar: Grammar,
    /// The standard parts that a type with a grammar of its own takes.
    pub(crate) takes: Flags,
    pads_itself: bool,
    /// Whether some values fail whatever the spec.
    pub(crate) fallible: bool,
}

/// A type's own reader of [`Spec::rest`], which says what is wrong with it.
pub type SpecParser = fn(&str) -> Result<(), &'static str>;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Grammar {
    Scalar(Class),
    /// Each of these characters is a rest.
    Letters(&'static str),
    /// Each of these is a rest.
    Words(&'static [&'static str]),
    Parsed(SpecParser),
    /// std's, for a value that goes to one of std's traits. Each of these is a rest.
    Foreign(&'static [&'static str]),
    /// The padding is for the whole, and all else for each of these.
    Nested(&'static [Syntax]),
    /// The whole spec, padding too, is for each of these.
    Each(&'static [Syntax]),
    /// A range spec, with an element spec for each of these.
    Collection(&'static [Syntax]),
    /// A time pattern that reads only these parts.
    Time(TimeParts),
}

/// The kinds of value that have a kernel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Class {
    Integer,
    Float,
    Text,
    Char,
    Bool,
    Pointer,
}

impl Class {
    /// Every class, at the index of its discriminant.
    pub const ALL: [Self; 6] =
        [Self::Integer, Self::Float, Self::Text, Self::Char, Self::Bool, Self::Pointer];

    /// The classes that take `spec`, each as the bit of its discriminant.
    pub fn taking(spec: &Spec<'_>) -> u8 {
        Self::ALL.iter().fold(0, |set, &class| set | u8::from(class.takes(spec)) << class as u8)
    }

    /// What messages call a value of this class.
    pub const fn noun(self) -> &'static str {
        match self {
            Self::Integer => "an integer",
            Self::Float => "a float",
            Self::Text => "a string",
            Self::Char => "a character",
            Self::Bool => "a bool",
            Self::Pointer => "a pointer",
        }
    }

    /// The specs that it takes.
    pub const fn syntax(self) -> Syntax {
        Syntax::new(Grammar::Scalar(self)).called(self.noun())
    }
}

/// A set of the standard parts of a spec, other than the padding.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flags(u16);

impl Flags {
    pub(crate) const NONE: Self = Self(0);
    // The first three lie as they do in a spec.
    pub(crate) const SIGN: Self = Self(0b11);
    pub(crate) const ALTERNATE: Self = Self(1 << 2);
    pub(crate) const ZERO: Self = Self(1 << 3);
    pub(crate) const PRECISION: Self = Self(1 << 4);
    pub(crate) const COMMA: Self = Self(1 << 5);
    pub(crate) const UNDERSCORE: Self = Self(1 << 6);
    pub(crate) const LOCALE: Self = Self(1 << 7);
    /// The formats `s` and `?s` of a collection.
    pub(crate) const STRING: Self = Self(1 << 8);
    /// The flag `z`.
    pub(crate) const POSITIVE_ZERO: Self = Self(1 << 9);
    // These three are no parts of a spec, but marks of a type: see the methods that set them.
    const OPTIONAL: Self = Self(1 << 10);
    const QUOTED: Self = Self(1 << 11);
    const REFUSED: Self = Self(1 << 12);
    /// A precision past the limit.
    pub(crate) const LONG_PRECISION: Self = Self(1 << 13);
    /// What goes with a time pattern.
    pub(crate) const TIME: Self = Self::PRECISION.and(Self::LOCALE);

    /// The parts that `spec` has.
    #[inline]
    pub(crate) const fn of(spec: &Spec<'_>) -> Self {
        let grouping = match spec.grouping() {
            None => 0,
            Some(grouping) => Self::COMMA.0 << (grouping as u8 - 1),
        };
        let precision = spec.precision().is_some() as u16 * Self::PRECISION.0;
        let positive_zero = spec.positive_zero() as u16 * Self::POSITIVE_ZERO.0;
        Self(spec.flags() | grouping | precision | positive_zero)
    }

    #[inline]
    pub(crate) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    #[inline]
    pub(crate) const fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub(crate) const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn has(self, part: Self) -> bool {
        self.0 & part.0 != 0
    }
}

impl Syntax {
    /// Only what every type takes.
    pub const PLAIN: Self = Self::letters("");

    /// Any one of these ASCII characters as the [`Spec::rest`], or none.
    pub const fn letters(letters: &'static str) -> Self {
        Self::new(Grammar::Letters(letters))
    }

    /// Any one of these words as the [`Spec::rest`], or none.
    ///
    /// A word must not start as a standard part does: with a digit, `L` or one of `+-#,_.<>^`.
    pub const fn words(words: &'static [&'static str]) -> Self {
        Self::new(Grammar::Words(words))
    }

    /// For a value made of parts: fill, alignment and width go to the whole, and all else must
    /// suit each of `parts`.
    pub const fn nested(parts: &'static [Syntax]) -> Self {
        Self::new(Grammar::Nested(parts))
    }

    /// Also takes a precision. For `PLAIN`, `letters` and `words`, as are the other `with_` methods.
    #[must_use]
    pub const fn with_precision(self) -> Self {
        self.with(Flags::PRECISION)
    }

    /// Also takes `+`, `-` and a space as a sign.
    #[must_use]
    pub const fn with_sign(self) -> Self {
        self.with(Flags::SIGN)
    }

    /// Also takes `#`.
    #[must_use]
    pub const fn with_alternate(self) -> Self {
        self.with(Flags::ALTERNATE)
    }

    /// Also takes `L`.
    #[must_use]
    pub const fn with_locale(self) -> Self {
        self.with(Flags::LOCALE)
    }

    /// Names the type in messages, with its article: `"a point"`.
    #[must_use]
    pub const fn called(self, noun: &'static str) -> Self {
        Self { noun, ..self }
    }

    pub(crate) const fn new(grammar: Grammar) -> Self {
        Self { noun: "a value", grammar, takes: Flags::NONE, pads_itself: false, fallible: false }
    }

    const fn with(self, part: Flags) -> Self {
        Self { takes: self.takes.and(part), ..self }
    }
}

/// For platen's own crates.
#[doc(hidden)]
impl Syntax {
    /// What can be handed to an impl of one of std's traits.
    pub const FOREIGN: Self = Self::foreign(&["?", "x?", "X?", "x", "X", "o", "b", "e", "E", "p"]);

    /// The same, for a value that reaches only the traits that `rests` ask for.
    pub const fn foreign(rests: &'static [&'static str]) -> Self {
        let syntax = Self::new(Grammar::Foreign(rests));
        syntax.with_precision().with_sign().with_alternate().with(Flags::ZERO)
    }

    /// Also takes the flag `z`, which the type then finds in [`Spec::positive_zero`].
    pub const fn with_positive_zero(self) -> Self {
        self.with(Flags::POSITIVE_ZERO)
    }

    /// For a `nested` syntax: also takes `0`, which then goes with the width to each part.
    pub const fn with_zeros_inside(self) -> Self {
        self.with(Flags::ZERO)
    }

    /// Also takes a precision past the limit, which the type finds in [`Spec::text_precision`].
    pub const fn with_long_precision(self) -> Self {
        self.with_precision().with(Flags::LONG_PRECISION)
    }

    /// Whether it takes such a precision, or leaves that to the values inside it.
    pub const fn takes_long_precision(&self) -> bool {
        use Grammar::*;
        matches!(self.grammar, Scalar(Class::Text) | Nested(_) | Each(_) | Collection(_))
            || self.takes.has(Flags::LONG_PRECISION)
    }

    /// For a decimal number that pads itself: a float's standard parts but `#`, and these letters.
    pub const fn number(letters: &'static str) -> Self {
        let syntax = Self::letters(letters).with_sign().with_positive_zero().with(Flags::ZERO);
        let syntax = syntax.with(Flags::COMMA).with(Flags::UNDERSCORE).with_locale();
        syntax.with_precision().padding_itself()
    }

    /// The same specs, for a type some of whose values cannot be formatted at all.
    pub const fn fallible(self) -> Self {
        Self { fallible: true, ..self }
    }

    /// Free text, which `parser` judges.
    pub const fn parsed_by(parser: SpecParser) -> Self {
        Self::new(Grammar::Parsed(parser))
    }

    /// Whatever all of `elements` take. They get the padding too.
    pub const fn each(elements: &'static [Syntax]) -> Self {
        Self::new(Grammar::Each(elements))
    }

    /// A range spec for elements of one kind, which make a string if they are characters.
    pub const fn sequence(element: &'static [Syntax; 1]) -> Self {
        match element[0].class() {
            Some(Class::Char) => Self::collection(element).with(Flags::STRING),
            _ => Self::collection(element),
        }
    }

    /// A range spec. A map has one kind of element, its value, and a tuple one for each place.
    pub const fn collection(elements: &'static [Syntax]) -> Self {
        Self::new(Grammar::Collection(elements)).called("a collection")
    }

    /// A time pattern, with a precision and `L`.
    pub const fn time(parts: TimeParts) -> Self {
        let takes = if parts.has_decimals() { Flags::TIME } else { Flags::LOCALE };
        Self { takes, ..Self::new(Grammar::Time(parts)) }.called(parts.noun())
    }

    /// The same or, with no pattern, what can be handed to an impl of `Display`.
    pub const fn foreign_time(parts: TimeParts) -> Self {
        Self::time(parts).with(Self::FOREIGN.takes)
    }

    pub(crate) const fn is_foreign_time(&self) -> bool {
        matches!(self.grammar, Grammar::Time(_)) && self.takes.has(Flags::ZERO)
    }

    /// The same specs, for a wrapper that hands the whole of one on, padding included.
    pub const fn padding_itself(self) -> Self {
        Self { pads_itself: true, ..self }
    }

    /// Whether a wrapper gets the padding of `spec`. Another crate's time with no pattern is padded
    /// outside it, as it is without that crate's feature, when it has only `Display`.
    #[inline(always)]
    pub const fn pads_itself(&self, spec: &Spec<'_>) -> bool {
        self.pads_itself && !(self.is_foreign_time() && spec.words().is_empty())
    }

    /// The same specs, for an `Option`, which the adapters for cells see through.
    pub const fn optional(self) -> Self {
        self.with(Flags::OPTIONAL)
    }

    pub const fn is_optional(&self) -> bool {
        self.takes.has(Flags::OPTIONAL)
    }

    /// The syntax of the value inside any `Option`.
    pub const fn unwrapped(self) -> Self {
        match self.grammar {
            Grammar::Nested([inside]) if self.is_optional() => inside.unwrapped(),
            _ => self,
        }
    }

    /// The same specs, for a wrapper that puts its own quotes around the value, and pads it.
    pub const fn quoted(self) -> Self {
        self.with(Flags::QUOTED).padding_itself()
    }

    /// The same, unless it is that of a collection. Then no value can be formatted.
    pub const fn without_collections(self) -> Self {
        if self.is_collection() { Self::PLAIN.with(Flags::REFUSED).fallible() } else { self }
    }

    pub const fn is_refused(&self) -> bool {
        self.takes.has(Flags::REFUSED)
    }

    pub const fn is_collection(&self) -> bool {
        matches!(self.grammar, Grammar::Collection(_))
    }

    /// Whether it is that of a built-in number, or of an adapter for one.
    pub const fn is_number(&self) -> bool {
        matches!(self.class(), Some(Class::Integer | Class::Float)) || self.takes.has(Flags::COMMA)
    }

    /// Whether the value is text that a collection puts in quotes.
    pub const fn is_bare_text(&self) -> bool {
        matches!(self.class(), Some(Class::Text | Class::Char)) && !self.takes.has(Flags::QUOTED)
    }

    pub const fn noun(&self) -> &'static str {
        self.noun
    }

    /// The class whose specs these are, if any.
    pub const fn class(&self) -> Option<Class> {
        match self.grammar {
            Grammar::Scalar(class) => Some(class),
            _ => None,
        }
    }

    /// Whether `{}` is the same in every dialect.
    pub const fn has_one_plain_form(&self) -> bool {
        matches!(self.grammar, Grammar::Foreign(_) | Grammar::Collection(_))
    }

    /// Whether a collection's `{:.2?}` or `{:02?}` passes this element by, as it does in std.
    pub const fn is_wordlike(&self) -> bool {
        matches!(self.class(), Some(Class::Text | Class::Char | Class::Bool))
    }

    /// Whether the type takes `0` and so pads itself when asked to with zeros.
    const fn pads_with_zeros(&self) -> bool {
        matches!(self.grammar, Grammar::Scalar(_)) || self.takes.has(Flags::ZERO)
    }

    /// Splits `spec` into the padding that goes around a value, its alignment filled in, and the
    /// spec that the value sees.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn split<'a>(&self, spec: &Spec<'a>) -> (Spec<'static>, Spec<'a>) {
        let spec = &self.read(spec);
        let mut inner = *spec;
        if self.pads_itself(spec) {
            return (Spec::EMPTY, inner);
        }
        let is_foreign = matches!(self.grammar, Grammar::Foreign(_))
            || self.is_foreign_time() && spec.words().is_empty();
        // An alignment overrides `0`, except in std's dialect.
        let has_zeros = spec.zero()
            && (spec.align().is_none() || is_foreign && matches!(spec.dialect(), Dialect::Std));
        match self.grammar {
            // These two are the elements' business: see `RangeSpec::split`.
            Grammar::Collection(_) if spec.fill() == ':' || spec.zero() => {
                return (Spec::EMPTY, inner);
            }
            Grammar::Each(_) => return (Spec::EMPTY, inner),
            // The width of `{:02x?}` is that of each number inside.
            Grammar::Foreign(_)
                if has_zeros
                    && matches!(StdTrait::of(spec), StdTrait::Debug | StdTrait::StdDebug) =>
            {
                return (Spec::EMPTY, inner);
            }
            Grammar::Letters(_) | Grammar::Words(_) | Grammar::Parsed(_) | Grammar::Time(_)
                if spec.letter() == b'?' =>
            {
                inner = inner.with_rest("");
            }
            _ => {}
        }
        if !(has_zeros && self.pads_with_zeros()) {
            inner = inner.without_padding();
            // An impl of one of std's traits may read the alignment, and with no width pads nothing.
            if let (true, Some(align)) = (is_foreign, spec.align()) {
                inner = inner.with_align(align);
            }
        }
        let align = match (spec.align(), self.class()) {
            (Some(align), _) => align,
            (None, Some(Class::Integer | Class::Float | Class::Pointer)) => Align::Right,
            (None, Some(Class::Char | Class::Bool))
                if !matches!(spec.letter(), 0 | b'c' | b's' | b'?') =>
            {
                Align::Right
            }
            (None, _) => Align::Left,
        };
        (spec.padding().with_align(align), inner)
    }
}
