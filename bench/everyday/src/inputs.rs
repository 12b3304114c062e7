//! The seeded inputs. Words have 3 to 16 letters, and counters run from 0 to 999 in sequence.

use std::collections::BTreeMap;
use std::io;
use std::net::Ipv4Addr;
use std::path::PathBuf;
use std::time::Duration;

use corpus::Rng;
use harness::inputs;

pub fn word(rng: &mut Rng) -> &'static str {
    inputs::word(rng).get()
}

pub fn two_words(rng: &mut Rng) -> (String, &'static str) {
    (word(rng).to_owned(), word(rng))
}

pub fn counter() -> impl FnMut(&mut Rng) -> usize {
    let mut next = inputs::sequential();
    move |rng| next(rng) as usize
}

/// A number of 1 to 16 bits, each length as likely as another.
fn small(rng: &mut Rng) -> u32 {
    inputs::up_to_bits(rng, 16) as u32
}

/// Two strings of 300 to 900 bytes.
pub fn long_strings() -> impl FnMut(&mut Rng) -> (&'static str, &'static str) {
    let text: &str = String::from_iter(inputs::generate(inputs::letter)).leak();
    let piece = move |rng: &mut Rng| {
        let start = rng.within(0..=text.len() as u64 - 900) as usize;
        &text[start..][..rng.within(300..=900) as usize]
    };
    move |rng| (piece(rng), piece(rng))
}

pub fn failure(rng: &mut Rng) -> (PathBuf, io::Error) {
    let path = PathBuf::from_iter(["/home", word(rng), word(rng)]).with_extension("toml");
    let code = rng.pick(&[libc::ENOENT, libc::EACCES, libc::EISDIR]);
    (path, io::Error::from_raw_os_error(code))
}

pub fn digest(rng: &mut Rng) -> [u8; 20] {
    std::array::from_fn(|_| rng.bits() as u8)
}

pub struct Version {
    pub major: u64,
    pub minor: u64,
    pub patch: u64,
}

pub fn version(rng: &mut Rng) -> Version {
    Version { major: rng.within(0..=3), minor: rng.within(0..=40), patch: rng.within(0..=15) }
}

pub enum Expression {
    Name(String),
    Number(u32),
    Call(String, Box<Self>),
    Binary(Box<Self>, &'static str, Box<Self>),
}

/// Six levels. One side of each operator is a leaf, as in most written expressions.
pub fn tree(rng: &mut Rng) -> Expression {
    fn leaf(rng: &mut Rng) -> Expression {
        match rng.within(0..=2) {
            0 => Expression::Number(small(rng)),
            _ => Expression::Name(word(rng).to_owned()),
        }
    }
    (1..6).fold(leaf(rng), |inner, _| {
        let (inner, operator) = (Box::new(inner), rng.pick(&["+", "*", "==", "AND"]));
        match rng.within(0..=2) {
            0 => Expression::Call(word(rng).to_owned(), inner),
            1 => Expression::Binary(inner, operator, Box::new(leaf(rng))),
            _ => Expression::Binary(Box::new(leaf(rng)), operator, inner),
        }
    })
}

/// Any address, and a time from a microsecond to about four seconds.
pub fn reply(rng: &mut Rng) -> (Ipv4Addr, Duration) {
    let power = rng.within(10..=31);
    let nanos = rng.within(1 << power..=2 << power);
    (Ipv4Addr::from_bits(rng.bits() as u32), Duration::from_nanos(nanos))
}

pub fn integers(rng: &mut Rng) -> Vec<u32> {
    (0..12).map(|_| small(rng)).collect()
}

pub fn map(rng: &mut Rng) -> BTreeMap<String, u32> {
    (0..4).map(|_| (word(rng).to_owned(), small(rng))).collect()
}

#[derive(Debug)]
pub struct Account {
    id: u32,
    name: String,
    active: bool,
    quota: Option<u32>,
}

pub fn account(rng: &mut Rng) -> Account {
    Account {
        id: small(rng),
        name: word(rng).to_owned(),
        active: rng.pick(&[false, true]),
        quota: rng.pick(&[false, true]).then(|| small(rng)),
    }
}

/// The same struct under the same name, with platen's derive in place of std's.
pub mod derived {
    #[derive(platen::Format)]
    #[format(debug)]
    pub struct Account {
        id: u32,
        name: String,
        active: bool,
        quota: Option<u32>,
    }

    pub fn account(&super::Account { id, ref name, active, quota }: &super::Account) -> Account {
        Account { id, name: name.clone(), active, quota }
    }
}

pub struct Entry {
    pub number: usize,
    pub name: &'static str,
    pub price: f64,
}

pub fn entry() -> impl FnMut(&mut Rng) -> Entry {
    let mut counter = counter();
    move |rng| Entry { number: counter(rng), name: word(rng), price: inputs::everyday(rng) }
}

/// Twenty entries in a row.
pub fn page() -> impl FnMut(&mut Rng) -> &'static [Entry] {
    let mut pages = inputs::sample(inputs::COUNT, entry()).chunks_exact(20).cycle();
    move |_| pages.next().unwrap()
}

#[derive(Clone, Copy, Debug)]
pub enum Keyword {
    Select,
    Insert,
    Update,
    Delete,
}

pub fn keyword(rng: &mut Rng) -> Keyword {
    rng.pick(&[Keyword::Select, Keyword::Insert, Keyword::Update, Keyword::Delete])
}

pub fn optional_keyword(rng: &mut Rng) -> Option<Keyword> {
    (rng.within(0..=3) > 0).then(|| keyword(rng))
}

pub struct Statement {
    pub keyword: Keyword,
    pub table: &'static str,
    pub column: &'static str,
    pub line: u32,
}

pub fn statement(rng: &mut Rng) -> Statement {
    Statement { keyword: keyword(rng), table: word(rng), column: word(rng), line: small(rng) }
}
