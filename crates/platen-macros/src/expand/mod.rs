//! Writing the code of a call.

mod capture;
mod check;
mod field;
pub(crate) mod program;
pub(crate) mod values;

use platen_syntax::Spec;
use proc_macro::TokenStream;

use self::field::Field;
use self::values::{Values, is_place};
use crate::code::{Code, Tokens, stream};
use crate::input::{Argument, Form, Input};
use crate::plan::{Plan, Step};

pub(crate) fn call(input: &Input, plan: &Plan<'_>) -> TokenStream {
    let code = &input.code;
    let program =
        || program::constant(code, plan, |step| step.spec.is_empty() || step.knows_its_spec());
    let in_turn = || Values::new(code, plan, plan.uses());
    stream(match input.form {
        Form::Erased | Form::Inline if plan.steps.is_empty() => text(input, &plan.tail),
        Form::Erased => match single_spec(plan) {
            Some(bits) => single(input, plan, &in_turn(), bits),
            None => {
                let values = in_turn();
                let args = values.around(erased(input, plan, &values));
                code.quote("$::Call::new(@, @, &mut $::place())", [args, program()])
            }
        },
        Form::Held if !plan.values.iter().all(|value| is_place(&value.expression)) => {
            let values = Values::bound(code, plan);
            let parts = [values.tuple(), values.closure(erased(input, plan, &values)), program()];
            code.quote(
                "$::Arguments { call: &$::Unerased { values: @, erase: @, program: @ } }",
                parts,
            )
        }
        Form::Stored | Form::Held => {
            let values = in_turn();
            let args = values.around(erased(input, plan, &values));
            code.quote("$::Arguments { call: &$::Stored::new(@, @) }", [args, program()])
        }
        Form::Captured => capture::call(input, plan),
        Form::Inline => inline(input, plan),
    })
}

fn text(input: &Input, text: &str) -> Tokens {
    let code = &input.code;
    if !input.is_for_write {
        return code.string(text);
    }
    let escaped = text.replace('{', "{{").replace('}', "}}");
    code.quote("$::Text(@, $::format_args!(@))", [code.string(text), code.string(&escaped)])
}

/// If the call is one field and no text but perhaps a newline, the bits that are all its spec.
fn single_spec(plan: &Plan<'_>) -> Option<u64> {
    let ([step], "" | "\n") = (&plan.steps[..], &*plan.tail) else { return None };
    match step.spec.parts() {
        _ if !(step.text.is_empty() && step.counts.is_empty()) => None,
        _ if step.knows_its_spec() => Some(0),
        (bits, ' ', "") => Some(bits),
        _ => None,
    }
}

fn single(input: &Input, plan: &Plan<'_>, values: &Values<'_>, bits: u64) -> Tokens {
    let (code, field) = (&input.code, Field { input, plan, values, step: &plan.steps[0] });
    let single = values.around(match field.step.spec == Spec::EMPTY {
        true => field.alone(),
        false => code.quote("$::Single::new(@, @)", [field.erased(), code.number(bits)]),
    });
    if plan.tail.is_empty() { single } else { code.quote("$::Line(@)", [single]) }
}

/// The array of the arguments that the program takes.
fn erased(input: &Input, plan: &Plan<'_>, values: &Values<'_>) -> Tokens {
    let (code, mut args) = (&input.code, Tokens::new());
    for step in &plan.steps {
        let field = Field { input, plan, values, step };
        args.append(&mut code.quote("@,", [field.erased()]));
        args.extend(field.counts().flat_map(|count| code.quote("$::Arg::count(@),", [count])));
    }
    code.quote("[@]", [args])
}

/// Code for each piece.
fn inline(input: &Input, plan: &Plan<'_>) -> Tokens {
    let (code, values) = (&input.code, &Values::bound(&input.code, plan));
    let text = |text: &str| match text {
        "" => Tokens::new(),
        _ => code.quote("out.write_str(@)?;", [code.string(text)]),
    };
    let piece = |step: &Step<'_>| [text(&step.text), Field { input, plan, values, step }.written()];
    let body = plan.steps.iter().flat_map(piece).flatten().chain(text(&plan.tail)).collect();
    code.quote(
        "$::Inline::new(@, { use $::{shield as args, shield as out}; |args, out| { @ $::Ok(()) } })",
        [values.tuple(), body],
    )
}

/// The table of an `ArgList`. It is all literals of structs, tuples and references, so a `let` keeps
/// its temporaries alive.
pub(crate) fn arg_list(code: &Code, args: &[Argument]) -> TokenStream {
    fn tree(code: &Code, args: &[Argument]) -> Tokens {
        if let [arg] = args {
            let template = "$::Held { value: &(@), ways: $::ways(@, $::first) }";
            return code.at(arg.span).quote(template, [arg.value.clone(), code.number(0)]);
        }
        let (left, right) = args.split_at(args.len() / 2);
        code.quote("(@, @)", [tree(code, left), tree(code, right)])
    }

    if args.is_empty() {
        return stream(code.quote("()", []));
    }
    let name =
        |arg: &Argument| code.quote("@,", [code.string(arg.name.as_deref().unwrap_or_default())]);
    let names = args.iter().flat_map(name).collect();
    stream(code.quote("$::Named { names: &[@], values: @ }", [names, tree(code, args)]))
}
