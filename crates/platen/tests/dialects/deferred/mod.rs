//! `capture!` against `format!`, and the reader against bytes in any state.

mod encoding;
mod reference;
mod types;
mod version_2;

use std::borrow::Cow;
use std::num::{NonZero, Wrapping};
use std::sync::Arc;

use platen::deferred::{FixedBuffer, Records};
use platen::{ErrorKind, capture};

/// The text of each record, or the kind of its error.
fn read(bytes: &[u8]) -> Vec<Result<String, ErrorKind>> {
    Records::new(bytes)
        .map(|record| record.map(|record| record.to_string()).map_err(|error| error.kind()))
        .collect()
}

macro_rules! same {
    ($($call:tt)*) => {{
        let mut log = Vec::new();
        capture!(&mut log, $($call)*);
        assert_eq!(read(&log), [Ok(platen::format!($($call)*))]);
    }};
}

#[test]
fn every_type_formats_as_it_would_have() {
    macro_rules! integers {
        ($($type:ty),*) => {$(
            for n in [<$type>::MIN, 0, <$type>::MAX] {
                same!("{n} {n:#x} {n:+,} {n:_b} {n:*^44?} {n:#?}");
            }
        )*};
    }
    integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    same!("{:x?} {:X?} {:#x?} {:x?} {:x?} {:#06x?}", -1i8, -1i16, -1i32, -1i64, -1i128, 9u8);
    for x in [0.1, -0.0, 1e300, f64::NAN, -f64::INFINITY] {
        same!("{x} {x:?} {x:#.2?} {x:a} {x:010.3e} {0} {0:#?} {0:.12f}", x as f32);
    }
    same!("{0} {0:d} {0:>6} {0:#?} {1} {1:?} {1:#x} {1:#?} {2:c}", true, '語', 0xe9);
    let pointer = std::ptr::without_provenance_mut::<u8>(0xbeef);
    same!("{pointer} {pointer:012p} {pointer:?} {pointer:#?} {:>8}", std::ptr::null::<u8>());
    same!(
        "{} {:?} {:.1} {:#?}",
        String::from("a"),
        Cow::from("\n'"),
        Arc::<str>::from("éé"),
        &&"'"
    );
    same!("{} {:>4} {:?}", NonZero::<u8>::MAX, Wrapping(-3i16), Box::new(1.0));
    same!("{0} {0:#?}", std::ptr::NonNull::<u32>::dangling());
}

#[test]
fn every_way_to_name_an_argument_works() {
    struct User {
        name: &'static str,
    }
    let (user, width) = (User { name: "ada" }, 7u8);
    same!("");
    same!("{{no fields}}");
    same!("{1} {0} {1} {user.name:>{width}}", 1, 2);
    same!("{:{}.{}f}|{digits:{width}}", 2.5, 8, 2i64, digits = 3,);
    same!(concat!(file!(), ":", line!(), " {}"), 1);
}

#[test]
fn an_argument_is_evaluated_once_and_may_read_the_buffer() {
    let (mut log, mut calls) = (Vec::new(), 0);
    capture!(&mut log, "{0} {0} {1}", (calls += 1, calls).1, log.len());
    let log = std::sync::Mutex::new(log);
    capture!(log.lock().unwrap(), "{}", String::from("temporary"));
    assert_eq!(read(&log.lock().unwrap()), [Ok("1 1 0".into()), Ok("temporary".into())]);
}

#[test]
fn a_full_slice_refuses_the_record_whole() {
    let mut record = Vec::new();
    capture!(&mut record, "{} {}", "abc", 1u8);
    for room in 0..2 * record.len() + 2 {
        let fitting = record.repeat((room / record.len()).min(2));
        let (mut bytes, mut fixed) = (vec![0xaa; room], FixedBuffer::new(vec![0xaa; room]));
        let mut free = &mut bytes[..];
        for nth in 1..=2 {
            let expected =
                if room < nth * record.len() { Err(ErrorKind::Destination) } else { Ok(()) };
            assert_eq!(capture!(&mut free, "{} {}", "abc", 1u8).map_err(|e| e.kind()), expected);
            assert_eq!(capture!(&mut fixed, "{} {}", "abc", 1u8).map_err(|e| e.kind()), expected);
        }
        assert!(free.len() == room - fitting.len() && free.iter().all(|&byte| byte == 0xaa));
        assert_eq!((&bytes[..fitting.len()], fixed.as_bytes()), (&*fitting, &*fitting));
    }
}

#[test]
fn a_record_that_cannot_be_formatted_costs_no_other() {
    let mut log = Vec::new();
    capture!(&mut log, "{:{}}", 1, -1);
    capture!(&mut log, "{:c}", 0xd800);
    capture!(&mut log, "{:.{}f}", 1.0, u64::MAX);
    capture!(&mut log, "{:#.{}?}", 1.0, 70_000);
    capture!(&mut log, "fine");
    let (value, limit) = (Err(ErrorKind::Value), Err(ErrorKind::Limit));
    assert_eq!(read(&log), [value.clone(), value, limit.clone(), limit, Ok("fine".into())]);
}

#[test]
fn a_stream_can_be_read_as_it_comes() {
    let mut log = Vec::new();
    (0..5).for_each(|n| capture!(&mut log, "{n}"));
    let (mut pending, mut text) = (Vec::new(), String::new());
    for chunk in log.chunks(7) {
        pending.extend_from_slice(chunk);
        let mut records = Records::new(&pending);
        for record in records.by_ref().flatten() {
            assert_eq!(record.format_string(), "{n}");
            platen::format_to!(&mut text, "{record:>2}");
        }
        pending = records.remaining().to_vec();
    }
    assert_eq!((&*text, pending.len()), (" 0 1 2 3 4", 0));
}
