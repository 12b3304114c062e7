//! Other crates read back what was written.

use platen::{csv, json, write_rows};
use serde_json::Value;

use crate::{Random, Shown, float, integer, text};

fn table(seed: u64) -> Vec<(String, i64, f64, Option<String>)> {
    let random = &mut Random(seed);
    let row = |_| {
        (text(random), integer(random), float(random), (random.below(4) > 0).then(|| text(random)))
    };
    (0..1000).map(row).collect()
}

#[test]
fn the_csv_crate_reads_verbatim_csv() {
    for (seed, mark) in [(1, ','), (2, ';'), (3, '\t'), (4, '.'), (5, '1')] {
        let (table, mut out) = (table(seed), Vec::new());
        macro_rules! cell {
            ($value:expr) => {
                csv($value).delimiter(mark).verbatim()
            };
        }
        write_rows!(out, for (a, b, c, d) in &table, "{}{mark}{}{mark}{}{mark}{}\r\n", cell!(a), cell!(b), cell!(c), cell!(d.as_ref().map(Shown)))
            .unwrap();

        let mut reader = ::csv::ReaderBuilder::new();
        let records =
            reader.has_headers(false).delimiter(mark as u8).from_reader(&*out).into_records();
        let records: Vec<_> = records.map(Result::unwrap).collect();
        assert_eq!(records.len(), table.len());
        for (record, (a, b, c, d)) in records.iter().zip(&table) {
            assert_eq!(
                (&record[0], record[1].parse(), &record[3]),
                (&**a, Ok(*b), d.as_deref().unwrap_or(""))
            );
            let read: f64 = record[2].parse().unwrap();
            assert!(read.to_bits() == c.to_bits() || read.is_nan() && c.is_nan());
        }
    }
}

#[test]
fn a_guarded_field_is_a_number_or_starts_no_formula() {
    let (table, mut out) = (table(6), Vec::new());
    write_rows!(out, for (text, ..) in &table, "{}\n", csv(text)).unwrap();
    let records = ::csv::ReaderBuilder::new().has_headers(false).from_reader(&*out).into_records();
    let mut guarded = 0;
    for (record, (text, ..)) in records.map(Result::unwrap).zip(&table) {
        let is_formula = |field: &str| field.starts_with(['=', '+', '-', '@', '\t', '\r']);
        if &record[0] == text {
            assert!(!is_formula(text) || text[1..].chars().all(|it| "0123456789.,".contains(it)));
        } else {
            assert!(
                is_formula(text) && text.parse::<f64>().is_err() && record[0] == format!("'{text}")
            );
            guarded += 1;
        }
    }
    assert!(guarded > 50);
}

#[test]
fn serde_json_reads_json_and_writes_the_same_strings() {
    let (table, mut out) = (table(7), String::new());
    write_rows!(out, for (a, b, c, d) in &table, "[{},{},{},{}]\n", json(a), json(b), json(c), json(d.as_ref().map(Shown)))
        .unwrap();
    assert_eq!(out.split_terminator('\n').count(), table.len());
    for (line, (a, b, c, d)) in out.split('\n').zip(&table) {
        let read: (String, i64, Value, Option<String>) = serde_json::from_str(line).unwrap();
        assert_eq!((&read.0, read.1, &read.3), (a, *b, d));
        assert_eq!((read.2.is_number(), read.2.is_null()), (c.is_finite(), !c.is_finite()));
        let rest = line[1..].strip_prefix(&serde_json::to_string(a).unwrap()).unwrap();
        assert_eq!(rest.split(',').nth(2).unwrap().parse().ok(), c.is_finite().then_some(*c));
    }
    let all = String::from_iter('\0'..='\u{a0}');
    assert_eq!(platen::to_string(json(&all)), serde_json::to_string(&all).unwrap());
}
