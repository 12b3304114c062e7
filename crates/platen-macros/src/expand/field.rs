//! The code of one field: choose a way for its value, check its spec, and erase or write it.

use platen_syntax::program::HEX_BYTE;
use platen_syntax::{Route, Spec, Via, printf};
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
        let route = step.spec.route();
        if !self.is_repeated() && !check::is_needed(step) && !printf::fits_text(&step.spec) {
            let short = match route {
                _ if step.is_bare_debug() => Some("$::Debug::plain(@, @, $::first)"),
                Route::Plain => Some("$::Display::plain(@, @, $::first)"),
                Route::Padded => Some("$::Display::padded(@, @, $::first)"),
                _ => None,
            };
            if let Some(short) = short {
                return code.quote(short, [self.values.reference(&step.value), code.number(0)]);
            }
        }
        match () {
            () if step.has_pattern() => {
                code.quote("$::erase_pattern(@, @)", [self.value(), self.pattern()])
            }
            () if step.is_bare_debug() => code.quote("$::erase_debug(@)", [self.value()]),
            () if step.spec == HEX_BYTE => code.quote("$::erase_hex_byte(@)", [self.value()]),
            () if printf::fits_text(&step.spec) => {
                code.quote("$::erase_as_text(@)", [self.value()])
            }
            () => code.quote("$::@::erase(@)", [code.variant(route), self.value()]),
        }
    }

    /// A `Single`, for a call that is just `{}`.
    pub(super) fn alone(&self) -> Tokens {
        let code = self.values.code(&self.step.value);
        let parts = [self.values.reference(&self.step.value), code.number(0)];
        code.quote("$::Display::alone(@, @, $::first)", parts)
    }

    /// A statement that writes it to `out`.
    pub(super) fn written(&self) -> Tokens {
        let Self { step, .. } = self;
        let code = self.values.code(&step.value);
        if step.has_pattern() {
            return code.quote("$::write_pattern(@, @, out)?;", [self.value(), self.pattern()]);
        }
        if step.is_bare_debug() {
            return code.quote("$::write_debug(@, out)?;", [self.value()]);
        }
        let mut spec = code.quote("const { @ }", [spec(&code, &step.spec)]);
        if !step.counts.is_empty() {
            let counts = self.counts().flat_map(|count| code.quote("@,", [count]));
            spec = code.quote("$::resolve(@, &[@])?", [spec, counts.collect()]);
        }
        code.quote(
            "$::@::write(@, out, &@)?;",
            [code.variant(step.spec.route()), self.value(), spec],
        )
    }

    /// Each width and precision, as an `i32`.
    pub(super) fn counts(&self) -> impl Iterator<Item = Tokens> {
        let values = self.values;
        self.step
            .counts
            .iter()
            .map(|count| values.code(count).quote("$::count(@)", [values.reference(count)]))
    }

    /// The value with its way, and the checks of its spec.
    pub(super) fn value(&self) -> Tokens {
        let Self { input, step, .. } = self;
        let code = self.values.code(&step.value);
        let order = match Via::of(&step.spec) {
            Via::Display if input.is_derived => code.quote("Field", []),
            via => code.variant(via),
        };
        let reference = check::with_warning(input, step, self.values.reference(&step.value));
        let mut value = code.quote("$::@::by(@, @, $::first)", [order, reference, code.number(0)]);
        if check::is_needed(step) {
            value = code.quote("$::checked(@, @)", [value, check::block(input, step, &code)]);
        }
        if self.is_repeated() { code.quote("$::repeated(@)", [value]) } else { value }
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
