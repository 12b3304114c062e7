//! Declaring which specs a type takes.

/// Sets [`Format::SYNTAX`](crate::Format::SYNTAX), inside an `impl Format`.
///
/// | Form | The type takes |
/// |---|---|
/// | `like(T)` | The specs of `T`. |
/// | `nested(A, B)` | Fill, alignment and width for the whole, and what else both `A` and `B` take. |
/// | `parsed_by(parse)` | Any [`rest`](crate::Spec::rest) that a `const fn(&str) -> Result<_, &'static str>` accepts. |
///
/// Methods of [`Syntax`](crate::Syntax) may follow, as in `nested(f64).called("a point")`. Unlike a
/// plain constant, the macro lets the compiler run a type's own parser on a literal, however deep
/// that type lies.
///
/// ```
/// use platen::{Format, Result, Spec, Writer};
///
/// struct Id(u32);
///
/// impl Format for Id {
///     platen::syntax!(like(u32));
///
///     fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
///         out.format(&self.0, spec)
///     }
/// }
///
/// assert_eq!(platen::format!("{:08x}", Id(0xbeef)), "0000beef");
/// ```
#[macro_export]
macro_rules! syntax {
    (like($type:ty) $($methods:tt)*) => {
        const SYNTAX: $crate::Syntax = <$type as $crate::Format>::SYNTAX $($methods)*;

        fn check_literal<PlatenLiteral: $crate::__private::Literal>() {
            <$type as $crate::Format>::check_literal::<PlatenLiteral>();
        }
    };
    (nested($($part:ty),+ $(,)?) $($methods:tt)*) => {
        $crate::__platen_parts!(nested($($part),+) $($methods)*);
    };
    (parsed_by($parse:expr) $($methods:tt)*) => {
        const SYNTAX: $crate::Syntax = $crate::Syntax::parsed_by(|text| $parse(text).map(|_| ())) $($methods)*;

        fn check_literal<PlatenLiteral: $crate::__private::Literal>() {
            const {
                if let ::core::option::Option::Some(text) = $crate::__private::parser_text::<PlatenLiteral>() {
                    if let ::core::result::Result::Err(why) = $parse(text) {
                        $crate::__private::refuse_text::<Self, PlatenLiteral>(why);
                    }
                }
            }
        }
    };
}

/// The syntax that `$grammar` makes of those of the parts.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_parts {
    ($grammar:ident($($part:ty),*) $($methods:tt)*) => {
        const SYNTAX: $crate::Syntax =
            $crate::Syntax::$grammar(&[$(<$part as $crate::Format>::SYNTAX),*]) $($methods)*;

        fn check_literal<PlatenLiteral: $crate::__private::Literal>() {
            $(<$part as $crate::Format>::check_literal::<$crate::__private::Inside<Self, PlatenLiteral>>();)*
        }
    };
}
pub(crate) use __platen_parts as parts;
