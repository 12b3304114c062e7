//! A pattern for `log`.

use std::{fmt, io};

use log::Record;
use log::kv::{self, Key, Value, VisitSource, VisitValue};

use super::{Entry, Pattern};
use crate::line::Line;

impl Pattern {
    /// Writes the line for `record`, and a newline, in one call of `write_all`. The record's
    /// key-values are its `{fields}`.
    ///
    /// ```
    /// let pattern = platen_log::Pattern::parse("{time:%T} {level:<5} {message} {fields}")?;
    /// env_logger::builder().format(move |out, record| pattern.write(out, record)).init();
    /// # Ok::<(), platen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `out` fails, or a value does. In the second case nothing is written.
    pub fn write(
        &self,
        out: &mut (impl io::Write + ?Sized),
        record: &Record<'_>,
    ) -> io::Result<()> {
        Line::with(|line| {
            self.format_record(line, record)?;
            out.write_all(line.text.as_bytes())
        })
    }

    /// It is not generic, so it is compiled once.
    fn format_record(&self, line: &mut Line, record: &Record<'_>) -> platen::Result {
        self.format(line, record)
    }
}

impl Entry for Record<'_> {
    fn level(&self) -> usize {
        self.level() as usize - log::Level::Error as usize
    }

    fn target(&self) -> &str {
        self.target()
    }

    fn file(&self) -> Option<&str> {
        self.file()
    }

    fn line(&self) -> Option<u32> {
        self.line()
    }

    fn module(&self) -> Option<&str> {
        self.module_path()
    }

    #[inline]
    fn write_message(&self, line: &mut Line) -> fmt::Result {
        line.push_fmt(*self.args())
    }

    fn write_fields(&self, line: &mut Line) -> fmt::Result {
        self.key_values().visit(&mut Pairs { start: line.len(), line }).map_err(|_| fmt::Error)
    }

    fn write_spans(&self, _: &mut Line) {}
}

/// Writes key-values as tracing's fields are written.
struct Pairs<'a> {
    line: &'a mut Line,
    start: usize,
}

type Visited = Result<(), kv::Error>;

impl VisitSource<'_> for Pairs<'_> {
    fn visit_pair(&mut self, key: Key<'_>, value: Value<'_>) -> Visited {
        if self.line.len() > self.start {
            self.line.push(" ");
        }
        self.line.push(key.as_str());
        self.line.push("=");
        value.visit(self)
    }
}

impl VisitValue<'_> for Pairs<'_> {
    fn visit_any(&mut self, value: Value<'_>) -> Visited {
        Ok(self.line.push_fmt(format_args!("{value}"))?)
    }

    fn visit_u64(&mut self, value: u64) -> Visited {
        self.line.push_number(value);
        Ok(())
    }

    fn visit_i64(&mut self, value: i64) -> Visited {
        self.line.push_number(value);
        Ok(())
    }

    fn visit_f64(&mut self, value: f64) -> Visited {
        self.line.push_number(value);
        Ok(())
    }

    fn visit_str(&mut self, value: &str) -> Visited {
        self.line.push_quoted(value);
        Ok(())
    }
}
