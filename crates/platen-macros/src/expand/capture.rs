//! The code of `capture!`, which keeps the format string and formats nothing.

use super::field::Field;
use super::values::Values;
use crate::code::Tokens;
use crate::input::Input;
use crate::plan::Plan;

/// A `Captured`. Its list is in the order that the fields read, so a record needs no names.
pub(super) fn call(input: &Input, plan: &Plan<'_>) -> Tokens {
    let code = &input.code;
    let values = &Values::bound(code, plan);
    let mut list = code.quote("()", []);
    for step in plan.steps.iter().rev() {
        let field = Field { input, plan, values, step };
        let checks = (!step.spec.is_empty()).then(|| field.erased());
        let uses = step.counts.iter().zip(field.counts().map(Some)).chain([(&step.value, checks)]);
        for (used, check) in uses.collect::<Vec<_>>().into_iter().rev() {
            let check = check.map(|check| code.quote("if false { let _ = @; }", [check]));
            let parts = [check.unwrap_or_default(), values.reference(used), list];
            list = values.code(used).quote("({ @ $::capturable(@) }, @)", parts);
        }
    }
    if !plan.steps.is_empty() {
        list = values.around(list);
    }
    code.quote(
        "$::Captured(const { $::CapturedText::new(@) }, @)",
        [code.string(&input.text.value), list],
    )
}
