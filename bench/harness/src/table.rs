//! A workload whose contenders each write many rows at once, so that a call counts as one row.

use std::hint::black_box;
use std::ops::Range;

use corpus::Rng;

use crate::agreement::Agreement;
use crate::inputs;
use crate::workload::{Contender, Runner, Workload};

pub struct Table<T: 'static> {
    rows: &'static [T],
    contenders: Vec<Contender>,
}

impl<T> Table<T> {
    pub fn new(row: impl FnMut(&mut Rng) -> T) -> Self {
        Self::over(inputs::sample(inputs::COUNT, row))
    }

    pub fn over(rows: &'static [T]) -> Self {
        Self { rows, contenders: Vec::new() }
    }

    pub fn rows(&self) -> &'static [T] {
        self.rows
    }

    /// The lines that the first contender writes.
    pub fn reference(&mut self) -> Vec<String> {
        self.contenders[0].runner.texts(self.rows.len())
    }

    /// Adds a contender that appends these rows to a reused buffer.
    pub fn rust(
        self,
        name: &'static str,
        mut write: impl FnMut(&mut Vec<u8>, &'static [T]) + 'static,
    ) -> Self {
        let rows = self.rows;
        self.by_range(name, move |out, range| write(out, &rows[range]))
    }

    /// The same, for a contender that has the rows in a form of its own.
    pub fn by_range(
        self,
        name: &'static str,
        write: impl FnMut(&mut Vec<u8>, Range<usize>) + 'static,
    ) -> Self {
        self.runner(name, Appender { buffer: Vec::new(), write })
    }

    pub fn runner(mut self, name: &'static str, runner: impl Runner + 'static) -> Self {
        self.contenders.push(Contender::new(name, runner));
        self
    }

    /// Holds these rivals, already added, to less than the same bytes.
    pub fn relax(mut self, agreement: Agreement, names: &[&str]) -> Self {
        Contender::relax(&mut self.contenders, agreement, names);
        self
    }

    pub fn done(self) -> Workload {
        Workload::new(self.rows.len(), self.contenders)
    }
}

struct Appender<F> {
    buffer: Vec<u8>,
    write: F,
}

impl<F: FnMut(&mut Vec<u8>, Range<usize>)> Runner for Appender<F> {
    #[inline(never)]
    fn run(&mut self, rows: Range<usize>) {
        self.buffer.clear();
        (self.write)(&mut self.buffer, rows);
        black_box(&mut self.buffer);
    }

    /// Each line, and if one holds several inputs, an empty text for each of the others.
    fn texts(&mut self, count: usize) -> Vec<String> {
        self.run(0..count);
        let text = std::str::from_utf8(&self.buffer).expect("the output is UTF-8");
        let mut lines = Vec::from_iter(text.split_inclusive('\n').map(str::to_owned));
        lines.resize(lines.len().max(count), String::new());
        lines
    }
}
