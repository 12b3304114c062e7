//! Writing the code of a call.

mod capture;
mod field;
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
    let text = || code.string(&plan.text());
    let erased = || {
        let values = Values::new(code, plan);
        let parts = [text(), values.around(args(input, plan, &values))];
        code.quote("$::Erased { text: @, args: &@ }", parts)
    };
    stream(match (input.form, &plan.steps[..]) {
        (Form::Erased | Form::Compiled, []) => {
            let escaped = plan.tail.replace('{', "{{").replace('}', "}}");
            code.quote("$::format_args!(@)", [code.string(&escaped)])
        }
        (Form::Erased, [step]) if step.counts.is_empty() => {
            let values = &Values::new(code, plan);
            let field = Field { input, plan, values, step }.typed();
            code.quote("$::Single(@, @)", [text(), values.around(field)])
        }
        (Form::Erased, _) => erased(),
        (Form::Nested, _) | (Form::Held, []) => code.quote("$::Arguments { call: &@ }", [erased()]),
        (Form::Held, _) => {
            let values = Values::bound(code, plan);
            let body =
                code.quote("$::write_erased(@, &@, out)", [text(), args(input, plan, &values)]);
            code.quote("$::Arguments { call: &@ }", [compiled(code, &values, body)])
        }
        (Form::Compiled, _) => {
            let values = Values::bound(code, plan);
            compiled(code, &values, pieces(input, plan, &values))
        }
        (Form::Captured, _) => capture::call(input, plan),
    })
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
    let name =
        |arg: &Argument| code.quote("@,", [code.string(arg.name.as_deref().unwrap_or_default())]);
    let names = args.iter().flat_map(name).collect();
    stream(code.quote("$::Named { names: &[@], values: @ }", [names, tree(code, args)]))
}
