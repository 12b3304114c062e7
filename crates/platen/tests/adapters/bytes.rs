//! `bytes`, to destinations of bytes and of text.

use std::fmt::Write;

use platen::color::{Effects, styled};
use platen::{args, bytes, join};

use crate::refusal;
use crate::support::Random;

/// Asserts what a call writes to a `Vec<u8>` and an `io::Write`, and that text gets it lossily.
macro_rules! check_raw {
    ($expected:expr, $text:literal, $($args:tt)*) => {{
        let expected: &[u8] = $expected;
        let (mut vector, mut bound) = (Vec::<u8>::new(), Vec::<u8>::new());
        platen::format_to!(&mut vector, $text, $($args)*);
        platen::format_to!(&mut bound, "{}", platen::runtime($text, args![$($args)*]).unwrap());
        let mut cursor = std::io::Cursor::new(Vec::new());
        platen::write!(cursor, $text, $($args)*).unwrap();
        for written in [vector, bound, cursor.into_inner()] {
            assert_eq!(written.escape_ascii().to_string(), expected.escape_ascii().to_string(), "{}", $text);
        }
        check!(lossy(expected), $text, $($args)*);
    }};
}

fn lossy(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

/// ASCII and `é`, with bytes that are not UTF-8 among them.
fn mixture(random: &mut Random) -> Vec<u8> {
    let pieces: [&[u8]; 5] = [b"a", b"word ", "é".as_bytes(), b"\xff", b"\xc3"];
    let limit = [4, 20, 600][random.below(3)];
    (0..random.below(limit)).flat_map(|_| pieces[random.below(5)]).copied().collect()
}

#[test]
fn text_gets_one_replacement_for_a_character_that_is_cut_short() {
    let (cut_short, mut raw) = (bytes(&"語".as_bytes()[..2]), Vec::<u8>::new());
    platen::format_to!(&mut raw, "{cut_short:>4}");
    assert_eq!(raw, b"  \xe8\xaa");
    check!("   \u{fffd}", "{:>4}", cut_short);
}

#[test]
fn bytes_pass_as_they_are() {
    let name = bytes(b"caf\xe9");
    check_raw!(b"<caf\xe9>", "<{}>", name);
    check_raw!(b"caf\xe9  |**caf\xe9|caf", "{0:6}|{0:*>6s}|{0:.3}", name);
    check_raw!(b"\0\r\n", "{}{}", bytes(b"\0\r\n"), bytes(&[]));
    assert_eq!(platen::formatted_size!("{:5}", bytes(b"abc")), 5);
}

#[test]
fn also_from_inside_other_values() {
    let name = bytes(b"\xff.txt");
    check_raw!(b"[\xff.txt, \xff.txt]", "{}", [name; 2]);
    check_raw!(b"  [ \xff.txt]", "{:>10:>6}", [name]);
    check_raw!(b" Some(\xff.txt) ", "{:^13}", Some(name));
    check_raw!(b"a\xfeb", "{}", join(("a", "b"), bytes(b"\xfe")));
    check_raw!(b"  <\xff.txt>", "{:>9}", platen::format_args!("<{name}>"));

    let text = platen::format!("{:>7}", styled(name, Effects::BOLD));
    assert_eq!(text, platen::format!("{:>7}", styled("\u{fffd}.txt", Effects::BOLD)));
    let mut raw = Vec::<u8>::new();
    platen::format_to!(&mut raw, "{:>7}", styled(name, Effects::BOLD));
    assert_eq!((lossy(&raw), raw.contains(&0xff)), (text, true));
}

#[test]
fn a_byte_that_is_not_utf_8_is_one_column() {
    let mut random = Random(9);
    for _ in 0..300 {
        let raw = mixture(&mut random);
        let columns = lossy(&raw).chars().count();
        let gap = random.below(9);
        let (width, fill) = (columns + gap, |count| vec![b'*'; count]);
        check_raw!(&[&raw[..], &fill(gap)].concat(), "{:*<{}}", bytes(&raw), width);
        check_raw!(&[&fill(gap), &raw[..]].concat(), "{:*>{}}", bytes(&raw), width);
        let centred = [b"*[", &raw[..], b"]*"].concat();
        check_raw!(&centred, "{:*^{}}", [bytes(&raw)], columns + 4);

        let kept = random.below(columns + 2);
        let mut lengths = raw.utf8_chunks().flat_map(|chunk| {
            chunk.valid().chars().map(char::len_utf8).chain(chunk.invalid().iter().map(|_| 1))
        });
        check_raw!(&raw[..lengths.by_ref().take(kept).sum()], "{:.{}}", bytes(&raw), kept);
    }
}

#[test]
fn hexadecimal_agrees_with_a_loop() {
    let mut random = Random(10);
    for len in (0..100).chain([255, 256, 257, 5000]) {
        let raw: Vec<u8> = (0..len).map(|_| random.bits() as u8).collect();
        let mut hex = String::new();
        raw.iter().for_each(|byte| write!(hex, "{byte:02x}").unwrap());
        check!(format!("{hex} {}", hex.to_uppercase()), "{0:x} {0:X}", bytes(&raw));

        let (width, precision) = (random.below(2 * len + 9), random.below(2 * len + 3));
        check!(format!("{hex:é^width$.precision$}"), "{:é^{}.{}x}", bytes(&raw), width, precision);
        check!(format!("{hex:width$}"), "{:{}x}", bytes(&raw), width);
    }
    check!("[00ff, 10]", "{::x}", [bytes(&[0, 255]), bytes(&[16])]);
}

#[test]
fn debug_escapes_and_loses_nothing() {
    let packet = bytes(b"\"\xc3\xa9\"\n\xff");
    let quoted = r#""\"é\"\n\x{ff}""#;
    check_raw!(quoted.as_bytes(), "{:?}", packet);
    check!(format!("[{quoted}] {quoted:>16}"), "{:?} {:>16?}", [packet], packet);
    assert_eq!(format!("{:?}", Some(packet)), format!("Some({quoted})"));
}

#[test]
fn stds_macros_and_printf() {
    let name = bytes(b"caf\xe9");
    assert_eq!(
        format!("{name:>5} {name:.2} {name:x} {name:>5.3X}"),
        " caf\u{fffd} ca 636166e9   636"
    );
    assert_eq!(
        platen::printf::sprintf!("%5s|%-5s|%.2s", name, name, name),
        " caf\u{fffd}|caf\u{fffd} |ca"
    );
    assert!(
        refusal("{:d}", args![name]).contains(r#"is a string of bytes, which has no format "d""#)
    );
}

/// The oracle is the same text as a `Display`, which is read to its end.
#[test]
fn reading_only_the_start_of_long_bytes_changes_nothing() {
    for unit in [
        "x",
        "你",
        "e\u{301}\u{301}",
        "👩\u{200d}👩\u{200d}👧",
        "\u{200b}\u{200b}\n",
        "\x1b[1mx\x1b[m",
    ] {
        let text = unit.repeat(300);
        let (whole, quoted) = (platen::display(&text), platen::format!("{text:?}"));
        for cut in [0, 1, 7, 63, 64, 150] {
            let value = platen::bytes(text.as_bytes());
            let fit = |text: &dyn std::fmt::Display| {
                platen::printf::sprintf!("%.*s", cut, platen::display(text))
            };
            assert_eq!(platen::format!("{value:.{cut}}"), fit(&whole), "{unit} {cut}");
            assert_eq!(platen::format!("{value:.{cut}?}"), fit(&quoted), "{unit} {cut}");
            assert_eq!(platen::format!("{text:.{cut}?}"), fit(&quoted), "{unit} {cut}");
        }
    }
}
