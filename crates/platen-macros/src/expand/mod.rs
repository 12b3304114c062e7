//! Writing the code of a call.

mod capture;
pub(crate) mod expanded;
mod field;
mod row;
mod slice;
pub(crate) mod spec;
pub(crate) mod values;

use proc_macro::TokenStream;

use self::field::Field;
use self::values::Values;
use crate::code::{Code, Tokens, stream};
use crate::input::{Argument, Form, Input};
use crate::plan::Plan;

pub(crate) fn call(input: &Input, plan: &Plan<'_>) -> TokenStream {
    let code = &input.code;
    let call = input.locales.iter().rfold(form(input, plan), |call, locale| {
        code.quote("$::option::locale(@, @)", [vec![locale.clone()], call])
    });
    stream(match (input.form, &input.slice) {
        (Form::Nested | Form::Held, _) => code.quote("$::Arguments { call: &@ }", [call]),
        (_, Some(slice)) => slice::call(code, slice, call),
        (_, None) => call,
    })
}

/// The call as a value.
fn form(input: &Input, plan: &Plan<'_>) -> Tokens {
    let code = &input.code;
    let text = || code.string(&plan.text());
    match (input.form, &plan.steps[..]) {
        // With no arguments the dialects agree, and std can read what another macro makes.
        (Form::Erased | Form::Compiled, _)
            if input.args.is_empty() && !input.text.opaque.is_empty() =>
        {
            let parts = [
                vec![input.text.expression.clone()],
                code.string(if input.line { "\n" } else { "" }),
            ];
            code.quote("$::format_args!($::concat!(@, @))", parts)
        }
        (Form::Erased | Form::Compiled, []) => {
            let escaped = plan.tail.replace('{', "{{").replace('}', "}}");
            code.quote("$::format_args!(@)", [code.string(&escaped)])
        }
        (Form::Erased, [step]) if step.text.is_empty() && step.counts.is_empty() => {
            let values = &Values::new(code, plan);
            let field = Field { input, plan, values, step }.typed();
            code.quote("$::Single(@, @)", [plan.single_text(code), values.around(field)])
        }
        (Form::Erased | Form::Nested, _) | (Form::Held, []) => {
            let values = Values::new(code, plan);
            let parts = [text(), values.around(args(input, plan, &values))];
            code.quote("$::Erased { text: @, args: &@ }", parts)
        }
        (Form::Held, _) => {
            let values = Values::bound(code, plan);
            let parts = [text(), args(input, plan, &values)];
            compiled(code, &values, code.quote("$::write_erased(@, &@, out)", parts))
        }
        (Form::Compiled, _) => {
            let values = Values::bound(code, plan);
            compiled(code, &values, pieces(input, plan, &values))
        }
        (Form::Row, _) => row::call(input, plan),
        (Form::Captured, _) => capture::call(input, plan),
    }
}

/// The array of an erased call.
fn args(input: &Input, plan: &Plan<'_>, values: &Values<'_>) -> Tokens {
    let (code, mut args) = (&input.code, Tokens::new());
    for step in &plan.steps {
        let field = Field { input, plan, values, step };
        args.append(&mut code.quote("@,", [field.erased()]));
        args.extend(field.counts().flat_map(|count| code.quote("$::Arg::count(@),", [count])));
    }
    code.quote("[@]", [args])
}

/// An expression that writes each piece to `out`.
fn pieces(input: &Input, plan: &Plan<'_>, values: &Values<'_>) -> Tokens {
    let code = &input.code;
    let chain = plan.steps.iter().fold(code.quote("$::Ok(out)", []), |chain, step| {
        let field = Field { input, plan, values, step };
        let counts = field.counts().flat_map(|count| code.quote("@,", [count])).collect();
        code.quote(
            "$::piece(@, @, @, &[@])",
            [chain, code.string(&step.text), field.typed(), counts],
        )
    });
    code.quote("$::end(@, @)", [chain, code.string(&plan.tail)])
}

fn compiled(code: &Code, values: &Values<'_>, body: Tokens) -> Tokens {
    let template = "$::Compiled { values: @, write: { use $::{shadow as args, shadow as out}; |args, out| @ } }";
    code.quote(template, [values.tuple(), body])
}

/// The table of an `ArgList`. It is all literals of structs, tuples and references, so a `let` keeps
/// its temporaries alive.
pub(crate) fn arg_list(code: &Code, args: &[Argument]) -> TokenStream {
    fn tree(code: &Code, args: &[Argument]) -> Tokens {
        if let [arg] = args {
            let template = "$::Held { value: &(@), strategies: $::strategies(@, $::first) }";
            return code.at(arg.span).quote(template, [arg.value.clone(), code.number(0)]);
        }
        let (left, right) = args.split_at(args.len() / 2);
        code.quote("(@, @)", [tree(code, left), tree(code, right)])
    }

    if args.is_empty() {
        return stream(code.quote("()", []));
    }
    stream(code.quote("$::Named { names: &[@], values: @ }", [names(code, args), tree(code, args)]))
}

/// The name of each argument, which is empty if it has none.
fn names(code: &Code, args: &[Argument]) -> Tokens {
    let name = |arg: &Argument| code.string(arg.name.as_deref().unwrap_or_default());
    args.iter().flat_map(|arg| code.quote("@,", [name(arg)])).collect()
}
