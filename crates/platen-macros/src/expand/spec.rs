//! A field's spec as a type, and the classes of value that take it.

use platen_syntax::{Class, Spec, StdTrait, brace, printf};
use proc_macro::Literal;

use crate::code::{Code, Tokens};
use crate::diagnostic::excerpt;
use crate::plan::Step;

const CLASSES: [Class; 5] = [Class::Integer, Class::Float, Class::Text, Class::Char, Class::Bool];

/// No code of the user's is in this block, so the name cannot clash.
const DECLARED: &str = "{
    struct Spec;
    impl $::LiteralSpec for Spec {
        const SPEC: $::Spec<'static> = $::Spec::from_parts(@, @, @);
        const COUNTS: $::usize = @;
        const IS_REPEATED: $::bool = @;
        const SUBJECT: &'static $::str = @;
        const ADVICE: &'static $::str = @;
    }
    Spec
}";

/// A value whose type is the `LiteralSpec` of a field of `text`.
pub(super) fn literal(code: &Code, text: &str, step: &Step<'_>, is_repeated: bool) -> Tokens {
    let (bits, fill, words) = step.spec.parts();
    if step.spec == Spec::EMPTY && !is_repeated {
        return code.quote("$::Plain", []);
    }
    // A letter that no class takes is for a type's own parser, as words are.
    if words.is_empty() && classes(&step.spec) != "None" {
        return self::bits(code, &step.spec, is_repeated);
    }
    let help = match brace::Reordered::of(&text[step.place.clone()]) {
        Some(hint) => hint.to_string(),
        None => "change the spec, or convert the argument".into(),
    };
    let parts = [
        code.number(bits),
        code.literal(Literal::character(fill)),
        code.string(words),
        code.number(step.counts.len() as u64),
        code.name(&is_repeated.to_string()),
        code.string(&step.arg.to_string()),
        code.string(&format!("{}\nhelp: {help}", excerpt(text, step.place.clone()))),
    ];
    code.quote(DECLARED, parts)
}

/// The same for a spec that has no words.
pub(crate) fn bits(code: &Code, spec: &Spec<'_>, is_repeated: bool) -> Tokens {
    let (bits, fill, _) = spec.parts();
    let bits = u128::from(bits) | u128::from(fill) << 64 | u128::from(is_repeated) << 96;
    code.quote("$::Bits::<@>", [code.literal(Literal::u128_unsuffixed(bits))])
}

/// The name of the set of classes that take `spec`, in the library's `call::check`.
pub(super) fn classes(spec: &Spec<'_>) -> String {
    let taking: Vec<_> = CLASSES.iter().filter(|class| class.takes(spec)).collect();
    // These go to one of std's traits, whatever the class.
    let is_foreign = matches!(StdTrait::of(spec), StdTrait::Pointer | StdTrait::StdDebug);
    match taking.len() {
        len if len == CLASSES.len() || is_foreign || printf::fits_text(spec) => "All".into(),
        0 => "None".into(),
        _ => taking.iter().map(|class| format!("{class:?}")).collect(),
    }
}

#[cfg(test)]
mod tests {
    use platen_syntax::{Piece, Pieces};

    use super::*;

    fn classes_in<'a>(pieces: impl Pieces<'a>) -> Option<String> {
        pieces.flatten().find_map(|piece| match piece {
            Piece::Field(field) => Some(classes(&field.spec)),
            Piece::Text(_) => None,
        })
    }

    #[test]
    fn the_library_has_every_set_of_classes() {
        let library = include_str!("../../../platen/src/call/check.rs");
        let product = |places: &[&[&str]]| {
            places.iter().fold(vec![String::new()], |heads, parts| {
                heads
                    .iter()
                    .flat_map(|head| parts.iter().map(move |it| head.clone() + it))
                    .collect()
            })
        };
        let letters: Vec<_> = ('%'..='z').map(String::from).chain([String::new()]).collect();
        let letters: Vec<_> = letters.iter().map(String::as_str).collect();
        let (sign, zero, precision) = (&["", "+"], &["", "0"], &["", ".2"]);
        let braces = product(&[
            sign,
            &["", "z"],
            &["", "#"],
            zero,
            &["", ",", "_"],
            precision,
            &["", "L"],
            &letters,
        ]);
        let printfs =
            product(&[sign, &["", "#", "'", "I"], zero, precision, &["", "h", "l"], &letters]);
        let braces = braces
            .iter()
            .filter_map(|spec| classes_in(brace::Parser::new(&format!("{{:{spec}}}"))));
        let printfs =
            printfs.iter().filter_map(|spec| classes_in(printf::Parser::new(&format!("%{spec}"))));
        let sets: std::collections::BTreeSet<_> = braces.chain(printfs).collect();
        let declared =
            library.lines().filter_map(|line| line.split_once(" [")).map(|(name, _)| name.trim());
        let is_a_name = |name: &&str| name.starts_with(char::is_uppercase);
        let declared = declared.filter(is_a_name).chain(["All"]).map(String::from).collect();
        assert_eq!(sets, declared);
    }
}
