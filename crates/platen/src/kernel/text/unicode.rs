//! Grapheme clusters and their widths, from the Unicode crates, with short cuts for common text.

use unicode_segmentation::{GraphemeCursor, UnicodeSegmentation};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Room for any cluster of real text: UAX #15 allows 30 marks on a letter.
pub(super) const LONGEST_CLUSTER: usize = 128;

#[inline]
pub(super) fn char_columns(character: char) -> usize {
    character.width().unwrap_or(1)
}

pub(super) fn cluster_columns(cluster: &str) -> usize {
    match cluster.as_bytes() {
        [_] | b"\r\n" => cluster.len(),
        _ => cluster.width(),
    }
}

pub(super) fn first_cluster(text: &str) -> &str {
    text.graphemes(true).next().unwrap_or(text)
}

/// Whether a cluster starts at `at`, given that one starts where `text` does.
pub(super) fn is_boundary(text: &str, at: usize) -> bool {
    GraphemeCursor::new(at, text.len(), true).is_boundary(text, 0).unwrap_or(true)
}

/// The columns of a character that never shares a cluster with another for which this is `Some`.
#[inline]
pub(super) fn standalone_columns(character: char) -> Option<usize> {
    match character {
        ' '..='~' => Some(1),
        '\u{4e00}'..='\u{9fff}' | '\u{ac00}'..='\u{d7a3}' => Some(2),
        // In these blocks only what takes no room joins a neighbour.
        '\u{a0}'..='\u{5ff}'
        | '\u{606}'..='\u{6dc}'
        | '\u{1e00}'..='\u{2cff}'
        | '\u{2e00}'..='\u{4dff}'
        | '\u{e000}'..='\u{ff9d}'
        | '\u{1f300}'..='\u{1f3fa}'
        | '\u{1f400}'..='\u{1faff}' => character.width().filter(|&columns| columns > 0),
        _ => None,
    }
}

/// The columns of `text` if they are simply those of its characters, as in nearly all text.
#[inline]
pub(super) fn summed_columns(text: &str) -> Option<usize> {
    // Two bytes tell an ideograph or a Hangul syllable, which need not be decoded.
    let (mut bytes, mut sum) = (text.as_bytes(), 0);
    while let [first, second, _, rest @ ..] = bytes {
        if !matches!(u16::from_be_bytes([*first, *second]), 0xe4b8..=0xe9bf | 0xeab0..=0xed9d) {
            break;
        }
        (bytes, sum) = (rest, sum + 2);
    }
    if bytes.is_empty() {
        Some(sum)
    } else {
        sum_of_decoded(text.get(text.len() - bytes.len()..)?, sum)
    }
}

#[inline(never)]
fn sum_of_decoded(text: &str, start: usize) -> Option<usize> {
    text.chars().try_fold(start, |sum, character| Some(sum + fixed_columns(character)?))
}

/// The columns that a character adds to any cluster, unless it is a control character or may
/// change the width of its neighbours.
#[inline]
fn fixed_columns(character: char) -> Option<usize> {
    match character {
        '\u{4e00}'..='\u{9fff}' | '\u{ac00}'..='\u{d7a3}' => Some(2),
        // Khmer's and Tifinagh's joiners, the zero-width joiner and the variation selectors.
        '\u{17d2}' | '\u{2d7f}' | '\u{200d}' | '\u{fe00}'..='\u{fe0f}' => None,
        '\0'..='\u{ffff}' | '\u{1f300}'..='\u{1f3fa}' | '\u{1f400}'..='\u{1faff}' => {
            character.width()
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use std::format;

    use super::*;

    /// All of the Basic Multilingual Plane but the bulk of the ideographs, and the emoji.
    fn characters() -> impl Iterator<Item = char> {
        let is_bulk = |c| matches!(c, '\u{4e10}'..'\u{9ff0}' | '\u{ac40}'..'\u{d780}');
        ('\0'..='\u{ffff}').filter(move |&c| !is_bulk(c)).chain('\u{1f000}'..='\u{1fbff}')
    }

    #[test]
    fn standalone_characters_are_clusters_of_that_width() {
        for character in '\0'..=char::MAX {
            let Some(columns) = standalone_columns(character) else { continue };
            assert_eq!(character.width(), Some(columns), "{character:?}");
            let sum = summed_columns(character.encode_utf8(&mut [0; 4]));
            assert!(sum.is_none_or(|sum| sum == columns), "{character:?}");
        }
        for c in characters().filter(|&c| standalone_columns(c).is_some()) {
            let text = format!("a{c}{c}가{c}각{c}😀{c}a");
            assert_eq!(text.graphemes(true).count(), 10, "{c:?}");
            assert_eq!(format!("क\u{94d}{c}").graphemes(true).count(), 2, "{c:?}");
        }
    }

    #[test]
    fn summed_columns_are_those_of_the_clusters() {
        for c in characters().filter(|&c| fixed_columns(c).is_some()) {
            let text = format!("{c}{c}ل{c}ا👍{c}❤{c}ក{c}ក“{c}ⵏ{c}ⵏ");
            let by_cluster = text.graphemes(true).map(cluster_columns).sum();
            assert_eq!(summed_columns(&text), Some(by_cluster), "{c:?}");
        }
    }
}
