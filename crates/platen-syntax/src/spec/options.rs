//! The choices that the parts of a spec stand for.

/// Where a value goes within its width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// `<`
    Left = 1,
    /// `>`
    Right,
    /// `^`. An odd column goes to the right.
    Center,
}

/// Which numbers show a sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sign {
    /// `-`: only negative ones, as with no sign in the spec.
    Minus = 1,
    /// `+`: all.
    Plus,
    /// A space stands before those that are not negative.
    Space,
}

/// What separates groups of digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grouping {
    /// `,`
    Comma = 1,
    /// `_`
    Underscore,
    /// `L`, which also asks for the locale's decimal point and names.
    Locale,
}

/// Whose grammar a string is in, and whose rules its output follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// platen's own, which is {fmt}'s.
    Brace,
    /// C's.
    Printf,
    /// `std::fmt`'s.
    Std,
}

/// The length modifiers of printf that cut an integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Narrowing {
    /// `hh`: to 8 bits.
    Char = 1,
    /// `h`: to 16 bits.
    Short,
}
