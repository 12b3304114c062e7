//! A short cut past [`head`](super::head) for the specs that fit in a word, such as `>8` or `.2f`.

use super::head::{alignment, sign};
use crate::{Grouping, Spec};

/// Reads the spec at `at` and says where its field ends, if it has at most an ASCII fill, an
/// alignment, flags, two digits each of width and precision, `,` and a letter, in seven bytes.
#[inline(always)]
pub(super) fn parse(text: &str, at: usize) -> Option<(Spec<'static>, usize)> {
    let mut bytes = Window::new(text.as_bytes(), at)?;
    let mut spec = Spec::EMPTY;
    if let Some(align) = alignment(bytes.second()) {
        let fill = bytes.take();
        if fill >= b'{' {
            return None;
        }
        spec = spec.with_fill(fill.into()).with_align(align);
        bytes.take();
    } else if bytes.first() > b'9' {
        if let Some(align) = alignment(bytes.first()) {
            spec = spec.with_align(align);
            bytes.take();
        }
    }
    if bytes.first() < b'.' {
        if let Some(sign) = sign(bytes.first()) {
            spec = spec.with_sign(sign);
            bytes.take();
        }
        if bytes.eat(b'#') {
            spec = spec.with_alternate(true);
        }
    }
    if bytes.first().is_ascii_digit() {
        spec = spec.with_zero(bytes.eat(b'0'));
        if let Some(width) = bytes.count() {
            spec = spec.with_width(width);
        }
    }
    if bytes.eat(b',') {
        spec = spec.with_grouping(Grouping::Comma);
    }
    if bytes.eat(b'.') {
        spec = spec.with_precision(Some(bytes.count()?));
    }
    if matches!(bytes.first(), b'a'..=b'z' | b'?' | b'X') {
        spec = spec.with_letter(bytes.take());
    }
    bytes.eat(b'}').then_some((spec, bytes.at))
}

/// The next bytes of a text in a register, the first in the lowest byte, with zeros after them.
struct Window {
    word: u64,
    at: usize,
}

impl Window {
    #[inline(always)]
    fn new(text: &[u8], at: usize) -> Option<Self> {
        let word = match (text.get(at..)?.first_chunk(), text.last_chunk()) {
            (Some(&next), _) => u64::from_le_bytes(next),
            _ if at == text.len() => return None,
            (None, Some(&last)) => u64::from_le_bytes(last) >> (8 * (at + 8 - text.len())),
            (None, None) => {
                let half = |bytes: &[u8; 4]| u64::from(u32::from_le_bytes(*bytes));
                let (first, last) = (half(text.first_chunk()?), half(text.last_chunk()?));
                (first | last << (8 * (text.len() - 4))) >> (8 * at)
            }
        };
        Some(Self { word, at })
    }

    #[inline(always)]
    fn first(&self) -> u8 {
        self.word as u8
    }

    #[inline(always)]
    fn second(&self) -> u8 {
        (self.word >> 8) as u8
    }

    #[inline(always)]
    fn take(&mut self) -> u8 {
        let first = self.first();
        (self.word, self.at) = (self.word >> 8, self.at + 1);
        first
    }

    #[inline(always)]
    fn eat(&mut self, byte: u8) -> bool {
        self.first() == byte && self.take() == byte
    }

    /// One or two digits.
    #[inline(always)]
    fn count(&mut self) -> Option<usize> {
        let mut digit = || self.first().is_ascii_digit().then(|| usize::from(self.take() % 16));
        let first = digit()?;
        Some(digit().map_or(first, |second| 10 * first + second))
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::format;

    #[test]
    fn it_agrees_with_the_whole_parser() {
        let alphabet = ['<', '^', '+', ' ', '#', '0', '1', '9', '.', ',', 'L', 'f', '{', '}', 'é'];
        let mut found = 0;
        for nth in 0..200_000usize {
            let seed = if nth < 60_000 { nth } else { nth.wrapping_mul(0x9e37_79b9) % 0xfff_ffff };
            let digits = std::iter::successors(Some(seed), |rest| Some(rest / 16));
            let spec: std::string::String = digits
                .take(7)
                .filter_map(|rest| alphabet.get((rest % 16).wrapping_sub(1)))
                .collect();
            let (before, after) = (["{:", "text {:"][nth % 2], ["", ">", " and more"][nth % 3]);
            let text = format!("{before}{spec}}}{after}");
            if let Some(read) = super::parse(&text, before.len()) {
                assert_eq!(Ok(read), crate::brace::read_spec(&text, before.len()), "{text}");
                found += 1;
            }
        }
        assert!(found > 3000, "{found}");
    }
}
