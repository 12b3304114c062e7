//! Long slices and joins of numbers, against their items one by one.

use std::collections::VecDeque;
use std::num::Wrapping;

use platen::{Format, args, join, vformat};

use crate::{GERMAN, Random, float, integer};

fn check<T: Format + Copy>(specs: &[&str], value: fn(&mut Random) -> T) {
    for (len, spec) in
        [23, 24, 64, 65, 200].into_iter().flat_map(|len| specs.iter().map(move |spec| (len, spec)))
    {
        let (random, field) = (&mut Random(len), format!("{{:{spec}}}"));
        let values = Vec::from_iter((0..len).map(|_| value(random)));
        let one = |value: &T| vformat(&field, args![value].with_locale(&GERMAN)).unwrap();
        let texts = Vec::from_iter(values.iter().map(one));

        let list = vformat(&format!("{{::{spec}}}"), args![values].with_locale(&GERMAN));
        assert_eq!(list.unwrap(), format!("[{}]", texts.join(", ")), "{spec}");
        for separator in ["", "\n", " → ", "sixteen bytes...", "seventeen bytes.."] {
            let joined = join(values.iter().copied().filter(|_| true), separator);
            assert_eq!(
                vformat(&field, args![joined].with_locale(&GERMAN)).unwrap(),
                texts.join(separator)
            );
        }
    }
}

#[test]
fn integers_and_floats_with_any_spec() {
    check(&["", "+08", "#x", "L"], integer);
    check(&["", "<4"], |random| integer(random) as u8);
    check(&[""], |random| Wrapping(integer(random) as i128));
    check(&["", "?", ".2f", "^32.3Le", ".20g"], float);
    check(&["", "g"], |random| float(random) as f32);
}

#[test]
fn debug_is_stds() {
    let random = &mut Random(1);
    let floats = VecDeque::from_iter((0..300).map(|_| float(random)));
    let singles = Vec::from_iter(floats.iter().map(|&value| value as f32));
    let integers: [i32; 100] = std::array::from_fn(|_| integer(random) as i32);
    assert_eq!(
        platen::format!("{floats:?} {singles:?} {floats:.2?}"),
        format!("{floats:?} {singles:?} {floats:.2?}")
    );
    assert_eq!(
        platen::format!("{integers} {integers:05?}"),
        format!("{integers:?} {integers:05?}")
    );
}

#[test]
fn a_long_list_is_padded_and_cut_as_a_whole() {
    let text = format!("{:?}", [7; 100]);
    assert_eq!(platen::format!("{:>400}", [7; 100]), format!("{text:>400}"));
    assert_eq!(platen::format_to_n!(&mut [0; 9], "{}", [7; 100]), (&text[..9], 300));
    assert!(vformat("{}", args![join(0u64.., ' ')].with_limit(1000)).is_err());
}
