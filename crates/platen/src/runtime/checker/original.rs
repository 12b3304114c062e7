//! What a message shows of the types of its arguments.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use platen_syntax::time::TimeParts;
use platen_syntax::{ArgRef, Class, Dialect, Fault, Field, StdTrait, printf, standard};

use super::c_types::CTypes;
use crate::runtime::missing::OnOffer;
use crate::runtime::{Template, fields};
use crate::{Error, Result, Spec, Syntax};

/// How a message uses each argument.
#[derive(Clone, Debug)]
pub(super) struct Original<'a> {
    usages: BTreeMap<ArgRef<'a>, Usage<'a>>,
    /// If the message is in the printf dialect.
    pub(super) c_types: Option<CTypes<'a>>,
}

#[derive(Clone, Debug)]
struct Usage<'a> {
    /// The parts of each, without its padding.
    specs: BTreeSet<(u64, char, &'a str)>,
    /// What [`notation`] says of each.
    notations: BTreeSet<Notation>,
    is_count: bool,
    /// The types that the value may have, once a use has told anything of it.
    kinds: Option<Vec<&'static Syntax>>,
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
        let mut usages = BTreeMap::new();
        for field in fields::parse(template.as_str(), template.dialect).flatten() {
            usages.entry(field.arg).or_insert(Usage::NONE).add_spec(&bare(&field.spec));
            field.counts.for_each(|count| usages.entry(count).or_insert(Usage::NONE).add_count());
        }
        usages.remove(&printf::OS_ERROR);
        let c_types = (template.dialect == Dialect::Printf).then(|| CTypes::new(template.as_str()));
        Self { usages, c_types }
    }

    pub(super) fn args(&self) -> impl Iterator<Item = ArgRef<'a>> {
        self.usages.keys().copied()
    }

    pub(super) fn has(&self, arg: ArgRef<'_>) -> bool {
        self.usages.contains_key(&arg)
    }

    pub(super) fn check(&self, field: &Field<'_>) -> Result {
        let arg = field.arg;
        if self.usages.get(&arg).is_some_and(|usage| !usage.takes(&bare(&field.spec))) {
            return Err(Error::new(Fault::NotAsInOriginal)
                .saying(&format_args!("the original does not show that {arg} takes this spec")));
        }
        for count in field.counts.clone() {
            if !self.usages.get(&count).is_some_and(|usage| usage.is_count) {
                return Err(Error::new(Fault::NotAsInOriginal).saying(&format_args!(
                    "the original does not use {count} as a width or precision"
                )));
            }
        }
        Ok(())
    }

    /// Refuses a field that shows its value in another notation than the original does.
    pub(super) fn check_notation(&self, field: &Field<'_>) -> Result {
        let arg = field.arg;
        if self.usages.get(&arg).is_some_and(|usage| !usage.has_notation_of(&field.spec)) {
            return Err(Error::new(Fault::NotationChanged)
                .saying(&format_args!("the original shows {arg} in another notation")));
        }
        Ok(())
    }

    /// What the message has in place of an argument that is asked for as `arg` is.
    pub(super) fn instead(&self, arg: ArgRef<'_>) -> String {
        let names = |each: &mut dyn FnMut(&str)| {
            self.args().for_each(|arg| each(if let ArgRef::Name(name) = arg { name } else { "" }));
        };
        match (arg, self.args().next()) {
            (ArgRef::Index(_), Some(ArgRef::Index(_))) => "the original does not use it".into(),
            _ => OnOffer(&names).to_string(),
        }
    }
}

impl<'a> Usage<'a> {
    const NONE: Self =
        Self { specs: BTreeSet::new(), notations: BTreeSet::new(), is_count: false, kinds: None };

    fn add_spec(&mut self, spec: &Spec<'a>) {
        self.specs.insert(spec.parts());
        self.notations.insert(notation(spec));
        if notation(spec) == Notation::Cut {
            self.notations.insert(Notation::Plain);
        }
        // A value for `{}` may have nothing but `Display`, and one for `{:?}` nothing but `Debug`.
        if *spec != Spec::EMPTY
            && !matches!(StdTrait::of(spec), StdTrait::Debug | StdTrait::StdDebug)
        {
            // `{:d}` takes a `char` and a `bool` too, but is taken to mean an integer.
            let is_integer = b"duoxXbB".contains(&spec.letter());
            self.narrow(|kind| (!is_integer || is_an_integer(kind)) && kind.check(spec).is_ok());
        }
    }

    fn add_count(&mut self) {
        self.is_count = true;
        self.notations.insert(Notation::Plain);
        self.narrow(is_an_integer);
    }

    fn narrow(&mut self, fits: impl Fn(&Syntax) -> bool) {
        self.kinds.get_or_insert_with(|| KINDS.iter().collect()).retain(|kind| fits(kind));
    }

    /// Whether every value that is used like this takes `spec`.
    fn takes(&self, spec: &Spec<'_>) -> bool {
        // Only some integers are characters.
        let all_take = |kinds: &[&Syntax]| {
            spec.letter() != b'c'
                && !kinds.is_empty()
                && kinds.iter().all(|kind| kind.check(spec).is_ok())
        };
        self.specs.contains(&spec.parts())
            || self.kinds.as_deref().is_some_and(|kinds| *spec == Spec::EMPTY || all_take(kinds))
    }

    fn has_notation_of(&self, spec: &Spec<'_>) -> bool {
        let is_float = |kind: &&Syntax| kind.class() == Some(Class::Float);
        let may_be_float = self.kinds.as_ref().is_none_or(|kinds| kinds.iter().any(is_float));
        let meaning = |notation| match notation {
            Notation::Cut if may_be_float => Notation::Letter(b'g'),
            Notation::Cut => Notation::Plain,
            other => other,
        };
        self.notations.iter().any(|&known| meaning(known) == meaning(notation(&bare(spec))))
    }
}

/// The part of a spec that decides what its digits mean. The other parts only lay them out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Notation {
    /// Decimal, text, or a time in any pattern.
    Plain,
    /// A precision and no type: significant digits for a float, and a length for text.
    Cut,
    /// Another type, in lower case.
    Letter(u8),
}

fn notation(spec: &Spec<'_>) -> Notation {
    match spec.letter().to_ascii_lowercase() {
        0 if spec.precision().is_some() && spec.words().is_empty() => Notation::Cut,
        0 | b'd' | b'u' | b's' => Notation::Plain,
        letter => Notation::Letter(letter),
    }
}

fn is_an_integer(kind: &Syntax) -> bool {
    kind.class() == Some(Class::Integer)
}

/// The part of `spec` that only some types take.
fn bare<'a>(spec: &Spec<'a>) -> Spec<'a> {
    let bare = spec.without_padding();
    if printf::fits_text(spec) || bare == standard::PLAIN { Spec::EMPTY } else { bare }
}
