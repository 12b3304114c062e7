//! Safe code can call what the macros expand to, so `Program::new` must refuse all that is not a program.

use std::panic::catch_unwind;
use std::sync::Mutex;

use platen::__private::{Arg, Program, Stored};
use platen::Arguments;
use platen_syntax::MAX_COUNTS;
use platen_syntax::program::{
    END, FULL, FULL_SIZES, LENGTH_SIZE, LONG_TEXT, MOVE, OP_BITS, PLAIN, SHORT, SIMPLE, SIMPLE_SIZE,
};

fn header(len: usize, op: u8) -> String {
    char::from((len as u8) << OP_BITS | op).into()
}

fn number(value: usize, size: usize) -> String {
    (0..size).map(|nth| char::from((value as u128 >> (7 * nth)) as u8 & 0x7f)).collect()
}

fn step(text: &str, op: u8) -> String {
    header(text.len(), op) + text
}

/// A step whose text claims to have `len` bytes.
fn long_step(len: usize, text: &str, op: u8) -> String {
    header(LONG_TEXT, op) + &number(len, LENGTH_SIZE) + text
}

/// A `FULL` step whose rest claims to have `len` bytes.
fn full_step(counts: usize, len: usize, rest: &str) -> String {
    let numbers = [0, ' ' as usize, len].into_iter().zip(FULL_SIZES);
    let numbers: String = numbers.map(|(value, size)| number(value, size)).collect();
    step("", FULL) + &number(counts, 1) + &numbers + rest
}

fn short_step(counts: usize) -> String {
    step("", FULL) + &number(usize::from(SHORT) | counts, 1) + "*" + &"\0".repeat(SIMPLE_SIZE)
}

fn end() -> String {
    step("", END)
}

fn checked<const N: usize>(text: &str) -> Option<Program<N>> {
    // A program is `'static`, and a leak checker must still find it.
    static KEPT: Mutex<Vec<&str>> = Mutex::new(Vec::new());
    let text: &str = Box::leak(text.into());
    KEPT.lock().unwrap().push(text);
    catch_unwind(|| Program::new(text)).ok()
}

/// The literal text of `steps`, if they are a program that takes `N` arguments.
fn run<const N: usize>(steps: &str) -> Option<String> {
    let call = Stored::new([Arg::count(0); N], checked(&format!("\0{steps}"))?);
    Some(platen::to_string(Arguments { call: &call }))
}

/// One step of each kind. It takes four arguments.
fn every_step() -> String {
    let simple = step("é", SIMPLE) + &"\0".repeat(SIMPLE_SIZE);
    simple + &long_step(3, "→", PLAIN) + &full_step(1, 2, "ü") + &step("ß", END)
}

#[test]
fn a_program_takes_just_its_number_of_arguments() {
    assert_eq!(run::<4>(&every_step()).unwrap(), "é→ß");
    assert_eq!([run::<0>(&every_step()), run::<3>(&every_step())], [None, None]);
    assert_eq!(run::<5>(&every_step()), None);

    assert_eq!(run::<0>(&step("text", END)).unwrap(), "text");
    assert_eq!(run::<1>(&step("text", END)), None);
}

#[test]
fn a_field_has_a_limited_number_of_counts() {
    assert_eq!(run::<{ MAX_COUNTS + 1 }>(&(full_step(MAX_COUNTS, 0, "") + &end())).unwrap(), "");
    let too_many = full_step(MAX_COUNTS + 1, 0, "") + &end();
    assert_eq!(run::<{ MAX_COUNTS + 1 }>(&too_many), None);
    assert_eq!(run::<{ MAX_COUNTS + 2 }>(&too_many), None);
}

#[test]
fn a_short_spec_is_whole_and_has_at_most_one_count() {
    assert_eq!(run::<1>(&(short_step(0) + &end())).unwrap(), "");
    assert_eq!(run::<2>(&(short_step(1) + &end())).unwrap(), "");
    assert_eq!(run::<1>(&(short_step(1) + &end())), None);
    let two = short_step(2) + &end().repeat(20);
    assert_eq!([run::<1>(&two), run::<2>(&two), run::<3>(&two)], [None, None, None]);
    let whole = short_step(0);
    assert!((0..=whole.len()).all(|len| run::<1>(&whole[..len]).is_none()));
}

#[test]
fn a_program_that_is_cut_short_is_refused() {
    assert!(checked::<0>("").is_none());
    let steps = every_step();
    for (len, _) in steps.char_indices() {
        assert_eq!(run::<4>(&steps[..len]), None, "cut at {len}");
    }
}

#[test]
fn a_length_stays_within_the_program() {
    let padding = "\0".repeat(MOVE);
    for len in [100, (1 << (7 * LENGTH_SIZE)) - 1] {
        assert_eq!(run::<0>(&long_step(len, "a", END)), None);
        assert_eq!(run::<1>(&(long_step(len, "a", PLAIN) + &padding)), None);
        assert_eq!(run::<1>(&(full_step(0, len, "a") + &padding)), None);
    }
}

#[test]
fn text_is_whole_characters() {
    let padding = "\0".repeat(MOVE);
    assert_eq!(run::<0>(&(header(1, END) + "é")), None);
    assert_eq!(run::<0>(&long_step(2, "→", END)), None);
    assert_eq!(run::<1>(&(header(1, PLAIN) + "é" + &padding)), None);
    assert_eq!(run::<1>(&(full_step(0, 1, "é") + &padding)), None);
    // The second byte of the character would be the first of the bits.
    assert_eq!(run::<1>(&(header(1, SIMPLE) + "é" + &"\0".repeat(SIMPLE_SIZE))), None);
}

#[test]
fn headers_and_lengths_are_ascii() {
    let padding = "\0".repeat(200);
    // Read as a header, the character's first byte would make its second the start of a text.
    assert_eq!(run::<0>(&("Ā".to_owned() + &padding)), None);
    assert_eq!(run::<0>(&(header(LONG_TEXT, END) + "\u{80}" + &padding.repeat(100))), None);
    assert!(checked::<0>(&("\u{80}".to_owned() + &padding)).is_none());
}

#[test]
fn short_text_has_room_for_a_whole_move() {
    let steps = |len: usize| step("a", PLAIN) + &end().repeat(len - 1);
    assert_eq!(run::<1>(&steps(MOVE)).unwrap(), "a");
    assert_eq!(run::<1>(&steps(MOVE - 1)), None);
}
