//! Everything that can go wrong, and the words for it.

use core::ops::Range;

/// A fault in the grammar of a format string, and its place in bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    /// What is wrong.
    pub fault: Fault,
    /// The field, or as much of it as was read.
    pub place: Range<usize>,
}

macro_rules! faults {
    ($($name:ident: $cause:literal $(, $mend:literal)?;)*) => {
        /// The cause of an error, at compile time or at run time.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u8)]
        pub enum Fault {
            $(#[doc = $cause] $name,)*
        }

        impl Fault {
            /// Every fault, at the index of its discriminant.
            pub const ALL: &[Fault] = &[$(Self::$name,)*];

            /// What is wrong.
            pub const fn cause(self) -> &'static str {
                match self {
                    Self::CountTooLarge if usize::BITS == 16 => "a width or precision is at most 30,000",
                    $(Self::$name => $cause,)*
                }
            }

            /// How to put it right, or nothing.
            pub const fn mend(self) -> &'static str {
                match self {
                    $(Self::$name => concat!($($mend)?),)*
                }
            }
        }
    };
}

faults! {
    // The grammar.
    UnclosedField: "this field is not closed", "end it with `}`, or write `{{` for a brace";
    UnopenedBrace: "this `}` closes no field", "write `}}` for a brace";
    BadArgument: "a field starts with a name, a number, `:` or `}`",
        "write `{}`, `{0}` or `{name}`, with any spec after a `:`; `{{` is a brace";
    Expression: "a field holds a name, not an expression",
        "pass it as an argument: write `{}` here, and the expression after the string";
    SpaceInField: "there is a space inside the braces", "remove it; `{{` is a brace";
    CurlyQuote: "there is a curly quote inside the braces", "put quotes outside the braces";
    FullWidthBrace: "this field has a full-width brace", "write `{` and `}`, not `｛` and `｝`";
    FullWidthMark: "there is a full-width digit or mark inside the braces",
        "write the ASCII one, such as `:` for `：`";
    Invisible: "there is an invisible character inside the braces", "type the field again";
    LeadingZero: "an argument's number has no leading zero", "remove the zero";
    MixedNumbering: "automatic and numbered fields do not mix", "number every field, or none";
    BadCount: "a brace inside a spec holds only an argument's name or number",
        "write `{}`, `{1}` or `{name}` for a width or precision; a brace cannot be the fill";
    MissingPrecision: "there is no precision after the `.`", "write digits or `{}` there, as in `{:.2f}`";
    StdCount: "a width or precision from an argument goes in braces, not before a `$`",
        "write `{:{width}}` for `{:width$}`; for `{:.digits$}` write `{:.{digits}f}` of a float, and `{:.{digits}}` of any other type";
    StdStar: "a precision from an argument is `.{}`, not `.*`",
        "write `{:.{}f}`, and pass the precision after the value";
    TwoGroupings: "`L` does not go with `,` or `_`", "keep one of them";

    // The grammar of printf.
    UnfinishedConversion: "the string ends inside this conversion", "write `%%` for a percent sign";
    UnknownConversion: "there is no such conversion",
        "end it with one of `d i u o x X b B e E f F g G a A c s p`, or write `%%` for a percent sign";
    UnknownMacro: "gettext has no such macro",
        "write one like `%<PRIu64>`, `%<PRIxLEAST8>` or `%<PRIdMAX>`, or `%%` for a percent sign";
    PercentN: "`%n` would write to its argument", "take the length of the output instead";
    PositionZero: "printf counts its arguments from 1", "write `1$` for the first";
    NoBraceEqual: "no field in braces prints the same as this one";

    // The grammar of std.
    BadStdSpec: "std has no such spec",
        "write fill and alignment, sign, `#`, `0`, width, `.` and precision, then one of `? x? X? x X o b e E p`";

    // The arguments.
    MissingArgument: "there is no argument for this field";
    UnknownName: "no argument has this name";
    UnusedArgument: "no field uses this argument";
    Mismatch: "the argument's type does not take this spec";
    NotAsInOriginal: "the original does not show that the argument takes this spec",
        "keep what the original has after the `:` or `%`";
    NotationChanged: "this field changes the notation of its value",
        "keep the type at the end of the spec, such as the `f` of `{:.2f}`";
    CountNotInteger: "a width or precision must be an integer";
    NegativeCount: "a width or precision cannot be negative";
    NotACharacter: "the number is no Unicode scalar value, so it has no format \"c\"";

    // The limits.
    CountTooLarge: "a width or precision is at most 1,000,000";
    OutputTooLarge: "the output is longer than its limit";
    StdCountTooLarge: "std takes a width, precision or position of at most 65,535";
    TooDeep: "specs nest at most 16 deep";
    ForeignCountTooLarge: "a `Display` or `Debug` impl takes a width or precision of at most 65,535";

    // The formatting.
    ValueFailed: "the value could not be formatted";
    JoinUsedUp: "a `join`, `list` or `map` was formatted twice, and the first time used up its iterator",
        "call `.repeatable()` on it";
    DestinationFailed: "the destination refused the text";

    // Captured records.
    BufferFull: "the buffer has no room for the record";
    TruncatedRecord: "the bytes end inside a record";
    DamagedRecord: "a record is damaged";
    UnknownVersion: "a record is of an unknown version", "read it with the release that wrote it, or a later one";

    // Times and locales.
    NoSuchTime: "a field of a date or time is out of its range";
    NoClockFields: "the duration cannot be split into days, hours, minutes and seconds";
    BadTimePattern: "a time pattern has an unknown conversion, or contains itself";
    UnknownLocale: "no locale has this name", "write a language and a territory, as in `de_DE`";
}
