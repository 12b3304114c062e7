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

        fn check_literal<__PlatenLiteral: $crate::__private::LiteralSpec>() {
            <$type as $crate::Format>::check_literal::<__PlatenLiteral>();
        }
    };
    (nested($($part:ty),+ $(,)?) $($methods:tt)*) => {
        $crate::__platen_parts!(nested($($part),+) $($methods)*);
    };
    (parsed_by($parse:expr) $($methods:tt)*) => {
        const SYNTAX: $crate::Syntax = {
            use $crate::__private::shadow as __platen_text;
            $crate::Syntax::parsed_by(|__platen_text| $crate::__private::verdict(&$parse(__platen_text)))
        } $($methods)*;

        fn check_literal<__PlatenLiteral: $crate::__private::LiteralSpec>() {
            const {
                use $crate::__private::shadow as __platen_text;
                if let $crate::__private::Some(__platen_text) = $crate::__private::parser_text::<__PlatenLiteral>() {
                    if let $crate::__private::Err(__platen_text) = $parse(__platen_text) {
                        $crate::__private::refuse_text::<Self, __PlatenLiteral>(__platen_text);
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

        fn check_literal<__PlatenLiteral: $crate::__private::LiteralSpec>() {
            $(<$part as $crate::Format>::check_literal::<$crate::__private::Inside<Self, __PlatenLiteral>>();)*
        }
    };
}
