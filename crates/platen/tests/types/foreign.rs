use std::fmt::{self, Write};

use platen::{ArgStore, ErrorKind, args, debug, display};

/// Ignores every option, and writes in pieces.
struct Version(u8, u8);

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.0, self.1)
    }
}

/// Has each of std's traits, from the number inside.
struct Number(u32);

macro_rules! forward {
    ($($trait:ident)*) => {$(
        impl fmt::$trait for Number {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$trait::fmt(&self.0, f)
            }
        }
    )*};
}
forward!(Display Debug LowerHex UpperHex Octal Binary LowerExp UpperExp);

#[test]
fn padding_applies_though_the_impl_ignores_it() {
    check!("1.2|1.2  |**1.2| 1.2 ", "{0}|{0:5}|{0:*>5}|{0:^5}", Version(1, 2));
}

#[test]
fn flags_and_precision_are_handed_on() {
    as_std!("{:+}", "{:08}", "{:+08}", "{:x}", "{:#X}", "{:#010b}", "{:o}", "{:.1e}", "{:E}": Number(1234));
    as_std!("{:?}", "{:x?}", "{:#06X?}", "{:>9x}": Number(1234));
    as_std!("{:.3}", "{:+08.1}": display(0.5));
    check!(format!("{:p}", check_pointer as fn()), "{:p}", check_pointer as fn());
}

fn check_pointer() {}

#[test]
fn a_precision_past_that_of_std_is_an_error() {
    assert_eq!(platen::format!("{:.65535}", display(0.5)).len(), 65_537);
    for text in ["{0:.65536}", "{0:.{1}}", "{0:065536}"] {
        assert_eq!(
            platen::runtime(text, args![Number(1), 65_536]).unwrap_err().kind(),
            ErrorKind::Limit
        );
    }
    assert!(platen::write!(String::new(), "{:.{}}", Number(1), 65_536).is_err());
    assert_eq!(platen::format!("{:>100000}", Number(1)).len(), 100_000);
}

#[test]
fn a_trait_that_is_missing_is_named() {
    refuse!("has no format \"x\"", "{:x}", Version(1, 2));
    refuse!("has no format \"x\"", "{:x}", display(1));
    refuse!("try `{:?}`", "{}", std::cmp::Ordering::Less);
}

#[test]
fn generic_code_needs_only_the_bounds_of_std() {
    fn both<T: fmt::Display + fmt::Debug + ?Sized>(value: &T) -> String {
        platen::format!("{value:>3} {value:?}")
    }
    assert_eq!(both("a"), "  a \"a\"");
}

#[test]
fn wrappers_go_into_collections_and_stores() {
    check!("[ 1.2]", "{::>4}", [display(Version(1, 2))]);
    check!("[ff]", "{::x?}", [debug(255)]);
    check!("[1.2, a]", "{}", [&Version(1, 2) as &dyn fmt::Display, &"a"]);

    let mut store = ArgStore::new();
    store.push(display(Version(1, 2))).push(debug([10]));
    let text = platen::vformat("{0:>4} {0:?} {1} {1:02x?} {1:#?}", store.args());
    assert_eq!(text.unwrap(), " 1.2 1.2 [10] [0a] [\n    10,\n]");
}

#[test]
fn arguments_go_wherever_display_does() {
    assert_eq!(format!("{:*>7}", platen::format_args!("{:,}", 1234)), "**1,234");
    check!("  a=1|", "{:>5}|", platen::format_args!("{}={}", "a", 1));
    check!("  a=1|", "{:>5}|", format_args!("{}={}", "a", 1));
    let payload = std::panic::catch_unwind(|| panic!("{}", platen::format_args!("{:.1%}", 0.5)));
    assert_eq!(payload.unwrap_err().downcast_ref::<String>().unwrap(), "50.0%");
}

#[test]
fn write_works_on_a_formatter() {
    struct Price(f64);

    impl fmt::Display for Price {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            platen::write!(f, "{:,.2f}", self.0)?;
            f.write_char('€')
        }
    }
    assert_eq!(Price(1234.5).to_string(), "1,234.50€");
    check!(" 1,234.50€", "{:>10}", Price(1234.5));
}

#[test]
#[cfg(feature = "alloc")]
fn the_settings_of_a_call_outlast_values_that_have_only_display() {
    let comma = platen::Locale::C.with_decimal_point(",");
    let (a, b) = ('a'.escape_debug(), 'b');
    assert_eq!(platen::format!(locale: &comma, "{a}{b}{a} {:L}", 0.5), "aba 0,5");

    let mut bytes = Vec::<u8>::new();
    platen::format_to!(&mut bytes, "{a}{b}{}", platen::bytes(b"\xff"));
    assert_eq!(bytes, b"ab\xff");

    let held = platen::format_args!("{a}{b}{}", platen::join(vec![1, 2], "+"));
    assert_eq!([held.to_string(), held.to_string()], ["ab1+2", "ab1+2"]);
}
