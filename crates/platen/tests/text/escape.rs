//! `?`. The vectors cover single characters; this covers the runs between them.

use crate::strings;

#[test]
fn a_string_is_escaped_as_its_characters_are() {
    const PARTS: &[(&str, &str)] = &[
        ("a", "a"),
        ("a longer run of plain text", "a longer run of plain text"),
        (" ", " "),
        ("'", "'"),
        ("é", "é"),
        ("漢", "漢"),
        ("\u{301}", "\u{301}"),
        ("\"", "\\\""),
        ("\\", "\\\\"),
        ("\n", "\\n"),
        ("\0", "\\x00"),
        ("\x7f", "\\x7f"),
        ("\u{ad}", "\\xad"),
        ("\u{200b}", "\\u200b"),
        ("\u{10ffff}", "\\U0010ffff"),
    ];
    let escape = |c: char| {
        let part = PARTS.iter().find(|(raw, _)| raw.chars().eq([c]));
        part.map_or(c.to_string(), |(_, escaped)| escaped.to_string())
    };
    let raw: Vec<&str> = PARTS.iter().map(|part| part.0).collect();
    for text in strings(&raw, 12, 1000).into_iter().chain(strings(&raw, 600, 20)) {
        let expected = format!("\"{}\"", text.chars().map(escape).collect::<String>());
        assert_eq!(platen::format!("{text:?}"), expected);
        let mut roomy = String::with_capacity(300);
        platen::format_to!(&mut roomy, "{text:?}");
        assert_eq!(roomy, expected);
    }
}
