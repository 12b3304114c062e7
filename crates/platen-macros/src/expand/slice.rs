//! The code of `format_to_n!`.

use proc_macro::TokenTree;

use crate::code::{Code, Tokens};

/// The arm ends the temporaries of the call, and a temporary slice outlives it.
const CALL: &str = "{
    use $::shadow as @;
    match &mut *(@) {
        @ => $::format_to_n(@, @),
    }
}";

pub(super) fn call(code: &Code, slice: &TokenTree, call: Tokens) -> Tokens {
    let slice = vec![slice.clone()];
    let name = code.unused_name("__platen_bytes", &[&call[..], &slice].concat());
    code.quote(CALL, [name.clone(), slice, name.clone(), name, call])
}
