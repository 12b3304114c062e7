//! Writing the code of a call in std's dialect.

use platen_syntax::Spec;
use platen_syntax::standard::PLAIN;
use proc_macro::Literal;

use crate::code::{Code, Tokens};
use crate::expand::program;
use crate::expand::values::Values;
use crate::input::Input;
use crate::plan::{Plan, Step};

/// With more fields than this, gathering them into one piece gains more than running a program costs.
const MOST_WRAPPED: usize = 3;

/// Whether there are few fields, and they take the arguments in turn.
fn has_few_fields(plan: &Plan<'_>) -> bool {
    let is_in_turn =
        |(nth, step): (usize, &Step<'_>)| step.value.index == nth && step.counts.is_empty();
    plan.steps.len() <= MOST_WRAPPED && plan.steps.iter().enumerate().all(is_in_turn)
}

/// A value that writes the whole call to a formatter that has no options.
pub(super) fn for_formatter(input: &Input, plan: &Plan<'_>) -> Tokens {
    if !has_few_fields(plan) || plan.steps.iter().any(|step| step.spec != PLAIN) {
        return call(input, plan);
    }
    let code = &input.code;
    let text = |text: &str| if text.is_empty() { code.quote("()", []) } else { code.string(text) };
    plan.steps.iter().zip(&plan.values).rfold(text(&plan.tail), |rest, (step, value)| {
        let value = wrapped(&code.at(value.span), step, value.expression.clone());
        code.quote("$::Then(@ @, @)", [text(&step.text), value, rest])
    })
}

/// `format!`.
pub(super) fn format(input: &Input, plan: &Plan<'_>) -> Tokens {
    let code = &input.code;
    match &plan.steps[..] {
        [step] if step.spec == PLAIN && step.text.is_empty() && plan.tail.is_empty() => {
            let (code, value) = (code.at(plan.values[0].span), plan.values[0].expression.clone());
            code.quote("$::format_alone(&(@), @, $::first)", [value, code.number(0)])
        }
        _ => code.quote("$::format(&@)", [call(input, plan)]),
    }
}

/// The input for one of std's macros.
pub(super) fn for_std(input: &Input, plan: &Plan<'_>) -> Tokens {
    let code = &input.code;
    if !has_few_fields(plan) {
        return code.quote("@, @", [code.string("{}"), call(input, plan)]);
    }
    let escaped = |text: &str| text.replace('{', "{{").replace('}', "}}");
    let (mut text, mut args) = (String::new(), Tokens::new());
    for (step, value) in plan.steps.iter().zip(&plan.values) {
        text += &(escaped(&step.text) + &field_text(input, step));
        args.append(&mut wrapped(&code.at(value.span), step, value.expression.clone()));
    }
    code.quote("@ @", [code.string(&(text + &escaped(&plan.tail))), args])
}

/// A comma, and the value in a wrapper that has the same traits.
fn wrapped(code: &Code, step: &Step<'_>, value: Tokens) -> Tokens {
    if step.is_bare_debug() || is_pretty(&step.spec) {
        return code.quote(", $::wrap_debug(&(@), @, $::first)", [value, code.number(0)]);
    }
    let (bits, fill, _) = step.spec.parts();
    let bits = code.number(kernel_bits(&step.spec).map_or(0, |_| bits));
    let parts = [value, code.number(0), bits, code.literal(Literal::character(fill))];
    code.quote(", $::wrap(&(@), @, $::first, $::Options::<@, @>)", parts)
}

/// A `Stored` call.
fn call(input: &Input, plan: &Plan<'_>) -> Tokens {
    let (code, mut args) = (&input.code, Tokens::new());
    let values = Values::new(code, plan, plan.uses());
    for step in &plan.steps {
        args.append(&mut erased(
            &values.code(&step.value),
            input,
            step,
            values.reference(&step.value),
        ));
        for count in &step.counts {
            args.append(&mut values.code(count).quote("$::count(@),", [values.reference(count)]));
        }
    }
    let program = program::constant(code, plan, |step| step.spec == PLAIN || step.is_bare_debug());
    code.quote("$::Stored::new(@, @)", [values.around(code.quote("[@]", [args])), program])
}

/// An `Arg`, and a comma.
fn erased(code: &Code, input: &Input, step: &Step<'_>, reference: Tokens) -> Tokens {
    let value = code.quote("@, @, $::first", [reference, code.number(0)]);
    if step.spec == PLAIN {
        return code.quote("$::display(@),", [value]);
    }
    if step.is_bare_debug() {
        return code.quote("$::debug(@),", [value]);
    }
    let fallback = fallback(code, input, step);
    if is_pretty(&step.spec) {
        return code.quote("$::pretty(@, @),", [value, fallback]);
    }
    let bits = code.number(kernel_bits(&step.spec).unwrap_or(0));
    code.quote("$::any(@, @, $::Bits::<@>),", [value, fallback, bits])
}

fn is_pretty(spec: &Spec<'_>) -> bool {
    *spec == PLAIN.with_alternate(true).with_letter(b'?')
}

/// The bits of a spec that picks the same kernels as `spec`, if any kernel serves it. Few are
/// distinct, so calls share the code that is made for them.
fn kernel_bits(spec: &Spec<'_>) -> Option<u64> {
    let shape = PLAIN
        .with_letter(spec.letter())
        .with_width((!is_bare(&spec.with_precision(None))).into())
        .with_precision(spec.precision().map(|_| 0));
    spec.words().is_empty().then_some(shape.parts().0)
}

/// Whether the spec names at most a trait.
fn is_bare(spec: &Spec<'_>) -> bool {
    *spec == PLAIN.with_letter(spec.letter())
}

/// The function for a value that has no kernel. It also bounds the value by std's trait.
fn fallback(code: &Code, input: &Input, step: &Step<'_>) -> Tokens {
    let mut parts = code.quote("@, *value", [code.string(&field_text(input, step))]);
    if step.spec.width_is_pending() {
        parts.append(&mut code.quote(", width = _width", []));
    }
    if step.spec.precision_is_pending() {
        parts.append(&mut code.quote(", precision = _precision", []));
    }
    let template = "{
        use $::{shield as value, shield as f, shield as _width, shield as _precision};
        |value, f, _width, _precision| f.write_fmt($::format_args!(@))
    }";
    code.quote(template, [parts])
}

/// The field as it was written, but for the first argument, and with its counts as `width$` and
/// `precision$`. The spec would not tell a width of 0 from none, as an impl can.
fn field_text(input: &Input, step: &Step<'_>) -> String {
    let Step { spec, place, .. } = step;
    let source = input.text.value[place.start..place.end - 1].trim_end();
    let source = source.split_once(':').map_or("", |(_, source)| source);
    if source.is_empty() {
        // In `{:}>` the brace would be a fill.
        return "{}".into();
    }
    let head = source[..source.len() - spec.rest().len()].trim_end_matches('.');
    let (head, precision) = match head.rfind('.').filter(|_| spec.precision().is_some()) {
        Some(dot) if spec.precision_is_pending() => (&head[..dot], ".precision$"),
        Some(dot) => head.split_at(dot),
        None => (head, ""),
    };
    let (head, width) = match head.strip_suffix('$') {
        Some(head) => {
            let head = head.trim_end_matches(|found: char| found.is_alphanumeric() || found == '_');
            (head, if spec.zero() { "0width$" } else { "width$" })
        }
        None => (head, ""),
    };
    format!("{{:{head}{width}{precision}{}}}", spec.rest())
}
