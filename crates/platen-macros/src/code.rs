//! A small quasi-quoter.

use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

pub(crate) type Tokens = Vec<TokenTree>;

/// Writes code that refers to platen by the name that the caller knows it by.
#[derive(Clone)]
pub(crate) struct Code {
    krate: Option<TokenTree>,
    span: Span,
}

impl Code {
    /// `krate` is a wrapper's `$crate`.
    pub(crate) fn new(krate: Option<TokenTree>) -> Self {
        Self { krate, span: Span::mixed_site() }
    }

    /// The same, but errors in the code point at `span`.
    pub(crate) fn at(&self, span: Span) -> Self {
        Self { krate: self.krate.clone(), span: self.span.located_at(span) }
    }

    /// The tokens of `template`, with each `@` replaced by the next of `parts`, and each `$` by the
    /// path of the hidden module. A template holds no literals.
    pub(crate) fn quote<const N: usize>(&self, template: &str, parts: [Tokens; N]) -> Tokens {
        self.lex(template, &mut 0, &mut parts.into_iter())
    }

    fn lex(
        &self,
        template: &str,
        at: &mut usize,
        parts: &mut dyn Iterator<Item = Tokens>,
    ) -> Tokens {
        let bytes = template.as_bytes();
        let mut tokens = Vec::new();
        while *at < bytes.len() {
            let start = *at;
            *at += 1;
            let delimiter =
                match bytes[start] {
                    b'(' => Delimiter::Parenthesis,
                    b'[' => Delimiter::Bracket,
                    b'{' => Delimiter::Brace,
                    b')' | b']' | b'}' => break,
                    b' ' | b'\n' => continue,
                    b'@' => {
                        tokens.append(&mut parts.next().expect("a part for each `@`"));
                        continue;
                    }
                    b'$' => {
                        tokens.extend(self.krate.clone());
                        tokens.push(self.punct(':', Spacing::Joint));
                        tokens.push(self.punct(':', Spacing::Alone));
                        tokens.push(Ident::new("__private", self.span).into());
                        continue;
                    }
                    b'A'..=b'Z' | b'a'..=b'z' | b'_' => {
                        while *at < bytes.len()
                            && matches!(bytes[*at], b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_')
                        {
                            *at += 1;
                        }
                        tokens.push(Ident::new(&template[start..*at], self.span).into());
                        continue;
                    }
                    mark => {
                        let joint = matches!(
                            &bytes[start..],
                            [b':', b':', ..] | [b'=' | b'-', b'>', ..] | [b'\'', ..]
                        );
                        tokens.push(self.punct(
                            mark as char,
                            if joint { Spacing::Joint } else { Spacing::Alone },
                        ));
                        continue;
                    }
                };
            let mut group = Group::new(delimiter, stream(self.lex(template, at, parts)));
            group.set_span(self.span);
            tokens.push(group.into());
        }
        tokens
    }

    fn punct(&self, mark: char, spacing: Spacing) -> TokenTree {
        let mut punct = Punct::new(mark, spacing);
        punct.set_span(self.span);
        punct.into()
    }

    pub(crate) fn literal(&self, mut literal: Literal) -> Tokens {
        literal.set_span(self.span);
        vec![literal.into()]
    }

    pub(crate) fn name(&self, name: &str) -> Tokens {
        vec![Ident::new(name, self.span).into()]
    }

    /// A name like `wanted`, for an item that must hide nothing from `tokens`.
    pub(crate) fn unused_name(&self, wanted: &str, tokens: &[TokenTree]) -> Tokens {
        let (source, mut name) = (stream(tokens.to_vec()).to_string(), wanted.to_owned());
        while source.contains(&name) {
            name.push('_');
        }
        self.name(&name)
    }

    pub(crate) fn number(&self, number: u64) -> Tokens {
        self.literal(Literal::u64_unsuffixed(number))
    }

    pub(crate) fn string(&self, text: &str) -> Tokens {
        self.literal(Literal::string(text))
    }
}

pub(crate) fn stream(tokens: Tokens) -> TokenStream {
    tokens.into_iter().collect()
}
