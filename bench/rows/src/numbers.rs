//! Tables and slices of numbers alone.

use std::io::Write;

use corpus::Rng;
use harness::agreement::Agreement;
use harness::inputs;
use harness::names::{PLATEN, ROWS, STD, TEMPLATE};
use harness::table::Table;
use harness::workload::Workload;
use platen::{Columns, Locale, Template, write_rows};

use crate::{ITOA, ZMIJ};

/// A longitude, with all the digits that an `f64` has.
pub fn longitude(rng: &mut Rng) -> f64 {
    (rng.bits() >> 11) as f64 / (1u64 << 53) as f64 * 360.0 - 180.0
}

/// A table with `write_rows!`, and a loop of `platen::write!` beside it.
macro_rules! with_platen {
    ($table:expr, |$row:pat_param| $($call:tt)*) => {
        $table
            .rust(PLATEN, |out, rows| rows.iter().for_each(|$row| platen::write!(out, $($call)*).unwrap()))
            .rust(ROWS, |out, rows| write_rows!(out, for $row in rows, $($call)*).unwrap())
    };
}
pub(crate) use with_platen;

/// The same, and a loop of std's `write!` with the second string.
macro_rules! column {
    ($input:expr, $ours:literal, $std:literal) => {
        with_platen!(Table::new($input), |x| $ours, x)
            .rust(STD, |out, rows| rows.iter().for_each(|x| write!(out, $std, x).unwrap()))
    };
}

fn triple(rng: &mut Rng) -> (u32, f64, f64) {
    (inputs::u32(rng), longitude(rng), longitude(rng))
}

pub fn three() -> Workload {
    let template = Template::parse("{},{:.2f},{}\n").unwrap();
    with_platen!(Table::new(triple), |(a, b, c)| "{},{:.2f},{}\n", a, b, c)
        .rust(TEMPLATE, move |out, rows| {
            let mut columns = Columns::new();
            columns.push(rows.iter().map(|row| row.0));
            columns.push(rows.iter().map(|row| row.1)).push(rows.iter().map(|row| row.2));
            template.write_rows(out, columns).unwrap();
        })
        .rust(STD, |out, rows| {
            rows.iter().for_each(|(a, b, c)| writeln!(out, "{a},{b:.2},{c}").unwrap())
        })
        .done()
}

pub fn tables_of<const N: usize>() -> Workload {
    let chunks = |rows: &'static [(u32, f64, f64)]| rows.chunks(std::hint::black_box(N));
    Table::new(triple)
        .rust(PLATEN, move |out, rows| {
            for table in chunks(rows) {
                table
                    .iter()
                    .for_each(|(a, b, c)| platen::write!(out, "{},{:.2f},{}\n", a, b, c).unwrap());
            }
        })
        .rust(ROWS, move |out, rows| {
            for table in chunks(rows) {
                write_rows!(out, for (a, b, c) in table, "{},{:.2f},{}\n", a, b, c).unwrap();
            }
        })
        .done()
}

fn line(out: &mut Vec<u8>, text: &str) {
    out.extend_from_slice(text.as_bytes());
    out.push(b'\n');
}

fn by_itoa(out: &mut Vec<u8>, rows: &[impl itoa::Integer]) {
    rows.iter().for_each(|&x| line(out, itoa::Buffer::new().format(x)));
}

fn by_zmij(out: &mut Vec<u8>, rows: &[impl zmij::Float]) {
    rows.iter().for_each(|&x| line(out, zmij::Buffer::new().format_finite(x)));
}

pub fn small() -> Workload {
    column!(inputs::u32, "{}\n", "{}\n").rust(ITOA, by_itoa).done()
}

pub fn large() -> Workload {
    column!(inputs::i64, "{}\n", "{}\n").rust(ITOA, by_itoa).done()
}

pub fn shortest() -> Workload {
    column!(longitude, "{}\n", "{}\n").rust(ZMIJ, by_zmij).relax(Agreement::Fields, &[ZMIJ]).done()
}

pub fn single() -> Workload {
    let table = column!(|rng| longitude(rng) as f32, "{}\n", "{}\n").rust(ZMIJ, by_zmij);
    table.relax(Agreement::F32, &[STD, ZMIJ]).done()
}

pub fn fixed() -> Workload {
    column!(longitude, "{:.2f}\n", "{:.2}\n").done()
}

pub fn general() -> Workload {
    column!(longitude, "{:.6g}\n", "{:.5e}\n").relax(Agreement::Fields, &[STD]).done()
}

pub fn exponent() -> Workload {
    column!(longitude, "{:.6e}\n", "{:.6e}\n").relax(Agreement::Fields, &[STD]).done()
}

pub fn padded() -> Workload {
    column!(longitude, "{:+12.4f}\n", "{:+12.4}\n").done()
}

pub fn decimal_comma() -> Workload {
    static GERMAN: Locale = Locale::C.with_decimal_point(",").with_grouping(".", &[3]);
    with_platen!(Table::new(inputs::everyday), |x| locale: &GERMAN, "{:.2Lf}\n", x).done()
}

/// Any finite `f64`, uniform by its bits.
pub fn wild() -> Workload {
    let table = column!(inputs::random_f64, "{}\n", "{:e}\n").rust(ZMIJ, by_zmij);
    table.relax(Agreement::Fields, &[STD, ZMIJ]).done()
}

/// From 10^-20 to 10^30, so that a third have too many digits for the column code.
pub fn wild_fixed() -> Workload {
    let value = |rng: &mut Rng| longitude(rng) * 10f64.powi(rng.within(0..=50) as i32 - 22);
    column!(value, "{:.2f}\n", "{:.2}\n").done()
}

macro_rules! slices {
    ($input:expr, $len:expr, $ours:literal, $std:literal) => {
        Table::new($input)
            .rust(PLATEN, |out, all| {
                all.chunks($len).for_each(|x| platen::write!(out, $ours, x).unwrap())
            })
            .rust(STD, |out, all| all.chunks($len).for_each(|x| write!(out, $std, x).unwrap()))
            .done()
    };
}

pub fn integer_slices<const N: usize>() -> Workload {
    slices!(inputs::u32, N, "{}\n", "{:?}\n")
}

pub fn float_slices<const N: usize>() -> Workload {
    slices!(longitude, N, "{:?}\n", "{:?}\n")
}
