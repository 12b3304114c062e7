//! Reading a call from its bare tokens.
//!
//! A wrapper cannot parse them as expressions first: std takes `type = 1` as an argument.

use proc_macro::{Delimiter, Spacing, TokenStream, TokenTree};

use crate::code::{Code, Tokens};
use crate::input::{Argument, Input, is_punct, unwrap};
use crate::literal::FormatText;

/// The call, if its text is one literal and its arguments are in good order.
pub(super) fn input(code: &Code, call: TokenStream) -> Option<Input> {
    let mut parts = split(call).into_iter();
    let [text] = parts.next()?.try_into().ok()?;
    let [text @ TokenTree::Literal(_)] = <[_; 1]>::try_from(unwrap(text)).ok()? else {
        return None;
    };
    let text = FormatText::parse(text).ok()?;
    let mut args = Vec::<Argument>::new();
    for part in parts {
        let arg = argument(part)?;
        if args.iter().any(|old| old.name.is_some() && (arg.name.is_none() || arg.name == old.name))
        {
            return None;
        }
        args.push(arg);
    }
    Some(Input::new(code.clone(), text, args))
}

/// Splits at the commas that are not in a turbofish.
///
/// A comma in a type or among a closure's parameters makes one argument too many. No field uses
/// that one, so the call goes to std.
fn split(call: TokenStream) -> Vec<Tokens> {
    let (mut parts, mut part, mut depth) = (Vec::new(), Tokens::new(), 0);
    for token in call {
        let follows = |mark| part.last().is_some_and(|last| is_punct(last, mark));
        match &token {
            TokenTree::Punct(punct) => match punct.as_char() {
                '<' if depth > 0 || follows(':') => depth += 1,
                '>' if depth > 0 && !follows('-') => depth -= 1,
                ',' if depth == 0 => {
                    parts.push(std::mem::take(&mut part));
                    continue;
                }
                _ => {}
            },
            TokenTree::Group(_) | TokenTree::Ident(_) | TokenTree::Literal(_) => {}
        }
        part.push(token);
    }
    parts.extend((!part.is_empty()).then_some(part));
    parts
}

fn argument(mut value: Tokens) -> Option<Argument> {
    let mut name = None;
    if let [TokenTree::Ident(ident), TokenTree::Punct(equals), after, ..] = &value[..] {
        let compares = equals.spacing() == Spacing::Joint && is_punct(after, '=');
        if equals.as_char() == '=' && !compares {
            name = Some(ident.to_string().trim_start_matches("r#").to_owned());
            value.drain(..2);
        }
    }
    if value.len() > 1 && value.iter().any(is_compound_fragment) {
        return None;
    }
    Some(Argument { name, span: value.first()?.span(), value })
}

/// Whether it is a fragment from a `macro_rules`, such as `1 + 2` in `$sum * 3`, that would lose
/// its invisible brackets on the way back to the compiler.
fn is_compound_fragment(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::None)
        && unwrap(token.clone()).len() != 1
}
