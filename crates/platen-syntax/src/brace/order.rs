//! Mending a spec whose parts are out of order, such as `{:.2,f}`.

use core::fmt;

use super::head::{alignment, skip_count};
use crate::text::{number, peek};

/// A field with the parts of its spec in the grammar's order. It displays as a hint.
#[derive(Clone, Copy, Debug)]
pub struct Reordered<'a> {
    argument: &'a str,
    /// By their place in the grammar. A part that the spec lacks is empty.
    parts: [&'a str; 10],
}

impl<'a> Reordered<'a> {
    /// `None` unless the spec of `field` is standard parts and a letter, each at most once, in
    /// the wrong order.
    #[cold]
    pub fn of(field: &'a str) -> Option<Self> {
        let (argument, mut spec) = field.strip_prefix('{')?.strip_suffix('}')?.split_once(':')?;
        let (mut parts, mut last, mut is_in_order) = ([""; 10], 0, true);
        while !spec.is_empty() {
            let (place, len) = part(spec, parts.iter().all(|part| part.is_empty()))?;
            if !parts[place].is_empty() {
                return None;
            }
            (parts[place], spec) = spec.split_at_checked(len)?;
            (is_in_order, last) = (is_in_order && place >= last, place);
        }
        (!is_in_order).then_some(Self { argument, parts })
    }
}

/// The place in the grammar of the part that `spec` starts with, and its length.
fn part(spec: &str, is_first: bool) -> Option<(usize, usize)> {
    let count_end = |at| match peek(spec, at) {
        b'{' => skip_count(spec, at).ok(),
        byte => byte.is_ascii_digit().then(|| number(spec, at).1),
    };
    let first_len = spec.chars().next()?.len_utf8();
    Some(match peek(spec, 0) {
        _ if is_first && alignment(peek(spec, first_len)).is_some() => (0, first_len + 1),
        b'<' | b'>' | b'^' => (0, 1),
        b'+' | b'-' => (1, 1),
        b'z' => (2, 1),
        b'#' => (3, 1),
        b'0' => (4, 1),
        b'1'..=b'9' | b'{' => (5, count_end(0)?),
        b',' | b'_' => (6, 1),
        b'.' => (7, count_end(1)?),
        b'L' => (8, 1),
        letter if b"aAbBcdeEfFgGopsxX%?".contains(&letter) => (9, 1),
        _ => return None,
    })
}

impl fmt::Display for Reordered<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the parts of this spec are out of order, so write `{{{}:", self.argument)?;
        self.parts.iter().try_for_each(|part| f.write_str(part))?;
        f.write_str("}`")
    }
}
