//! A format string that another macro makes, as `indoc!` and `include_str!` do.
//!
//! Our macros cannot see its text. So a constant checks it, and it is written as a run-time string.

use platen_syntax::{ArgRef, Class, Counts, StdTrait, brace, equal};

use super::ArgList;
use super::held::{Named, Syntaxes, Types, Values};
use crate::value::literal::fail;
use crate::writer::Context;
use crate::{Format, Result, Spec, Syntax, Writer};

/// A type that a macro declares to carry the string into constants.
pub trait ExpandedText {
    const TEXT: &'static str;
    /// The name of each argument, which is empty if it has none.
    const NAMES: &'static [&'static str];
}

pub struct Expanded<T, V> {
    pub text: T,
    pub args: Named<V>,
}

crate::value::inference::known!([T, V,] Expanded<T, V>: Other);

impl<T: ExpandedText, V: Values> Format for Expanded<T, V> {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        const { check(T::TEXT, T::NAMES, V::TYPES) };
        let args = ArgList { table: &self.args, locale: None, limit: usize::MAX };
        // The string may use an argument twice.
        let context = Context { may_repeat: true, ..*out.context() };
        out.with_context(&context, |out| super::write_brace(out, T::TEXT, &args))
    }
}

/// Fails the build where it would fail for a literal.
const fn check(text: &str, names: &[&str], types: &Types) {
    let (mut parser, mut unused) = (brace::Parser::start(text), !0_u128);
    while let Some(field) = parser.next_field() {
        let mut field = match field {
            Ok(field) => field,
            Err(fault) => refuse(text, &[fault.cause()]),
        };
        let index = find(text, field.arg, names, &mut unused);
        match syntax(types, index, StdTrait::of(&field.spec)) {
            Some(syntax) => match syntax.check_const(&field.spec) {
                Ok(()) => {}
                Err(mismatch) => fail(&[&["an argument "], &mismatch.words(), &[IN, text]]),
            },
            None => refuse(text, &["an argument lacks the trait that its spec asks for"]),
        }
        while let Counts::Braced(counts) = &mut field.counts {
            let Some(Ok(count)) = counts.read() else { break };
            match syntax(types, find(text, count, names, &mut unused), StdTrait::Display) {
                Some(syntax) if matches!(syntax.class(), Some(Class::Integer)) => {}
                _ => refuse(text, &["a width or precision must be an integer"]),
            }
        }
    }
    if names.len() > unused.trailing_zeros() as usize && unused != 0 {
        refuse(text, &["no field uses one of the arguments"]);
    }
}

const IN: &str = ", in this format string:\n";

const fn refuse(text: &str, cause: &[&str]) -> ! {
    fail(&[cause, &[IN, text]])
}

/// The index of `arg`, whose bit it clears in `unused`.
const fn find(text: &str, arg: ArgRef<'_>, names: &[&str], unused: &mut u128) -> usize {
    let mut index = 0;
    match arg {
        ArgRef::Index(own) if own < names.len() => index = own,
        ArgRef::Index(_) => refuse(text, &["there are more fields than arguments"]),
        ArgRef::Name(name) => {
            while index < names.len() && !equal(names[index], name) {
                index += 1;
            }
            if index == names.len() {
                refuse(text, &["there is no argument named \"", name, "\""]);
            }
        }
    }
    if index < u128::BITS as usize {
        *unused &= !(1 << index);
    }
    index
}

const fn syntax(types: &Types, index: usize, std_trait: StdTrait) -> Option<Syntax> {
    match *types {
        Types::Pair(len, first, _) if index < len => syntax(first, index, std_trait),
        Types::Pair(len, _, second) => syntax(second, index - len, std_trait),
        Types::One(syntaxes) => by_trait(syntaxes, std_trait),
    }
}

const fn by_trait(syntaxes: Syntaxes, std_trait: StdTrait) -> Option<Syntax> {
    let mut nth = syntaxes.len() - 1;
    while nth > 0 && syntaxes[nth].0 as u8 != std_trait as u8 {
        nth -= 1;
    }
    syntaxes[nth].1
}
