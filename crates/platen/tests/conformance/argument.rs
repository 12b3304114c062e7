//! Making a value of an argument, which is `[type, value]` or `[type, value, name]`.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;
use std::str::FromStr;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use platen::{ArgStore, time};
use serde_json::Value;

pub fn push(store: &mut ArgStore, argument: &Value) {
    let (kind, value, name) = (argument[0].as_str().unwrap(), &argument[1], argument[2].as_str());
    macro_rules! kinds {
        ($($(#[$only:meta])* $kind:literal => $value:expr,)*) => {
            match (kind, name) {
                $($(#[$only])* ($kind, Some(name)) => store.push_named(name, $value),
                  $(#[$only])* ($kind, None) => store.push($value),)*
                _ => panic!("no such type: {kind}"),
            }
        };
    }
    kinds! {
        "i8" => parse::<i8>(value),
        "i16" => parse::<i16>(value),
        "i32" => parse::<i32>(value),
        "i64" => parse::<i64>(value),
        "i128" => parse::<i128>(value),
        "u8" => parse::<u8>(value),
        "u16" => parse::<u16>(value),
        "u32" => parse::<u32>(value),
        "u64" => parse::<u64>(value),
        "u128" => parse::<u128>(value),
        "f32" => parse::<f32>(value),
        "f64" => parse::<f64>(value),
        "bool" => parse::<bool>(value),
        "char" => parse::<char>(value),
        "str" => parse::<String>(value),
        "utc" => system_time(value.as_str().unwrap()),
        "ns" => time::nanos(parse::<i64>(value)),
        "us" => time::micros(parse::<i64>(value)),
        "ms" => time::millis(parse::<i64>(value)),
        "s" => time::seconds(parse::<i64>(value)),
        "min" => time::minutes(parse::<i64>(value)),
        "h" => time::hours(parse::<i64>(value)),
        "ptr" => std::ptr::without_provenance::<()>(parse(value)),
        "vec<i32>" => list::<i32, Vec<_>>(value),
        "vec<f64>" => list::<f64, Vec<_>>(value),
        "vec<char>" => list::<char, Vec<_>>(value),
        "vec<str>" => list::<String, Vec<_>>(value),
        "vec<vec<i32>>" => items(value).iter().map(list).collect::<Vec<Vec<i32>>>(),
        "set<i32>" => list::<i32, BTreeSet<_>>(value),
        "map<str,i32>" => map(value),
        "tuple<i32,str,f64>" => (parse::<i32>(&value[0]), parse::<String>(&value[1]), parse::<f64>(&value[2])),
    };
}

fn parse<T: FromStr<Err: Debug>>(value: &Value) -> T {
    value.as_str().unwrap().parse().unwrap()
}

/// From seconds since 1970, with more decimals than a float holds.
fn system_time(text: &str) -> SystemTime {
    let (whole, decimals) =
        text.trim_start_matches('-').split_once('.').unwrap_or((text.trim_start_matches('-'), ""));
    let since = Duration::new(whole.parse().unwrap(), format!("{decimals:0<9}").parse().unwrap());
    if text.starts_with('-') { UNIX_EPOCH - since } else { UNIX_EPOCH + since }
}

fn items(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn list<T: FromStr<Err: Debug>, C: FromIterator<T>>(value: &Value) -> C {
    items(value).iter().map(parse).collect()
}

fn map(value: &Value) -> BTreeMap<String, i32> {
    items(value).chunks(2).map(|pair| (parse(&pair[0]), parse(&pair[1]))).collect()
}
