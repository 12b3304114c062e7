//! Hourly weather at New York's three airports in 2013: 26,115 rows from the package nycflights13
//! by Hadley Wickham (CC0), who has them from the Iowa Environmental Mesonet.

use harness::agreement::Agreement;
use harness::names::{PLATEN, ROWS};
use harness::table::Table;
use harness::workload::Workload;
use jiff::Timestamp;
use platen::{csv, write_rows};
use serde::{Deserialize, Serialize};

use crate::numbers::with_platen;
use crate::python::{self, Polars};
use crate::sales::by_csv;
use crate::{ARROW, CSV, POLARS};

#[derive(Deserialize, Serialize)]
pub struct Reading {
    pub origin: String,
    pub time_hour: Timestamp,
    pub temp: Option<f64>,
    pub humid: Option<f64>,
    pub wind_dir: Option<u32>,
    pub wind_speed: Option<f64>,
    pub wind_gust: Option<f64>,
    pub precip: f64,
    pub pressure: Option<f64>,
}

pub fn as_csv() -> Workload {
    let text = python::weather().replace(",NA", ",");
    let mut reader = ::csv::Reader::from_reader(text.as_bytes());
    let readings: Vec<Reading> = reader.deserialize().map(Result::unwrap).collect();
    let table = with_platen!(
        Table::over(readings.leak()),
        |x| "{},{:%FT%TZ},{},{},{},{},{},{},{}\n",
        csv(&x.origin),
        x.time_hour,
        csv(x.temp),
        csv(x.humid),
        csv(x.wind_dir),
        csv(x.wind_speed),
        csv(x.wind_gust),
        x.precip,
        csv(x.pressure)
    )
    .rust(CSV, by_csv);
    #[cfg(feature = "arrow")]
    let table = crate::arrow::add(table, crate::arrow::of_readings);
    let table = Polars::add(table, "text,time,float,float,int,float,float,float,float");
    table.relax(Agreement::Fields, &[CSV, ARROW, POLARS]).done()
}
