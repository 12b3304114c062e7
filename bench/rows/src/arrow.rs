//! The tables as Arrow's record batches, for arrow-csv.

use std::sync::Arc;

use arrow_array::{ArrayRef, Float64Array, RecordBatch, StringArray};
use arrow_array::{TimestampMillisecondArray, UInt32Array, UInt64Array};
use harness::table::Table;

use crate::ARROW;
use crate::sales::Sale;
use crate::weather::Reading;

/// Adds arrow-csv, whose batch is made beforehand.
pub fn add<T>(table: Table<T>, columns: fn(&[T]) -> Vec<ArrayRef>) -> Table<T> {
    let named = columns(table.rows()).into_iter().map(|column| ("", column));
    let batch = RecordBatch::try_from_iter(named).unwrap();
    table.by_range(ARROW, move |out, rows| {
        let mut writer = arrow_csv::WriterBuilder::new().with_header(false).build(out);
        writer.write(&batch.slice(rows.start, rows.len())).unwrap();
    })
}

fn floats<T>(rows: &[T], value: fn(&T) -> Option<f64>) -> ArrayRef {
    Arc::new(Float64Array::from_iter(rows.iter().map(value)))
}

fn times<T>(rows: &[T], time: fn(&T) -> jiff::Timestamp) -> ArrayRef {
    let milliseconds = rows.iter().map(|row| time(row).as_millisecond());
    Arc::new(TimestampMillisecondArray::from_iter_values(milliseconds))
}

pub fn of_sales(rows: &[Sale]) -> Vec<ArrayRef> {
    vec![
        Arc::new(UInt64Array::from_iter_values(rows.iter().map(|x| x.id))),
        times(rows, |x| x.time),
        Arc::new(StringArray::from_iter_values(rows.iter().map(|x| x.name))),
        floats(rows, |x| Some(x.price)),
        floats(rows, |x| Some(x.longitude)),
        Arc::new(UInt32Array::from_iter(rows.iter().map(|x| x.stock))),
    ]
}

pub fn of_readings(rows: &[Reading]) -> Vec<ArrayRef> {
    vec![
        Arc::new(StringArray::from_iter_values(rows.iter().map(|x| &x.origin))),
        times(rows, |x| x.time_hour),
        floats(rows, |x| x.temp),
        floats(rows, |x| x.humid),
        Arc::new(UInt32Array::from_iter(rows.iter().map(|x| x.wind_dir))),
        floats(rows, |x| x.wind_speed),
        floats(rows, |x| x.wind_gust),
        floats(rows, |x| Some(x.precip)),
        floats(rows, |x| x.pressure),
    ]
}
