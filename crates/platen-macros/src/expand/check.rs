//! The code that makes the compiler check a spec against the type of its argument. The library's
//! `call::check` says how that works.

use platen_syntax::{Class, Dialect, Via, brace, printf};
use proc_macro::Literal;

use crate::code::{Code, Tokens};
use crate::diagnostic::excerpt;
use crate::input::Input;
use crate::plan::Step;

/// What stands under `if false` is checked, but makes no machine code.
const BLOCK: &str = "{
    enum Site {}
    impl<T: $::Checked, const N: $::usize> $::Site<T, N> for Site {
        const FITS: $::Fits<T, N> = $::require((@, @, @, @, @, @));
    }
    use $::shield as value;
    let value = $::PhantomData;
    if false {
        let <Site as $::Site<_, @>>::FITS = $::check(value, $::PhantomData::<(Site, $::@::Traits)>, @, $::first);
    }
    value
}";

/// Whether some type does not take the spec.
pub(super) fn is_needed(step: &Step<'_>) -> bool {
    let bare = if Via::of(&step.spec) == Via::Debug { step.spec.with_rest("") } else { step.spec };
    !(bare.only_pads() && bare.fill() != ':' || printf::fits_text(&step.spec))
}

/// A `PhantomData`, whose type the call infers, and which is checked against the spec. `order` is
/// the module that chooses its way.
pub(super) fn block(input: &Input, step: &Step<'_>, code: &Code, order: Tokens) -> Tokens {
    let classes = Class::taking(&step.spec);
    let takes = |class: &Class| classes >> *class as u8 & 1 != 0;
    let nouns: Vec<_> = Class::ALL.into_iter().filter(takes).map(Class::noun).collect();
    let suits = match &nouns[..] {
        [] => String::new(),
        [only] => format!("this spec is for {only}; "),
        [most @ .., last] => format!("this spec is for {} or {last}; ", most.join(", ")),
    };
    let help = match brace::Reordered::of(&input.text.value[step.place.clone()]) {
        Some(hint) => hint.to_string(),
        None => suits + "change the spec, or convert the argument",
    };
    let (bits, fill, rest) = step.spec.parts();
    code.quote(
        BLOCK,
        [
            code.number(bits),
            code.literal(Literal::character(fill)),
            code.string(rest),
            code.number(classes.into()),
            code.string(&step.arg.to_string()),
            code.string(&format!(
                "{}\nhelp: {help}",
                excerpt(&input.text.value, step.place.clone())
            )),
            code.number(0),
            order,
            code.number(0),
        ],
    )
}

/// `reference`, and a warning if it leads to a float that gets a precision and no type.
pub(super) fn with_warning(input: &Input, step: &Step<'_>, reference: Tokens) -> Tokens {
    let mut spec = step.spec;
    while let Ok(brace::RangeSpec { element: Some(element), debug: false, .. }) =
        brace::RangeSpec::split(&spec)
    {
        spec = element;
    }
    let spec = spec.with_z_read();
    if spec.dialect() != Dialect::Brace || spec.precision().is_none() || !spec.rest().is_empty() {
        return reference;
    }
    let warning = "$::precision(@, $::first).precision_without_a_type()";
    input.code.at(input.text.span).quote(warning, [reference])
}
