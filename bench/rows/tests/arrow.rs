//! Runs the manual's recipe for Arrow, which platen's own tests are spared building.

use std::sync::Arc;

use arrow_array::{ArrayRef, BooleanArray, Date32Array, Decimal128Array, Float64Array};
use arrow_array::{Int64Array, StringArray};

// The recipe.
use arrow_array::types::{Decimal128Type, Float64Type, Int64Type};
use arrow_array::{RecordBatch, cast::AsArray};
use arrow_schema::DataType;
use platen::{Columns, Error, Template, csv, scaled};

fn write_csv(out: &mut impl std::io::Write, batch: &RecordBatch) -> platen::Result {
    let (mut columns, mut fields) = (Columns::new(), Vec::new());
    for array in batch.columns() {
        match *array.data_type() {
            DataType::Boolean => columns.push(array.as_boolean().iter().map(csv)),
            DataType::Utf8 => columns.push(array.as_string::<i32>().iter().map(csv)),
            DataType::Int64 => columns.push(array.as_primitive::<Int64Type>().iter().map(csv)),
            DataType::Float64 => columns.push(array.as_primitive::<Float64Type>().iter().map(csv)),
            DataType::Decimal128(_, scale) => {
                let counts = array.as_primitive::<Decimal128Type>().iter();
                columns.push(counts.map(move |count| csv(count.map(|it| scaled(it, scale)))))
            }
            ref other => return Err(Error::custom(format_args!("cannot export {other}"))),
        };
        fields.push(if array.data_type().is_floating() { "{:.6g}" } else { "{}" });
    }
    Template::parse(&(fields.join(",") + "\n"))?.write_rows(out, columns)
}
// Its end.

#[test]
fn the_manual_has_this_recipe() {
    let recipe = include_str!("arrow.rs").split("// The recipe.\n").nth(1).unwrap();
    let recipe = recipe.split("// Its end.").next().unwrap();
    assert!(include_str!("../../../docs/exporting.md").contains(recipe));
}

#[test]
fn it_writes_a_batch() {
    let prices = Decimal128Array::from([Some(123_456), None].repeat(50));
    let columns: [ArrayRef; 5] = [
        Arc::new(Int64Array::from([Some(-1), None].repeat(50))),
        Arc::new(StringArray::from(["a,b", ""].repeat(50))),
        Arc::new(Float64Array::from([1.0 / 3.0, 2e9].repeat(50))),
        Arc::new(prices.with_precision_and_scale(9, 2).unwrap()),
        Arc::new(BooleanArray::from([true, false].repeat(50))),
    ];
    let mut out = Vec::new();
    write_csv(&mut out, &RecordBatch::try_from_iter(columns.map(|it| ("", it))).unwrap()).unwrap();
    let expected = "-1,\"a,b\",0.333333,1234.56,true\n,\"\",2e+09,,false\n".repeat(50);
    assert_eq!(String::from_utf8(out).unwrap(), expected);

    let dates: ArrayRef = Arc::new(Date32Array::from(vec![0]));
    let error = write_csv(&mut Vec::new(), &RecordBatch::try_from_iter([("", dates)]).unwrap());
    assert_eq!(error.unwrap_err().to_string(), "cannot export Date32");
}
