//! The code of `capture!`, which keeps the format string and formats nothing.

use super::field::Field;
use super::values::Values;
use crate::code::Tokens;
use crate::input::Input;
use crate::plan::{Plan, Step};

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
    let can_fail = plan.steps.iter().any(can_fail);
    code.quote(
        "$::Captured(const { $::CapturedText::new(@, @) }, @)",
        [code.string(&input.text.value), code.name(if can_fail { "true" } else { "false" }), list],
    )
}

/// Whether some value could make the field fail: a count, a number that is no character, or a value
/// for std's traits, which take no count past 16 bits.
fn can_fail(step: &Step<'_>) -> bool {
    let largest = step.spec.width().max(step.spec.precision().unwrap_or(0));
    !step.counts.is_empty() || step.spec.letter() == b'c' || largest >= u16::MAX.into()
}
