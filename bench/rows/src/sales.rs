//! A table of sales: an id, a time, a name that may need quotes, a price, a float, and nulls.

use corpus::Rng;
use harness::agreement::Agreement;
use harness::inputs;
use harness::names::{PLATEN, ROWS, TEMPLATE};
use harness::table::Table;
use harness::workload::Workload;
use jiff::Timestamp;
use platen::{Columns, Template, csv, json, write_rows};
use serde::Serialize;

use crate::numbers::{longitude, with_platen};
use crate::python::Polars;
use crate::{ARROW, CSV, POLARS, SERDE_JSON};

#[derive(Serialize)]
pub struct Sale {
    pub id: u64,
    pub time: Timestamp,
    pub name: &'static str,
    pub price: f64,
    pub longitude: f64,
    pub stock: Option<u32>,
}

/// A sale about every minute. One name in ten has a comma or a quote, and one stock in ten is null.
fn sales() -> Table<Sale> {
    let (mut id, mut millisecond) = (1_000_000, 1_700_000_000_000);
    Table::new(move |rng: &mut Rng| {
        id += rng.within(1..=3);
        millisecond += rng.within(0..=120_000) as i64;
        let (first, last) = (inputs::word(rng).get(), inputs::word(rng).get());
        let name = match rng.within(0..=19) {
            0 => format!("{last}, {first}"),
            1 => format!("{first} \"{last}\""),
            2..=9 => format!("{first} {last}"),
            _ => first.to_owned(),
        };
        let dearest = 10u64.pow(rng.within(3..=6) as u32);
        Sale {
            id,
            time: Timestamp::from_millisecond(millisecond).unwrap(),
            name: name.leak(),
            price: rng.within(1..=dearest) as f64 / 100.0,
            longitude: longitude(rng),
            stock: (rng.within(0..=9) > 0).then(|| inputs::up_to_bits(rng, 14) as u32),
        }
    })
}

/// The fastest use of the crate that we know: `serialize`, with no header.
pub fn by_csv(out: &mut Vec<u8>, rows: &[impl Serialize]) {
    let mut writer = ::csv::WriterBuilder::new().has_headers(false).from_writer(out);
    rows.iter().for_each(|row| writer.serialize(row).unwrap());
    writer.flush().unwrap();
}

pub fn as_csv() -> Workload {
    let template = Template::parse("{},{:%FT%T%.3fZ},{},{:.2f},{},{}\n").unwrap();
    let table = with_platen!(
        sales(),
        |x| "{},{:%FT%T%.3fZ},{},{:.2f},{},{}\n",
        x.id,
        x.time,
        csv(x.name),
        x.price,
        x.longitude,
        csv(x.stock)
    )
    .rust(TEMPLATE, move |out, rows| {
        let mut columns = Columns::new();
        columns.push(rows.iter().map(|x| x.id)).push(rows.iter().map(|x| x.time));
        columns.push(rows.iter().map(|x| csv(x.name))).push(rows.iter().map(|x| x.price));
        columns.push(rows.iter().map(|x| x.longitude)).push(rows.iter().map(|x| csv(x.stock)));
        template.write_rows(out, columns).unwrap();
    })
    .rust(CSV, by_csv);
    #[cfg(feature = "arrow")]
    let table = crate::arrow::add(table, crate::arrow::of_sales);
    Polars::add(table, "int,time,text,float,float,int")
        .relax(Agreement::Fields, &[CSV, ARROW, POLARS])
        .done()
}

pub fn as_json() -> Workload {
    with_platen!(sales(), |x| "{{\"id\":{},\"time\":\"{:%FT%T%.3fZ}\",\"name\":{},\"price\":{:.2f},\"longitude\":{},\"stock\":{}}}\n", x.id, x.time, json(x.name), json(x.price), json(x.longitude), json(x.stock))
        .rust(SERDE_JSON, |out, rows| {
            for row in rows {
                serde_json::to_writer(&mut *out, row).unwrap();
                out.push(b'\n');
            }
        })
        .relax(Agreement::Fields, &[SERDE_JSON])
        .done()
}
