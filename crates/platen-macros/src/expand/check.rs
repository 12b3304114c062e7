//! The code that makes the compiler check a spec against the type of its argument.
//!
//! For a built-in type the verdict is a trait bound, which `cargo check` reports. For any other it
//! is a constant that reads `Format::SYNTAX`, which only a build evaluates. All of it stands under
//! `if false`, where it is checked but makes no machine code.

use platen_syntax::{Class, Dialect, Via, brace, printf};
use proc_macro::Literal;

use crate::code::{Code, Tokens};
use crate::diagnostic::excerpt;
use crate::input::Input;
use crate::plan::Step;

const CHECK: &str = "
    #[diagnostic::on_unimplemented(message = @, label = @)]
    trait Takes {}
    impl $::Site for dyn Takes {
        const PARTS: $::Parts = (@, @, @, @, @);
    }
    let _: &dyn Takes = $::@::check::<_, (@)>(@).check();
";

/// `None` if every type takes the spec.
pub(super) fn checks(
    input: &Input,
    step: &Step<'_>,
    code: &Code,
    reference: &Tokens,
) -> Option<Tokens> {
    let via = Via::of(&step.spec);
    let bare = if via == Via::Debug { step.spec.with_rest("") } else { step.spec };
    if bare.only_pads() && bare.fill() != ':' || printf::fits_text(&step.spec) {
        return None;
    }

    // std's `Debug` sees to built-in types itself.
    let classes = if via == Via::StdDebug { u8::MAX } else { Class::taking(&step.spec) };
    let takes = |class: &Class| classes >> *class as u8 & 1 != 0;
    let among = Class::ALL
        .iter()
        .flat_map(|class| code.quote(if takes(class) { "()," } else { "((),)," }, []));
    let nouns: Vec<_> = Class::ALL.into_iter().filter(takes).map(Class::noun).collect();
    let mend = match &nouns[..] {
        [] => "no built-in type takes this spec".to_owned(),
        [only] => format!("this spec is for {only}"),
        [most @ .., last] => format!("this spec is for {} or {last}", most.join(", ")),
    };

    let subject = step.arg.to_string();
    let excerpt = excerpt(&input.text.value, step.place.clone());
    let braces_doubled = excerpt.replace('{', "{{").replace('}', "}}");
    let help = match brace::Reordered::of(&input.text.value[step.place.clone()]) {
        Some(hint) => hint.to_string().replace('{', "{{").replace('}', "}}"),
        None => format!("{mend}; change the spec, or convert the argument"),
    };
    let message = format!(
        "{subject} is `{{Self}}`, which does not take this spec\n{braces_doubled}\nhelp: {help}"
    );
    let (bits, fill, rest) = step.spec.parts();
    let mut checks = code.quote(
        CHECK,
        [
            code.string(&message),
            code.string("this is `{Self}`"),
            code.number(bits),
            code.literal(Literal::character(fill)),
            code.string(rest),
            code.string(&subject),
            code.string(&excerpt),
            code.variant(via),
            among.collect(),
            reference.clone(),
        ],
    );
    if step.spec.dialect() == Dialect::Brace
        && step.spec.precision().is_some()
        && step.spec.rest().is_empty()
    {
        let warning = "$::Precision(@).precision_without_a_type();";
        checks.append(&mut code.at(input.text.span).quote(warning, [reference.clone()]));
    }
    Some(code.quote("if false { @ }", [checks]))
}
