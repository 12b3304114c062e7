//! Encoding a plan as the string that `platen_syntax::program` describes.

use platen_syntax::program::{
    END, FINAL_NEWLINE, FULL, FULL_SIZES, INNER_NEWLINE, LENGTH_SIZE, LONG_TEXT, MOVE, OP_BITS,
    PLAIN, SHORT, SIMPLE,
};

use crate::code::{Code, Tokens};
use crate::plan::{Plan, Step};

/// A `Program`. A step for which `is_plain` holds needs no spec in it.
pub(crate) fn constant(code: &Code, plan: &Plan<'_>, is_plain: fn(&Step<'_>) -> bool) -> Tokens {
    let mut program = Program::default();
    let has_inner_newline = plan.steps.iter().any(|step| step.text.contains('\n'));
    program.byte(
        u8::from(has_inner_newline) * INNER_NEWLINE
            + u8::from(plan.tail.contains('\n')) * FINAL_NEWLINE,
    );
    for step in &plan.steps {
        match step.spec.parts() {
            _ if is_plain(step) => program.step(&step.text, PLAIN),
            (bits, ' ', "") if step.counts.is_empty() && bits.to_le_bytes().is_ascii() => {
                program.step(&step.text, SIMPLE);
                bits.to_le_bytes().into_iter().for_each(|byte| program.byte(byte));
            }
            (bits, fill @ ..='\x7f', "")
                if step.counts.len() <= 1 && bits.to_le_bytes().is_ascii() =>
            {
                program.step(&step.text, FULL);
                let bytes = [SHORT | step.counts.len() as u8, fill as u8];
                bytes.into_iter().chain(bits.to_le_bytes()).for_each(|byte| program.byte(byte));
            }
            (bits, fill, rest) => {
                program.step(&step.text, FULL);
                program.byte(step.counts.len() as u8);
                let numbers = [bits, fill.into(), rest.len() as u64];
                numbers.into_iter().zip(FULL_SIZES).for_each(|(n, size)| program.number(n, size));
                program.text += rest;
            }
        }
    }
    program.step(&plan.tail, END);
    while program.text.len() < program.reach {
        program.byte(0);
    }
    code.quote("const { $::Program::new(@) }", [code.string(&program.text)])
}

#[derive(Default)]
struct Program {
    text: String,
    /// How far the moves of short text read.
    reach: usize,
}

impl Program {
    fn step(&mut self, text: &str, op: u8) {
        self.byte((text.len().min(LONG_TEXT) as u8) << OP_BITS | op);
        if text.len() >= LONG_TEXT {
            self.number(text.len() as u64, LENGTH_SIZE);
        }
        if op != END && !text.is_empty() {
            self.reach = self.text.len() + MOVE;
        }
        self.text += text;
    }

    fn number(&mut self, mut number: u64, size: usize) {
        for _ in 0..size {
            self.byte(number as u8 & 0x7f);
            number >>= 7;
        }
        assert!(number == 0, "a format string must be shorter than 256 MiB");
    }

    fn byte(&mut self, ascii: u8) {
        self.text.push(ascii.into());
    }
}
