//! The macros of platen-compat: std's calls, on platen's kernels.
//!
//! This reports no errors. A call that it cannot be sure of goes to std's own macro untouched, and
//! so gets std's meaning or std's error.

mod expand;
mod read;

use platen_syntax::{ArgRef, Pieces, standard};
use proc_macro::{TokenStream, TokenTree};

use crate::code::{Code, Tokens, stream};
use crate::input::{Input, unwrap};
use crate::plan::Plan;

/// Expands `$crate name (text, args…)`, where `name` is one of std's macros. After `write` and
/// `writeln` comes a destination that may be a formatter.
pub(crate) fn call(tokens: TokenStream) -> TokenStream {
    let mut tokens = tokens.into_iter();
    let code = Code::new(tokens.next());
    let (Some(name), Some(TokenTree::Group(call))) = (tokens.next(), tokens.next()) else {
        unreachable!("the wrappers pass a name and a group");
    };
    let destination = tokens.next();
    let whole_name = name.to_string();
    let ours = |input: Input| take_over(&whole_name, input, destination.clone());
    stream(read::input(&code, call.stream()).and_then(ours).unwrap_or_else(|| match destination {
        Some(to) => {
            code.quote("$::@!(@, @)", [vec![name], vec![to], call.stream().into_iter().collect()])
        }
        None => code.quote("$::@! @", [vec![name], vec![call.into()]]),
    }))
}

fn take_over(name: &str, input: Input, destination: Option<TokenTree>) -> Option<Tokens> {
    let (name, line) = name.strip_suffix("ln").map_or((name, false), |name| (name, true));
    let input = Input { line, ..input };
    if !has_plain_names(&input) {
        return None;
    }
    let plan = Plan::new(&input, standard::Parser::new(&input.text.value)).ok()?;
    if plan.steps.is_empty() {
        return None;
    }
    let code = &input.code;
    Some(match destination {
        Some(to) if is_named_as_a_formatter(&to) => {
            let parts = [
                vec![to.clone()],
                expand::for_formatter(&input, &plan),
                vec![to],
                code.string("{}"),
            ];
            code.quote(TO_FORMATTER, parts)
        }
        Some(to) => code.quote("$::write!(@, @)", [vec![to], expand::for_std(&input, &plan)]),
        None if name == "format" => expand::format(&input, &plan),
        None => code.quote(&format!("$::{name}!(@)"), [expand::for_std(&input, &plan)]),
    })
}

const TO_FORMATTER: &str = "{
    use $::scope::*;
    match @.__platen_try(&@) {
        $::Ok(__platen_tried) => __platen_tried,
        $::Err(__platen_tried) => $::write!(@, @, __platen_tried),
    }
}";

/// A formatter need not be handed its call through `write_fmt`, but asking takes a block, which
/// ends the call's temporaries. A `write_fmt` that returns a future may borrow those. So only the
/// variables that are nearly always formatters are asked.
fn is_named_as_a_formatter(destination: &TokenTree) -> bool {
    matches!(&unwrap(destination.clone())[..], [TokenTree::Ident(name)]
        if matches!(&*name.to_string(), "f" | "fmt" | "fmtr" | "formatter"))
}

/// Whether no field has a name beyond ASCII, which the compiler normalises, or takes a named
/// argument by its position, which the compiler warns of.
fn has_plain_names(input: &Input) -> bool {
    let is_plain = |arg| match arg {
        ArgRef::Index(index) => input.args.get(index).is_some_and(|arg| arg.name.is_none()),
        ArgRef::Name(name) => str::is_ascii(name),
    };
    standard::Parser::new(&input.text.value).all(|piece| match piece {
        Ok(platen_syntax::Piece::Field(mut field)) => {
            is_plain(field.arg) && field.counts.all(is_plain)
        }
        _ => true,
    })
}
