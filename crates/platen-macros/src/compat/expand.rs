//! Writing the code of a call in std's dialect.

use platen_syntax::standard::PLAIN;
use platen_syntax::{Spec, Via};
use proc_macro::Literal;

use crate::code::{Code, Tokens};
use crate::expand::program;
use crate::input::Input;
use crate::plan::{Plan, Step};

/// The input for one of std's macros: one field, and a value that writes the whole text.
pub(super) fn for_std(input: &Input, plan: &Plan<'_>) -> Tokens {
    let code = &input.code;
    match &plan.steps[..] {
        [step] if step.text.is_empty() && plan.tail.is_empty() && step.counts.is_empty() => {
            let (value, (bits, fill, _)) = (&plan.values[0], step.spec.parts());
            let parts = [
                code.string(&field_text(input, step)),
                code.number(kernel_bits(&step.spec).map_or(0, |_| bits)),
                code.literal(Literal::character(fill)),
                value.expression.clone(),
            ];
            code.at(value.span).quote("@, *$::compat::Sole::<_, @, @>::new(&(@))", parts)
        }
        _ => code.quote("@, @", [code.string("{}"), call(input, plan)]),
    }
}

/// A `Call`. As in std, the arguments are evaluated once, left to right and by reference. A field's
/// value comes before its counts, so that the runner sees at once whether it has a kernel.
pub(super) fn call(input: &Input, plan: &Plan<'_>) -> Tokens {
    let code = &input.code;
    let (mut values, mut args) = (Tokens::new(), Tokens::new());
    for value in &plan.values {
        values.append(&mut code.at(value.span).quote("&(@),", [value.expression.clone()]));
    }
    for step in &plan.steps {
        let at = |index: usize| (code.at(plan.values[index].span), code.number(index as u64));
        let (code, index) = at(step.value.index);
        let shape = code.number(kernel_bits(&step.spec).unwrap_or(0));
        let parts = [shape, index, fallback(&code, input, step)];
        args.append(&mut code.quote("$::compat::arg::<_, @>(args.@, @),", parts));
        for (code, index) in step.counts.iter().map(|count| at(count.index)) {
            args.append(&mut code.quote("$::compat::count(args.@),", [index]));
        }
    }
    let program = code.literal(Literal::byte_string(&program::encode(plan, &PLAIN)));
    let template =
        "match (@) { args => $::compat::Call::new(unsafe { $::compat::Program::new(@) }, [@]) }";
    code.quote(template, [values, program, args])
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
///
/// Stable Rust sets a formatter's options only from a literal, so a field with any brings its own.
fn fallback(code: &Code, input: &Input, step: &Step<'_>) -> Tokens {
    let name = match Via::of(&step.spec) {
        Via::Display if is_bare(&step.spec) => "display",
        Via::Debug if is_bare(&step.spec) => "debug",
        _ => {
            let mut parts = code.quote("@, *value", [code.string(&field_text(input, step))]);
            if step.spec.width_is_pending() {
                parts.append(&mut code.quote(", width = _counts.width", []));
            }
            if step.spec.precision_is_pending() {
                parts.append(&mut code.quote(", precision = _counts.precision", []));
            }
            let template = "|value, f, _counts| f.write_fmt($::compat::format_args!(@))";
            return code.quote(template, [parts]);
        }
    };
    code.quote(&format!("$::compat::{name}"), [])
}

/// The field as it was written, but for the first argument, and with its counts as `width$` and
/// `precision$`. The spec would not tell a width of 0 from none, as an impl can.
fn field_text(input: &Input, step: &Step<'_>) -> String {
    let Step { spec, place, .. } = step;
    let source = input.text.value[place.start..place.end - 1].trim_end();
    let source = source.split_once(':').map_or("", |(_, source)| source);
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
