//! The short cuts, which depend on the spec, the macro and the room that is left, change no byte.

use platen::Spec;

use crate::support::{Random, With, doubles, integers, render, spec};

/// Pads `bare` by the rules, a character at a time.
fn pad(bare: &str, flags: &str, width: usize) -> String {
    let gap = width.saturating_sub(bare.len());
    let mut flags = flags.chars();
    let Some((fill, align)) = flags.next().zip(flags.next()) else {
        let (sign, digits) = bare.split_at(bare.starts_with(['-', '+']).into());
        return format!("{sign}{}{digits}", "0".repeat(gap));
    };
    let before = [0, gap / 2, gap]["<^>".find(align).unwrap()];
    let run = |count| fill.to_string().repeat(count);
    format!("{}{bare}{}", run(before), run(gap - before))
}

fn check_padding(value: impl platen::Format + Copy, rest: &str, random: &mut Random) {
    let flags = ["0", "*<", "*^", " >", "é^"][random.below(5)];
    let (sign, width) = (["", "+"][random.below(2)], 1 + random.below(48));
    let text = match flags {
        "0" => format!("{sign}0{width}{rest}"),
        _ => format!("{flags}{sign}{width}{rest}"),
    };
    let bare = render(value, spec(&format!("{sign}{rest}")));
    assert_eq!(render(value, spec(&text)), pad(&bare, flags, width), "{text}");
}

#[test]
fn padding_surrounds_the_bare_number() {
    let mut random = Random(6);
    for value in doubles(400).into_iter().rev().take(4000) {
        let value = [value, -value][random.below(2)];
        let rest = format!(".{}{}", random.below(20), ["f", "e", "g", "%"][random.below(4)]);
        check_padding(value, &rest, &mut random);
        check_padding(value, "", &mut random);
    }
    for bits in integers(500) {
        let rest = ["", "x", "b", "o"][random.below(4)];
        check_padding(bits as i32, rest, &mut random);
        check_padding(bits as i64, rest, &mut random);
        check_padding(bits, rest, &mut random);
    }
}

#[test]
fn inlined_kernels_agree_with_std() {
    for (bits, value) in integers(1000).into_iter().zip(doubles(300).into_iter().rev()) {
        let (a, b, c, d) = (bits as u32, bits as i32, bits as u64, bits as i64);
        assert_eq!(
            platen::compiled::format!("{a} {b:+} {c:021} {d:_<9} {a:#010x} {c:X} {value:9.3f}"),
            format!("{a} {b:+} {c:021} {d:_<9} {a:#010x} {c:X} {value:9.3}")
        );
        assert_eq!(platen::compiled::format!("{value:+.4E}"), render(value, spec("+.4E")));
    }
}

#[test]
fn a_number_may_start_anywhere_in_a_window() {
    fn check(value: impl platen::Format + Copy, spec: Spec<'_>) {
        let alone = render(value, spec);
        for spare in 0..130 {
            let (mut text, before) = (String::with_capacity(256), "-".repeat(256 - spare));
            platen::format_to!(&mut text, "{before}{}", With(value, spec));
            assert_eq!(text, before + &alone);
        }
    }
    ["", "^31", "#x", ",", "b"].into_iter().for_each(|text| check(i64::MIN, spec(text)));
    ["", ">31", "x"].into_iter().for_each(|text| check(u128::MAX, spec(text)));
    for text in ["", "031", ".15f", ".60f", "^31.15e", ".17e", "g", "a"] {
        [-1.0 / 3.0, 4e9 / 3.0, 1e-300 / 3.0].into_iter().for_each(|x| check(x, spec(text)));
    }
}

#[test]
fn the_short_cuts_for_small_numbers_agree_with_std() {
    macro_rules! check {
        ($value:expr, $($text:literal)*) => {$(
            assert_eq!(platen::format!($text, $value), format!($text, $value));
            assert_eq!(platen::compiled::format!($text, $value), format!($text, $value));
        )*};
    }
    for value in -1100..1100_i32 {
        check!(value, "{}" "{:02}" "{:03}" "{:04}" "{:3}" "{:*>5}");
        check!(value as u64, "{}" "{:02}" "{:03}" "{:02x}" "{:02X}" "{:x}" "{:#06x}" "{:#x}");
    }
}
