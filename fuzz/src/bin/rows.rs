//! Rows and lists against the ordinary code, with any template and any values.

#![no_main]

use platen::time::TimePoint;
use platen::{Columns, Format, Locale, Template, args, join, vformat};
use platen::{csv, json, scaled, some_or, trimmed};
use platen_fuzz::LIMIT;

static GERMAN: Locale = Locale::C.with_decimal_point(",").with_grouping(".", &[3]);

/// Enough for a batch to be used from the first row, and for a second one.
const ROWS: u64 = 70;

fn check<T: Format>((template, is_brace): (&Template, bool), value: impl Fn(u64) -> T) {
    let values = Vec::from_iter((0..ROWS).map(value));
    let (mut expected, mut found, mut columns) = (String::new(), String::new(), Columns::new());
    let row = |value| {
        template.format_to(&mut expected, args![value].with_locale(&GERMAN).with_limit(LIMIT))
    };
    if values.iter().try_for_each(row).is_err() {
        return;
    }
    columns.push(&values);
    template.write_rows(&mut found, columns.with_locale(&GERMAN)).unwrap();
    assert_eq!(found, expected);

    // A join hands its whole spec to each item.
    let text = template.as_str();
    if is_brace && template.fields().next().is_some_and(|field| field.range() == (0..text.len())) {
        let joined = vformat(text, args![join(&values, "")].with_locale(&GERMAN));
        assert!(joined.ok().is_none_or(|joined| joined == expected));
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(([choice, mark], bytes)) = bytes.split_first_chunk() else { return };
    let Some((seed, format, text)) = platen_fuzz::split(bytes) else { return };
    let parse = [Template::parse, Template::parse, Template::parse_printf, Template::parse_std];
    let Ok(template) = parse[usize::from(choice % 4)](format) else { return };
    if format.contains("%m") {
        return;
    }

    let (template, mark) = ((&template, choice % 4 < 2), char::from(*mark));
    let integer = |row: u64| {
        (seed.rotate_left(row as u32 / 3) as i64 >> (row % 64)).wrapping_add(row as i64 % 3)
    };
    // The seed's neighbours, short decimals, and ties.
    let float = |row: u64| match row % 3 {
        0 => f64::from_bits(seed.wrapping_add(row / 3)),
        1 => format!("{}e{}", integer(row), seed as i8 / 4 - 10).parse().unwrap(),
        _ => integer(row) as f64 / f64::from(1 << (seed % 31)),
    };
    let some = |row: u64| (seed >> (row % 64) & 3 != 0).then(|| float(row));
    let time = |row: u64| {
        TimePoint::utc((seed as i64 >> 28) + row as i64 * 3001, integer(row) as u32 % 1_000_000_000)
    };
    let piece = |row: u64| text.get(row as usize % (text.len() + 1)..);
    match choice / 4 % 14 {
        0 => check(template, integer),
        1 => check(template, |row| csv(integer(row) as u64).delimiter(mark)),
        2 => check(template, |row| json(integer(row) as i8)),
        3 => check(template, float),
        4 => check(template, |row| float(row) as f32),
        5 => check(template, |row| csv(trimmed(some(row))).delimiter(mark)),
        6 => check(template, |row| json(some_or(some(row), text))),
        7 => check(template, |row| trimmed(float(row) as f32)),
        8 => check(template, |row| scaled(integer(row), mark as u8 % 20)),
        9 => check(template, |row| json(trimmed(scaled(integer(row), mark as u8 % 20)))),
        10 => check(template, |row| csv(time(row)).delimiter(mark)),
        11 => check(template, |row| json(time(row))),
        12 => check(template, |row| csv(piece(row)).delimiter(mark)),
        _ => check(template, |row| json(piece(row))),
    }
});
