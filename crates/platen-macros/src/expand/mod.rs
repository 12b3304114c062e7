//! Writing the code of a call.
//!
//! Every form starts as `match (&a, &b) { args => … }`, so that the arguments are evaluated once,
//! left to right, by reference, and outside any closure or `unsafe` block. Only [`direct`] does
//! without.

mod capture;
mod check;
mod direct;
pub(crate) mod program;

use platen_syntax::{Spec, Via, printf};
use proc_macro::{Literal, TokenStream};

use crate::code::{Code, Tokens, stream};
use crate::input::{Argument, Form, Input};
use crate::plan::{Plan, Step, Use};

pub(crate) fn call(input: &Input, plan: &Plan<'_>) -> TokenStream {
    let code = &input.code;
    let mut values = Tokens::new();
    for value in &plan.values {
        values.append(&mut code.at(value.span).quote("&(@),", [value.expression.clone()]));
    }
    stream(match input.form {
        Form::Erased | Form::Inline if plan.steps.is_empty() => code.string(&plan.tail),
        Form::Erased if direct::suits(plan) => direct::call(input, plan),
        Form::Erased => match sole_spec(plan) {
            Some(bits) => sole(input, plan, bits, values),
            None => {
                let (program, mut args) = erased(input, plan);
                let (first, place) = (args.remove(0), code.number(plan.values.len() as u64));
                code.quote(
                    "match (@ &mut $::place(),) { args => $::Call::new(@, @ [@], args.@) }",
                    [values, program, first, args.concat(), place],
                )
            }
        },
        Form::Stored => {
            let (program, args) = erased(input, plan);
            let template = "$::Arguments { call: &match (@) { args => $::Stored::new(@, [@]) } }";
            code.quote(template, [values, program, args.concat()])
        }
        Form::Captured => capture::call(input, plan, values),
        Form::Inline => code.quote(
            "match (@) { args => $::Inline::new(move |out| { @ }) }",
            [values, inline(input, plan)],
        ),
    })
}

/// If the call is one field and no text but perhaps a newline, the bits that are all its spec.
fn sole_spec(plan: &Plan<'_>) -> Option<u64> {
    let ([step], "" | "\n") = (&plan.steps[..], &*plan.tail) else { return None };
    match step.spec.parts() {
        _ if !(step.text.is_empty() && step.counts.is_empty()) => None,
        _ if step.has_pattern() => Some(0),
        (bits, ' ', "") => Some(bits),
        _ => None,
    }
}

fn sole(input: &Input, plan: &Plan<'_>, bits: u64, values: Tokens) -> Tokens {
    let (code, step) = (&input.code, &plan.steps[0]);
    let call = match step.spec.is_empty() {
        true => field(input, plan, step, "@.alone()", Tokens::new()),
        false => {
            code.quote("$::Sole::new(@, @)", [erased_field(input, plan, step), code.number(bits)])
        }
    };
    with_newline(code, plan, code.quote("match (@) { args => @ }", [values, call]))
}

/// A `Sole`, and the newline that it has no place for.
fn with_newline(code: &Code, plan: &Plan<'_>, sole: Tokens) -> Tokens {
    if plan.tail.is_empty() { sole } else { code.quote("$::Line(@)", [sole]) }
}

fn erased_field(input: &Input, plan: &Plan<'_>, step: &Step<'_>) -> Tokens {
    if step.has_pattern() {
        return pattern_field(input, plan, step, "@.erase_pattern::<Time>()");
    }
    field(input, plan, step, erase(step), Tokens::new())
}

/// The action that makes an `Arg` of a probe.
fn erase(step: &Step<'_>) -> &'static str {
    if printf::fits_text(&step.spec) { "@.erase_as_text()" } else { "@.erase()" }
}

/// The program, and the erased arguments that it takes, each with its comma. A field's counts come
/// before its value.
fn erased(input: &Input, plan: &Plan<'_>) -> (Tokens, Vec<Tokens>) {
    let code = &input.code;
    let mut args = Vec::new();
    for step in &plan.steps {
        for count in &step.counts {
            args.push(code.quote("$::Arg::count(@),", [count_of(code, plan, count)]));
        }
        args.push(code.quote("@,", [erased_field(input, plan, step)]));
    }
    (program(code, plan), args)
}

fn program(code: &Code, plan: &Plan<'_>) -> Tokens {
    let bytes = code.literal(Literal::byte_string(&program::encode(plan, &Spec::EMPTY)));
    code.quote("unsafe { $::Program::new(@) }", [bytes])
}

/// The body of a closure that writes the call to `out`.
fn inline(input: &Input, plan: &Plan<'_>) -> Tokens {
    let code = &input.code;
    let text = |text: &str| match text {
        "" => Tokens::new(),
        _ => code.quote("out.write_str(@)?;", [code.string(text)]),
    };
    let mut body = Tokens::new();
    for step in &plan.steps {
        let mut spec = code.quote("const { @ }", [spec(code, &step.spec)]);
        if !step.counts.is_empty() {
            let counts = step
                .counts
                .iter()
                .flat_map(|count| code.quote("@,", [count_of(code, plan, count)]));
            spec = code.quote("$::resolve(@, &[@])?", [spec, counts.collect()]);
        }
        body.append(&mut text(&step.text));
        body.append(&mut match step.has_pattern() {
            true => pattern_field(input, plan, step, "@.write_pattern::<Time>(out)?"),
            false => field(input, plan, step, "@.write(out, &@)?", spec),
        });
        body.append(&mut code.quote(";", []));
    }
    body.append(&mut code.quote("@ ::core::result::Result::Ok(())", [text(&plan.tail)]));
    body
}

/// `action`, on the probe that picks a trait for the field's value, behind any checks of its spec.
fn field(input: &Input, plan: &Plan<'_>, step: &Step<'_>, action: &str, operand: Tokens) -> Tokens {
    let code = input.code.at(plan.values[step.value.index].span);
    let value = reference(&code, &step.value);
    let action = code.quote(action, [probe(&code, step, value.clone()), operand]);
    match check::checks(input, step, &code, &value) {
        Some(checks) => code.quote("{ @ @ }", [checks, action]),
        None => action,
    }
}

/// The same, with a type `Time` that carries the spec.
fn pattern_field(input: &Input, plan: &Plan<'_>, step: &Step<'_>, action: &str) -> Tokens {
    let code = &input.code;
    code.quote(
        "{ struct Time; impl $::Pattern for Time { const SPEC: $::Spec<'static> = @; } @ }",
        [spec(code, &step.spec), field(input, plan, step, action, Tokens::new())],
    )
}

fn probe(code: &Code, step: &Step<'_>, reference: Tokens) -> Tokens {
    let (via, route) = (code.variant(Via::of(&step.spec)), code.variant(step.spec.route()));
    code.quote("$::@::@ { @: @ }", [via, route, code.number(0), reference])
}

fn count_of(code: &Code, plan: &Plan<'_>, count: &Use) -> Tokens {
    let code = code.at(plan.values[count.index].span);
    code.quote("$::count(@)", [reference(&code, count)])
}

/// A reference to the value.
fn reference(code: &Code, value: &Use) -> Tokens {
    let index = code.number(value.index as u64);
    match value.members.is_empty() {
        true => code.quote("args.@", [index]),
        false => code.quote("&(args.@)@", [index, value.members.clone()]),
    }
}

fn spec(code: &Code, spec: &Spec<'_>) -> Tokens {
    let (bits, fill, rest) = spec.parts();
    let parts = [code.number(bits), code.literal(Literal::character(fill)), code.string(rest)];
    code.quote("$::Spec::from_parts(@, @, @)", parts)
}

/// The slice of an `ArgList`. It is all literals of structs and references, so a `let` keeps its
/// temporaries alive.
pub(crate) fn arg_list(code: &Code, args: &[Argument]) -> TokenStream {
    let entries = args.iter().flat_map(|arg| {
        let name = code.string(arg.name.as_deref().unwrap_or_default());
        let template = "$::Entry { name: @, value: &$::Held { value: &(@), view: $::viewer!() } },";
        code.at(arg.span).quote(template, [name, arg.value.clone()])
    });
    stream(code.quote("&[@]", [entries.collect()]))
}
