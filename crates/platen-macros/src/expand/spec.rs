//! A field's spec as a type, and the classes of value that take it.

use platen_syntax::{Class, Spec, Via, brace, printf};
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
    let is_foreign = matches!(Via::of(spec), Via::Pointer | Via::StdDebug);
    match taking.len() {
        len if len == CLASSES.len() || is_foreign || printf::fits_text(spec) => "All".into(),
        0 => "None".into(),
        _ => taking.iter().map(|class| format!("{class:?}")).collect(),
    }
}
