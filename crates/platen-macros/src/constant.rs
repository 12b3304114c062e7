//! `const_format!`: the steps as a constant, and the text as another that is made from it.

use platen_syntax::{Pieces, brace};
use proc_macro::{Literal, TokenStream};

use crate::code::{Tokens, stream};
use crate::diagnostic::{Result, excerpt};
use crate::input::Input;
use crate::plan::{Plan, Step, Use};

const CALL: &str = "{
    const @: &[$::constant::Step] = &[@];
    const @: &$::str = $::constant::as_str(
        &$::constant::to_array::<{ $::constant::write(@, @, &mut []) }>(@, @)
    );
    @
}";

/// For a call with a capacity, which can have no item, since an item cannot use `Self`.
const PARTS: &str = "(&[@], @)";

const STEP: &str = "$::constant::Step {
    text: @, value: @ spec: $::Spec::from_parts(@, @, @), counts: &[@], subject: @, excerpt: @
},";

/// The text, or only the steps and the tail.
pub(crate) fn expand(tokens: TokenStream, only_parts: bool) -> Result<TokenStream> {
    let input = Input::parse(tokens)?;
    let plan = Plan::new(&input, brace::Parser::new(&input.text.value))?;
    let steps: Tokens = plan.steps.iter().flat_map(|it| step(&input, &plan, it)).collect();
    let tail = input.code.string(&plan.tail);
    let code = input.code.at(input.text.span);
    Ok(stream(match only_parts {
        true => code.quote(PARTS, [steps, tail]),
        false => {
            let name = |wanted| code.unused_name(wanted, &steps);
            let (list, text) = (|| name("__PLATEN_STEPS"), || name("__PLATEN_TEXT"));
            code.quote(
                CALL,
                [list(), steps.clone(), text(), list(), tail.clone(), list(), tail, text()],
            )
        }
    }))
}

fn step(input: &Input, plan: &Plan<'_>, step: &Step<'_>) -> Tokens {
    let value = |used: &Use| {
        let value = &plan.values[used.index];
        let parts = [value.expression.clone(), used.members.clone()];
        let template = if used.members.is_empty() {
            "$::constant::Value::of(@ @),"
        } else {
            "$::constant::Value::of((@) @),"
        };
        input.code.at(value.span).quote(template, parts)
    };
    let (code, (bits, fill, rest)) = (&input.code, step.spec.parts());
    code.quote(
        STEP,
        [
            code.string(&step.text),
            value(&step.value),
            code.number(bits),
            code.literal(Literal::character(fill)),
            code.string(rest),
            step.counts.iter().flat_map(value).collect(),
            code.string(&step.arg.to_string()),
            code.string(&excerpt(&input.text.value, step.place.clone())),
        ],
    )
}
