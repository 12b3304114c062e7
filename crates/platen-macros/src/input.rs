//! Reading a call, as a wrapper hands it over: each expression is one invisible group.

use proc_macro::{Delimiter, Spacing, Span, TokenStream, TokenTree};

use crate::code::{Code, Tokens};
use crate::diagnostic::{Diagnostic, Result};
use crate::literal::FormatText;

pub(crate) struct Input {
    pub(crate) code: Code,
    pub(crate) form: Form,
    /// Whether a newline follows the text.
    pub(crate) line: bool,
    /// Whether an argument may go unused, as a derive's fields may.
    pub(crate) may_leave_unused: bool,
    /// Whether the derive made the call.
    pub(crate) is_derived: bool,
    /// The destination of `format_to_n!`.
    pub(crate) slice: Option<TokenTree>,
    /// The values of the option `locale`, outermost first.
    pub(crate) locales: Vec<TokenTree>,
    pub(crate) text: FormatText,
    pub(crate) args: Vec<Argument>,
}

/// What a call expands to.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    /// A string and erased arguments, or a `Single` if it starts with its only field.
    Erased,
    /// An `Arguments` within another call.
    Nested,
    /// An `Arguments` that a `let` can hold.
    Held,
    /// Code for each piece.
    Compiled,
    /// A `Captured`: the text as it is, and the arguments.
    Captured,
    /// The texts and the fields of one row of a table.
    Row,
}

pub(crate) struct Argument {
    pub(crate) name: Option<String>,
    pub(crate) value: Tokens,
    pub(crate) span: Span,
}

impl Input {
    /// A call with no options.
    pub(crate) fn new(code: Code, text: FormatText, args: Vec<Argument>) -> Self {
        Self {
            code,
            form: Form::Erased,
            line: false,
            may_leave_unused: false,
            is_derived: false,
            slice: None,
            locales: Vec::new(),
            text,
            args,
        }
    }

    pub(crate) fn parse(tokens: TokenStream) -> Result<Self> {
        let mut tokens = tokens.into_iter();
        let code = Code::new(tokens.next());
        let (Some(TokenTree::Group(options)), Some(text)) = (tokens.next(), tokens.next()) else {
            return Err(Diagnostic::new(Span::call_site(), "a format string is missing"));
        };
        let mut input = Self::new(code, FormatText::parse(text)?, arguments(tokens)?);
        let mut options = options.stream().into_iter();
        while let Some(option) = options.next() {
            match option.to_string().as_str() {
                "nested" => input.form = Form::Nested,
                "held" => input.form = Form::Held,
                "compiled" => input.form = Form::Compiled,
                "captured" => input.form = Form::Captured,
                "slice" => input.slice = options.next(),
                "locale" => input.locales.extend(options.next()),
                "row" => input.form = Form::Row,
                "line" => input.line = true,
                "spare" => input.may_leave_unused = true,
                "derived" => input.is_derived = true,
                _ => return Err(Diagnostic::new(option.span(), "there is no such option")),
            }
        }
        let mut from_first_name = input.args.iter().skip_while(|arg| arg.name.is_none());
        if let Some(late) = from_first_name.find(|arg| arg.name.is_none()) {
            return Err(Diagnostic::new(
                late.span,
                "an argument without a name cannot follow one with a name",
            ));
        }
        Ok(input)
    }
}

pub(crate) fn arguments(expressions: impl Iterator<Item = TokenTree>) -> Result<Vec<Argument>> {
    let mut args = Vec::<Argument>::new();
    for expression in expressions {
        let arg = Argument::parse(expression);
        if let Some(name) = &arg.name {
            if args.iter().any(|earlier| earlier.name == arg.name) {
                return Err(Diagnostic::new(
                    arg.span,
                    format!("two arguments are named \"{name}\""),
                ));
            }
        }
        args.push(arg);
    }
    Ok(args)
}

impl Argument {
    /// `name = value` arrives as an assignment.
    fn parse(expression: TokenTree) -> Self {
        let mut tokens = match &expression {
            // rust-analyzer has real parentheses where the compiler has invisible ones.
            TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                group.stream().into_iter().collect()
            }
            _ => unwrap(expression.clone()),
        };
        let span = tokens.first().unwrap_or(&expression).span();
        if let [name, TokenTree::Punct(equals), after, ..] = &tokens[..] {
            let compares = equals.spacing() == Spacing::Joint && is_punct(after, '=');
            if let ('=', false, [TokenTree::Ident(name)]) =
                (equals.as_char(), compares, &unwrap(name.clone())[..])
            {
                let name = name.to_string().trim_start_matches("r#").to_owned();
                return Self { name: Some(name), span: after.span(), value: tokens.split_off(2) };
            }
        }
        Self { name: None, value: vec![expression], span }
    }
}

/// The tokens inside any invisible groups around `token`.
pub(crate) fn unwrap(token: TokenTree) -> Tokens {
    let mut tokens = vec![token];
    while let [TokenTree::Group(group)] = &tokens[..] {
        if group.delimiter() != Delimiter::None {
            break;
        }
        tokens = group.stream().into_iter().collect();
    }
    tokens
}

pub(crate) fn is_punct(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}
