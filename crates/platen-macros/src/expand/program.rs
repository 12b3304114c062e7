//! Encoding a plan as the bytes that `platen_syntax::program` describes.

use platen_syntax::Spec;
use platen_syntax::program::{END, FULL, LONG_TEXT, MOVE, OP_BITS, PLAIN, SIMPLE};

use crate::plan::Plan;

/// `plain` is the spec that the dialect's runner gives a `PLAIN` field.
pub(crate) fn encode(plan: &Plan<'_>, plain: &Spec<'_>) -> Vec<u8> {
    let mut program = Program::default();
    for step in &plan.steps {
        match step.spec.parts() {
            // The argument of a pattern knows its spec.
            _ if step.has_pattern() || step.spec == *plain => program.step(&step.text, PLAIN),
            (bits, ' ', "") if step.counts.is_empty() => {
                program.step(&step.text, SIMPLE);
                program.bytes.extend_from_slice(&bits.to_le_bytes());
            }
            (bits, fill, rest) => {
                let counts = step.counts.len().try_into().expect("the parser limits the counts");
                program.step(&step.text, FULL);
                program.bytes.extend_from_slice(&bits.to_le_bytes());
                program.bytes.extend_from_slice(&u32::from(fill).to_le_bytes());
                program.bytes.push(counts);
                program.length(rest);
                program.bytes.extend_from_slice(rest.as_bytes());
            }
        }
    }
    program.step(&plan.tail, END);
    let Program { mut bytes, reach } = program;
    bytes.resize(bytes.len().max(reach), 0);
    bytes
}

#[derive(Default)]
struct Program {
    bytes: Vec<u8>,
    /// How far the moves of short text read.
    reach: usize,
}

impl Program {
    fn step(&mut self, text: &str, op: u8) {
        self.bytes.push((text.len().min(LONG_TEXT) as u8) << OP_BITS | op);
        if text.len() >= LONG_TEXT {
            self.length(text);
        }
        if op != END && !text.is_empty() {
            self.reach = self.bytes.len() + MOVE;
        }
        self.bytes.extend_from_slice(text.as_bytes());
    }

    fn length(&mut self, text: &str) {
        let len = u32::try_from(text.len()).expect("no source file has 4 GiB");
        self.bytes.extend_from_slice(&len.to_le_bytes());
    }
}
