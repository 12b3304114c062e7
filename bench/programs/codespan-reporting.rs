//! Renders a compiler's diagnostics. The renderer calls `write!` on an `io::Write`.

use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::SimpleFile;
use codespan_reporting::term::{self, termcolor::NoColor};

const SOURCE: &str = include_str!("lighting.wgsl");

pub type Input = (SimpleFile<&'static str, &'static str>, Vec<Diagnostic<()>>);

pub fn prepare() -> Input {
    let unused = SOURCE.match_indices("let ").map(|(start, _)| {
        let name = SOURCE[start + 4..].split(' ').next().unwrap();
        let label = Label::primary((), start + 4..start + 4 + name.len());
        Diagnostic::warning()
            .with_message(format!("unused variable `{name}`"))
            .with_label(label.with_message("never read"))
            .with_note("start the name with an underscore to keep it")
    });
    let mismatched = SOURCE.match_indices("\nfn ").map(|(start, _)| {
        let after = |text| start + SOURCE[start..].find(text).unwrap();
        Diagnostic::error()
            .with_code("E0308")
            .with_message("mismatched types")
            .with_label(
                Label::primary((), after("{")..after("\n}") + 2).with_message("found `i32`"),
            )
            .with_label(
                Label::secondary((), after("->")..after(" {")).with_message("declared here"),
            )
    });
    (SimpleFile::new("shaders/lighting.wgsl", SOURCE), unused.chain(mismatched).collect())
}

pub fn run((file, diagnostics): &Input) -> Vec<Vec<u8>> {
    let (mut out, config) = (NoColor::new(Vec::new()), term::Config::default());
    for diagnostic in diagnostics {
        term::emit_to_write_style(&mut out, &config, file, diagnostic).unwrap();
    }
    vec![out.into_inner()]
}
