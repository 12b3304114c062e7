//! The flag `z`.

use platen::{ErrorKind, Format, Spec, Template, Writer, args, vformat};

use crate::support::{Random, doubles};

#[test]
fn it_agrees_with_python() {
    for (spec, value, expected) in [
        ("z.1f", -0.04, "0.0"),
        ("z.1f", -0.05, "-0.1"),
        ("z.0f", -0.5, "0"),
        ("z.0f", -0.500_000_000_000_000_1, "-1"),
        ("+z.2f", -0.001, "+0.00"),
        (" z.2F", -0.0, " 0.00"),
        ("z08.2f", -0.001, "00000.00"),
        ("z#.0f", -0.1, "0."),
        ("z>z6.1f", -0.0, "zzz0.0"),
        ("z>6.1f", -0.0, "zz-0.0"),
        ("z9,.1f", -1234.5, " -1,234.5"),
        ("z.1%", -0.0004, "0.0%"),
        ("z.1%", -0.004, "-0.4%"),
        ("z.1e", -0.0, "0.0e+00"),
        ("z.1e", -1e-300, "-1.0e-300"),
        ("zg", -0.0, "0"),
        ("zf", f64::NEG_INFINITY, "-inf"),
    ] {
        let text = format!("{{:{spec}}}");
        assert_eq!(vformat(&text, args![value]).unwrap(), expected, "{spec}");
        assert_eq!(Template::parse(&text).unwrap().format(args![value]).unwrap(), expected);
    }
}

#[test]
fn it_only_drops_the_minus_of_what_shows_as_zero() {
    let mut random = Random(7);
    for value in doubles(100).into_iter().chain([0.0; 200]) {
        let precision = [format!(".{}", random.below(8)), ".330".into(), String::new()];
        let letter = ["f", "f", "%", "e", "g", "a", "?", ""][random.below(8)];
        let rest = format!("{}{letter}", precision[random.below(3)]);
        let show = |flag: &str, value: f64| vformat(&format!("{{:{flag}{rest}}}"), args![value]);
        let positive = show("", value).unwrap();
        let digits = positive.split(if letter == "a" { 'p' } else { 'e' }).next().unwrap();
        let minus = if digits.chars().all(|it| "0.x%".contains(it)) { "" } else { "-" };
        assert_eq!(show("z", -value).unwrap(), format!("{minus}{positive}"), "{rest} {value:e}");
        assert_eq!(show("z", value).unwrap(), positive);
    }
}

#[test]
fn it_works_in_literals_and_inside_other_values() {
    let (small, width) = (-0.01, 5);
    assert_eq!(platen::format!("{:z} {small:z.1f} {small:z{width}.{}f}", -0f32, 1), "0 0.0   0.0");
    assert_eq!(platen::compiled::format!("{small:+z6.1f}"), "  +0.0");
    let list = [small, -1.0];
    assert_eq!(platen::format!("{list::z.1f} {list:z.1?}"), "[0.0, -1.0] [0.0, -1.0]");
    assert_eq!(platen::format!("{list::>z{width}.1f}"), "[  0.0,  -1.0]");
    assert_eq!(platen::format!("{:z4.1f}", platen::join(list, "|")), " 0.0|-1.0");
    assert_eq!(platen::format!("{:>z11.1f}", Some(small)), "  Some(0.0)");
    assert_eq!(vformat("{0::z{1}.1f}", args![list, 4]).unwrap(), "[ 0.0, -1.0]");
}

#[test]
fn it_is_for_floats_and_follows_the_sign() {
    assert_eq!(vformat("{:z}", args![0]).unwrap_err().kind(), ErrorKind::Mismatch);
    for text in ["{:zz}", "{:z+}", "{:#z}", "{:8zf}", "{:.1zf}", "{:+z<8}", "{:z.}", "{:zd}"] {
        assert_eq!(vformat(text, args![0.0]).unwrap_err().kind(), ErrorKind::Mismatch, "{text}");
    }
}

#[test]
fn a_type_keeps_its_own_words() {
    struct Echo;

    impl Format for Echo {
        const SYNTAX: platen::Syntax = platen::Syntax::words(&["z", "zf", "z8", "z.1f", "zone"]);

        fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> platen::Result {
            out.write_str(spec.rest())
        }
    }

    assert_eq!(platen::format!("{0:z} {0:zf} {0:z8} {0:z.1f} {0:zone}", Echo), "z zf z8 z.1f zone");
    assert_eq!(platen::format!("{:z8} {::>z8}", Some(Echo), [Echo]), "Some(z8) [z8]");
    assert_eq!(platen::format!("{::z.1f}", (Echo, -0.0)), "(z.1f, 0.0)");
}
