//! From a pattern's text to its steps.

use std::collections::BTreeMap;
use std::mem;
use std::time::UNIX_EPOCH;

use platen::{ArgRef, Checker, Error, Result, Template, TemplateField, args};

use super::clock::Clock;
use super::{LEVELS, Part, Step};

#[derive(Clone, Copy)]
enum Name {
    Time,
    Level,
    Line,
    Part(Part),
}

const NAMES: [(&str, Name); 10] = [
    ("time", Name::Time),
    ("level", Name::Level),
    ("target", Name::Part(Part::Target)),
    ("message", Name::Part(Part::Message)),
    ("fields", Name::Part(Part::Fields)),
    ("spans", Name::Part(Part::Spans)),
    ("file", Name::Part(Part::File)),
    ("line", Name::Line),
    ("module", Name::Part(Part::Module)),
    ("thread", Name::Part(Part::Thread)),
];

pub(super) fn steps(text: &str) -> Result<Vec<Step>> {
    let template = Template::parse(text)?;
    let names = check(&template)?;
    let (mut steps, mut texts, mut end) = (Vec::new(), <[String; 5]>::default(), 0);
    for (field, name) in template.fields().zip(names) {
        push_literal(&mut texts, &text[end..field.range().start]);
        end = field.range().end;

        let alone = Template::parse(&platen::format!("{{:{}}}", field.spec()))?;
        let if_any_spec = || (!field.spec().is_empty()).then(|| alone.clone());
        let step = match name {
            Name::Level => {
                for (text, level) in texts.iter_mut().zip(LEVELS) {
                    alone.format_to(text, args![level])?;
                }
                continue;
            }
            Name::Time => Step::Time(Clock::new(field.spec())?),
            Name::Line => Step::Line(if_any_spec()),
            Name::Part(part) => Step::Part(part, if_any_spec()),
        };
        if texts.iter().any(|text| !text.is_empty()) {
            steps.push(Step::Text(mem::take(&mut texts).map(Into::into)));
        }
        steps.push(step);
    }
    push_literal(&mut texts, &text[end..]);
    steps.push(Step::Text(texts.map(|text| (text + "\n").into())));
    Ok(steps)
}

fn push_literal(texts: &mut [String], literal: &str) {
    let literal = literal.replace("{{", "{").replace("}}", "}");
    texts.iter_mut().for_each(|text| text.push_str(&literal));
}

/// The name of each field, or else the first fault.
fn check(template: &Template) -> Result<Vec<Name>> {
    let names =
        template.fields().map(|field| name(&field).ok_or_else(|| refusal(template, &field)));
    let names = names.collect::<Result<_>>()?;
    #[rustfmt::skip]
    let sample = args![
        time = UNIX_EPOCH, level = "", target = "", message = "", fields = "",
        spans = "", file = "", line = 0u32, module = "", thread = "",
    ];
    Checker::for_args(sample).check(template).map_err(|errors| errors[0].clone())?;
    Ok(names)
}

/// What the field shows, unless that is unknown or it reads a width or a precision too.
fn name(field: &TemplateField<'_>) -> Option<Name> {
    let (_, name) = NAMES.iter().find(|(name, _)| field.arg() == ArgRef::Name(name))?;
    field.counts().next().is_none().then_some(*name)
}

/// The error for a field that has no [`name`]. A map's entries have no positions, and these are no
/// widths, so a checker refuses the field and lists the names.
fn refusal(template: &Template, field: &TemplateField<'_>) -> Error {
    let names = BTreeMap::from(NAMES.map(|(name, _)| (name, ())));
    let errors = Checker::for_args((&names).into()).check(template).err().into_iter();
    let mut here = errors.flatten().filter(|error| error.range() == Some(field.range()));
    here.next().unwrap_or_else(|| Error::custom("a pattern cannot have this field"))
}
