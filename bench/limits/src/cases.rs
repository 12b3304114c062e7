//! The inputs. Each case builds its input, and gives the part that is measured.

use platen::{ArgStore, Checker, ErrorKind, Format, Result, Spec, Template, Writer};
use platen::{args, printf, vformat};

pub type Case = fn(usize) -> Box<dyn Fn()>;

pub const CASES: [(&str, Case); 12] = [
    ("A template of n lines of text", |n| formats("plain {{text}} and no field\n".repeat(n))),
    ("n fields", |n| formats("{0} {1:>9.2f} ".repeat(n / 2))),
    ("n fields in a `Template`", |n| {
        let text = "{0} {1:>9.2f} ".repeat(n / 2);
        Box::new(move || drop(Template::parse(&text).unwrap().format(args![1, 0.5]).unwrap()))
    }),
    ("n printf fields", |n| {
        let text = "%1$d %2$9.2f ".repeat(n / 2);
        Box::new(move || drop(printf::vsprintf(&text, args![1, 0.5]).unwrap()))
    }),
    ("n named arguments", |n| {
        let (text, store) = (fields("name", n), named(n));
        Box::new(move || drop(vformat(&text, store.args()).unwrap()))
    }),
    ("Checking n unknown names among n", |n| {
        let (text, store) = (fields("nom", n), named(n));
        Box::new(move || {
            assert_eq!(Checker::for_args(store.args()).parse(&text).unwrap_err().len(), n);
        })
    }),
    ("Checking n faults of grammar", |n| {
        let text = "} {a b} {:{".repeat(n / 3);
        Box::new(move || drop(Checker::for_args(args![]).parse(&text).unwrap_err()))
    }),
    ("Checking against an original with n specs", |n| {
        let parse = |letter| {
            let text = String::from_iter((0..n).map(|it| format!("{{x:.{it}{letter}}}")));
            Template::parse(&text).unwrap()
        };
        let (original, other) = (parse('f'), parse('e'));
        Box::new(move || Checker::for_original(&original).check(&other).unwrap())
    }),
    ("A letter with n combining marks, padded and cut", |n| {
        let text = "e".to_owned() + &"\u{301}".repeat(n);
        Box::new(move || drop(platen::format!("{text:>9}{text:.1}")))
    }),
    ("The same from a `Display`", |n| {
        let text = "e".to_owned() + &"\u{301}".repeat(n);
        Box::new(move || drop(platen::format!("{:>9}", platen::display(&text))))
    }),
    ("n characters, padded 16 deep", |n| {
        Box::new(move || drop(platen::format!("{}", Nested { depth: 16, len: n })))
    }),
    ("The same, to a stream", |n| {
        Box::new(move || {
            // A bare `Sink` would not even format it.
            let mut stream = std::io::LineWriter::new(std::io::sink());
            platen::write!(stream, "{}", Nested { depth: 16, len: n }).unwrap()
        })
    }),
];

pub const REFUSALS: [(&str, Case); 5] = [
    ("A width of 1,000,001", |_| refused("{0:1000001}".into())),
    ("A precision of 200,000 digits", |n| refused(format!("{{0:.{}f}}", "9".repeat(n)))),
    ("A width of 2⁶⁴ − 1, from an argument", |_| refused("{0:{1}}".into())),
    ("A field with 200,000 counts", |n| refused(format!("{{0{}}}", ":{1}".repeat(n)))),
    ("200,000 fields a million wide, under a cap of 4 KiB", |n| refused("{0:1000000}".repeat(n))),
];

fn formats(text: String) -> Box<dyn Fn()> {
    Box::new(move || drop(vformat(&text, args![1, 0.5]).unwrap()))
}

fn refused(text: String) -> Box<dyn Fn()> {
    Box::new(move || {
        let error = vformat(&text, args![0.5, u64::MAX].with_limit(4096)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
    })
}

fn fields(stem: &str, count: usize) -> String {
    (0..count).map(|nth| format!("{{{stem}{nth}}}")).collect()
}

fn named(count: usize) -> ArgStore {
    let mut store = ArgStore::new();
    (0..count).for_each(|nth| _ = store.push_named(format!("name{nth}"), nth));
    store
}

/// Text inside fields that are each centred in a width just greater than the one inside.
struct Nested {
    depth: usize,
    len: usize,
}

impl Format for Nested {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        let Self { depth, len } = *self;
        match depth {
            0 => (0..len).try_for_each(|_| out.write_char('x')),
            _ => platen::write!(out, "{:^{}}", Self { depth: depth - 1, len }, len + 2 * depth),
        }
    }
}
