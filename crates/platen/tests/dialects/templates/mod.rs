//! Templates from config files and strangers.

mod checker;
mod gettext;

use std::cell::Cell;
use std::collections::{BTreeMap, HashMap};
use std::fmt;

use platen::printf::vsprintf;
use platen::{ArgRef, ErrorKind, Template, args, vformat};

#[test]
fn fields_are_listed_in_both_dialects() {
    use ArgRef::*;
    fn list(template: &Template) -> Vec<(ArgRef<'_>, Vec<ArgRef<'_>>, &str, &str)> {
        let text = template.as_str();
        template
            .fields()
            .map(|f| (f.arg(), f.counts().collect(), f.spec(), &text[f.range()]))
            .collect()
    }
    assert_eq!(
        list(&Template::parse("é{{{} {a.b::>{w}.{}f}{t:%H:%M}").unwrap()),
        [
            (Index(0), vec![], "", "{}"),
            (Name("a.b"), vec![Name("w"), Index(1)], ":>{w}.{}f", "{a.b::>{w}.{}f}"),
            (Name("t"), vec![], "%H:%M", "{t:%H:%M}"),
        ]
    );
    assert_eq!(
        list(&Template::parse_printf("{} %% %2$05d %1$*3$s").unwrap()),
        [(Index(1), vec![], "05d", "%2$05d"), (Index(0), vec![Index(2)], "*3$s", "%1$*3$s")]
    );
}

#[test]
fn maps_are_named_arguments() {
    let hashed = HashMap::from([("b".to_owned(), 2.5), ("a".to_owned(), 1.0)]);
    let sorted = BTreeMap::from([("b", 2.5), ("a", 1.0)]);
    for args in [(&hashed).into(), (&sorted).into()] {
        assert_eq!(vformat("{b:.2f} {a}", args).unwrap(), "2.50 1");
        for (text, missing) in [("{c}", r#""c""#), ("{}", "0")] {
            assert_eq!(
                vformat(text, args).unwrap_err().to_string(),
                format!(
                    r#"there is no argument {missing}: the names on offer are "a", "b" (at byte 0)"#
                )
            );
        }
    }
    let many: BTreeMap<_, _> = (100..200).map(|n| (format!("n{n}"), n)).collect();
    let message = vformat("{x}", (&many).into()).unwrap_err().to_string();
    assert!(message.ends_with(r#""n119" and 80 more (at byte 0)"#), "{message}");
}

#[test]
fn the_program_keeps_a_spec_to_itself() {
    let template = Template::parse("Fehler {code:>8}").unwrap();
    let text = template.format(args![code = platen::format_args!("{:#06x}", 255)]);
    assert_eq!(text.unwrap(), "Fehler   0x00ff");
}

#[test]
fn a_slip_of_typing_is_named_as_the_cause() {
    let args = args![name = "Ada", n = 1.5, 名前 = "x"];
    for (cause, texts) in [
        ("curly quote", &["{“name”}", "{name’s}", "{«name»}", "{「名前」}", "{n:‘.2f’}"][..]),
        (
            "full-width brace",
            &["{name｝", "｛name}", "{name｝ ｛n}", "{n:.2f｝ {name}", "｛n:.2f}"],
        ),
        ("full-width digit or mark", &["{n：.2f}", "{０}", "{n:.２f}", "{n:．2f}"]),
        (
            "space",
            &["{ name }", "{name }", "{na me}", "{name\u{a0}}", "{name: }", "{n:.2f }", "{n:. 2f}"],
        ),
        ("invisible", &["{\u{200f}name}", "{name\u{200b}}", "{n:f\u{200e}}"]),
    ] {
        for text in texts {
            let message = vformat(text, args).unwrap_err().to_string();
            assert!(message.contains(cause), "{text}: {message}");
        }
    }
    for text in ["{name: >5d}", "{name:“<5d}", r#"{"a": 1}"#, "{n:.2f and {name}", "｛｝ }"] {
        let message = vformat(text, args).unwrap_err().to_string();
        assert!(!message.contains("inside") && !message.contains("full-"), "{text}: {message}");
    }
    assert_eq!(vformat("“{name:’>4}” ｛{名前}｝{n: }", args).unwrap(), "“’Ada” ｛x｝ 1.5");
}

#[test]
fn the_limit_is_exact_on_every_path() {
    let long = Endless(&Cell::new(0), 70).to_string();
    for text in ["", "plain", "{0}", "{0:é^700}.", "{1:.900f}", "{2:>900}", "{2:.600}", "{3:>1000}"]
    {
        let (count, template) = (Cell::new(0), Template::parse(text).unwrap());
        let args = args![7, 0.5, long, Endless(&count, 70)];
        let whole = vformat(text, args).unwrap();
        for limit in [whole.len(), whole.len().saturating_sub(1), 0] {
            let args = args.with_limit(limit);
            let expected =
                if limit < whole.len() { Err(ErrorKind::Limit) } else { Ok(whole.clone()) };
            let mut appended = String::from("kept");
            let outcomes = [
                vformat(text, args),
                template.format(args),
                template.format_to(&mut appended, args).map(|()| appended.split_off(4)),
                template.bind(args).map(|bound| bound.to_string()),
                platen::runtime(text, args).map(|bound| platen::format!("{bound}")),
            ];
            for outcome in outcomes {
                assert_eq!(outcome.map_err(|error| error.kind()), expected, "{text} in {limit}");
            }
            assert_eq!(appended, "kept");
        }
    }
    assert_eq!(vsprintf("%9d", args![1].with_limit(8)).unwrap_err().kind(), ErrorKind::Limit);
}

/// Writes ten bytes so many times, and counts those that were taken.
struct Endless<'a>(&'a Cell<usize>, usize);

impl fmt::Display for Endless<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..self.1)
            .try_for_each(|_| f.write_str("0123456789").map(|()| self.0.set(self.0.get() + 10)))
    }
}

#[test]
fn the_limit_stops_a_call_at_once() {
    for text in ["{0}", "{0:>1000000}", "{1:1000000}", "{1:.1000000f}", "{2::>1000000}"] {
        let (taken, mut string) = (Cell::new(0), String::new());
        let args = args![Endless(&taken, usize::MAX), 0.5, [1, 2]];
        let error = platen::vformat_to(&mut string, text, args.with_limit(1000)).unwrap_err();
        assert_eq!(error.to_string(), "the output is longer than its limit of 1000 bytes");
        assert!(taken.get() < 4000 && string.capacity() < 4000, "{text}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn a_template_is_a_field_of_a_config_file() {
    let read = serde_json::from_str::<BTreeMap<String, Template>>;
    let config = read(r#"{"row":"{n:>3}\n"}"#).unwrap();
    assert_eq!(config["row"].format(args![n = 1]).unwrap(), "  1\n");
    assert_eq!(serde_json::to_string(&config).unwrap(), r#"{"row":"{n:>3}\n"}"#);

    let error = read("{\n\"row\": \"{ n }\"}").unwrap_err();
    assert!(error.line() == 2 && error.to_string().starts_with("there is a space"), "{error}");

    let written = |text| serde_json::to_string(&Template::parse_printf(text).unwrap()).ok();
    assert_eq!((written("%3d"), written("%p")), (Some(r#""{:3d}""#.into()), None));
}
