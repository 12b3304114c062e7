//! Arguments whose types are known only at run time.

use platen::dynamic::{Entry, Variant, Visitor};
use platen::printf::{vsprintf, vsprintf_to};
use platen::{ArgList, ErrorKind, Spec, Template, args, vformat};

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

#[test]
fn a_variant_formats_and_fails_as_the_type_that_it_holds() {
    let values = [Value::Integer(-7), Value::Float(2.5), Value::List(vec![10, 11])];
    let entries = values.each_ref().map(Entry::new);
    let (dynamic, fixed) = (ArgList::from(&entries[..]), args![-7, 2.5, [10u8, 11]]);
    for text in ["{} {} {}", "{:+05}{:.3e}{::#x}", "{:.2f}", "{1:x}", "{0:{1}}", "{1:{0}}", "{3}"] {
        assert_eq!(vformat(text, dynamic), vformat(text, fixed), "{text}");
    }
    for text in ["%x %.1f %.3s", "%*f|", "%f", "%d%d"] {
        assert_eq!(vsprintf(text, dynamic), vsprintf(text, fixed), "{text}");
    }
}

#[test]
fn a_variant_sees_the_whole_spec_of_its_field() {
    let values = [Value::Integer(2), Value::Tail("abcd")];
    let entries = values.each_ref().map(Entry::new);
    let args = ArgList::from(&entries[..]);
    assert_eq!(vformat("{1:.3} {1:.{0}}", args).unwrap(), "bcd cd");
    assert_eq!(vsprintf("%2$.3s %2$.*1$s", args).unwrap(), "bcd cd");
    assert_eq!(Template::parse_printf("%.*s").unwrap().format(args).unwrap(), "cd");
    assert_eq!(platen::runtime("{1:>3.1}", args).unwrap().to_string(), "  d");
}

#[test]
fn vsprintf_to_appends_all_or_nothing() {
    let mut line = String::from("id ");
    vsprintf_to(&mut line, "%04x", args![255]).unwrap();
    let error = vsprintf_to(&mut line, "%2000d %d", args![1]).unwrap_err();
    assert_eq!((line.as_str(), error.kind()), ("id 00ff", ErrorKind::MissingArgument));
}
