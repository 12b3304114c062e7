//! The code that hands a call to a destination which the user names.

use crate::code::{Code, Tokens, stream};
use crate::input::Destination;

/// The library's `destination::write` explains it. As one expression, it ends no temporary.
const WRITE: &str = "{
    use $::{WriteTo as _, shadow as @};
    match (@).__platen_write(@, $::first) {
        @ => @.@.write_fmt($::format_args!(@, @.@)),
    }
}";

/// The arm ends the temporaries of the call, and a temporary slice outlives it.
const SLICE: &str = "{
    use $::shadow as @;
    match &mut *(@) {
        @ => $::format_to_n(@, @),
    }
}";

pub(crate) fn send(code: &Code, destination: &Destination, call: Tokens) -> Tokens {
    let (Destination::Write(to) | Destination::Slice(to)) = destination;
    let (to, name) = (vec![to.clone()], unused_name(code, &[&call[..], &[to.clone()]].concat()));
    let name = || name.clone();
    match destination {
        Destination::Write(_) => {
            let [first, second] = [0, 1].map(|index| code.number(index));
            let parts =
                [name(), to, call, name(), name(), first, code.string("{}"), name(), second];
            code.quote(WRITE, parts)
        }
        Destination::Slice(_) => code.quote(SLICE, [name(), to, name(), name(), call]),
    }
}

/// A name for a variable. The import that frees it would hide an item of that name from `tokens`.
fn unused_name(code: &Code, tokens: &Tokens) -> Tokens {
    let (source, mut name) = (stream(tokens.clone()).to_string(), String::from("__platen_to"));
    while source.contains(&name) {
        name.push('_');
    }
    code.name(&name)
}
