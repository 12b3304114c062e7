//! The value of a format string: a literal, or `concat!`, which reaches us unexpanded.

use std::fmt::Write;

use proc_macro::{Span, TokenTree};

use crate::code::Tokens;
use crate::diagnostic::{Diagnostic, Result};
use crate::input::{is_punct, unwrap};

pub(crate) struct FormatText {
    pub(crate) value: String,
    pub(crate) span: Span,
    pub(crate) expression: TokenTree,
    /// Whether it is one literal. As in std, only then can it capture names.
    pub(crate) captures: bool,
    /// The parts that only the compiler can expand, such as `line!()`. In `value` each is a field,
    /// with the name given here.
    pub(crate) opaque: Vec<(String, Tokens)>,
}

impl FormatText {
    pub(crate) fn parse(expression: TokenTree) -> Result<Self> {
        let tokens = unwrap(expression.clone());
        let span = tokens.first().unwrap_or(&expression).span();
        let mut text =
            Self { value: String::new(), span, expression, captures: false, opaque: Vec::new() };
        if let [TokenTree::Literal(literal)] = &tokens[..] {
            if let Some(value) = string_value(&literal.to_string()) {
                return Ok(Self { value, captures: true, ..text });
            }
        }
        if macro_call(&tokens).is_none() {
            let message = "the format string must be a literal\n\
                help: write `\"{}\", text` to print a value, or use `platen::vformat` or \
                `platen::runtime` for a format string that comes at run time";
            return Err(Diagnostic::new(span, message));
        }
        text.append(&tokens);
        Ok(text)
    }

    fn append(&mut self, tokens: &[TokenTree]) {
        match (tokens, macro_call(tokens)) {
            ([], _) => {}
            ([group @ TokenTree::Group(_)], _)
                if !matches!(unwrap(group.clone())[..], [TokenTree::Group(_)]) =>
            {
                self.append(&unwrap(group.clone()));
            }
            (_, Some((name, input))) if name == "concat" => {
                let input: Tokens = input.stream().into_iter().collect();
                input.split(|token| is_punct(token, ',')).for_each(|part| self.append(part));
            }
            (_, Some((name, input))) if name == "stringify" => {
                self.value += &input.stream().to_string()
            }
            ([TokenTree::Literal(literal)], _) => match concat_value(&literal.to_string()) {
                Some(value) => self.value += &value,
                None => self.append_opaque("literal", tokens),
            },
            (_, call) => {
                self.append_opaque(call.as_ref().map_or("literal", |(name, _)| name), tokens)
            }
        }
    }

    fn append_opaque(&mut self, what: &str, tokens: &[TokenTree]) {
        let name = format!("_{}_{}", what.trim_start_matches("r#"), self.opaque.len());
        let _ = write!(self.value, "{{{name}}}");
        self.opaque.push((name, tokens.to_vec()));
    }
}

/// The name and the input of `path::name!(input)`.
fn macro_call(tokens: &[TokenTree]) -> Option<(String, &proc_macro::Group)> {
    match tokens {
        [.., TokenTree::Ident(name), bang, TokenTree::Group(input)] if is_punct(bang, '!') => {
            Some((name.to_string(), input))
        }
        _ => None,
    }
}

/// What `concat!` makes of a string, a character or plain digits.
fn concat_value(source: &str) -> Option<String> {
    match source.strip_prefix('\'') {
        Some(character) => unescape(character.strip_suffix('\'')?),
        None => string_value(source).or_else(|| Some(source.parse::<u64>().ok()?.to_string())),
    }
}

/// The value of the string literal that is written as `source`.
pub(crate) fn string_value(source: &str) -> Option<String> {
    let quoted = |text: &str| Some(text.strip_prefix('"')?.strip_suffix('"')?.to_owned());
    match source.strip_prefix('r') {
        Some(raw) => quoted(raw.trim_matches('#')),
        None => unescape(&quoted(source)?),
    }
}

fn unescape(mut source: &str) -> Option<String> {
    let mut value = String::with_capacity(source.len());
    while let Some((before, escape)) = source.split_once('\\') {
        value += before;
        let (kind, after) = escape.split_at_checked(1)?;
        source = after;
        let code = |hex: &str| char::from_u32(u32::from_str_radix(&hex.replace('_', ""), 16).ok()?);
        value.push(match kind {
            "n" => '\n',
            "r" => '\r',
            "t" => '\t',
            "0" => '\0',
            "x" => {
                let hex;
                (hex, source) = after.split_at_checked(2)?;
                code(hex)?
            }
            "u" => {
                let hex;
                (hex, source) = after.strip_prefix('{')?.split_once('}')?;
                code(hex)?
            }
            "\n" | "\r" => {
                source = after.trim_start_matches([' ', '\t', '\n', '\r']);
                continue;
            }
            _ => kind.chars().next()?,
        });
    }
    Some(value + source)
}
