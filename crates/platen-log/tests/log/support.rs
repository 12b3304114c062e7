//! A writer to memory, and ways to log to it.

use std::sync::{Arc, Mutex};
use std::{fmt, io, mem};

use tracing_subscriber::fmt::MakeWriter;
use tracing_subscriber::prelude::*;
use tracing_subscriber::{Registry, registry};

/// Keeps each write apart.
#[derive(Clone, Default)]
pub struct Writes(Arc<Mutex<Vec<String>>>);

impl Writes {
    pub fn take(&self) -> Vec<String> {
        mem::take(&mut self.0.lock().unwrap())
    }
}

impl io::Write for Writes {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap().push(String::from_utf8(bytes.to_vec()).unwrap());
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl MakeWriter<'_> for Writes {
    type Writer = Self;

    fn make_writer(&self) -> Self {
        self.clone()
    }
}

pub type Layer = platen_log::Layer<Registry>;

/// The default layout, with no time, colour or target.
pub fn plain() -> Layer {
    platen_log::layer().without_time().with_ansi(false).with_target(false)
}

pub fn with_pattern(text: &str) -> Layer {
    platen_log::layer().with_pattern(text.parse().unwrap())
}

/// What `layer` writes while `run` runs.
pub fn traced(layer: Layer, run: impl FnOnce()) -> Vec<String> {
    let writes = Writes::default();
    tracing::subscriber::with_default(registry().with(layer.with_writer(writes.clone())), run);
    writes.take()
}

/// What env_logger writes with `pattern` while `run` logs to it. The level is `Info`.
pub fn logged(pattern: &str, run: impl FnOnce(&env_logger::Logger)) -> Vec<String> {
    let (pattern, writes) = (platen_log::Pattern::parse(pattern).unwrap(), Writes::default());
    log::set_max_level(log::LevelFilter::Info);
    run(&env_logger::Builder::new()
        .parse_filters("info,noisy=off")
        .format(move |out, record| pattern.write(out, record))
        .target(env_logger::Target::Pipe(Box::new(writes.clone())))
        .build());
    writes.take()
}

/// A value whose `Debug` and `Display` are a closure.
pub struct Shown<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result>(pub F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Debug for Shown<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Display for Shown<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}
