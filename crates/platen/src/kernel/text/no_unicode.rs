//! What stands in for `unicode.rs` without its tables: a character is a cluster of one column.

pub(super) const LONGEST_CLUSTER: usize = 4;

#[inline]
pub(super) fn char_columns(_: char) -> usize {
    1
}

#[inline]
pub(super) fn cluster_columns(_: &str) -> usize {
    1
}

#[inline]
pub(super) fn first_cluster(text: &str) -> &str {
    text.chars().next().and_then(|first| text.get(..first.len_utf8())).unwrap_or(text)
}

#[inline]
pub(super) fn is_boundary(_: &str, _: usize) -> bool {
    true
}

#[inline]
pub(super) fn standalone_columns(character: char) -> Option<usize> {
    (character != '\x1b' && !super::ansi::is_shift(character)).then_some(1)
}
