//! A spec as a collection reads it: `["n" | "s" | "?s" | "?"] [":" element spec]`.

use super::head::{self, attempt};
use crate::text::{peek, slice};
use crate::{Align, Fault, Spec};

/// The form that a collection takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Its elements between brackets.
    Bracketed,
    /// `n`: its elements alone.
    Bare,
    /// `s`: its characters as a string.
    Text,
    /// `?s`: its characters as a quoted string.
    Quoted,
}

/// A spec, split into what is for a collection and what is for its elements.
#[derive(Clone, Copy, Debug)]
pub struct RangeSpec<'a> {
    /// The standard parts that apply to the whole.
    pub whole: Spec<'a>,
    /// Its form.
    pub shape: Shape,
    /// The spec for each element, if there is one. With none, text is quoted.
    pub element: Option<Spec<'a>>,
    /// Whether it ends in a `?` of the collection's own.
    pub debug: bool,
}

impl<'a> RangeSpec<'a> {
    /// Splits `spec`. `Fault::Mismatch` says that its rest is not one that collections have.
    pub const fn split(spec: &Spec<'a>) -> Result<Self, Fault> {
        if spec.fill() == ':' {
            let element = Some(attempt!(reread(spec)));
            return Ok(Self { whole: Spec::EMPTY, shape: Shape::Bracketed, element, debug: false });
        }
        let rest = spec.rest();
        let (shape, debug, at) = match (peek(rest, 0), peek(rest, 1)) {
            (b'n', b'?') => (Shape::Bare, true, 2),
            (b'n', _) => (Shape::Bare, false, 1),
            (b's', _) => (Shape::Text, false, 1),
            (b'?', b's') => (Shape::Quoted, false, 2),
            (b'?', _) => (Shape::Bracketed, true, 1),
            _ => (Shape::Bracketed, false, 0),
        };
        let mut whole = spec.with_rest("");
        let element = if debug && at == rest.len() {
            // As in std, `{:.2?}` and `{:02?}` speak of the elements.
            let element = if whole.zero() { whole } else { whole.without_padding() };
            whole = if whole.zero() { Spec::EMPTY } else { whole.padding() };
            Some(element.with_letter(b'?'))
        } else if at == rest.len() {
            None
        } else if peek(rest, at) == b':'
            && !debug
            && matches!(shape, Shape::Bracketed | Shape::Bare)
        {
            Some(attempt!(parse(rest, at + 1)).with_counts(spec.counts()))
        } else {
            return Err(Fault::Mismatch);
        };
        Ok(Self { whole, shape, element, debug })
    }
}

/// The whole spec from `at` to the end of `text`.
const fn parse(text: &str, at: usize) -> Result<Spec<'_>, Fault> {
    let (head, rest_start) = attempt!(head::parse(text, at));
    Ok(head::finish(head, slice(text, rest_start, text.len())))
}

/// The parser took the `:` of `{::>4}` for a fill, as a number would. Here it opens an element spec.
const fn reread<'a>(spec: &Spec<'a>) -> Result<Spec<'a>, Fault> {
    let rest = spec.rest();
    let nothing_between = spec.width() == 0 && spec.with_rest("").only_pads();
    if !nothing_between || head::alignment(peek(rest, 0)).is_none() {
        return Ok(spec.with_fill(' '));
    }
    // In `{::><4}` what it took for the alignment is the element's fill.
    let fill = match spec.align() {
        Some(Align::Left) => '<',
        Some(Align::Right) => '>',
        _ => '^',
    };
    let element = attempt!(parse(rest, 0));
    if element.fill() != ' ' {
        return Err(Fault::Mismatch);
    }
    Ok(element.with_fill(fill).with_counts(spec.counts()))
}
