//! The code of one field: choose a strategy for its value, and check its spec.

use platen_syntax::{Dialect, Spec, StdTrait, brace};

use super::spec;
use super::values::Values;
use crate::code::Tokens;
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
        if self.step.spec == Spec::EMPTY && !self.is_repeated() {
            let code = self.values.code(&self.step.value);
            return code.quote("$::Display::plain(@, @, $::first)", [self.value(), code.number(0)]);
        }
        self.call("$::@::arg(@, @, $::first, @, $::classes::@)")
    }

    /// A `Field`.
    pub(super) fn typed(&self) -> Tokens {
        self.call("$::@::field(@, @, $::first, @, $::classes::@)")
    }

    /// Each width and precision, as an `i32`.
    pub(super) fn counts(&self) -> impl Iterator<Item = Tokens> + '_ {
        let count =
            |count| self.values.code(count).quote("$::count(@)", [self.values.reference(count)]);
        self.step.counts.iter().map(count)
    }

    fn call(&self, template: &str) -> Tokens {
        let (code, step) = (self.values.code(&self.step.value), self.step);
        let order = match StdTrait::of(&step.spec) {
            StdTrait::Display if self.input.is_derived => code.name("Derived"),
            std_trait => code.name(&format!("{std_trait:?}")),
        };
        let literal = spec::literal(&code, &self.input.text.value, step, self.is_repeated());
        let classes = code.name(&spec::classes(&step.spec));
        code.quote(template, [order, self.value(), code.number(0), literal, classes])
    }

    /// A reference to the value, and a warning if it leads to a float that gets a precision and no type.
    fn value(&self) -> Tokens {
        let (reference, mut spec) = (self.values.reference(&self.step.value), self.step.spec);
        while let Ok(brace::RangeSpec { element: Some(element), debug: false, .. }) =
            brace::RangeSpec::split(&spec)
        {
            spec = element;
        }
        let spec = spec.with_z_read();
        if spec.dialect() != Dialect::Brace || spec.precision().is_none() || !spec.rest().is_empty()
        {
            return reference;
        }
        let code = self.input.code.at(self.input.text.span);
        let warning = "$::precision(@, @, $::first).precision_without_a_type()";
        code.quote(warning, [reference, code.number(0)])
    }

    fn is_repeated(&self) -> bool {
        let uses_it = |step: &&Step<'_>| {
            step.value.index == self.step.value.index && step.value.members.is_empty()
        };
        self.plan.steps.iter().filter(uses_it).nth(1).is_some()
    }
}
