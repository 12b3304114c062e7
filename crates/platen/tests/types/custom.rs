use std::fmt;

use platen::{Error, Format, Result, Spec, Syntax, Writer, join};

#[derive(Clone, Copy, Debug)]
enum Colour {
    Red,
    Green,
}

impl Format for Colour {
    platen::syntax!(like(str));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        out.format(["red", "green"][*self as usize], spec)
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("by Display")
    }
}

struct Id<T>(T);

impl<T: Format> Format for Id<T> {
    platen::syntax!(like(T));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        out.format(&self.0, spec)
    }
}

#[test]
fn formats_as_another_type() {
    check!("       red|gre", "{:>10}|{:.3}", Colour::Red, Colour::Green);
    check!("0000beef|    1|-001", "{:08x}|{:5}|{:04}", Id(0xbeef), Id(Colour::Green as u8), Id(-1));
    check!("[ 1]| [1]", "{0::>2}|{0:>4}", Id([1]));
    refuse!("is a string", "{:x}", Colour::Red);
}

#[test]
fn format_beats_display_and_debug_beats_format() {
    check!("red Red \"a\"", "{0} {0:?} {1:?}", Colour::Red, Id("a"));
}

struct Point(f64, f64);

impl Format for Point {
    platen::syntax!(nested(f64).called("a point"));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        out.write_char('(')?;
        out.format(&join([self.0, self.1], ", "), spec)?;
        out.write_char(')')
    }
}

#[test]
fn padding_is_for_the_whole_and_the_rest_for_each_part() {
    check!("        (1.00, 2.00)", "{:>20.2f}", Point(1.0, 2.0));
    check!("(+1, +2)**", "{:*<+{}}", Point(1.0, 2.0), 10);
    refuse!("holds a float", "{:x}", Point(1.0, 2.0));
    refuse!("is a point, which takes no \"0\"", "{:08}", Point(1.0, 2.0));
}

/// Writes the spec that it gets.
struct Echo;

impl Format for Echo {
    const SYNTAX: Syntax = Syntax::words(&["polar", "c"]).with_precision();

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        platen::write!(out, "<{} {}>", spec.rest(), spec.precision())
    }
}

#[test]
fn has_words_of_its_own() {
    check!("  <polar Some(2)>|<c None>|< None>", "{0:>17.2polar}|{0:c}|{0:?}", Echo);
    refuse!("has no format \"pole\"", "{:pole}", Echo);
    refuse!("takes no sign", "{:+c}", Echo);
}

struct Flags(u8);

/// The characters for a bit that is off and one that is on.
const fn marks(text: &str) -> Result<[u8; 2], &'static str> {
    match *text.as_bytes() {
        [] => Ok(*b"01"),
        [off, b'/', on] => Ok([off, on]),
        _ => Err("write two characters with `/` between them"),
    }
}

impl Format for Flags {
    platen::syntax!(parsed_by(marks).called("a set of flags"));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let marks = marks(spec.rest()).map_err(Error::custom)?;
        (0..3).try_for_each(|bit| out.write_char(marks[usize::from(self.0 >> bit & 1)].into()))
    }
}

#[test]
fn has_a_parser_of_its_own() {
    check!("100|  ynn|100", "{0}|{0:>5n/y}|{0:?}", Flags(1));
    check!(
        "[Some(ynn)] (ynn, nyn) ynn",
        "{::n/y} {::n/y} {:n/y}",
        [Some(Flags(1))],
        (Flags(1), Id(Flags(2))),
        join([Flags(1)], "")
    );
    refuse!("is a set of flags, which has no format \"ny\": write two", "{:ny}", Flags(1));
    refuse!("holds a set of flags", "{::ny}", [Some(Flags(1))]);
    refuse!("holds a set of flags", "{:ny}", join([Flags(1)], ""));
}

trait Shape {
    fn area(&self) -> f64;
}

impl Shape for Point {
    fn area(&self) -> f64 {
        self.0 * self.1
    }
}

impl Format for dyn Shape + '_ {
    platen::syntax!(like(f64));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        out.format(&self.area(), spec)
    }
}

#[test]
fn trait_objects_and_generic_code() {
    fn cell<T: Format + ?Sized>(value: &T) -> String {
        platen::format!("{value:>4}")
    }
    let shapes: Vec<Box<dyn Shape>> = vec![Box::new(Point(2.0, 3.0))];
    check!("[6.0] 6.00", "{::.1f} {:.2f}", shapes, *shapes[0]);
    assert_eq!(cell(&*shapes[0]) + &cell("a"), "   6   a");
}
