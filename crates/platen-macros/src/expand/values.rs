//! How the code of a call gets at its arguments.
//!
//! They are evaluated once, left to right, by reference, and outside any closure. If the fields take
//! them once each and in turn, each is borrowed where it is used. Otherwise they are borrowed into a
//! tuple first, which a closure gives a name.

use proc_macro::{Delimiter, TokenTree};

use crate::code::{Code, Tokens};
use crate::input::is_punct;
use crate::plan::{Plan, Use};

pub(crate) struct Values<'a> {
    code: &'a Code,
    plan: &'a Plan<'a>,
    is_bound: bool,
}

impl<'a> Values<'a> {
    /// For code that asks for the values in the order of the fields.
    pub(crate) fn new(code: &'a Code, plan: &'a Plan<'a>) -> Self {
        let mut len = 0;
        let mut is_in_turn = true;
        for used in plan.uses() {
            is_in_turn &= used.index == len && used.members.is_empty();
            len += 1;
        }
        // An erased argument is not `Send`, so none may live across an `.await`.
        let awaits =
            plan.values.iter().skip(1).any(|value| may_hold(&value.expression, &["await"]));
        Self { code, plan, is_bound: !is_in_turn || len != plan.values.len() || awaits }
    }

    /// For code that stands in a closure.
    pub(crate) fn bound(code: &'a Code, plan: &'a Plan<'a>) -> Self {
        Self { code, plan, is_bound: true }
    }

    /// Code whose errors point at the argument.
    pub(crate) fn code(&self, used: &Use) -> Code {
        self.code.at(self.plan.values[used.index].span)
    }

    /// A reference to the value.
    pub(crate) fn reference(&self, used: &Use) -> Tokens {
        let code = self.code(used);
        if !self.is_bound {
            return code.quote("&(@)", [self.plan.values[used.index].expression.clone()]);
        }
        let index = code.number(used.index as u64);
        match used.members.is_empty() {
            true => code.quote("args.@", [index]),
            false => code.quote("&(args.@)@", [index, used.members.clone()]),
        }
    }

    /// An expression for `body`, which is made of references.
    pub(crate) fn around(&self, body: Tokens) -> Tokens {
        match self.is_bound {
            true => self.code.quote("$::bind(@, @)", [self.tuple(), self.closure(body)]),
            false => body,
        }
    }

    pub(crate) fn tuple(&self) -> Tokens {
        let each = self.plan.values.iter();
        let references = each
            .flat_map(|value| self.code.at(value.span).quote("&(@),", [value.expression.clone()]));
        self.code.quote("(@)", [references.collect()])
    }

    fn closure(&self, body: Tokens) -> Tokens {
        self.code.quote("{ use $::shadow as args; |args| @ }", [body])
    }
}

/// Whether `tokens` have one of `words`, or a macro, which may hide one. `{` stands for a block.
pub(crate) fn may_hold(tokens: &[TokenTree], words: &[&str]) -> bool {
    tokens.iter().enumerate().any(|(at, token)| match (token, &tokens[at + 1..]) {
        (TokenTree::Ident(_), [bang, TokenTree::Group(_), ..]) if is_punct(bang, '!') => true,
        (TokenTree::Group(group), _) => {
            group.delimiter() == Delimiter::Brace && words.contains(&"{")
                || may_hold(&group.stream().into_iter().collect::<Tokens>(), words)
        }
        (TokenTree::Literal(_), _) => false,
        (TokenTree::Ident(_) | TokenTree::Punct(_), _) => words.contains(&&*token.to_string()),
    })
}
