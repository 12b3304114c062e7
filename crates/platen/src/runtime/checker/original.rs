//! What a message shows of the types of its arguments.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use platen_syntax::time::TimeParts;
use platen_syntax::{ArgRef, Class, Fault, Field, Via, printf, standard};

use crate::runtime::missing::{self, OnOffer};
use crate::runtime::{Template, fields};
use crate::{Error, Result, Spec, Syntax};

/// How a message uses each argument.
#[derive(Clone, Debug)]
pub(super) struct Original<'a>(BTreeMap<ArgRef<'a>, Usage<'a>>);

#[derive(Clone, Debug, Default)]
struct Usage<'a> {
    /// Each without its padding.
    specs: Vec<Spec<'a>>,
    is_count: bool,
}

/// The types that specs can tell apart.
const KINDS: &[Syntax] = &[
    Class::Integer.syntax(),
    Class::Float.syntax(),
    Class::Text.syntax(),
    Class::Char.syntax(),
    Class::Bool.syntax(),
    Class::Pointer.syntax(),
    Syntax::time(TimeParts::DATE),
    Syntax::time(TimeParts::TIME),
    Syntax::time(TimeParts::DATE_TIME),
    Syntax::time(TimeParts::OFFSET_DATE_TIME),
    Syntax::time(TimeParts::ZONED_DATE_TIME),
    Syntax::time(TimeParts::WHOLE_DURATION),
    Syntax::time(TimeParts::DURATION),
];

impl<'a> Original<'a> {
    pub(super) fn new(template: &'a Template) -> Self {
        let mut usages = BTreeMap::<_, Usage<'_>>::new();
        for field in fields::parse(template.as_str(), template.dialect).flatten() {
            let (specs, spec) =
                (&mut usages.entry(field.arg).or_default().specs, bare(&field.spec));
            if !specs.contains(&spec) {
                specs.push(spec);
            }
            field.counts.for_each(|count| usages.entry(count).or_default().is_count = true);
        }
        Self(usages)
    }

    pub(super) fn args(&self) -> impl Iterator<Item = ArgRef<'a>> {
        self.0.keys().copied()
    }

    pub(super) fn has(&self, arg: ArgRef<'_>) -> bool {
        self.0.contains_key(&arg)
    }

    pub(super) fn check(&self, field: &Field<'_>) -> Result {
        let arg = field.arg;
        if !self.usage(arg)?.takes(&bare(&field.spec)) {
            return Err(Error::new(Fault::NotAsInOriginal)
                .saying(&format_args!("the original does not show that {arg} takes this spec")));
        }
        for count in field.counts.clone() {
            if !self.usage(count)?.is_count {
                return Err(Error::new(Fault::NotAsInOriginal).saying(&format_args!(
                    "the original does not use {count} as a width or precision"
                )));
            }
        }
        Ok(())
    }

    fn usage<'s>(&'s self, arg: ArgRef<'s>) -> Result<&'s Usage<'s>> {
        let names = |each: &mut dyn FnMut(&str)| {
            self.args().for_each(|arg| each(if let ArgRef::Name(name) = arg { name } else { "" }));
        };
        let is_numbered = matches!(self.args().next(), Some(ArgRef::Index(_)));
        self.0.get(&arg).ok_or_else(|| match arg {
            ArgRef::Index(_) if is_numbered => missing::error(arg, &"the original does not use it"),
            _ => missing::error(arg, &OnOffer(&names)),
        })
    }
}

impl Usage<'_> {
    /// Whether every value that is used like this takes `spec`.
    fn takes(&self, spec: &Spec<'_>) -> bool {
        if self.specs.contains(spec) {
            return true;
        }
        // A value for `{}` may have nothing but `Display`, and one for `{:?}` nothing but `Debug`.
        let tells_a_type = |spec: &Spec<'_>| {
            *spec != Spec::EMPTY && !matches!(Via::of(spec), Via::Debug | Via::StdDebug)
        };
        if !self.is_count && !self.specs.iter().any(tells_a_type) {
            return false;
        }
        // Only some integers are characters.
        let kinds = self.kinds();
        *spec == Spec::EMPTY
            || spec.letter() != b'c'
                && !kinds.is_empty()
                && kinds.iter().all(|kind| kind.check(spec).is_ok())
    }

    /// The types that the value may have.
    fn kinds(&self) -> Vec<&'static Syntax> {
        // `{:d}` takes a `char` and a `bool` too, but is taken to mean an integer.
        let is_integer =
            self.is_count || self.specs.iter().any(|spec| b"duoxXbB".contains(&spec.letter()));
        let fits = |kind: &&Syntax| {
            (!is_integer || kind.class() == Some(Class::Integer))
                && self.specs.iter().all(|spec| kind.check(spec).is_ok())
        };
        KINDS.iter().filter(fits).collect()
    }
}

/// The part of `spec` that only some types take.
fn bare<'a>(spec: &Spec<'a>) -> Spec<'a> {
    let bare = spec.without_padding();
    if printf::fits_text(spec) || bare == standard::PLAIN { Spec::EMPTY } else { bare }
}
