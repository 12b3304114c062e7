//! The macros of platen-compat: std's calls, on platen's kernels.
//!
//! This reports no errors. A call that it cannot be sure of goes to std's own macro untouched, and
//! so gets std's meaning or std's error.

mod expand;
mod read;

use platen_syntax::{ArgRef, Pieces, standard};
use proc_macro::{Group, TokenStream, TokenTree};

use crate::code::{Code, Tokens, stream};
use crate::expand::values::may_hold;
use crate::input::{Input, unwrap};
use crate::plan::Plan;

/// Expands `$crate name (text, args…)`, where `name` is one of std's macros. After `write` and
/// `writeln` comes the destination.
pub(crate) fn call(tokens: TokenStream) -> TokenStream {
    let mut tokens = tokens.into_iter();
    let code = Code::new(tokens.next());
    let (Some(name), Some(TokenTree::Group(call))) = (tokens.next(), tokens.next()) else {
        unreachable!("the wrappers pass a name and a group");
    };
    let destination = tokens.next();
    let literal = call.stream().into_iter().take(1).collect();
    let ours = |input| take_over(&name.to_string(), input, literal, destination.clone());
    stream(read::input(&code, call.stream()).and_then(ours).unwrap_or_else(|| {
        // Taken apart, the stream would lose the invisible brackets of its fragments.
        let to = destination.map(|to| code.quote("@,", [vec![to]])).unwrap_or_default();
        let input = [stream(to), call.stream()].into_iter().collect();
        code.quote("$::@! @", [vec![name], vec![Group::new(call.delimiter(), input).into()]])
    }))
}

fn take_over(name: &str, input: Input, literal: Tokens, to: Option<TokenTree>) -> Option<Tokens> {
    let input = Input { line: name.ends_with("ln"), ..input };
    if !has_plain_names(&input) {
        return None;
    }
    let plan = Plan::new(&input, standard::Parser::new(&input.text.value)).ok()?;
    if plan.steps.is_empty() {
        return None;
    }
    let code = &input.code;
    let for_std = [literal, expand::args(code, &plan)].concat();
    let Some(to) = to else {
        return Some(match (name, expand::own(code, &plan)) {
            ("format", Some(call)) => code.quote("$::format(@)", [call]),
            ("format", None) => code.quote("$::format_std($::format_args!(@))", [for_std]),
            _ => code.quote("$::@!(@)", [code.name(name), for_std]),
        });
    };
    let by_std = code.quote("$::@!(@, @)", [code.name(name), vec![to.clone()], for_std]);
    let is_variable = matches!(unwrap(to.clone())[..], [TokenTree::Ident(_)]);
    let is_awkward = plan.values.iter().any(|value| may_hold(&value.expression, AWKWARD));
    Some(match expand::own(code, &plan).filter(|_| is_variable && !is_awkward) {
        Some(call) => code.quote(TO_FORMATTER, [vec![to.clone()], vec![to], call, by_std]),
        None => by_std,
    })
}

/// A closure or a block that is written twice has two types, and a block with a label can hold no
/// bare `break`.
const AWKWARD: &[&str] = &["|", "{", "break", "continue"];

/// A formatter is spared its `write_fmt`. Only a variable can be asked without a side effect. An
/// `else` would end the temporaries of std's call, which an `async fn write_fmt` borrows.
const TO_FORMATTER: &str = "'done: {
    use $::{ToFormatter as _, ToOther as _};
    if @.__platen_is_formatter() {
        break 'done @.__platen_fmt(@);
    }
    @
}";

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
