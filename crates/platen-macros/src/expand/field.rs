//! The code of one field: choose a way for its value, check its spec, and erase or write it.

use platen_syntax::program::HEX_BYTE;
use platen_syntax::{Spec, Via, printf};
use proc_macro::Literal;

use super::check;
use super::values::Values;
use crate::code::{Code, Tokens};
use crate::input::Input;
use crate::plan::{Plan, Step};

pub(super) struct Field<'a> {
    pub(super) input: &'a Input,
    pub(super) plan: &'a Plan<'a>,
    pub(super) values: &'a Values<'a>,
    pub(super) step: &'a Step<'a>,
}

impl Field<'_> {
    /// An `Arg`.
    pub(super) fn erased(&self) -> Tokens {
        let Self { step, .. } = self;
        let code = self.values.code(&step.value);
        if step.spec == Spec::EMPTY && !self.is_repeated() {
            return code.quote("$::Display::plain(@)", [self.value()]);
        }
        let kind = match () {
            () if step.spec == HEX_BYTE => self.repeated(code.quote("$::HexPair", [])),
            () if printf::fits_text(&step.spec) => self.repeated(code.quote("$::Fitted", [])),
            () => self.kind(),
        };
        code.quote("$::@::erase(@, @)", [self.order(), self.value(), kind])
    }

    /// A `Single`, for a call that is just `{}`.
    pub(super) fn alone(&self) -> Tokens {
        self.values.code(&self.step.value).quote("$::Display::alone(@)", [self.value()])
    }

    /// A statement that writes it to `out`.
    pub(super) fn written(&self) -> Tokens {
        let Self { step, .. } = self;
        let code = self.values.code(&step.value);
        let mut spec = code.quote("const { @ }", [spec(&code, &step.spec)]);
        if !step.counts.is_empty() {
            let counts = self.counts().flat_map(|count| code.quote("@,", [count]));
            spec = code.quote("$::resolve(@, &[@])?", [spec, counts.collect()]);
        }
        code.quote("$::@::write(@, @, out, &@)?;", [self.order(), self.value(), self.kind(), spec])
    }

    /// Each width and precision, as an `i32`.
    pub(super) fn counts(&self) -> impl Iterator<Item = Tokens> {
        let values = self.values;
        self.step
            .counts
            .iter()
            .map(|count| values.code(count).quote("$::count(@)", [values.reference(count)]))
    }

    /// A reference to the value, with the checks of its spec.
    pub(super) fn checked(&self) -> Tokens {
        let Self { input, step, .. } = self;
        let code = self.values.code(&step.value);
        let reference = check::with_warning(input, step, self.values.reference(&step.value));
        if !check::is_needed(step) {
            return reference;
        }
        code.quote("$::checked(@, @)", [reference, check::block(input, step, &code, self.order())])
    }

    /// The value, and what the choice of its way needs.
    fn value(&self) -> Tokens {
        let code = self.values.code(&self.step.value);
        code.quote("@, @, $::first", [self.checked(), code.number(0)])
    }

    /// The module with the order of traits for the spec.
    fn order(&self) -> Tokens {
        let code = self.values.code(&self.step.value);
        match Via::of(&self.step.spec) {
            Via::Display if self.input.is_derived => code.quote("Field", []),
            via => code.variant(via),
        }
    }

    fn kind(&self) -> Tokens {
        let Self { step, input: Input { code, .. }, .. } = self;
        self.repeated(match () {
            () if step.has_pattern() => self.pattern(),
            () if step.is_bare_debug() => code.quote("$::BareDebug", []),
            () => code.quote("$::@", [code.variant(step.spec.route())]),
        })
    }

    fn repeated(&self, kind: Tokens) -> Tokens {
        if self.is_repeated() { self.input.code.quote("$::Repeated(@)", [kind]) } else { kind }
    }

    fn is_repeated(&self) -> bool {
        let uses_it = |step: &&Step<'_>| {
            step.value.index == self.step.value.index && step.value.members.is_empty()
        };
        self.plan.steps.iter().filter(uses_it).nth(1).is_some()
    }

    /// A type that carries the spec.
    fn pattern(&self) -> Tokens {
        let code = &self.input.code;
        code.quote(
            "{ enum Time {} impl $::Pattern for Time { const SPEC: $::Spec<'static> = @; } $::PhantomData::<Time> }",
            [spec(code, &self.step.spec)],
        )
    }
}

fn spec(code: &Code, spec: &Spec<'_>) -> Tokens {
    let (bits, fill, rest) = spec.parts();
    let parts = [code.number(bits), code.literal(Literal::character(fill)), code.string(rest)];
    code.quote("$::Spec::from_parts(@, @, @)", parts)
}
