//! Columns, against the Unicode crates used plainly, cluster by cluster.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::{Pieces, strings};

const PARTS: &[&str] = &[
    "a",
    "word ",
    "0123456789abcdef",
    "é",
    "\u{301}",
    "漢",
    "か",
    "\u{3099}",
    "한",
    "\u{1100}",
    "\u{1161}",
    "👍",
    "🏽",
    "👩",
    "\u{200d}",
    "❤",
    "\u{fe0f}",
    "🇩",
    "🇪",
    "\t",
    "\r",
    "\n",
    "\u{7f}",
    "\u{85}",
    "क",
    "\u{94d}",
    "ि",
    "\u{600}",
    "ل",
    "ا",
    "\u{200b}",
    "1",
    "\u{20e3}",
];

fn cluster_columns(cluster: &str) -> usize {
    if cluster.contains(char::is_control) { cluster.chars().count() } else { cluster.width() }
}

fn columns(text: &str) -> usize {
    text.graphemes(true).map(cluster_columns).sum()
}

fn prefix(text: &str, limit: usize) -> String {
    let mut taken = 0;
    let fits = |cluster: &&str| {
        taken += cluster_columns(cluster);
        taken <= limit
    };
    text.graphemes(true).take_while(fits).collect()
}

#[test]
fn width_and_precision_count_the_columns_of_clusters() {
    for (nth, text) in strings(PARTS, 8, 5000).iter().enumerate() {
        let (width, precision) = (nth % 41, nth % 13);
        let pad = |text: &str| "*".repeat(width.saturating_sub(columns(text))) + text;
        assert_eq!(platen::format!("{text:*>{width}}"), pad(text), "{text:?}");
        let cut = pad(&prefix(text, precision));
        assert_eq!(platen::format!("{text:*>{width}.{precision}}"), cut, "{text:?}");

        let units: Vec<u16> = text.encode_utf16().collect();
        let streamed = platen::wide(&units);
        assert_eq!(platen::format!("{streamed:*>{width}.{precision}}"), cut, "{text:?}");
    }
}

#[test]
fn long_text_is_measured_alike_however_it_is_split() {
    for (nth, text) in strings(PARTS, 600, 60).iter().enumerate() {
        let width = columns(text) + 3;
        let padded = platen::format!("{:*^{width}}", Pieces(text, 1 + nth % 7));
        assert_eq!(padded, format!("*{text}**"));
    }
}

#[test]
fn escape_sequences_take_no_room() {
    let link = "\x1b]8;;file:///é\x1b\\漢\x1b]8;;\x07";
    for text in ["\x1b[1;31mab\x1b[0m", "a\x1b(Bb", link, "ab\x1b[3"] {
        assert_eq!(platen::format!("{text:*>4}"), format!("**{text}"));
        let long = text.repeat(200) + "\n";
        let expected = platen::format!("{long:*>500}");
        assert!(expected.starts_with('*'));
        assert_eq!(platen::format!("{:*>500}", Pieces(&long, 1)), expected);
    }
    assert_eq!(platen::format!("{:*>3}", "a\x1b"), "*a\x1b");
}

#[test]
fn a_cut_keeps_the_end_of_a_style() {
    assert_eq!(platen::format!("{:*<3.2}", "\x1b[31mabcd\x1b[0m!"), "\x1b[31mab\x1b[0m*");
    assert_eq!(platen::format!("{:.2}", "abcd\x1b[31me\x1b[0m"), "ab");
}

/// Quadratic time would take minutes.
#[test]
fn a_long_run_of_marks_is_one_column() {
    let text = format!("e{}", "\u{301}".repeat(100_000));
    assert_eq!(platen::format!("{text:*>3}"), format!("**{text}"));
    assert_eq!(platen::format!("{:.1}", text.clone() + "x"), text);
    assert_eq!(platen::format!("{:*>3}", Pieces(&text, 1)), format!("**{text}"));
}

#[test]
fn a_long_run_of_flags_is_cut_between_flags() {
    let flags = "🇩🇪".repeat(30_000);
    assert_eq!(platen::format!("{flags:.59999}"), "🇩🇪".repeat(29_999));
}
