//! The grammar of one conversion.

/// `"%" flag* ["."] [width] ["E" | "O" | ":"+] letter`, where a flag is one of `-_0^#`.
///
/// This is all that glibc, jiff or chrono can spell, so that an error can name the whole of a
/// conversion that we do not take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conversion {
    /// The first byte of the letter, or 0 if the pattern ends before it.
    pub letter: u8,
    /// Which form of the letter it asks for.
    pub form: Form,
    /// The padding, if a flag sets it.
    pub pad: Option<Pad>,
    /// The case of a name, if a flag sets it.
    pub case: Option<Case>,
    /// The places of a number or the digits of a fraction, up to 255. Zero means the usual ones.
    pub width: u8,
}

/// What fills a number to its width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pad {
    /// `0`
    Zeros,
    /// `_`
    Spaces,
    /// `-`
    Nothing,
}

/// The case of the letters in a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// `^`
    Upper,
    /// `#`, which is for the names that are in upper case as they come.
    Lower,
}

/// The mark between the flags and the letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// No mark.
    Usual,
    /// `E`: by the locale's eras, or for a duration the whole of it.
    Era,
    /// `O`: in the locale's digits, or for a month the name that stands alone.
    Other,
    /// `.`: a fraction with its decimal point.
    Point,
    /// `:`: an offset in hours and minutes.
    Colon,
    /// `::`: an offset with its seconds too.
    TwoColons,
    /// More colons than that.
    ManyColons,
    /// Any mark or none, after several flags. glibc and jiff read `%_0d` differently.
    ManyFlags,
}

impl Conversion {
    /// `%` and `letter`, with nothing between.
    #[inline(always)]
    pub const fn plain(letter: u8) -> Self {
        Self { letter, form: Form::Usual, pad: None, case: None, width: 0 }
    }

    /// Whether it has none of the parts that only glibc and jiff have.
    #[inline(always)]
    pub const fn is_simple(self) -> bool {
        self.case.is_none() && self.width == 0
    }

    /// The conversion whose `%` starts `pattern`, and its length.
    pub(super) const fn read(pattern: &[u8]) -> (Self, usize) {
        let (mut found, mut rest) = (Self::plain(0), pattern.split_at(1).1);
        while let [flag, after @ ..] = rest {
            match flag {
                b'0' => found.pad = Some(Pad::Zeros),
                b'_' => found.pad = Some(Pad::Spaces),
                b'-' => found.pad = Some(Pad::Nothing),
                b'^' => found.case = Some(Case::Upper),
                b'#' => found.case = Some(Case::Lower),
                _ => break,
            }
            rest = after;
        }
        let has_many_flags = pattern.len() - rest.len() > "%-".len();
        if let [b'.', after @ ..] = rest {
            (found.form, rest) = (Form::Point, after);
        }
        while let [digit @ b'0'..=b'9', after @ ..] = rest {
            found.width = found.width.saturating_mul(10).saturating_add(*digit - b'0');
            rest = after;
        }
        while let [mark, after @ ..] = rest {
            found.form = match (found.form, mark) {
                (Form::Usual, b'E') => Form::Era,
                (Form::Usual, b'O') => Form::Other,
                (Form::Usual, b':') => Form::Colon,
                (Form::Colon, b':') => Form::TwoColons,
                (Form::TwoColons | Form::ManyColons, b':') => Form::ManyColons,
                _ => break,
            };
            rest = after;
        }
        let (letter, letter_len) = match *rest {
            [] => (0, 0),
            [letter @ ..0x80, ..] => (letter, 1),
            [lead, ..] => (lead, lead.leading_ones() as usize),
        };
        let form = if has_many_flags { Form::ManyFlags } else { found.form };
        (Self { letter, form, ..found }, pattern.len() - rest.len() + letter_len)
    }
}
