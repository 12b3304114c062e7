//! `const_format!`, and the `const` functions behind it on every vector that they can express.

use platen::__private::constant::{Step, Value, write};
use platen::const_format;
use platen_syntax::{ArgRef, Piece, Pieces, brace};

macro_rules! check {
    ($($call:tt)*) => {{
        const TEXT: &str = const_format!($($call)*);
        assert_eq!(TEXT, platen::format!($($call)*));
    }};
}

#[test]
fn it_equals_format() {
    const WIDTH: usize = 12;
    const POINT: (f32, &str) = (-0.1, "x");
    check!("");
    check!("{{{}}} {} {} {} {}", 1 + 2, 0.1 + 0.2, true, 'é', "語");
    check!("{:#_x} {:+,} {:*^#12o} {:#010b} {:c}", u128::MAX, i128::MIN, -8_i8, 5_usize, 0x8a9e);
    check!("{} {:e} {:.330f} {:a} {:#.0G}", f64::MAX, 5e-324, 1e-300, 0.1_f32, f32::INFINITY);
    check!("{POINT.0} {POINT.0:z{WIDTH}.{}f} {POINT.1:─>{WIDTH}} {:.1%}", 0, 0.256);
    check!("{0:?} {0:>20.9?} {1:?} {1:d} {name:.2}", "a\"\n\x01\x7f", '\'', name = "abc");
    check!("{:?} {p.1}", "Zoë 語", p = POINT);
    check!(concat!(file!(), " {}"), const_format!("{:02}", 7));
}

#[test]
fn it_is_an_expression_too() {
    let text: &'static str = const_format!("{:>4}", u8::MAX);
    assert_eq!(text, " 255");
}

fn value(argument: &serde_json::Value) -> Option<Value<'_>> {
    let text = argument[1].as_str()?;
    macro_rules! types {
        ($($type:ident)*) => {
            match argument[0].as_str()? {
                $(stringify!($type) => Some(Value::of(text.parse::<$type>().unwrap())),)*
                "str" => Some(Value::Text(text)),
                _ => None,
            }
        };
    }
    types!(i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 bool char)
}

/// What the constant would hold, or the compiler's message. `None` if it cannot be written.
fn evaluate(case: &serde_json::Value) -> Option<Result<String, String>> {
    let find = |arg| match arg {
        ArgRef::Index(index) => value(&case["args"][index]),
        ArgRef::Name(name) => value(case["args"].as_array()?.iter().find(|it| it[2] == name)?),
    };
    let mut bytes = Vec::new();
    for piece in brace::Parser::new(case["fmt"].as_str()?) {
        let field = match piece.ok()? {
            Piece::Text(text) => {
                bytes.extend(text.bytes());
                continue;
            }
            Piece::Field(field) => field,
        };
        let (value, spec) = (find(field.arg)?, field.spec);
        let counts = &field.counts.map(find).collect::<Option<Vec<_>>>()?;
        let steps = [Step { text: "", value, spec, counts, subject: "it", excerpt: "^" }];
        let (start, len) = match std::panic::catch_unwind(|| write(&steps, "", &mut [])) {
            Ok(len) => (bytes.len(), len),
            Err(message) => return Some(Err(*message.downcast().unwrap())),
        };
        bytes.resize(start + len, 0);
        write(&steps, "", &mut bytes[start..]);
    }
    Some(Ok(String::from_utf8(bytes).unwrap()))
}

#[test]
fn the_vectors_give_their_text_or_are_refused() {
    let files = [
        include_str!("vectors/integers.jsonl"),
        include_str!("vectors/floats.jsonl"),
        include_str!("vectors/text.jsonl"),
        include_str!("vectors/syntax.jsonl"),
        include_str!("vectors/beyond-core.jsonl"),
    ];
    let mut equal = 0;
    for line in files.iter().flat_map(|file| file.lines()) {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        match (evaluate(&case), case["out"].as_str()) {
            (None, _) | (Some(Err(_)), None) => {}
            (Some(Ok(text)), expected) => {
                assert_eq!(Some(&*text), expected, "{line}");
                equal += 1;
            }
            (Some(Err(message)), Some(_)) => {
                assert!(message.starts_with("a constant "), "{line}: {message}");
            }
        }
    }
    assert!(equal > 4000, "{equal}");
}

#[test]
fn with_a_capacity_it_can_use_generics() {
    trait Named {
        const NAME: &str;
    }

    struct Tea;

    impl Named for Tea {
        const NAME: &str = "tea";
    }

    impl Tea {
        const VERSION: u8 = 7;
        const PATH: &str = platen::const_format!(capacity: 4, "/v{:02}", Self::VERSION);
    }

    fn label<T: Named, const N: usize>() -> &'static str {
        platen::const_format!(capacity: 8 * 8, "{:>{N}}: {x:.1f}", T::NAME, x = 0.25,)
    }

    assert_eq!((Tea::PATH, label::<Tea, 5>()), ("/v07", "  tea: 0.2"));
    assert_eq!(platen::const_format!(capacity: 0, ""), "");
}
