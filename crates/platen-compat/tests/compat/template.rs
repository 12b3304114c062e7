//! `Template::parse_std` against std, over every flag, width, precision and trait.

use std::fmt;

use platen::{ArgList, ErrorKind, Template, args};

use crate::values::Values;

type ByStd<T> = fn(&T, usize, usize) -> String;

/// Every spec for one trait, each with a function that has std format by it.
macro_rules! grid {
    ($trait:ident $letter:literal) => {{
        let mut grid = Vec::<(&str, ByStd<dyn fmt::$trait>)>::new();
        grid!(@each grid [] ["" "<" "é^" "0>"] ["" "+"] ["" "#"] ["" "0"] ["" "w$"] ["" ".p$"] [$letter]);
        grid
    }};
    (@each $grid:ident $done:tt [$($part:literal)*] $($more:tt)*) => {
        grid!(@fan $grid $done [$($part)*] [$($more)*]);
    };
    (@fan $grid:ident $done:tt [$($part:literal)*] $more:tt) => { $(grid!(@add $grid $done $part $more);)* };
    (@add $grid:ident [$($done:tt)*] $part:literal [$($more:tt)*]) => {
        grid!(@each $grid [$($done)* $part] $($more)*);
    };
    (@each $grid:ident [$($part:literal)*]) => {
        $grid.push((concat!("{:", $($part,)* "}|{w}{p}"), |value, w, p| {
            std::format!(concat!("{:", $($part,)* "}|{w}{p}"), value, w = w, p = p)
        }));
    };
}

macro_rules! grids {
    ($($name:ident: $trait:ident $letter:literal for $types:tt;)*) => {$(
        #[test]
        fn $name() {
            for (text, by_std) in grid!($trait $letter) {
                let template = Template::parse_std(text).unwrap();
                grids!(@types template, by_std, $types);
            }
        }
    )*};
    (@types $template:ident, $by_std:ident, [integers $($more:ty),*]) => {
        grids!(@types $template, $by_std,
            [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize $(, $more)*]);
    };
    (@types $template:ident, $by_std:ident, [$($type:ty),*]) => {$(
        for value in <$type>::values(4) {
            for (w, p) in [(0, 1), (3, 0), (12, 3), (41, 20)] {
                let ours = $template.format(args![value, w = w, p = p]).unwrap();
                assert_eq!(ours, $by_std(&value, w, p), "{:?} of {value:?}", $template);
            }
        }
    )*};
}

grids! {
    display: Display "" for [integers f32, f64, String, char, bool];
    debug: Debug "?" for [integers f32, f64, String, char, bool, *const u8];
    hex_debug: Debug "x?" for [i8, u64, f64, String, char, bool];
    upper_hex_debug: Debug "X?" for [i16, u128];
    lower_hex: LowerHex "x" for [integers];
    upper_hex: UpperHex "X" for [integers];
    octal: Octal "o" for [integers];
    binary: Binary "b" for [integers];
    lower_exp: LowerExp "e" for [i8, i64, u128, f32, f64];
    upper_exp: UpperExp "E" for [u16, i128, f32, f64];
}

fn render(text: &str, args: ArgList<'_>) -> platen::Result<String> {
    let template = Template::parse_std(text)?;
    let bound = template.bind(args).map(|bound| bound.to_string());
    assert_eq!(bound, template.format(args));
    bound
}

#[test]
fn other_types_get_their_flags_and_are_padded_whole() {
    let (pair, address) = (Some((0.25, "é\u{301}")), std::net::Ipv4Addr::LOCALHOST);
    assert_eq!(
        render(
            "{0:+.1?} {0:#?} {1:*>12} {2:02x?} {3:#p}",
            args![pair, address, [1, 200], &raw const pair]
        ),
        Ok(std::format!(
            "{0:+.1?} {0:#?} {1:*>12} {2:02x?} {3:#p}",
            pair,
            address,
            [1, 200],
            &raw const pair
        ))
    );
    assert_eq!(render("{:#00p}", args![std::ptr::null::<u8>()]).unwrap(), "0x0");
    assert_eq!(render("{:>9?}", args![Some(1)]).unwrap(), "  Some(1)");
}

#[test]
fn stored_arguments_and_fields() {
    let mut store = platen::ArgStore::new();
    store.push(-2i16).push_named("x", 1.0).push_named("digits", 2usize);
    assert_eq!(
        render("{:x} {0:#x?} {x:#?} {x:.digits$}", store.args()).unwrap(),
        "fffe 0xfffe 1.0 1.00"
    );

    let template = Template::parse_std("{:.*} {x:w$}").unwrap();
    let fields: Vec<_> = template.fields().map(|field| (field.arg(), field.spec())).collect();
    assert_eq!(fields, [(platen::ArgRef::Index(1), ".*"), (platen::ArgRef::Name("x"), "w$")]);
}

#[test]
fn errors_name_the_cause_and_the_place() {
    for (text, kind, place) in [
        ("a {:.2f}", ErrorKind::Syntax, 2..8),
        ("{:>4", ErrorKind::Syntax, 0..4),
        ("{} }", ErrorKind::Syntax, 3..4),
        ("{:65536}", ErrorKind::Limit, 0..8),
        ("{:x}", ErrorKind::Mismatch, 0..4),
        ("{:0$}", ErrorKind::Mismatch, 0..5),
        ("{} {}", ErrorKind::MissingArgument, 3..5),
    ] {
        let error = render(text, args![0.5]).unwrap_err();
        assert_eq!((error.kind(), error.range()), (kind, Some(place)), "{text}: {error}");
    }
}
