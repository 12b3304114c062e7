//! The calls. Each contender compiles this file with its own macros, in the `Display` impls too.

#![allow(unused_imports, reason = "platen's `write!` needs no trait in scope")]

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter, Write as _};
use std::fs::File;
use std::io::{self, BufWriter, Write as _};
use std::net::Ipv4Addr;
use std::path::PathBuf;
use std::time::Duration;

use super::{format, println, write, writeln};
use crate::inputs::{Account, Entry, Expression, Keyword, Statement, Version};

pub fn two_words((module, name): &(String, &str)) -> String {
    format!("{module}::{name}")
}

pub fn prefix_word(name: &&str) -> String {
    format!("--{name}")
}

pub fn prefix_counter(counter: &usize) -> String {
    format!("item_{counter}")
}

pub fn long_strings((head, body): &(&str, &str)) -> String {
    format!("{head}\n{body}")
}

pub fn path_error((path, error): &(PathBuf, io::Error)) -> String {
    format!("cannot open {}: {error}", path.display())
}

pub fn hex_bytes(digest: &[u8; 20]) -> String {
    let mut text = String::new();
    for byte in digest {
        write!(text, "{byte:02x}").unwrap();
    }
    text
}

pub fn version_to_string(version: &Version) -> String {
    Shown(version).to_string()
}

pub fn tree(expression: &Expression) -> String {
    format!("{}", Shown(expression))
}

pub fn address_duration((address, time): &(Ipv4Addr, Duration)) -> String {
    format!("reply from {address} in {time:?}")
}

pub fn debug_word(word: &&str) -> String {
    format!("{word:?}")
}

pub fn debug_integers(integers: &Vec<u32>) -> String {
    format!("{integers:?}")
}

pub fn debug_map(map: &BTreeMap<String, u32>) -> String {
    format!("{map:?}")
}

pub fn debug_struct(account: &Account) -> String {
    format!("{account:?}")
}

pub fn pretty_struct(account: &Account) -> String {
    format!("{account:#?}")
}

pub fn page(entries: &&[Entry]) -> String {
    let mut text = String::new();
    for entry in *entries {
        writeln!(text, "{}: {}", entry.number, entry.name).unwrap();
    }
    text
}

pub fn line(out: &mut BufWriter<File>, entry: &Entry) -> io::Result<()> {
    writeln!(out, "{}: {}", entry.number, entry.name)
}

pub fn print_line(entry: &Entry) {
    println!("{}: {}", entry.number, entry.name);
}

pub fn write_text(out: &mut String, keyword: &Keyword) -> fmt::Result {
    match keyword {
        Keyword::Select => write!(out, "SELECT "),
        Keyword::Insert => write!(out, "INSERT INTO "),
        Keyword::Update => write!(out, "UPDATE "),
        Keyword::Delete => writeln!(out, "DELETE FROM"),
    }
}

pub fn write_word(out: &mut String, word: &&str) -> fmt::Result {
    write!(out, "{word}")
}

pub fn write_text_word(out: &mut String, word: &&str) -> fmt::Result {
    write!(out, " AS {word}")
}

pub fn write_custom(out: &mut String, statement: &Statement) -> fmt::Result {
    write!(out, "{} {};", Shown(&statement.keyword), Name(statement.table))
}

pub fn enum_to_string(keyword: &Keyword) -> String {
    Shown(keyword).to_string()
}

pub fn newtype(word: &&str) -> String {
    format!("no table `{}`", Name(word))
}

pub fn message(Statement { keyword, table, column, line }: &Statement) -> String {
    format!("line {line}: {} names the column `{column}`, which `{table}` lacks", Shown(keyword))
}

pub fn debug_enum(keyword: &Option<Keyword>) -> String {
    format!("unexpected {keyword:?}")
}

/// Gives the inputs, which the contenders share, a `Display` of this contender's.
struct Shown<'a, T>(&'a T);

impl Display for Shown<'_, Version> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}.{}", self.0.major, self.0.minor, self.0.patch)
    }
}

impl Display for Shown<'_, Expression> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Expression::Name(name) => write!(f, "{name}"),
            Expression::Number(number) => write!(f, "{number}"),
            Expression::Call(name, argument) => write!(f, "{name}({})", Shown(&**argument)),
            Expression::Binary(left, operator, right) => {
                write!(f, "({} {operator} {})", Shown(&**left), Shown(&**right))
            }
        }
    }
}

impl Display for Shown<'_, Keyword> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Keyword::Select => write!(f, "SELECT"),
            Keyword::Insert => write!(f, "INSERT INTO"),
            Keyword::Update => write!(f, "UPDATE"),
            Keyword::Delete => write!(f, "DELETE FROM"),
        }
    }
}

struct Name<'a>(&'a str);

impl Display for Name<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}
