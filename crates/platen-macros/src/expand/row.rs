//! The code of one row of `write_rows!`: the texts between its fields, and the fields.

use super::field::Field;
use super::values::Values;
use crate::code::Tokens;
use crate::input::Input;
use crate::plan::{Plan, Step};

pub(super) fn call(input: &Input, plan: &Plan<'_>) -> Tokens {
    let (code, values) = (&input.code, &Values::new(&input.code, plan));
    let texts = plan.steps.iter().map(|step| &step.text).chain([&plan.tail]);
    let texts = texts.flat_map(|text| code.quote("@,", [code.string(text)])).collect();
    code.quote("(&[@], @)", [texts, values.around(tree(input, plan, values, &plan.steps))])
}

fn tree(input: &Input, plan: &Plan<'_>, values: &Values<'_>, steps: &[Step<'_>]) -> Tokens {
    let code = &input.code;
    match steps {
        [] => code.quote("()", []),
        [step] => {
            let field = Field { input, plan, values, step };
            let counts = field.counts().flat_map(|count| code.quote("@,", [count])).collect();
            code.quote("$::Counted(@, [@])", [field.typed(), counts])
        }
        _ => {
            let (left, right) = steps.split_at(steps.len() / 2);
            code.quote("(@, @)", [left, right].map(|half| tree(input, plan, values, half)))
        }
    }
}
