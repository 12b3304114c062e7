//! In std's dialect, and under `?`, the kernels give std's bytes.

use platen_syntax::{Dialect, Narrowing};

use crate::integers::for_each_type;
use crate::support::{doubles, integers, render, singles, spec};

macro_rules! compare {
    ($value:expr, $adjust:expr, $($text:literal)*) => {$(
        let ours = $adjust(spec($text).with_dialect(Dialect::Std));
        assert_eq!(render($value, ours), format!(concat!("{:", $text, "}"), $value), "{}", $text);
    )*};
}

#[test]
fn of_integers() {
    for bits in integers(100).into_iter().step_by(3) {
        for_each_type!(bits, |value| {
            let narrow = |spec: platen::Spec<'static>| match size_of_val(&value) {
                1 if spec.letter() > b'?' => spec.with_narrowing(Narrowing::Char),
                2 if spec.letter() > b'?' => spec.with_narrowing(Narrowing::Short),
                _ => spec,
            };
            compare!(value, narrow, "" "?" "*<+012" "8.3" "x" "+#012X" "#o" "^#20b" "<#06x");
        });
    }
}

macro_rules! floats {
    ($name:ident, $float:ty, $values:expr) => {
        #[test]
        fn $name() {
            let special = [0.0, <$float>::INFINITY, <$float>::NAN, 0.5, 2.5, 25.0];
            for value in special.into_iter().flat_map(|x| [x, -x]).chain($values) {
                assert_eq!(render(value, spec("?")), format!("{value:?}"));
                compare!(value, |spec| spec, "" "e" "+012" "^#9?" ".0" "#.0e" "<09.2" ".3?" "14.5E");
            }
        }
    };
}

floats!(of_f64, f64, doubles(500));
floats!(of_f32, f32, singles(500));

#[test]
fn of_pointers() {
    for address in [0, 1, 0xbeef, usize::MAX] {
        let pointer = std::ptr::without_provenance::<u8>(address);
        compare!(pointer, |spec| spec, "p" "#p" "+p" "#6p" "08p" "<12p" "?");
    }
}
