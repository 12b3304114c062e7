//! Seeded conversions, held to glibc and to their equals in braces.

use platen::printf::{to_braces, vsprintf};
use platen::{ArgStore, ErrorKind};

use crate::random::Random;

#[derive(Clone, Copy, Debug)]
enum Value {
    Int(i32),
    Unsigned(u32),
    Long(i64),
    UnsignedLong(u64),
    Double(f64),
    Text(&'static std::ffi::CStr),
    Pointer(usize),
}

/// One conversion, and arguments of the types that C asks for.
#[derive(Debug)]
struct Case {
    text: String,
    stars: Vec<i32>,
    value: Value,
}

impl Case {
    fn new(random: &mut Random) -> Self {
        let mut text = "{%".to_owned() + &random.text(&["-", "+", " ", "#", "0", "'"], 3);
        let mut stars = Vec::new();
        for mark in ["", "."] {
            let count = random.pick(&[1, 2, 3, 8, 25, 25, 400]);
            let count = random.below(count + 1);
            match random.below(5) {
                0 | 1 => text += &format!("{mark}{count}"),
                2 => {
                    text += &format!("{mark}*");
                    stars.push(count as i32 - 2);
                }
                _ => {}
            }
        }
        let letter = random.pick(b"diuoxXeEfFgGaAcsp");
        let bits = random.bits() >> random.below(64);
        let signed = if random.below(2) == 0 { bits } else { bits.wrapping_neg() };
        let length = random.pick(&["", "", "", "hh", "h", "ll", "j"]);
        let value = match (letter, length) {
            (b'd' | b'i', "ll" | "j") => Value::Long(signed as i64),
            (b'd' | b'i', _) => Value::Int(signed as i32),
            (b'u' | b'o' | b'x' | b'X', "ll" | "j") => Value::UnsignedLong(signed),
            (b'u' | b'o' | b'x' | b'X', _) => Value::Unsigned(signed as u32),
            (b'c', _) => Value::Int(32 + random.below(95) as i32),
            (b's', _) => {
                Value::Text(random.pick(&[c"", c"a", c"%d {}", c"a longer piece of text"]))
            }
            (b'p', _) => Value::Pointer(bits as usize),
            _ => Value::Double(match random.below(4) {
                0 => f64::from_bits(random.bits()),
                1 => signed as i32 as f64 / random.pick(&[1.0, 2.0, 16.0, 1000.0]),
                2 => signed as i64 as f64,
                _ => random.pick(&[0.0, -0.0, f64::INFINITY, -f64::NAN, 5e-324, 0.5, 9.995, 1e-5]),
            }),
        };
        text += if b"diuoxX".contains(&letter) { length } else { "" };
        text.extend([char::from(letter), '}']);
        Self { text, stars, value }
    }

    fn args(&self) -> ArgStore {
        let mut store = ArgStore::new();
        self.stars.iter().for_each(|&star| _ = store.push(star));
        match self.value {
            Value::Int(value) => store.push(value),
            Value::Unsigned(value) => store.push(value),
            Value::Long(value) => store.push(value),
            Value::UnsignedLong(value) => store.push(value),
            Value::Double(value) => store.push(value),
            Value::Text(value) => store.push(value.to_str().unwrap()),
            Value::Pointer(value) => store.push(std::ptr::without_provenance::<u8>(value)),
        };
        store
    }

    #[cfg(all(target_os = "linux", target_env = "gnu", not(miri)))]
    fn by_glibc(&self) -> String {
        use std::ffi::{CStr, CString, c_char, c_int};

        unsafe extern "C" {
            fn snprintf(out: *mut c_char, size: usize, text: *const c_char, ...) -> c_int;
        }
        let (text, mut bytes) = (CString::new(&*self.text).unwrap(), [0u8; 1024]);
        let (out, size, text) = (bytes.as_mut_ptr().cast(), bytes.len(), text.as_ptr());
        macro_rules! call {
            ($value:expr) => {
                match self.stars[..] {
                    [] => snprintf(out, size, text, $value),
                    [star] => snprintf(out, size, text, star, $value),
                    [width, precision, ..] => snprintf(out, size, text, width, precision, $value),
                }
            };
        }
        // SAFETY: the size is the buffer's, and each argument has the type that the text asks for.
        unsafe {
            match self.value {
                Value::Int(value) => call!(value),
                Value::Unsigned(value) => call!(value),
                Value::Long(value) => call!(value),
                Value::UnsignedLong(value) => call!(value),
                Value::Double(value) => call!(value),
                Value::Text(value) => call!(value.as_ptr()),
                Value::Pointer(value) => call!(std::ptr::without_provenance::<u8>(value)),
            }
        };
        CStr::from_bytes_until_nul(&bytes).unwrap().to_str().unwrap().to_owned()
    }
}

#[cfg(all(target_os = "linux", target_env = "gnu", not(miri)))]
#[test]
fn the_bytes_are_those_of_snprintf() {
    let mut random = Random(2);
    for _ in 0..50_000 {
        let case = Case::new(&mut random);
        assert_eq!(vsprintf(&case.text, case.args().args()).unwrap(), case.by_glibc(), "{case:?}");
    }
}

#[test]
fn the_brace_string_prints_the_same() {
    let (mut random, mut compared) = (Random(3), 0);
    for _ in 0..30_000 {
        let case = Case::new(&mut random);
        let braces = match to_braces(&case.text) {
            Ok(braces) => braces,
            Err(error) => {
                assert_eq!(error.kind(), ErrorKind::Mismatch, "{case:?}");
                continue;
            }
        };
        let store = case.args();
        let printed = platen::vformat(&braces, store.args());
        if case.stars.iter().any(|&star| star < 0) {
            assert_eq!(printed.unwrap_err().kind(), ErrorKind::Value, "{case:?}");
        } else {
            assert_eq!(printed, vsprintf(&case.text, store.args()), "{braces} for {case:?}");
            compared += 1;
        }
    }
    assert!(compared > 15_000, "only {compared} had an equal");
}
