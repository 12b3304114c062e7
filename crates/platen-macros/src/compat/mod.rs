//! The macros of platen-compat: std's calls, on platen's kernels.
//!
//! This reports no errors. A call that it cannot be sure of goes to std's own macro untouched, and
//! so gets std's meaning or std's error.

mod expand;
mod read;

use platen_syntax::{ArgRef, Pieces, standard};
use proc_macro::{TokenStream, TokenTree};

use crate::code::{Code, Tokens, stream};
use crate::input::Input;
use crate::plan::Plan;

/// Expands `$crate name (text, args…)`, where `name` is one of std's macros.
pub(crate) fn call(tokens: TokenStream) -> TokenStream {
    let mut tokens = tokens.into_iter();
    let code = Code::new(tokens.next());
    let (Some(name), Some(TokenTree::Group(call))) = (tokens.next(), tokens.next()) else {
        unreachable!("the wrappers pass a name and a group");
    };
    let ours = |input: Input| take_over(&name.to_string(), input);
    stream(
        read::input(&code, call.stream())
            .and_then(ours)
            .unwrap_or_else(|| code.quote("$::compat::@! @", [vec![name], vec![call.into()]])),
    )
}

fn take_over(name: &str, input: Input) -> Option<Tokens> {
    let (name, line) = name.strip_suffix("ln").map_or((name, false), |name| (name, true));
    let input = Input { line, ..input };
    if !has_plain_names(&input) {
        return None;
    }
    let plan = Plan::new(&input, standard::Parser::new(&input.text.value)).ok()?;
    if plan.steps.is_empty() {
        return None;
    }
    Some(match name {
        "format" => input.code.quote("$::compat::format(&@)", [expand::call(&input, &plan)]),
        _ => input.code.quote(&format!("$::compat::{name}!(@)"), [expand::for_std(&input, &plan)]),
    })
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
