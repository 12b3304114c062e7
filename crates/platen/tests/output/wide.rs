//! UTF-16 and UTF-32, against std's conversions.

use platen::{ErrorKind, args, wide};

use crate::Failing;

fn utf16(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}

fn utf32(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}

#[test]
fn text_is_appended_in_either_encoding() {
    for count in [0, 1, 51, 52, 1000] {
        let text = "aé漢𝄞".repeat(count);
        let expected = format!("<{text}|  1.5|{text}");
        let (mut narrow, mut broad) = (utf16("<"), utf32("<"));
        platen::format_to!(&mut narrow, "{text}|{:5}|", 1.5);
        platen::format_to!(&mut broad, "{text}|{:5}|", 1.5);
        platen::vformat_to(&mut narrow, "{}", args![wide(&utf32(&text))]).unwrap();
        platen::vformat_to(&mut broad, "{}", args![wide(&utf16(&text))]).unwrap();
        assert_eq!((narrow, broad), (utf16(&expected), utf32(&expected)));
    }
}

#[test]
fn long_padded_text_keeps_its_pairs_whole() {
    let (text, mut units) = ("𝄞é".repeat(300), utf16("𝄞"));
    platen::format_to!(&mut units, "{:𝄢>602}", wide(&utf32(&text)));
    assert_eq!(units, utf16(&format!("𝄞𝄢𝄢{text}")));
}

#[test]
fn what_is_no_character_is_replaced_or_shown() {
    let units: [u16; 5] = [0xdc00, 0x22, 0xd834, 0xdd1e, 0xd800];
    assert_eq!(platen::format!("{}", wide(&units)), String::from_utf16_lossy(&units));
    assert_eq!(platen::format!("{:?}", wide(&units)), r#""\udc00\"𝄞\ud800""#);
    let units: [u32; 2] = [0xd800, u32::MAX];
    assert_eq!(platen::format!("{0}{0:?}", wide(&units)), r#"��"\ud800\Uffffffff""#);

    let text = [&[0xd800], &*utf16("{}")].concat();
    assert_eq!(platen::vformat_wide(&text, args![1]).unwrap(), utf16("�1"));
}

#[test]
fn a_wide_format_string_has_the_whole_grammar() {
    let text = "𝄞{größe:é>{}.1f}".repeat(60).replace("{}", "{0}");
    let expected = "𝄞éé2.5".repeat(60);
    let args = args![5, größe = 2.5];
    assert_eq!(platen::vformat_wide(&utf16(&text), args).unwrap(), utf16(&expected));
    assert_eq!(platen::vformat_wide(&utf32(&text), args).unwrap(), utf32(&expected));
}

#[test]
fn an_error_is_placed_in_the_wide_string_and_appends_nothing() {
    let (text, mut units) = (utf16("漢𝄞 {:d}!"), utf16("old"));
    let error = platen::vformat_wide_to(&mut units, &text, args!["x"]).unwrap_err();
    let place = error.range().unwrap();
    assert_eq!(error.kind(), ErrorKind::Mismatch);
    assert_eq!(text[place.start / 2..place.end / 2], utf16("{:d}"));

    platen::vformat_to(&mut units, "{}", args![Failing(&"x".repeat(2000))]).unwrap_err();
    assert_eq!(units, utf16("old"));
}
