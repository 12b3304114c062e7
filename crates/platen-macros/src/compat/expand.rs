//! Writing the code of a call in std's dialect.

use platen_syntax::Spec;
use platen_syntax::standard::PLAIN;

use crate::code::{Code, Tokens};
use crate::expand::spec;
use crate::expand::values::Values;
use crate::plan::{Plan, Step};

/// The call as one of platen's own, if no field has options for a value's own impl.
pub(super) fn own(code: &Code, plan: &Plan<'_>) -> Option<Tokens> {
    if !plan.steps.iter().all(|step| step.spec == PLAIN || step.spec.is_bare_debug()) {
        return None;
    }
    let values = Values::new(code, plan);
    let field = |step: &Step<'_>| {
        field(&values.code(&step.value), &step.spec, values.reference(&step.value))
    };
    Some(match &plan.steps[..] {
        [step] if step.text.is_empty() => {
            code.quote("$::Single(@, @)", [plan.single_text(code), values.around(field(step))])
        }
        steps => {
            let args = steps.iter().flat_map(|step| code.quote("$::erase(@),", [field(step)]));
            let args = values.around(code.quote("[@]", [args.collect()]));
            code.quote("$::Erased { text: @, args: &@ }", [code.string(&plan.text()), args])
        }
    })
}

/// The arguments for one of std's macros, each after a comma. One that only ever gets one spec is
/// passed as a `Field`.
pub(super) fn args(code: &Code, plan: &Plan<'_>) -> Tokens {
    let mut args = Tokens::new();
    for (index, value) in plan.values.iter().enumerate() {
        let code = code.at(value.span);
        let name = value.name.map(|name| code.quote("@ =", [code.name(name)])).unwrap_or_default();
        let value = match only_spec(plan, index) {
            Some(spec) => field(&code, &spec, code.quote("&(@)", [value.expression.clone()])),
            None => value.expression.clone(),
        };
        args.append(&mut code.quote(", @ @", [name, value]));
    }
    args
}

/// The spec of all the fields that use the value at `index`, if a kernel may serve it.
fn only_spec<'a>(plan: &Plan<'a>, index: usize) -> Option<Spec<'a>> {
    let is_count =
        plan.steps.iter().flat_map(|step| &step.counts).any(|count| count.index == index);
    let mut specs =
        plan.steps.iter().filter(|step| step.value.index == index).map(|step| step.spec);
    let spec = specs.next().filter(|spec| spec.words().is_empty() && spec.letter() != b'p')?;
    (!is_count && specs.all(|other| other == spec)).then_some(spec)
}

fn field(code: &Code, spec: &Spec<'_>, reference: Tokens) -> Tokens {
    let function = match () {
        () if *spec == PLAIN => "display",
        () if spec.with_alternate(false).is_bare_debug() => "debug",
        () => "other",
    };
    let parts = [code.name(function), reference, code.number(0), spec::bits(code, spec, false)];
    code.quote("$::@(@, @, $::first, @)", parts)
}
