//! The code of the commonest call: one whose fields take variables, or their members, in turn.
//!
//! These can be borrowed where they are used, since they cannot `.await`, and a check can name them
//! again. With no tuple of them a call compiles an eighth sooner.

use proc_macro::TokenTree;

use super::{check, erase, probe, program, sole_spec, with_newline};
use crate::code::Tokens;
use crate::input::{Input, is_punct, unwrap};
use crate::plan::Plan;

pub(super) fn suits(plan: &Plan<'_>) -> bool {
    let in_turn = plan.steps.iter().enumerate().all(|(nth, step)| {
        let is_whole = step.value.index == nth && step.value.members.is_empty();
        is_whole && step.counts.is_empty() && !step.has_pattern()
    });
    in_turn
        && plan.steps.len() == plan.values.len()
        && plan.values.iter().all(|value| is_place(&value.expression))
}

/// Whether it is such as `name` or `name.member.0`.
fn is_place(expression: &Tokens) -> bool {
    let tokens = match &expression[..] {
        [only] => unwrap(only.clone()),
        _ => expression.clone(),
    };
    let [TokenTree::Ident(_), members @ ..] = &tokens[..] else { return false };
    members.chunks(2).all(|member| match member {
        [dot, TokenTree::Ident(name)] => is_punct(dot, '.') && name.to_string() != "await",
        [dot, TokenTree::Literal(_)] => is_punct(dot, '.'),
        _ => false,
    })
}

/// No borrow stands in the block of the checks, which would end the temporary of a constant.
pub(super) fn call(input: &Input, plan: &Plan<'_>) -> Tokens {
    let (sole_spec, mut checks, mut args) = (sole_spec(plan), Tokens::new(), Vec::new());
    for (step, value) in plan.steps.iter().zip(&plan.values) {
        let code = input.code.at(value.span);
        let reference = code.quote("&(@)", [value.expression.clone()]);
        checks.extend(check::checks(input, step, &code, &reference).unwrap_or_default());
        let is_alone = sole_spec.is_some() && step.spec.is_empty();
        let action = if is_alone { "@.alone()" } else { erase(step) };
        args.push(code.quote(action, [probe(&code, step, reference)]));
    }
    let (code, first) = (&input.code, args.remove(0));
    match sole_spec {
        Some(_) if plan.steps[0].spec.is_empty() => with_newline(code, plan, first),
        Some(bits) => {
            let sole = code.quote("$::Sole::new(@, { @ @ })", [first, checks, code.number(bits)]);
            with_newline(code, plan, sole)
        }
        None => {
            let others = args.into_iter().flat_map(|arg| code.quote("@,", [arg])).collect();
            let parts = [checks, program(code, plan), first, others];
            code.quote("$::Call::new({ @ @ }, @, [@], &mut $::place())", parts)
        }
    }
}
