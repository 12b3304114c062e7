//! Generated programs, which have the compiler as the judge.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use platen::{Template, args};

use crate::values::seeded;

pub(crate) struct Package(PathBuf);

impl Package {
    /// `compat` is what follows the path in the dependency on platen-compat, if there is one.
    pub(crate) fn new(name: &str, edition: u32, compat: Option<&str>) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs").join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let home = env!("CARGO_MANIFEST_DIR");
        let dependency = compat.map(|more| {
            let platen = Path::new(home).join("../platen");
            format!("platen-compat = {{ path = {home:?}{more} }}\nplaten = {{ path = {platen:?}{more} }}")
        });
        // With debug assertions the macros are std's.
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"{edition}\"\n[workspace]\n\
            [profile.dev]\ndebug = false\nincremental = false\ndebug-assertions = false\n\
            [dependencies]\n{}",
            dependency.unwrap_or_default()
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::copy(Path::new(home).join("../../Cargo.lock"), folder.join("Cargo.lock")).ok();
        Self(folder)
    }

    pub(crate) fn cargo(&self, action: &str, file: &str, source: &str) -> Output {
        self.command(action, file, source).output().unwrap()
    }

    /// `source`, with its macros expanded.
    pub(crate) fn expansion(&self, source: &str) -> String {
        let mut cargo = self.command("rustc", "main.rs", source);
        let output = cargo
            .args(["--", "-Zunpretty=expanded"])
            .env("RUSTC_BOOTSTRAP", "names")
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    fn command(&self, action: &str, file: &str, source: &str) -> Command {
        fs::write(self.0.join("src").join(file), source).unwrap();
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([action, "--quiet", "--offline", "--color=never", "--message-format=short"]);
        cargo.args(["--target-dir", "../target"]).current_dir(&self.0);
        cargo
    }

    /// Runs `lines` after `head`, which is one line and opens `main`. Gives the indices of those
    /// that do not compile, and what the others print.
    fn run(&self, head: &str, lines: &[String]) -> (BTreeSet<usize>, String) {
        let mut refused = BTreeSet::new();
        // One stage's errors hide those of the next.
        loop {
            let kept = |(index, line)| if refused.contains(&index) { "" } else { line };
            let body: Vec<_> = lines.iter().map(String::as_str).enumerate().map(kept).collect();
            let output = self.cargo("run", "main.rs", &format!("{head}\n{}\n}}", body.join("\n")));
            if output.status.success() {
                return (refused, String::from_utf8(output.stdout).unwrap());
            }
            let (messages, known) = (String::from_utf8_lossy(&output.stderr), refused.len());
            refused.extend(
                messages.lines().filter(|line| line.contains(": error")).filter_map(|line| {
                    line.split(':').nth(1)?.parse::<usize>().ok()?.checked_sub(2)
                }),
            );
            assert!(refused.len() > known, "{messages}");
        }
    }
}

#[test]
#[cfg_attr(any(miri, not(target_arch = "x86_64")), ignore = "runs the compiler")]
fn the_grammar_is_the_compilers() {
    /// The likely tokens for each place in a field. Any may be left out, or land in another place.
    const PLACES: &[&[&str]] = &[
        &["0", "1", "01", "3", "a", "é", "_", "r#a", "a.0", "{", " "],
        &[" ", "\u{a0}"],
        &[":"],
        &["<", "*^", "}>", "{<", "é>", "0<", " ^", ">>", ".<", "="],
        &["+", "-", " "],
        &["#"],
        &["0", "00"],
        &["7", "0$", "1$", "a$", "é$", "x$", "$", "*", "{}", ","],
        &[".", ".2", ".*", ".0$", ".a$", ".e$", ".02"],
        &["?", "x?", "X?", "x", "X", "o", "b", "e", "E", "p", "d", "s", "?#", "e?"],
        &[" ", "\t", "}", "}}", "}{"],
    ];
    let mut random = seeded(4).map(|bits| (bits >> 32) as usize);
    let mut below = |limit: usize| random.next().unwrap() % limit;
    let mut field = || -> String {
        let mut token = |place: usize| {
            let tokens = PLACES[if below(40) == 0 { below(PLACES.len()) } else { place }];
            if tokens == [":"] || below(4) == 0 { tokens[below(tokens.len())] } else { "" }
        };
        (0..PLACES.len()).map(&mut token).collect()
    };
    // The start uses every argument, which std insists on.
    let texts: Vec<_> =
        (0..1500).map(|_| format!("{{0}}{{1}}{{a}}{{é}}|{{{}}}", field())).collect();
    let call = |text| format!("println!({text:?}, 11usize, 2usize, a = 5usize, é = 3usize);");
    let lines: Vec<_> = texts.iter().map(call).collect();
    let (refused, printed) = Package::new("grammar", 2024, None).run("fn main() {", &lines);
    assert!((300..1200).contains(&refused.len()), "{}", refused.len());

    let mut printed = printed.lines();
    for (index, text) in texts.iter().enumerate() {
        let ours = Template::parse_std(text)
            .and_then(|template| template.format(args![11usize, 2usize, a = 5usize, é = 3usize]));
        let expected = if refused.contains(&index) { None } else { printed.next() };
        assert_eq!(ours.as_deref().ok(), expected, "{text:?}");
    }
}

#[test]
#[ignore = "builds platen again"]
fn what_std_refuses_is_refused() {
    let lines: Vec<_> = include_str!("refused.txt").lines().map(String::from).collect();
    let head = "use std::fmt::Write; #[repr(packed)] struct Packed(u8, u32); struct Mute; \
        fn main() { let (mut s, x) = (String::new(), 1);";
    let all = (0..lines.len()).collect();
    assert_eq!(Package::new("refused-by-std", 2024, None).run(head, &lines).0, all);
    let head = format!("#[macro_use] extern crate platen_compat; {head}");
    assert_eq!(Package::new("refused", 2024, Some("")).run(&head, &lines).0, all);
}

#[test]
#[ignore = "builds platen again"]
fn old_editions_and_no_std_build_with_no_warning() {
    let source = |format: &str| {
        format!(
            "#![no_std] #![forbid(unsafe_code, warnings)]
            #[macro_use] extern crate platen_compat;
            use core::fmt::{{Result, Write}};
            pub fn log<W: Write>(out: &mut W, level: u8, async_: &str) -> Result {{
                write!(out, \"{{level}}\")?; {format}
                writeln!(out, concat!(\"{{}}\"), 1)?;
                writeln!(out, \"{{:>1$.1}} {{async_:?}}\", 0.5, usize::from(level))
            }}"
        )
    };
    for (name, edition, features, format) in [
        ("bare", 2018, ", default-features = false", ""),
        ("old", 2015, "", "out.write_str(&format!(\"{dyn:5}\", dyn = level))?;"),
    ] {
        let package = Package::new(name, edition, Some(features));
        let output = package.cargo("build", "lib.rs", &source(format));
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }
}

#[test]
#[ignore = "takes minutes to compile"]
fn every_spec_as_a_literal() {
    const PLACES: [&[&str]; 6] = [
        &["", "<", "é^", "0>"],
        &["", "+", "-"],
        &["", "#"],
        &["", "0"],
        &["", "9", "w$"],
        &["", ".2", ".p$"],
    ];
    let heads = PLACES.iter().fold(vec![String::new()], |heads, parts| {
        heads.iter().flat_map(|head| parts.iter().map(move |part| head.clone() + part)).collect()
    });
    let values = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/compat/values.rs");
    let head = format!("#[path = {values:?}] mod values; use values::*; fn main() {{");
    let mut lines = Vec::new();
    for (types, letters) in [
        (&["i8", "u32", "i64", "u128"][..], " ? x? x X o b e"),
        (&["f32", "f64"], " ? e E"),
        (&["String", "char", "bool"], " ?"),
        (&["*const u8"], "p ?"),
        (&["Spy"], " ? x? X? x X o b e E p"),
    ] {
        for (type_name, letter) in
            types.iter().flat_map(|&t| letters.split(' ').map(move |l| (t, l)))
        {
            for heads in heads.chunks(54) {
                let text: String =
                    heads.iter().map(|head| format!("{{v:{head}{letter}}}|")).collect();
                lines.push(format!(
                    "for v in <{type_name}>::values(20) {{ for (w, p) in [(0, 0), (5, 1), (40, 19)] \
                    {{ assert_eq!(platen_compat::format!({text:?}), format!({text:?})); }} }}"
                ));
            }
        }
    }
    assert_eq!(Package::new("literals", 2024, Some("")).run(&head, &lines).0, BTreeSet::new());
}
