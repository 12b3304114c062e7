//! `Template::write_rows`, against the same template on each row.

use platen::time::TimePoint;
use platen::{Columns, ErrorKind, Format, Locale, Template, Writer, args};
use platen::{csv, json, scaled, some_or, trimmed};

use crate::{GERMAN, Random, float, integer, text};

static INDIAN: Locale = Locale::C.with_grouping("’", &[3, 2]);

/// Holds the rows of one column to the loop. A spec that the type refuses must fail both ways.
#[track_caller]
fn check<T: Format>(templates: &[Template], values: &[T]) {
    let mut taken = 0;
    for (template, locale) in templates.iter().zip([&GERMAN, &GERMAN, &INDIAN].iter().cycle()) {
        let (mut expected, mut found, mut columns) = (String::new(), String::new(), Columns::new());
        let each = |value| template.format_to(&mut expected, args![value].with_locale(locale));
        let by_loop = values.iter().try_for_each(each);
        columns.push(values);
        assert_eq!(
            template.write_rows(&mut found, columns.with_locale(locale)),
            by_loop,
            "{template:?}"
        );
        let difference = found.lines().zip(expected.lines()).find(|(a, b)| a != b);
        assert!(found == expected, "{template:?}: {difference:?}");
        taken += usize::from(by_loop.is_ok());
    }
    assert!(taken >= 3);
}

fn number_templates(random: &mut Random, endings: &[&str], count: usize) -> Vec<Template> {
    let mut template = || {
        let parts: [&[&str]; 5] = [
            &["", "", "", "<", "*^", "0>", "é<"],
            &["", "", "", "+", " "],
            &["", "", "", "", "", "z", "#"],
            &["", "", "", "7", "012", "32", "032", "40"],
            &["", "", "", "", ",", "_"],
        ];
        let head = String::from_iter(parts.map(|choices| random.pick(choices)));
        Template::parse(&format!("[{{:{head}{}}}]\n", random.pick(endings))).ok()
    };
    let random: Vec<_> = std::iter::repeat_with(&mut template).flatten().take(count).collect();
    endings
        .iter()
        .map(|ending| Template::parse(&format!("{{:{ending}}}\n")).unwrap())
        .chain(random)
        .collect()
}

fn sample<T>(seed: u64, mut value: impl FnMut(&mut Random) -> T) -> Vec<T> {
    let random = &mut Random(seed);
    (0..70).map(|_| value(random)).collect()
}

fn sometimes<T>(random: &mut Random, value: impl FnOnce(&mut Random) -> T) -> Option<T> {
    (random.below(5) > 0).then(|| value(random))
}

#[test]
fn floats_bare_and_in_each_adapter() {
    let endings =
        ["", "?", ".0f", ".2f", ".3Lf", "L", ".3e", "E", ".4g", ".2", ".1%", ".17g", ".1?"];
    let templates = &number_templates(&mut Random(1), &endings, 120);
    check(templates, &sample(1, float));
    check(templates, &sample(2, |random| trimmed(float(random) as f32)));
    check(templates, &sample(3, |random| json(sometimes(random, float))));
    check(templates, &sample(4, |random| csv(trimmed(sometimes(random, float)))));
    check(
        templates,
        &sample(5, |random| csv(float(random)).delimiter(random.pick(&['.', '.', '-']))),
    );
    check(templates, &sample(6, |random| some_or(sometimes(random, float), "n/a")));
    check(templates, &sample(7, |random| sometimes(random, float)));
}

#[test]
fn integers_bare_and_in_each_adapter() {
    let templates =
        &number_templates(&mut Random(2), &["", "d", "?", "L", "x", ".0f", ".2f", ".5"], 100);
    check(templates, &sample(1, integer));
    check(templates, &sample(2, |random| csv(integer(random) as u64)));
    check(templates, &sample(3, |random| json(trimmed(integer(random) as i8))));
    check(templates, &sample(4, |random| scaled(integer(random) / 5 * 5, 3)));
    check(templates, &sample(5, |random| csv(trimmed(scaled(integer(random), 2)))));
    check(
        templates,
        &sample(6, |random| json(scaled(integer(random) as i32, random.pick(&[0, 0, 1, 40])))),
    );
    check(templates, &sample(7, |random| scaled(integer(random), 15)));
}

#[test]
fn the_other_dialects() {
    let printf = [
        "%d\n",
        "%+08d\n",
        "%-6d|",
        "%u\n",
        "%.5d\n",
        "%hhd\n",
        "%'d\n",
        "%.2f\n",
        "% 012.3e\n",
        "%-9g|",
        "%#g\n",
        "%5s\n",
        "%.3s\n",
    ];
    let std =
        ["{}\n", "{:?}\n", "{:.2}\n", "{:<+09.1}\n", "{:e}\n", "{:.2e}\n", "{:5}\n", "{:x}\n"];
    let printf = printf.map(|text| Template::parse_printf(text).unwrap());
    let templates = &[&printf[..], &std.map(|text| Template::parse_std(text).unwrap())].concat();
    check(templates, &sample(1, float));
    check(templates, &sample(2, |random| float(random) as f32));
    check(templates, &sample(3, |random| integer(random) as i16));
    check(templates, &sample(4, |random| integer(random) as u64));
    check(templates, &sample(5, |random| json(integer(random) as i32)));
    check(templates, &sample(6, |random| trimmed(float(random))));
}

#[test]
fn text_and_words() {
    let texts = [
        "{}\n",
        "{:>9}\n",
        "{:.2}\n",
        "{:?}\n",
        "a text longer than one move: {0}, {0} and as long again\n",
    ];
    let templates = &texts.map(|text| Template::parse(text).unwrap());
    check(templates, &sample(1, text));
    check(templates, &sample(2, |random| csv(sometimes(random, text))));
    check(templates, &sample(3, |random| json(some_or(sometimes(random, text), "?"))));
    check(templates, &sample(4, |random| json(sometimes(random, |random| random.below(2) == 0))));
}

#[test]
fn times_in_runs_that_share_a_date() {
    let patterns = [
        "",
        ".3",
        ".2L",
        ".12",
        ">32",
        "%F",
        "%FT%TZ",
        "%F %T%.3f%:z",
        ".6%T %Y",
        "%d.%m.%y, %R",
        "%S%M%H",
        "%H%N",
        "%1f",
        "%4f%M",
        "%T %T",
        "%-H:%M",
        "%I:%M %p",
        "%s",
        "%a %e %B \"%T\"",
        "-%H",
        "L%c",
        "%Z %T",
        "a pattern that is longer than a stencil: %F %T",
    ];
    let templates = &patterns.map(|pattern| Template::parse(&format!("{{:{pattern}}}\n")).unwrap());
    let mut second = -100_000;
    let times = sample(1, |random| {
        second += random.below(12_000) as i64;
        let unit = if second % 86_400 < 40_000 { 1_000_000 } else { 1 };
        TimePoint::utc(second, random.below(1_000_000_000) as u32 / unit * unit)
    });
    check(templates, &times);
    check(templates, &Vec::from_iter(times.iter().map(csv)));
    check(templates, &Vec::from_iter(times.iter().map(|time| csv(time).delimiter('1'))));
    check(templates, &Vec::from_iter(times.iter().map(|time| json(Some(time)))));
}

#[cfg(feature = "jiff")]
#[test]
fn times_whose_offset_changes_within_a_day() {
    let zone = jiff::tz::TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap();
    let time = |step: i64| jiff::Timestamp::from_second(1_729_980_000 + step * 450).unwrap();
    let templates =
        ["{}\n", "{:%FT%T%:z}\n", "{:%T %Z}\n"].map(|text| Template::parse(text).unwrap());
    check(
        &templates,
        &Vec::from_iter((0..100).map(|step| time(step).to_zoned_datetime(zone.clone()))),
    );
}

#[test]
fn columns_by_name_twice_unused_or_as_a_precision() {
    let (values, digits) = (sample(1, float), sample(2, |random| random.pick(&[2, 2, 2, 0, 30])));
    let template = Template::parse("{x:.{digits}f} {x} {digits}\n").unwrap();
    let (mut found, mut expected, mut columns) = (String::new(), String::new(), Columns::new());
    columns
        .push_named("x", 0..70)
        .push_named("x", &values)
        .push_named(String::from("digits"), digits.clone());
    template.write_rows(&mut found, columns).unwrap();
    for (x, digits) in values.iter().zip(digits) {
        template.format_to(&mut expected, args![x = x, digits = digits]).unwrap();
    }
    assert_eq!(found, expected);
}

#[test]
fn a_short_column_is_named_after_the_last_whole_row() {
    for (ids, prices, message) in [
        (3, 2, r#"column "price" ends after 2 rows, but column 0 has more"#),
        (100, 130, r#"column 0 ends after 100 rows, but column "price" has more"#),
    ] {
        let (mut out, mut columns) = (String::new(), Columns::new());
        columns.push(0..ids).push_named("price", 0..prices);
        let error =
            Template::parse("{},{price}\n").unwrap().write_rows(&mut out, columns).unwrap_err();
        assert_eq!((error.kind(), &*error.to_string()), (ErrorKind::MissingArgument, message));
        assert_eq!(out, String::from_iter((0..ids.min(prices)).map(|n| format!("{n},{n}\n"))));
    }
}

#[test]
fn a_wrong_field_fails_before_any_row() {
    for (text, message) in [
        ("{} {}", "there is no argument 1: 1 column is given, counted from 0 (at byte 3)"),
        ("{ib}", r#"there is no argument "ib": the names on offer are "id" (at byte 0)"#),
        ("-{id:.2f}", r#"argument "id" is an integer, which has no format "f" (at byte 1)"#),
    ] {
        let (mut out, mut columns) = (String::new(), Columns::new());
        columns.push_named("id", 0..0);
        let error = Template::parse(text).unwrap().write_rows(&mut out, columns).unwrap_err();
        assert_eq!((&*error.to_string(), &*out), (message, ""));
    }
    assert_eq!(Template::parse("x").unwrap().write_rows(&mut Vec::new(), Columns::new()), Ok(()));
}

#[test]
fn a_writer_hands_on_its_locale() {
    struct Table;

    impl Format for Table {
        fn format(&self, out: &mut Writer<'_>, _: &platen::Spec<'_>) -> platen::Result {
            let mut columns = Columns::new();
            columns.push([1.5; 100]);
            Template::parse("{:L} ")?.write_rows(out, columns)?;
            platen::write_rows!(out, for x in [1.5; 100], "{x:L} ")
        }
    }
    assert_eq!(platen::format!(locale: &GERMAN, "{}", Table), "1,5 ".repeat(200));
}
