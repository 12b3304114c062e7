//! Upper and lower case, for `%^B` and `%P`.

use platen_syntax::time::Case;

pub(super) fn ascii(letter: char, case: Case) -> char {
    match case {
        Case::Upper => letter.to_ascii_uppercase(),
        Case::Lower => letter.to_ascii_lowercase(),
    }
}

/// As in C, a letter stays as it is if its other case is several letters, as that of `ß` is.
pub(super) fn unicode(letter: char, case: Case) -> char {
    fn only(mut letters: impl ExactSizeIterator<Item = char>) -> Option<char> {
        if letters.len() == 1 { letters.next() } else { None }
    }
    let other = match case {
        Case::Upper => only(letter.to_uppercase()),
        Case::Lower => only(letter.to_lowercase()),
    };
    other.unwrap_or(letter)
}
