//! Arguments whose types are known only at run time.

use platen::dynamic::{self, Variant, Visitor};
use platen::printf::vsprintf;
use platen::{Result, Spec, args, vformat};

enum Value {
    Integer(i32),
    Float(f64),
    List(Vec<u8>),
    /// The end of a text, as long as the precision says. It shows which spec the value was given.
    Tail(&'static str),
}

impl Variant for Value {
    fn visit<'a, V: Visitor<'a>>(&'a self, spec: &Spec<'_>, visitor: V) -> V::Output {
        match self {
            Self::Integer(integer) => visitor.visit(integer),
            Self::Float(float) => visitor.visit(float),
            Self::List(list) => visitor.visit(&list[..]),
            Self::Tail(text) => visitor.visit(&text[text.len() - spec.precision().unwrap_or(0)..]),
        }
    }
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8(bytes.to_vec()).unwrap()
}

fn format(format: &str, values: &[Value]) -> Result<String> {
    dynamic::format(format, values, text)
}

fn sprintf(format: &str, values: &[Value]) -> Result<String> {
    dynamic::sprintf(format, values, text)
}

#[test]
fn a_variant_formats_and_fails_as_the_type_that_it_holds() {
    let values = [Value::Integer(-7), Value::Float(2.5), Value::List(vec![10, 11])];
    let args = args![-7, 2.5, [10u8, 11]];
    let fields =
        ["", "a", "{}", "{:+05}", "{:.3e}", "{::#x}", "{:c}", "{1}", "{:{}}", "{x}", "{{", "{"];
    let conversions =
        ["", "a", "%s", "%u", "%-5ld", "%.1f", "%hhx", "%c", "%2$e", "%*s", "%%", "%"];
    for nth in 0..12usize.pow(4) {
        let join = |parts: [&str; 12]| [1, 12, 144, 1728].map(|by| parts[nth / by % 12]).concat();
        let (braces, printf) = (join(fields), join(conversions));
        assert_eq!(format(&braces, &values), vformat(&braces, args), "{braces}");
        assert_eq!(sprintf(&printf, &values), vsprintf(&printf, args), "{printf}");
    }
    assert_eq!(format("{}", &[]), vformat("{}", args![]));
}

#[test]
fn text_of_any_length_is_lent_whole() {
    for width in 1..1500 {
        let values = [Value::Integer(1), Value::Integer(width), Value::Integer(2)];
        assert_eq!(format("{:{}}{}", &values).unwrap(), format!("{:1$}2", 1, width as usize));
    }
}

#[test]
fn a_variant_sees_the_whole_spec_of_its_field() {
    let values = [Value::Integer(2), Value::Tail("abcd")];
    assert_eq!(format("{1:.3} {1:.{0}}", &values).unwrap(), "bcd cd");
    assert_eq!(sprintf("%2$.3s %2$.*1$s", &values).unwrap(), "bcd cd");
    assert_eq!(sprintf("%d %3.1s", &values).unwrap(), "2   d");
}
