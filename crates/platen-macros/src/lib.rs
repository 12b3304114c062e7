//! The procedural macros behind [platen](../platen/index.html).
//!
//! platen's `macro_rules` wrappers parse the expressions and pass `$crate`, so these need no `syn`.
//! A call goes through three stages: `input` reads it, `plan` matches its fields with its
//! arguments, and `expand` writes the code.
//!
//! This is an inner part of platen, with no stable interface of its own. Depend on `platen`.

#![forbid(unsafe_code)]

mod code;
mod compat;
mod constant;
#[cfg(feature = "derive")]
mod derive;
mod diagnostic;
mod expand;
mod input;
mod literal;
mod plan;

use platen_syntax::{Pieces, brace, printf};
use proc_macro::TokenStream;

use crate::diagnostic::Diagnostic;
use crate::input::Input;
use crate::plan::Plan;

/// `brace!($crate [form ending?] text args…)`: a checked call in the brace dialect.
#[doc(hidden)]
#[proc_macro]
pub fn brace(tokens: TokenStream) -> TokenStream {
    let expand = || {
        let input = expand::expanded::as_one_argument(Input::parse(tokens)?);
        Ok(expand::call(&input, &Plan::new(&input, brace::Parser::new(&input.text.value))?))
    };
    expand().unwrap_or_else(Diagnostic::into_tokens)
}

/// The same in the printf dialect.
#[doc(hidden)]
#[proc_macro]
pub fn printf(tokens: TokenStream) -> TokenStream {
    let expand = || {
        let input = Input::parse(tokens)?;
        if !input.text.opaque.is_empty() {
            let message = "a printf string must be made of literals\n\
                help: pass what the other macro gives as an argument, with `%s`";
            return Err(Diagnostic::new(input.text.span, message));
        }
        Ok(expand::call(&input, &Plan::new(&input, printf::Parser::new(&input.text.value))?))
    };
    expand().unwrap_or_else(Diagnostic::into_tokens)
}

/// `constant!($crate [] text args…)`: the text of a call whose arguments are constants.
#[doc(hidden)]
#[proc_macro]
pub fn constant(tokens: TokenStream) -> TokenStream {
    constant::expand(tokens, false).unwrap_or_else(Diagnostic::into_tokens)
}

/// `constant_parts!($crate [] text args…)`: the steps and the tail of such a call.
#[doc(hidden)]
#[proc_macro]
pub fn constant_parts(tokens: TokenStream) -> TokenStream {
    constant::expand(tokens, true).unwrap_or_else(Diagnostic::into_tokens)
}

/// `compat!($crate name (text, args…))`: a call of std's macro `name`, for platen-compat.
#[doc(hidden)]
#[proc_macro]
pub fn compat(tokens: TokenStream) -> TokenStream {
    compat::call(tokens)
}

/// `arg_list!($crate args…)`: the entries of an `ArgList`.
#[doc(hidden)]
#[proc_macro]
pub fn arg_list(tokens: TokenStream) -> TokenStream {
    let mut tokens = tokens.into_iter();
    let code = code::Code::new(tokens.next());
    input::arguments(tokens)
        .map_or_else(Diagnostic::into_tokens, |args| expand::arg_list(&code, &args))
}

#[allow(missing_docs, reason = "platen documents it, where its examples can run")]
#[cfg(feature = "derive")]
#[proc_macro_derive(Format, attributes(format))]
pub fn derive_format(tokens: TokenStream) -> TokenStream {
    derive::derive(tokens.into()).into()
}
