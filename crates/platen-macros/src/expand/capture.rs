//! The code of `capture!`, which keeps the format string and formats nothing.

use super::{check, count_of, reference};
use crate::code::Tokens;
use crate::input::Input;
use crate::plan::{Plan, Use};

/// A `Captured`. Its list is in the order that the fields read, so a record needs no names.
pub(super) fn call(input: &Input, plan: &Plan<'_>, values: Tokens) -> Tokens {
    let at = |value: &Use| input.code.at(plan.values[value.index].span);
    let link = |value: &Use, checks: Tokens, others: Tokens| {
        let code = at(value);
        code.quote("({ @ $::capturable(@) }, @)", [checks, reference(&code, value), others])
    };
    let code = &input.code;
    let mut list = code.quote("()", []);
    for step in plan.steps.iter().rev() {
        let there = at(&step.value);
        let checks = check::checks(input, step, &there, &reference(&there, &step.value));
        list = link(&step.value, checks.unwrap_or_default(), list);
        for count in step.counts.iter().rev() {
            list = link(count, code.quote("if false { @; }", [count_of(code, plan, count)]), list);
        }
    }
    code.quote(
        "$::Captured(const { $::CapturedText::new(@) }, match (@) { args => @ })",
        [code.string(&input.text.value), values, list],
    )
}
