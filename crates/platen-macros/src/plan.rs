//! Matching the fields of a format string with the arguments of the call.

use std::ops::Range;

use platen_syntax::{ArgRef, Fault, Piece, Pieces, Spec, prefixed, printf};
use proc_macro::{Ident, Literal, Span, TokenTree};

use crate::code::{Code, Tokens};
use crate::diagnostic::{Diagnostic, Result};
use crate::input::Input;

/// A call whose every field has its argument, and whose every argument is used.
pub(crate) struct Plan<'a> {
    /// The expressions to evaluate, in order: the arguments, then the captures.
    pub(crate) values: Vec<Value<'a>>,
    pub(crate) steps: Vec<Step<'a>>,
    /// The text after the last field.
    pub(crate) tail: String,
}

pub(crate) struct Value<'a> {
    pub(crate) name: Option<&'a str>,
    pub(crate) expression: Tokens,
    pub(crate) span: Span,
}

/// Text, then a field.
pub(crate) struct Step<'a> {
    pub(crate) text: String,
    pub(crate) value: Use,
    pub(crate) counts: Vec<Use>,
    pub(crate) spec: Spec<'a>,
    pub(crate) arg: ArgRef<'a>,
    pub(crate) place: Range<usize>,
}

/// One of the values, or a field of it.
pub(crate) struct Use {
    pub(crate) index: usize,
    /// Such as `.name`, for `{user.name}` where `user` is an argument.
    pub(crate) members: Tokens,
}

impl<'a> Plan<'a> {
    pub(crate) fn new(input: &'a Input, pieces: impl Pieces<'a>) -> Result<Self> {
        let mut plan = Self { values: Vec::new(), steps: Vec::new(), tail: String::new() };
        for arg in &input.args {
            plan.values.push(Value {
                name: arg.name.as_deref(),
                expression: arg.value.clone(),
                span: arg.span,
            });
        }
        for (name, tokens) in &input.text.opaque {
            let template = "const { $::without_braces($::concat!(@)) }";
            let expression = input.code.at(input.text.span).quote(template, [tokens.clone()]);
            plan.values.push(Value { name: Some(name), expression, span: input.text.span });
        }

        for piece in pieces {
            match piece.map_err(|error| {
                fault(input, error.fault.cause(), error.place, error.fault.mend())
            })? {
                Piece::Text(text) => plan.tail += text,
                Piece::Field(field) => {
                    let value = plan.resolve(input, field.arg, &field.place)?;
                    let mut counts = Vec::new();
                    for count in field.counts {
                        counts.push(plan.resolve(input, count, &field.place)?);
                    }
                    let text = std::mem::take(&mut plan.tail);
                    plan.steps.push(Step {
                        text,
                        value,
                        counts,
                        spec: field.spec,
                        arg: field.arg,
                        place: field.place,
                    });
                }
            }
        }
        if input.line {
            plan.tail.push('\n');
        }
        if !input.may_leave_unused {
            plan.check_all_used(input)?;
        }
        Ok(plan)
    }

    /// The values in the order that an erased call takes them: that of a field, and then its counts.
    pub(crate) fn uses(&self) -> impl Iterator<Item = &Use> {
        self.steps.iter().flat_map(|step| std::iter::once(&step.value).chain(&step.counts))
    }

    /// The texts between the fields, as an erased call has them. A count has an empty one.
    pub(crate) fn text(&self) -> String {
        let mut texts = String::new();
        for step in &self.steps {
            for text in std::iter::once(&*step.text).chain(step.counts.iter().map(|_| "")) {
                prefixed::push(&mut texts, text).expect("a format string is shorter than 256 MiB");
            }
        }
        prefixed::push_last(&mut texts, &self.tail).expect("a `String` takes any text");
        texts
    }

    /// The same for a `Single`.
    pub(crate) fn single_text(&self, code: &Code) -> Tokens {
        match self.text() {
            text if text == prefixed::NO_TEXT => code.quote("$::NoText", []),
            text => code.string(&text),
        }
    }

    fn resolve(&mut self, input: &Input, arg: ArgRef<'a>, place: &Range<usize>) -> Result<Use> {
        let path = match arg {
            ArgRef::Index(index) if index < input.args.len() => {
                return Ok(Use { index, members: Vec::new() });
            }
            ArgRef::Index(index) => {
                let cause = match input.args.len() {
                    0 => format!("there is no argument {index}: the call has no arguments"),
                    1 => format!("there is no argument {index}: the call has only argument 0"),
                    len => format!(
                        "there is no argument {index}: the call has arguments 0 to {}",
                        len - 1
                    ),
                };
                return Err(fault(
                    input,
                    &cause,
                    place.clone(),
                    "pass one more argument, or remove the field",
                ));
            }
            // Like a capture, it is evaluated after the arguments and before any is formatted.
            printf::OS_ERROR => {
                let span = input.text.span;
                let expression = input.code.at(span).quote("$::os_error!()", []);
                self.values.push(Value { name: None, expression, span });
                return Ok(Use { index: self.values.len() - 1, members: Vec::new() });
            }
            ArgRef::Name(path) => path,
        };
        let Some(mut tokens) = member_path(path, input.text.span) else {
            let cause = format!("\"{path}\" is not a name");
            return Err(fault(input, &cause, place.clone(), Fault::BadArgument.mend()));
        };
        let find = |name| self.values.iter().position(|value| value.name == Some(name));
        if let Some(index) = find(path) {
            return Ok(Use { index, members: Vec::new() });
        }
        if let Some(index) = path.split_once('.').and_then(|(root, _)| find(root)) {
            return Ok(Use { index, members: tokens.split_off(1) });
        }
        if !input.text.captures {
            let cause = format!("there is no argument named \"{path}\"");
            let mend =
                format!("pass `{path} = …`: a string that a macro makes cannot capture variables");
            return Err(fault(input, &cause, place.clone(), &mend));
        }
        self.values.push(Value { name: Some(path), expression: tokens, span: input.text.span });
        Ok(Use { index: self.values.len() - 1, members: Vec::new() })
    }

    fn check_all_used(&self, input: &Input) -> Result<()> {
        let mut used = vec![false; self.values.len()];
        for step in &self.steps {
            used[step.value.index] = true;
            step.counts.iter().for_each(|count| used[count.index] = true);
        }
        let Some(index) = used.iter().position(|used| !used) else { return Ok(()) };
        let (value, text) = (&self.values[index], &input.text.value);
        let (subject, field) = match value.name {
            Some(name) => (ArgRef::Name(name), format!("`{{{name}}}`")),
            None => (ArgRef::Index(index), "a field".to_owned()),
        };
        // A misspelt name shows up here first: the field has become a capture.
        let capture = self
            .steps
            .iter()
            .find(|step| step.value.index >= input.args.len() + input.text.opaque.len());
        let (place, mend) = match (value.name, capture) {
            (Some(_), Some(step)) => (
                step.place.clone(),
                format!("if this field means it, write {field}; or else remove the argument"),
            ),
            _ if !input.text.opaque.is_empty() => (text.len()..text.len(), OPAQUE_HINT.to_owned()),
            _ => (text.len()..text.len(), format!("add {field} for it, or remove it")),
        };
        Err(Diagnostic::quoting(
            value.span,
            &format!("no field uses {subject}"),
            text,
            place,
            &mend,
        ))
    }
}

const OPAQUE_HINT: &str = "fields must be in literals: what a macro other than `concat!` or `stringify!` gives is plain text";

fn fault(input: &Input, cause: &str, place: Range<usize>, mend: &str) -> Diagnostic {
    Diagnostic::quoting(input.text.span, cause, &input.text.value, place, mend)
}

/// The tokens of `user.name` or `pair.0`. They have the literal's span, to see what it sees.
fn member_path(path: &str, span: Span) -> Option<Tokens> {
    let mut tokens = Tokens::new();
    for word in path.split('.') {
        let is_root = tokens.is_empty();
        let mut token: TokenTree = match word {
            "self" if is_root => Ident::new(word, span).into(),
            "_" | "self" | "Self" | "super" | "crate" => return None,
            _ if word.starts_with(|first: char| first.is_ascii_digit()) => {
                Literal::usize_unsuffixed(word.parse().ok().filter(|_| !is_root)?).into()
            }
            _ if word.chars().any(is_no_part_of_a_name) => return None,
            // Raw, in case it is a keyword.
            _ => Ident::new_raw(word, span).into(),
        };
        token.set_span(span);
        if !is_root {
            let mut dot = proc_macro::Punct::new('.', proc_macro::Spacing::Alone);
            dot.set_span(span);
            tokens.push(dot.into());
        }
        tokens.push(token);
    }
    Some(tokens)
}

/// Symbols, punctuation and emoji. Marks, which many scripts need, are neither these nor letters.
fn is_no_part_of_a_name(character: char) -> bool {
    !character.is_alphanumeric() && !matches!(character, '_' | '\u{300}'..='\u{1dff}')
}
