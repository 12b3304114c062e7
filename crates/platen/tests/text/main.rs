//! Width, truncation and escaping of text, and padding of values of unknown length.
//!
//! Padding takes another way without a heap, so run this with `--no-default-features` too.

#[cfg(feature = "alloc")]
mod escape;
mod long_precision;
mod padding;
#[cfg(feature = "alloc")]
mod sequences;
#[cfg(all(feature = "alloc", feature = "unicode"))]
mod width;

use platen::{Format, Spec, Writer};

/// Text that does not say how long it is, and comes in pieces of at most so many characters.
struct Pieces<'a>(&'a str, usize);

impl Format for Pieces<'_> {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> platen::Result {
        let characters: Vec<char> = self.0.chars().collect();
        characters.chunks(self.1).try_for_each(|piece| out.write_str(&String::from_iter(piece)))
    }
}

/// Seeded strings, each of up to `longest` of the `parts`.
#[cfg(feature = "alloc")]
fn strings(parts: &[&str], longest: usize, count: usize) -> Vec<String> {
    let mut state = 0x9e37_79b9_7f4a_7c15_u64;
    let mut below = move |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    (0..count)
        .map(|_| (0..below(longest + 1)).map(|_| parts[below(parts.len())]).collect())
        .collect()
}
