//! Captured records: any bytes, then forged records with a good checksum, then true ones.

#![no_main]

use std::net::Ipv6Addr;
use std::time::Duration;

use platen::deferred::{Records, capture};

#[path = "../../../crates/platen/tests/dialects/deferred/reference.rs"]
mod reference;

/// Reads every record, and formats the start of each. Gives how many were good.
fn read(bytes: &[u8]) -> usize {
    let mut records = Records::new(bytes);
    let good = records.by_ref().flatten().filter(|it| it.format_string().len() < 200);
    let count = good.map(|it| platen::format_to_n!(&mut [0; 64], "{it}").1).count();
    assert!(bytes.ends_with(records.remaining()));
    count
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    read(bytes);

    // After the format string, each part is a tag and its number or text.
    let mut parts = bytes.split(|&byte| byte == 0xfe);
    let format = reference::text(parts.next().unwrap_or_default());
    let values = parts.filter_map(|part| match *part.first()? {
        0x72 => Some(reference::text(&part[1..])),
        tag if tag & 15 <= 4 => {
            let digits = part[1..].iter().take(1 << (tag & 15));
            Some((tag, digits.rfold(0, |n, &byte| n << 8 | u128::from(byte)), &[][..]))
        }
        _ => None,
    });
    read(&reference::encode(&Vec::from_iter([format].into_iter().chain(values))));

    // In version 2, all that follows the format string is the values.
    let mut parts = bytes.splitn(2, |&byte| byte == 0xfe);
    let (format, values) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    for tag in [0x72, 0x73] {
        read(&reference::encode_2(&[&reference::text_2(tag, format), values].concat()));
    }

    let (text, mut log) = (String::from_utf8_lossy(bytes), Vec::new());
    let (number, width) = (bytes.len() as f64 / 7.0, bytes.len() % 40);
    platen::capture!(&mut log, "{text:>{width}} {text:?} {number:>{width}.3f}");
    let record = Records::new(&log).next().unwrap().unwrap();
    assert_eq!(
        record.to_string(),
        platen::format!("{text:>{width}} {text:?} {number:>{width}.3f}")
    );
    let at = bytes.len() * 31 % log.len();
    assert_eq!(read(&log[..at]), 0);

    let seed = bytes.iter().fold(0u128, |seed, &byte| seed << 8 | u128::from(byte));
    let (peer, took) = (Ipv6Addr::from_bits(seed), Duration::from_nanos(seed as u64));
    let note = (bytes.len() > 3).then_some(&*text);
    log.clear();
    capture!(&mut log, "{text} {peer} {took:.1} {note:>20} {note:?}");
    let record = Records::new(&log).next().unwrap().unwrap();
    assert_eq!(record.to_string(), platen::format!("{text} {peer} {took:.1} {note:>20} {note:?}"));
    let at = bytes.len() * 31 % log.len();
    log[at] ^= seed as u8 | 1;
    assert_eq!(read(&log), 0);
});
