//! The bytes of version 2, against an encoder that follows `docs/deferred.md` and a stored sample.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV6};
use std::time::{Duration, UNIX_EPOCH};

use platen::ErrorKind;
use platen::deferred::capture;

use super::read;
use super::reference::{crc32c, encode_2, text_2};
use crate::random::Random;

#[test]
fn the_bytes_are_as_documented() {
    assert_eq!(crc32c(b"123456789"), 0xe306_9283);
    let letters: String = ('!'..='~').cycle().take(70_000).collect();
    for len in (0..70).chain([70_000]) {
        let (mut log, word) = (Vec::new(), &letters[..len]);
        capture!(&mut log, "{1:{0}} {2} {3}", 3usize, word, -2i16, u128::MAX - 1);
        let values = [
            &text_2(0x72, b"{1:{0}} {2} {3}")[..],
            b"\x13\x03\0\0\0\0\0\0\0",
            &text_2(0x72, word.as_bytes()),
            b"\x21\xfe\xff\x14",
            &(u128::MAX - 1).to_le_bytes(),
        ];
        assert_eq!(log, encode_2(&values.concat()), "{len}");
        assert_eq!(read(&log), [Ok(format!("{word:3} -2 {}", u128::MAX - 1))]);
    }
}

#[test]
fn each_new_value_is_as_documented() {
    macro_rules! stored {
        ($value:expr, $($bytes:expr),+) => {
            let mut log = Vec::new();
            capture!(&mut log, "{}", $value);
            assert_eq!(log, encode_2(&[&text_2(0x73, b"{}")[..], $(&$bytes[..]),+].concat()));
        };
    }
    let (v4, v6) = (Ipv4Addr::new(1, 2, 3, 4), Ipv6Addr::new(1, 0, 0, 0, 0, 0, 0, 2));
    let v6_bytes = b"\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0";
    stored!(Duration::new(1, 2), b"\x80\x01\0\0\0\0\0\0\0\x02\0\0\0");
    stored!(UNIX_EPOCH - Duration::new(1, 999_999_900), b"\x81\xfe", [0xff; 7], b"\x64\0\0\0");
    stored!(IpAddr::from(v4), b"\x90\x04\x03\x02\x01");
    stored!(IpAddr::from(v6), b"\x91", v6_bytes);
    stored!(SocketAddr::from((v4, 80)), b"\x92\x04\x03\x02\x01\x50\0");
    stored!(SocketAddrV6::new(v6, 80, 9, 7), b"\x93", v6_bytes, b"\x50\0\x07\0\0\0");
    stored!(None::<u8>, b"\xa0");
    stored!(Some(Some(7u8)), b"\xa1\x02\x10\x07");
    stored!(Some(None::<u8>), b"\xa1\x01\xa0");
}

/// Never record this again: every later release must read it.
const SAMPLE: &[u8] = include_bytes!("version-2.bin");

const SAMPLE_TEXT: [&str; 6] = [
    "[INFO] request 4711 from ada.lovelace took 12.346 ms\n",
    "1 2 3 4 5 6 -1 -2 -3 -4 -5 -6",
    "0.1 true '語' 0xbeef ff",
    "{ab}     \"a longer string, with é\"|",
    "1.5s 2024-03-09 14:05:06.250 10.0.0.1 ::1 10.0.0.1:80 [::1%3]:443 Some(Some(1.50)) None",
    "",
];

#[test]
fn the_stored_sample_is_what_every_platform_writes_and_reads() {
    let mut log = Vec::new();
    let (level, user) = ("INFO", "ada.lovelace");
    capture!(&mut log, "[{level}] request {} from {user} took {:.3f} ms\n", 4711u32, 12.3456);
    #[rustfmt::skip]
    capture!(
        &mut log, "{} {} {} {} {} {} {} {} {} {} {} {}",
        1u8, 2u16, 3u32, 4u64, 5u128, 6usize, -1i8, -2i16, -3i32, -4i64, -5i128, -6isize,
    );
    let pointer = std::ptr::without_provenance::<u8>(0xbeef);
    capture!(&mut log, "{} {} {:?} {} {:x?}", 0.1f32, true, '語', pointer, -1i8);
    capture!(&mut log, "{{{}}}{:>{}?}|{}", "ab", "a longer string, with é", 30, "");
    let (v4, v6) = (Ipv4Addr::new(10, 0, 0, 1), Ipv6Addr::LOCALHOST);
    #[rustfmt::skip]
    capture!(
        &mut log, "{} {} {v4} {v6} {} {} {:.2f} {}",
        Duration::from_millis(1500), UNIX_EPOCH + Duration::from_millis(1_709_993_106_250),
        SocketAddr::from((v4, 80)), SocketAddrV6::new(v6, 443, 0, 3), Some(Some(1.5)), None::<u8>,
    );
    capture!(&mut log, "");
    assert_eq!(log, SAMPLE);
    assert_eq!(read(SAMPLE), SAMPLE_TEXT.map(|text| Ok(text.to_owned())));
}

#[test]
fn both_versions_are_read_from_one_buffer() {
    let old = include_bytes!("version-1.bin");
    let mut log = [old, SAMPLE, old].concat();
    platen::capture!(&mut log, "{}", 1);
    capture!(&mut log, "{}", 2);
    let last = vec![Ok("1".into()), Ok("2".into())];
    assert_eq!(read(&log), [read(old), read(SAMPLE), read(old), last].concat());
    assert!(read(&log).iter().all(Result::is_ok));
}

#[test]
fn every_cut_is_truncated() {
    let mut whole = 0;
    for len in 1..=SAMPLE.len() {
        let mut outcomes = read(&SAMPLE[..len]);
        match outcomes.last() {
            Some(Ok(_)) => whole += 1,
            _ => assert_eq!(outcomes.pop(), Some(Err(ErrorKind::Truncated)), "{len}"),
        }
        assert_eq!(outcomes, read(SAMPLE)[..whole], "{len}");
    }
    assert_eq!(whole, SAMPLE_TEXT.len());
}

#[test]
fn any_one_or_two_wrong_bits_are_damage() {
    let mut log = Vec::new();
    capture!(&mut log, "{} {}", 1.5f64, 7u32);
    let bits = 8 * log.len();
    for (first, second) in (0..bits).flat_map(|first| (first..bits).map(move |at| (first, at))) {
        let mut log = log.clone();
        log[first / 8] ^= 1 << (first % 8);
        log[second / 8] ^= u8::from(first != second) << (second % 8);
        assert_eq!(read(&log), [Err(ErrorKind::Damaged)], "bits {first} and {second}");
    }
}

#[test]
fn every_damaged_byte_is_found() {
    let (mut bytes, mut random) = (SAMPLE.to_vec(), Random(6));
    for at in 0..bytes.len() {
        let change = 1 + random.below(255) as u8;
        bytes[at] ^= change;
        let mut outcomes = read(&bytes);
        assert_eq!(outcomes.pop(), Some(Err(ErrorKind::Damaged)), "{change:#x} at {at}");
        assert_eq!(outcomes, read(SAMPLE)[..outcomes.len()]);
        bytes[at] ^= change;
    }
}

#[test]
fn a_forged_record_that_claims_to_be_infallible_is() {
    let forged =
        |string: &[u8], values: &[u8]| read(&encode_2(&[&text_2(0x73, string), values].concat()));
    assert_eq!(forged(b"{:.2f} {} {", b"\x10\x07"), [Ok("7 \u{fffd} \u{fffd}".into())]);
    assert_eq!(forged(b"{:c}", b"\x11\0\xd8\x10\x01"), [Ok("55296".into())]);
    assert_eq!(forged(b"a{:{}}b", b"\x20\xff\x10\x01"), [Ok("a\u{fffd}".into())]);
    assert_eq!(forged(b"\xff", b""), [Err(ErrorKind::Damaged)]);
}

#[test]
fn no_record_with_a_true_checksum_panics() {
    let parts = "{} {} {0} {a} {é:?} {:{}} {:.{}f} {:c} {:x?} {:#?} {:08?} {:#9.3e} {:p} {:,} {:s} {:%} \
                 {:%F%T%s%c} {:%Q%j%EH} {:.3} {:.70000} {:.65535?} {:L} { } {{ é";
    let (parts, mut random) = (parts.split(' ').collect::<Vec<_>>(), Random(7));
    #[rustfmt::skip]
    let tags = [
        (0x10, 1), (0x14, 16), (0x20, 1), (0x23, 8), (0x33, 8), (0x40, 1), (0x52, 4), (0x63, 8), (0x72, 4),
        (0x80, 12), (0x81, 12), (0x90, 4), (0x91, 16), (0x92, 6), (0x93, 22), (0xa0, 0), (0xa1, 1), (0, 0),
    ];
    let mut formatted = [0; 2];
    for round in 0..10_000 {
        let mut body = text_2([0x72, 0x73][round % 2], random.text(&parts, 2).as_bytes());
        for _ in 0..random.below(4) {
            let (tag, size) = random.pick(&tags);
            let (filled, most) = (random.pick(&[0, 1, 8, 11, 22]), random.pick(&[2, 256]));
            body.push(tag);
            body.extend((0..size).map(|at| if at < filled { random.below(most) as u8 } else { 0 }));
        }
        let outcomes = read(&encode_2(&body));
        assert_eq!(outcomes.len(), 1);
        formatted[round % 2] += usize::from(outcomes[0].is_ok());
    }
    assert!(formatted[0] > 500 && formatted[1] == 5000, "{formatted:?}");
}
