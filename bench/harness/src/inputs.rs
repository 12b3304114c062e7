//! The seeded inputs. They are laid out as in C, so that Rust and C++ read the same memory.

use std::sync::OnceLock;

use corpus::Rng;

/// How many inputs a workload has: too many for a branch predictor to learn.
pub const COUNT: usize = 65_536;

static LIMIT: OnceLock<usize> = OnceLock::new();

/// Makes [`sample`] stop early. Under callgrind, inputs that no call reads would take most of the time.
pub(crate) fn limit(count: usize) {
    LIMIT.get_or_init(|| count);
}

/// `count` inputs for a workload, or the first of them if no more will be read.
pub fn sample<T>(count: usize, input: impl FnMut(&mut Rng) -> T) -> &'static [T] {
    seeded(LIMIT.get().map_or(count, |&limit| count.min(limit)), input)
}

/// Always [`COUNT`] values.
pub fn generate<T>(input: impl FnMut(&mut Rng) -> T) -> &'static [T] {
    seeded(COUNT, input)
}

fn seeded<T>(count: usize, mut input: impl FnMut(&mut Rng) -> T) -> &'static [T] {
    let mut rng = Rng::default();
    (0..count).map(|_| input(&mut rng)).collect::<Vec<_>>().leak()
}

/// A `&'static str` with a layout that C++ knows.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Text {
    data: *const u8,
    size: usize,
}

impl Text {
    pub fn new(text: &'static str) -> Self {
        Self { data: text.as_ptr(), size: text.len() }
    }

    /// Leaks the text, with a NUL behind it for the sake of C.
    fn terminated(text: impl Iterator<Item = char>) -> Self {
        let text: &str = text.chain(['\0']).collect::<String>().leak();
        Self::new(&text[..text.len() - 1])
    }

    #[inline]
    pub fn get(self) -> &'static str {
        // SAFETY: `new` took both parts from a `&'static str`.
        unsafe { std::str::from_utf8_unchecked(std::slice::from_raw_parts(self.data, self.size)) }
    }
}

/// A number whose bit length is uniform from 1 to `bits`.
pub fn up_to_bits(rng: &mut Rng, bits: u64) -> u128 {
    let random = (u128::from(rng.bits()) << 64) | u128::from(rng.bits()) | (1 << 127);
    random >> (128 - rng.within(1..=bits))
}

pub fn u32(rng: &mut Rng) -> u32 {
    up_to_bits(rng, 32) as u32
}

pub fn i64(rng: &mut Rng) -> i64 {
    up_to_bits(rng, 63) as i64 * rng.pick(&[1, -1])
}

pub fn u128(rng: &mut Rng) -> u128 {
    up_to_bits(rng, 128)
}

/// Counts from 0 to 999, over and over.
pub fn sequential() -> impl FnMut(&mut Rng) -> u32 {
    let mut numbers = (0..1000).cycle();
    move |_| numbers.next().unwrap()
}

/// Any finite `f64`, uniform by its bits.
pub fn random_f64(rng: &mut Rng) -> f64 {
    let value = f64::from_bits(rng.bits());
    if value.is_finite() { value } else { random_f64(rng) }
}

/// Any finite `f32`, uniform by its bits.
pub fn random_f32(rng: &mut Rng) -> f32 {
    let value = f32::from_bits(rng.bits() as u32);
    if value.is_finite() { value } else { random_f32(rng) }
}

/// 3 to 8 digits over 1000.
pub fn everyday(rng: &mut Rng) -> f64 {
    let least = 10_u64.pow(rng.within(2..=7) as u32);
    rng.within(least..=least * 10 - 1) as f64 / 1000.0
}

pub fn letter(rng: &mut Rng) -> char {
    char::from(b'a' + rng.within(0..=25) as u8)
}

/// 3 to 16 letters.
pub fn word(rng: &mut Rng) -> Text {
    Text::terminated((0..rng.within(3..=16)).map(|_| letter(rng)))
}

/// 2 to 8 ideographs, each two columns wide.
pub fn cjk_word(rng: &mut Rng) -> Text {
    let length = rng.within(2..=8);
    let ideograph = |_| char::from_u32(rng.within(0x4e00..=0x9fa5) as u32).unwrap();
    Text::terminated((0..length).map(ideograph))
}

/// 128 to 512 bytes of prose, where one byte in about 60 needs an escape.
pub fn prose() -> impl FnMut(&mut Rng) -> Text {
    let characters = generate(|rng| match rng.within(0..=59) {
        0 => rng.pick(&['"', '\n', '\t', '\\']),
        1..=9 => ' ',
        _ => letter(rng),
    });
    let text: &str = String::from_iter(characters).leak();
    move |rng| {
        let start = rng.within(0..=text.len() as u64 - 512) as usize;
        Text::new(&text[start..][..rng.within(128..=512) as usize])
    }
}

/// Seconds since 1970, up to the year 2100.
pub fn unix_time(rng: &mut Rng) -> i64 {
    rng.within(0..=4_102_444_799) as i64
}

#[repr(C)]
pub struct Mixed {
    pub fixed: f64,
    pub padded: u32,
    pub shortest: f64,
    pub word: Text,
    pub pointer: *const u8,
    pub letter: char,
}

pub fn mixed(rng: &mut Rng) -> Mixed {
    Mixed {
        fixed: everyday(rng),
        padded: u32(rng),
        shortest: everyday(rng) * rng.pick(&[1.0, -1.0]),
        word: word(rng),
        pointer: std::ptr::without_provenance((rng.within(1 << 46..=1 << 47) & !7) as usize),
        letter: letter(rng),
    }
}

#[repr(C)]
pub struct LogLine {
    pub level: Text,
    pub request: u32,
    pub user: Text,
    pub millis: f64,
}

pub fn log_line(rng: &mut Rng) -> LogLine {
    let level = rng.pick(&[c"DEBUG", c"INFO", c"WARN", c"ERROR"]);
    LogLine {
        level: Text::new(level.to_str().unwrap()),
        request: u32(rng),
        user: word(rng),
        millis: everyday(rng),
    }
}

#[repr(C)]
pub struct Inbox {
    pub user: Text,
    pub unread: u32,
}

pub fn inbox(rng: &mut Rng) -> Inbox {
    Inbox { user: word(rng), unread: u32(rng) }
}

#[repr(C)]
pub struct Twelve {
    pub counts: [u32; 4],
    pub deltas: [i64; 2],
    pub words: [Text; 4],
    pub prices: [f64; 2],
}

pub fn twelve(rng: &mut Rng) -> Twelve {
    Twelve {
        counts: std::array::from_fn(|_| u32(rng)),
        deltas: std::array::from_fn(|_| i64(rng)),
        words: std::array::from_fn(|_| word(rng)),
        prices: std::array::from_fn(|_| everyday(rng)),
    }
}

/// A type with nothing but `Display`.
#[repr(C)]
pub struct Version {
    major: u32,
    minor: u32,
    patch: u32,
}

impl std::fmt::Display for Version {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}.{}.{}", self.major, self.minor, self.patch)
    }
}

pub fn version(rng: &mut Rng) -> Version {
    let mut part = || up_to_bits(rng, 8) as u32;
    Version { major: part(), minor: part(), patch: part() }
}
