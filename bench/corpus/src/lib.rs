//! Seeded random numbers, and the call sites of an imaginary program.

use std::ops::RangeInclusive;

/// Steele, Lea and Flood's SplitMix64, always from the same seed.
#[derive(Default)]
pub struct Rng(u64);

impl Rng {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = self.0;
        let z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    pub fn within(&mut self, range: RangeInclusive<u64>) -> u64 {
        range.start() + self.bits() % (range.end() - range.start() + 1)
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[(self.bits() % choices.len() as u64) as usize]
    }
}

/// One formatting call, as source text. Its arguments are members of a record: `id: u32`,
/// `delta: i64`, `ratio: f64`, `name: &str` and `tag: char`.
pub struct CallSite {
    /// The format string for platen and {fmt}.
    pub braces: String,
    /// The format string that makes std print the same.
    pub std: String,
    pub arguments: Vec<&'static str>,
}

/// A member of the record, and a field for it in both spellings.
const FIELDS: [(&str, &str, &str); 16] = [
    ("id", "{}", "{}"),
    ("id", "{}", "{}"),
    ("id", "{}", "{}"),
    ("id", "{:04}", "{:04}"),
    ("id", "{:#x}", "{:#x}"),
    ("delta", "{}", "{}"),
    ("delta", "{}", "{}"),
    ("delta", "{:>8}", "{:>8}"),
    ("ratio", "{}", "{}"),
    ("ratio", "{:.2f}", "{:.2}"),
    ("name", "{}", "{}"),
    ("name", "{}", "{}"),
    ("name", "{}", "{}"),
    ("name", "{:<12}", "{:<12}"),
    ("name", "{:?}", "{:?}"),
    ("tag", "{}", "{}"),
];

const WORDS: &str = "read wrote from to in of at took for cache block queue worker request \
                     retrying failed opened closed size offset user table index session";

/// Call sites that all differ, with 1 to 5 arguments in turn. A shorter list is a prefix of a
/// longer one.
pub fn call_sites(count: usize) -> Vec<CallSite> {
    let words: Vec<_> = WORDS.split(' ').collect();
    let mut rng = Rng::default();
    let site = |number| {
        let label = format!("E{number}:");
        let mut site = CallSite { braces: label.clone(), std: label, arguments: Vec::new() };
        for _ in 0..=number % 5 {
            let word = rng.pick(&words);
            let (member, braces, std) = rng.pick(&FIELDS);
            site.braces += &format!(" {word} {braces}");
            site.std += &format!(" {word} {std}");
            site.arguments.push(member);
        }
        site
    };
    (0..count).map(site).collect()
}
