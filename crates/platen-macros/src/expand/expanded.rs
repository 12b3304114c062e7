//! A call whose fields are in text that only the compiler can expand, as with `indoc!`.

use platen_syntax::{Pieces, brace};

use super::arg_list;
use crate::input::{Argument, Form, Input};
use crate::literal::FormatText;
use crate::plan::Plan;

/// The library's `runtime::expanded` checks and writes it.
const VALUE: &str = "$::Expanded {
    text: {
        struct Text;
        impl $::ExpandedText for Text {
            const TEXT: &'static $::str = $::concat!(@);
            const NAMES: &'static [&'static $::str] = &[@];
        }
        Text
    },
    args: @,
}";

/// Makes such a call `"{}"` of one value. It is told by arguments that no literal field uses.
pub(crate) fn as_one_argument(mut input: Input) -> Input {
    if input.text.opaque.is_empty() || input.args.is_empty() || matches!(input.form, Form::Captured)
    {
        return input;
    }
    if Plan::new(&input, brace::Parser::new(&input.text.value)).is_ok() {
        return input;
    }
    let (code, span) = (input.code.at(input.text.span), input.text.span);
    let args = arg_list(&code, &input.args).into_iter().collect();
    let parts = [vec![input.text.expression.clone()], super::names(&code, &input.args), args];
    input.args = vec![Argument { name: None, value: code.quote(VALUE, parts), span }];
    input.text = FormatText { value: "{}".into(), opaque: Vec::new(), ..input.text };
    input
}
