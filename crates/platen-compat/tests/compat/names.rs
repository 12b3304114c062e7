//! No name of the user's changes an expansion, of this crate's macros or of platen's.

use std::collections::BTreeSet;

use crate::programs::Package;

/// Statements that call each form of each macro, and format `ARG`.
const CALLS: &str = include_str!("calls.txt");

const HEAD: &str = "#![allow(warnings)] use ::core::fmt::Write as _;
    macro_rules! same { ($text:literal) => { $text } }";

const KEYWORDS: &str = "_ Self as break const crate else enum extern false fn for if impl in let match mod mut pub ref \
    return self static struct super true unsafe use where";

fn function(generics: &str, argument: &str) -> String {
    format!(
        "pub fn run<{generics}>() -> ::std::string::String {{ {} }}",
        CALLS.replace("ARG", argument)
    )
}

/// The words of `code` that could be the user's: those that follow no `::` or `.`.
fn names(code: &str) -> BTreeSet<&str> {
    let is_part = |found: char| found.is_ascii_alphanumeric() || found == '_';
    let starts = code.char_indices().filter(|&(at, _)| !code[..at].ends_with(is_part));
    let starts = starts
        .filter(|&(at, _)| !code[..at].trim_end().ends_with('.') && !code[..at].ends_with("::"));
    let words = starts.filter_map(|(at, _)| code[at..].split(|found| !is_part(found)).next());
    words
        .filter(|word| word.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_'))
        .collect()
}

#[test]
#[cfg_attr(any(miri, not(target_arch = "x86_64")), ignore = "runs the compiler")]
fn every_name_in_an_expansion_may_be_the_users() {
    let package = Package::new("names", 2024, Some(""));
    let plain = format!("{HEAD} static SEVEN: u8 = 7; {} fn main() {{}}", function("", "SEVEN"));
    let (expansion, own) = (package.expansion(&plain), names(&plain));
    let is_new =
        |name: &&str| !own.contains(name) && !KEYWORDS.split(' ').any(|word| word == *name);
    let names: Vec<_> = names(&expansion).into_iter().filter(is_new).chain(["N", "T"]).collect();
    assert!(
        ["args", "Text", "__platen_bytes"].iter().all(|name| names.contains(name)),
        "{names:?}"
    );

    let each = |item: &str| String::from_iter(names.iter().map(|name| item.replace('@', name)));
    let mut modules = vec![
        (each("struct @;"), function("", "SEVEN"), String::new()),
        (format!("enum E {{ {} }} use E::*;", each("@,")), function("", "SEVEN"), String::new()),
        (String::new(), function(&each("@,"), "SEVEN"), each("(),")),
        (String::new(), function(&each("const @: ::core::primitive::u8,"), "SEVEN"), each("7,")),
    ];
    // Only a name that an expansion declares could hide an argument.
    let is_declared = |name| {
        ["as", "struct", "const"].iter().any(|word| expansion.contains(&format!("{word} {name}")))
    };
    for name in names.iter().filter(|name| is_declared(**name)) {
        modules.push((
            each("static @: ::core::primitive::u8 = 7;"),
            function("", name),
            String::new(),
        ));
    }

    let mut source = format!("{HEAD} static SEVEN: u8 = 7; {}", function("", "SEVEN"));
    let mut checks = String::new();
    for (nth, (items, function, generics)) in modules.iter().enumerate() {
        source += &format!(
            "mod m{nth} {{ use super::SEVEN; use ::core::fmt::Write as _; {items} {function} }}"
        );
        checks += &format!("assert_eq!(m{nth}::run::<{generics}>(), run());");
    }
    let output = package.cargo("run", "main.rs", &format!("{source} fn main() {{ {checks} }}"));
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
