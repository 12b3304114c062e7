//! The bytes, against an encoder that follows `docs/deferred.md` and against a stored sample.

use platen::{ErrorKind, capture};

use super::read;
use super::reference::{encode, text};
use crate::random::Random;

#[test]
fn the_bytes_are_as_documented() {
    let letters: String = ('!'..='~').cycle().take(70_000).collect();
    for len in (0..70).chain([70_000]) {
        let (mut log, word) = (Vec::new(), &letters[..len]);
        capture!(&mut log, "{1:{0}} {2} {3}", 3usize, word, -2i16, u128::MAX - 1);
        let values = [
            text(b"{1:{0}} {2} {3}"),
            (0x13, 3, b""),
            text(word.as_bytes()),
            (0x21, 0xfffe, b""),
            (0x14, u128::MAX - 1, b""),
        ];
        assert_eq!(log, encode(&values), "{len}");
        assert_eq!(read(&log), [Ok(format!("{word:3} -2 {}", u128::MAX - 1))]);
    }
}

/// Never record this again: every later release must read it.
const SAMPLE: &[u8] = include_bytes!("version-1.bin");

const SAMPLE_TEXT: [&str; 5] = [
    "[INFO] request 4711 from ada.lovelace took 12.346 ms\n",
    "1 2 3 4 5 6 -1 -2 -3 -4 -5 -6",
    "0.1 true '語' 0xbeef ff",
    "{ab}     \"a longer string, with é\"|",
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
    capture!(&mut log, "");
    assert_eq!(log, SAMPLE);
    assert_eq!(read(SAMPLE), SAMPLE_TEXT.map(|text| Ok(text.to_owned())));
}

#[test]
fn an_address_from_a_wider_platform_is_whole() {
    let address = (0x63, 0x7fff_0000_beef, &b""[..]);
    let record = encode(&[text(b"{} {:016p}"), address, address]);
    assert_eq!(read(&record), [Ok("0x7fff0000beef 0x007fff0000beef".into())]);
}

/// Where each record of the sample starts.
fn starts() -> Vec<usize> {
    let size = |at: usize| u32::from_le_bytes(*SAMPLE[at + 4..].first_chunk().unwrap()) as usize;
    std::iter::successors(Some(0), |&at| Some(at + size(at)).filter(|&at| at < SAMPLE.len()))
        .collect()
}

/// The records before the one that holds the byte `at`, and then an error.
fn stopping_at(at: usize, error: ErrorKind) -> Vec<Result<String, ErrorKind>> {
    let good = starts().iter().rposition(|&start| start <= at).unwrap();
    SAMPLE_TEXT[..good].iter().map(|&text| Ok(text.to_owned())).chain([Err(error)]).collect()
}

#[test]
fn every_cut_gives_the_records_before_it() {
    for len in 0..SAMPLE.len() {
        let mut expected = stopping_at(len, ErrorKind::Truncated);
        if starts().contains(&len) {
            expected.pop();
        }
        assert_eq!(read(&SAMPLE[..len]), expected, "{len}");
    }
}

#[test]
fn every_damaged_byte_gives_the_records_before_it() {
    let (mut bytes, mut random) = (SAMPLE.to_vec(), Random(4));
    for at in 0..bytes.len() {
        let expected = stopping_at(at, ErrorKind::Damaged);
        for change in (0..16).map(|n| if n < 8 { 1 << n } else { 1 + random.below(255) as u8 }) {
            bytes[at] ^= change;
            assert_eq!(read(&bytes), expected, "{change:#x} at {at}");
            bytes[at] ^= change;
        }
    }
}

#[test]
fn no_record_with_a_true_checksum_panics() {
    let parts = "{} {} {0} {a} {:{}} {:.{}f} {:c} {:x?} {:#?} {:#9.3e} {:p} {:,} {:s} {:%} { } é";
    let (parts, mut random) = (parts.split(' ').collect::<Vec<_>>(), Random(5));
    let mut formatted = 0;
    for _ in 0..20_000 {
        let string = random.text(&parts, 2);
        let mut values = vec![text(string.as_bytes())];
        for _ in 0..random.below(4) {
            let tag = random.pick(&[0x10, 0x14, 0x20, 0x23, 0x32, 0x33, 0x40, 0x52, 0x63, 0x72, 0]);
            let number = u128::from(random.bits() >> (random.below(4) * 21));
            values.push(match tag {
                0x72 => text(random.pick(&[&b""[..], b"{}", b"\xff"])),
                _ => (tag, number & u128::MAX >> (128 - (8 << (tag & 15))), b""),
            });
        }
        let outcomes = read(&encode(&values[random.below(20) / 19..]));
        assert_eq!(outcomes.len(), 1);
        formatted += usize::from(outcomes[0].is_ok());
    }
    assert!(formatted > 1000, "only {formatted} were formatted");
}
