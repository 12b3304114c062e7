//! A workload is a list of inputs and the contenders that format them.
//!
//! [`Calls`] builds one that appends to a reused buffer, and [`Lines`] one that writes a file.

use std::fs::File;
use std::hint::black_box;
use std::io::{BufWriter, Write};
use std::iter::{Cycle, Take};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::{env, fs, io, process, slice};

use corpus::Rng;

use crate::agreement::Agreement;
use crate::inputs;
use crate::measure::cpu_nanos;
use crate::names::FLOOR;

pub struct Workload {
    pub inputs: usize,
    pub writes_file: bool,
    /// The floor that is still to be added, once the finished texts are known.
    floor: Option<Floor>,
    /// The first is the reference, whose output the others must agree with.
    pub contenders: Vec<Contender>,
}

/// How the floor delivers the finished text, which is the way of the workload's contenders.
#[derive(Clone, Copy)]
pub enum Floor {
    /// Appends it to the reused buffer.
    Append,
    /// Copies it to a new `String`.
    Allocate,
    /// Writes it to a `BufWriter`.
    Write,
}

pub struct Contender {
    pub name: &'static str,
    agreement: Agreement,
    pub runner: Box<dyn Runner>,
}

impl Contender {
    pub(crate) fn new(name: &'static str, runner: impl Runner + 'static) -> Self {
        Self { name, agreement: Agreement::Bytes, runner: Box::new(runner) }
    }

    pub(crate) fn relax(all: &mut [Self], agreement: Agreement, names: &[&str]) {
        let named = all.iter_mut().filter(|contender| names.contains(&contender.name));
        named.for_each(|contender| contender.agreement = agreement);
    }
}

pub trait Runner {
    /// The timed part: formats these inputs. A file's lines go round the inputs as often as need be.
    fn run(&mut self, inputs: Range<usize>);

    /// The nanoseconds that `run` takes.
    fn time(&mut self, inputs: Range<usize>) -> f64 {
        let before = cpu_nanos();
        self.run(inputs);
        (cpu_nanos() - before) as f64
    }

    /// Gives the reused buffer, if there is one, this much capacity.
    fn reserve(&mut self, _bytes: usize) {}

    /// Clears away what `run` left, off the clock.
    fn tidy(&mut self) {}

    /// The text of the first `count` inputs, from the very code that is timed.
    fn texts(&mut self, count: usize) -> Vec<String>;
}

impl Workload {
    /// One that writes no file, and has no floor.
    pub(crate) fn new(inputs: usize, contenders: Vec<Contender>) -> Self {
        Self { inputs, writes_file: false, floor: None, contenders }
    }

    /// The contenders, and the floor that [`verify`](Self::verify) will add.
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        let floor = self.floor.map(|_| FLOOR);
        self.contenders.iter().map(|contender| contender.name).chain(floor)
    }

    pub fn add_floor(&mut self) {
        if let Some(way) = self.floor.take() {
            let texts = self.contenders[0].runner.texts(self.inputs);
            self.contenders.push(floor(way, &texts));
        }
    }

    /// Drops the contenders that are not wanted, and checks the others against the reference.
    pub fn verify(&mut self, wanted: impl Fn(&str) -> bool) -> Result<(), String> {
        let reference = self.contenders[0].name;
        let expected = self.contenders[0].runner.texts(self.inputs);
        self.contenders.extend(self.floor.take().map(|way| floor(way, &expected)));
        self.contenders.retain(|contender| wanted(contender.name));

        for Contender { name, agreement, runner } in &mut self.contenders {
            let texts = runner.texts(self.inputs);
            if texts.len() != self.inputs {
                return Err(format!("{name} wrote {} lines of {}", texts.len(), self.inputs));
            }
            let mut pairs = texts.iter().zip(&expected);
            if let Some((text, expected)) = pairs.find(|(a, b)| !agreement.holds(a, b)) {
                return Err(format!(
                    "{name} printed {text:?} and {reference} {expected:?} (compared as {agreement:?})"
                ));
            }
        }
        Ok(())
    }
}

fn floor(way: Floor, texts: &[String]) -> Contender {
    let mut rest: &'static str = texts.concat().leak();
    let next = |text: &String| {
        let piece;
        (piece, rest) = rest.split_at(text.len());
        piece
    };
    let pieces = texts.iter().map(next).collect::<Vec<_>>().leak();
    match way {
        Floor::Append => appending(FLOOR, pieces, |out, text| out.push_str(text)),
        Floor::Allocate => appending(FLOOR, pieces, |out, &text| *out = text.to_owned()),
        Floor::Write => writing(FLOOR, pieces, |out, text| out.write_all(text.as_bytes())),
    }
}

/// Runs `each` over a range of inputs, which leaves the last one's output in `buffer`.
struct Buffered<B, F> {
    buffer: B,
    each: F,
    read: fn(&B) -> String,
    reserve: fn(&mut B, usize),
}

impl<F> Buffered<Vec<u8>, F> {
    fn bytes(each: F, read: fn(&Vec<u8>) -> String) -> Self {
        Self { buffer: Vec::new(), each, read, reserve: Vec::reserve }
    }
}

impl<B, F: FnMut(&mut B, Range<usize>)> Runner for Buffered<B, F> {
    #[inline(never)]
    fn run(&mut self, inputs: Range<usize>) {
        (self.each)(&mut self.buffer, inputs);
    }

    fn reserve(&mut self, bytes: usize) {
        (self.reserve)(&mut self.buffer, bytes);
    }

    fn texts(&mut self, count: usize) -> Vec<String> {
        let text = |index| {
            self.run(index..index + 1);
            (self.read)(&self.buffer)
        };
        (0..count).map(text).collect()
    }
}

fn appending<T>(
    name: &'static str,
    inputs: &'static [T],
    mut call: impl FnMut(&mut String, &T) + 'static,
) -> Contender {
    let each = move |out: &mut String, range| {
        if cfg!(debug_assertions) {
            return append_each(out, range, &mut |out, index| call(out, &inputs[index]));
        }
        for input in &inputs[range] {
            out.clear();
            call(out, input);
            black_box(&mut *out);
        }
    };
    Contender::new(
        name,
        Buffered { buffer: String::new(), each, read: String::clone, reserve: String::reserve },
    )
}

/// The loop for a build without optimisation. It is not generic, so it is compiled with this crate,
/// which is always optimised. A slow loop would add to every time and pull the ratios towards 1.
#[inline(never)]
fn append_each(out: &mut String, range: Range<usize>, call: &mut dyn FnMut(&mut String, usize)) {
    for index in range {
        out.clear();
        call(out, index);
    }
}

fn writing<T>(
    name: &'static str,
    inputs: &'static [T],
    mut call: impl FnMut(&mut BufWriter<File>, &T) -> io::Result<()> + 'static,
) -> Contender {
    let each = move |out: &mut BufWriter<File>, Range { start: mut index, end }| {
        out.flush().unwrap();
        // Unlike `for`, this calls no function in a build without optimisation.
        while index < end {
            call(out, &inputs[index]).unwrap();
            index += 1;
        }
    };
    let buffer = BufWriter::new(File::create("/dev/null").unwrap());
    let read = |out: &BufWriter<File>| String::from_utf8_lossy(out.buffer()).into_owned();
    Contender::new(name, Buffered { buffer, each, read, reserve: |_, _| () })
}

pub struct Calls<T: 'static> {
    inputs: &'static [T],
    floor: Floor,
    contenders: Vec<Contender>,
}

impl<T> Calls<T> {
    pub fn new(input: impl FnMut(&mut Rng) -> T) -> Self {
        Self::over(inputs::sample(inputs::COUNT, input))
    }

    pub fn over(inputs: &'static [T]) -> Self {
        Self { inputs, floor: Floor::Append, contenders: Vec::new() }
    }

    pub fn inputs(&self) -> &'static [T] {
        self.inputs
    }

    /// Adds a contender with a loop of its own, which leaves the last input's text in the buffer.
    pub fn looping(
        mut self,
        name: &'static str,
        each: impl FnMut(&mut Vec<u8>, Range<usize>) + 'static,
    ) -> Self {
        let read = |last: &Vec<u8>| String::from_utf8_lossy(last).into_owned();
        self.contenders.push(Contender::new(name, Buffered::bytes(each, read)));
        self
    }

    /// Adds a contender that appends to the buffer, or, if it allocates a string, replaces it.
    pub fn rust(mut self, name: &'static str, call: impl FnMut(&mut String, &T) + 'static) -> Self {
        self.contenders.push(appending(name, self.inputs, call));
        self
    }

    /// As [`rust`](Self::rust), with the inputs converted beforehand to the contender's own type.
    pub fn converted<U: 'static>(
        mut self,
        name: &'static str,
        convert: impl FnMut(&T) -> U,
        call: impl FnMut(&mut String, &U) + 'static,
    ) -> Self {
        let inputs = self.inputs.iter().map(convert).collect::<Vec<_>>().leak();
        self.contenders.push(appending(name, inputs, call));
        self
    }

    /// Adds a contender that appends bytes, which `read` turns into text off the clock.
    pub fn encoded(
        mut self,
        name: &'static str,
        mut call: impl FnMut(&mut Vec<u8>, &T) + 'static,
        read: fn(&Vec<u8>) -> String,
    ) -> Self {
        let inputs = self.inputs;
        let each = move |out: &mut Vec<u8>, range| {
            for input in &inputs[range] {
                out.clear();
                call(out, input);
                black_box(&mut *out);
            }
        };
        self.contenders.push(Contender::new(name, Buffered::bytes(each, read)));
        self
    }

    /// Adds a contender that writes to a `BufWriter` on `/dev/null`.
    pub fn buffered(
        mut self,
        name: &'static str,
        call: impl FnMut(&mut BufWriter<File>, &T) -> io::Result<()> + 'static,
    ) -> Self {
        self.contenders.push(writing(name, self.inputs, call));
        self
    }

    pub fn floor(self, floor: Floor) -> Self {
        Self { floor, ..self }
    }

    /// Holds these rivals, already added, to less than the same bytes.
    pub fn relax(mut self, agreement: Agreement, names: &[&str]) -> Self {
        Contender::relax(&mut self.contenders, agreement, names);
        self
    }

    pub fn done(self) -> Workload {
        let Self { inputs, floor, contenders } = self;
        Workload { inputs: inputs.len(), writes_file: false, floor: Some(floor), contenders }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Destination {
    DevNull,
    /// A new file in the temporary folder.
    File,
}

/// Runs `write`, which creates a file, writes so many lines and closes it.
struct Streamed<F> {
    destination: Destination,
    write: F,
}

fn scratch_file() -> PathBuf {
    env::temp_dir().join(format!("platen-bench-{}.txt", process::id()))
}

impl<F: FnMut(&Path, usize)> Runner for Streamed<F> {
    fn run(&mut self, inputs: Range<usize>) {
        match self.destination {
            Destination::DevNull => (self.write)(Path::new("/dev/null"), inputs.len()),
            Destination::File => (self.write)(&scratch_file(), inputs.len()),
        }
    }

    fn tidy(&mut self) {
        fs::remove_file(scratch_file()).ok();
    }

    fn texts(&mut self, count: usize) -> Vec<String> {
        (self.write)(&scratch_file(), count);
        let text = fs::read_to_string(scratch_file()).unwrap();
        self.tidy();
        text.split_inclusive('\n').map(str::to_owned).collect()
    }
}

pub type Cycled<T> = Take<Cycle<slice::Iter<'static, T>>>;

pub struct Lines<T: 'static> {
    inputs: &'static [T],
    destination: Destination,
    contenders: Vec<Contender>,
}

impl<T> Lines<T> {
    pub fn new(destination: Destination, input: impl FnMut(&mut Rng) -> T) -> Self {
        Self { inputs: inputs::sample(inputs::COUNT, input), destination, contenders: Vec::new() }
    }

    pub fn inputs(&self) -> &'static [T] {
        self.inputs
    }

    /// Adds a contender that creates the file, writes a line for each input and flushes.
    pub fn rust(self, name: &'static str, write: fn(&Path, Cycled<T>) -> io::Result<()>) -> Self {
        let inputs = self.inputs;
        self.looping(name, move |path, lines| {
            write(path, inputs.iter().cycle().take(lines)).unwrap()
        })
    }

    /// Adds a contender that is told only the file and the number of lines.
    pub fn looping(
        mut self,
        name: &'static str,
        write: impl FnMut(&Path, usize) + 'static,
    ) -> Self {
        let destination = self.destination;
        self.contenders.push(Contender::new(name, Streamed { destination, write }));
        self
    }

    pub fn done(self) -> Workload {
        let Self { inputs, contenders, .. } = self;
        Workload { inputs: inputs.len(), writes_file: true, floor: None, contenders }
    }
}
