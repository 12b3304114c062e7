//! A span's fields as JSON. Unlike an event's they are sorted by name, and a later value replaces an
//! earlier one.

use std::borrow::Cow;
use std::error::Error;
use std::fmt;
use std::ops::Range;

use tracing::field::{Field, Visit};
use tracing::span::Record;

use super::{fields, json};
use crate::line::Line;

type Name = Cow<'static, str>;

/// The names in order, and where each `"name":value,` is in some text.
#[derive(Clone, Default)]
pub(super) struct Members(Vec<(Name, Range<usize>)>);

impl Members {
    /// Writes `values` to `line`. It fails if one of them does.
    pub(super) fn write(line: &mut Line, values: &Record<'_>) -> Result<Self, fmt::Error> {
        let mut visitor = Visitor { line, members: Self::default(), result: Ok(()) };
        values.record(&mut visitor);
        visitor.result.map(|()| visitor.members)
    }

    /// Adds the `new` members, which are in `line`, to these, which are in `text`.
    pub(super) fn merge(&mut self, text: &mut String, mut new: Self, line: &mut Line) {
        let offset = line.len();
        line.push(text);
        for (name, place) in self.0.drain(..) {
            if let Err(at) = new.find(&name) {
                new.0.insert(at, (name, place.start + offset..place.end + offset));
            }
        }
        text.clear();
        text.reserve(line.len());
        for (_, place) in &mut new.0 {
            let start = text.len();
            text.push_str(&line.text[place.clone()]);
            *place = start..text.len();
        }
        *self = new;
    }

    fn find(&self, name: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|(other, _)| (**other).cmp(name))
    }
}

struct Visitor<'a> {
    line: &'a mut Line,
    members: Members,
    result: fmt::Result,
}

impl Visitor<'_> {
    fn add(&mut self, name: impl Into<Name>, value: impl FnOnce(&mut Line)) {
        let (name, start) = (name.into(), self.line.len());
        json::key(self.line, &name);
        value(self.line);
        let place = start..self.line.len();
        match self.members.find(&name) {
            Ok(at) => self.members.0[at].1 = place,
            Err(at) => self.members.0.insert(at, (name, place)),
        }
    }

    fn try_add(&mut self, name: impl Into<Name>, value: impl FnOnce(&mut Line) -> fmt::Result) {
        let mut result = self.result;
        self.add(name, |line| result = result.and_then(|()| value(line)));
        self.result = result;
    }
}

impl Visit for Visitor<'_> {
    fn record_debug(&mut self, field: &Field, value: &dyn fmt::Debug) {
        // tracing-subscriber reads a name so only for this kind of value.
        let name = field.name();
        if !name.starts_with("log.") {
            let name = name.strip_prefix("r#").unwrap_or(name);
            self.try_add(name, |line| json::formatted(line, format_args!("{value:?}")));
        }
    }

    fn record_str(&mut self, field: &Field, value: &str) {
        self.add(field.name(), |line| json::string(line, value));
    }

    fn record_u64(&mut self, field: &Field, value: u64) {
        self.add(field.name(), |line| json::bare(line, value));
    }

    fn record_i64(&mut self, field: &Field, value: i64) {
        self.add(field.name(), |line| json::bare(line, value));
    }

    fn record_bool(&mut self, field: &Field, value: bool) {
        self.add(field.name(), |line| json::bare(line, value));
    }

    fn record_f64(&mut self, field: &Field, value: f64) {
        self.add(field.name(), |line| json::float(line, value));
    }

    fn record_bytes(&mut self, field: &Field, bytes: &[u8]) {
        self.add(field.name(), |line| {
            platen::format_to!(&mut line.text, "[{}],", platen::join(bytes, ","));
        });
    }

    fn record_error(&mut self, field: &Field, error: &(dyn Error + 'static)) {
        self.try_add(field.name(), |line| json::formatted(line, format_args!("{error}")));
        let Some(first) = error.source() else { return };
        self.try_add(platen::format!("{}.sources", field.name()), |line| {
            line.push("[");
            for source in fields::chain(first) {
                json::formatted(line, format_args!("{source}"))?;
            }
            json::close(line, "],");
            Ok(())
        });
    }
}
