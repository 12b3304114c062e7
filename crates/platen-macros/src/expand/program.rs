//! Encoding a plan as the bytes that `platen_syntax::program` describes.

use platen_syntax::program::{END, FULL, LONG_TEXT, MAX_TEXT, MOVE, OP_BITS, PLAIN, SIMPLE};

use crate::plan::Plan;

pub(super) fn encode(plan: &Plan<'_>) -> Vec<u8> {
    let mut program = Program::default();
    for step in &plan.steps {
        match step.spec.parts() {
            // Its argument knows the spec.
            _ if step.has_pattern() => program.step(&step.text, PLAIN),
            (0, ' ', "") => program.step(&step.text, PLAIN),
            (bits, ' ', "") if step.counts.is_empty() => {
                program.step(&step.text, SIMPLE);
                program.bytes.extend_from_slice(&bits.to_le_bytes());
            }
            (bits, fill, rest) => {
                program.step(&step.text, FULL);
                program.bytes.extend_from_slice(&bits.to_le_bytes());
                program.bytes.extend_from_slice(&u32::from(fill).to_le_bytes());
                program
                    .bytes
                    .push(step.counts.len().try_into().expect("the parser limits the counts"));
                program.counted(rest);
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
    fn step(&mut self, mut text: &str, op: u8) {
        if text.len() > MAX_TEXT {
            self.step("", FULL);
            self.bytes.extend_from_slice(&LONG_TEXT.to_le_bytes());
            self.counted(text);
            text = "";
        }
        self.bytes.push((text.len() as u8) << OP_BITS | op);
        if op != END && !text.is_empty() {
            self.reach = self.bytes.len() + MOVE;
        }
        self.bytes.extend_from_slice(text.as_bytes());
    }

    fn counted(&mut self, text: &str) {
        let len = u32::try_from(text.len()).expect("no source file has 4 GiB");
        self.bytes.extend_from_slice(&len.to_le_bytes());
        self.bytes.extend_from_slice(text.as_bytes());
    }
}
