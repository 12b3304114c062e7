//! `deferred::capture!` against `format!`.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::time::{Duration, UNIX_EPOCH};

use platen::deferred::{Capture, FixedBuffer, Value, capture};
use platen::{ErrorKind, Format, Spec, Syntax, Writer};

use super::read;

macro_rules! same {
    ($($call:tt)*) => {{
        let mut log = Vec::new();
        capture!(&mut log, $($call)*);
        assert_eq!(read(&log), [Ok(platen::format!($($call)*))]);
    }};
}

/// The same for a value, and for it in each state of an `Option`.
macro_rules! same_in_options {
    ($value:expr, $text:literal) => {
        let value = $value;
        same!($text, value);
        for option in [Some(&value), None] {
            same!($text, option);
        }
        for nested in [Some(Some(&value)), Some(None)] {
            same!($text, nested);
        }
    };
}

#[test]
fn numbers_format_as_they_would_have() {
    same!("{} {} {} {} {} {}", 1u8, u16::MAX, u64::MAX, u128::MAX, i64::MIN, i128::MIN);
    same_in_options!(
        -5i8,
        "{0} {0:?} {0:>9} {0:#x} {0:+,} {0:x?} {0:#?} {0:^12?} {0:04?} {0:#06x?}"
    );
    same_in_options!(233u16, "{0:c} {0:_b} {0:L}");
    same_in_options!(0.1f32, "{0} {0:?} {0:>12.2f} {0:e} {0:.1?} {0:#.2?} {0:z.1%}");
    same_in_options!(-1e300, "{0} {0:?} {0:a} {0:9.2?}");
}

#[test]
fn text_formats_as_it_would_have() {
    same_in_options!("a\x1b\"é", "{0} {0:?} {0:s} {0:.2} {0:>20} {0:#?} {0:20?} {0:.2?}");
    same_in_options!('\'', "{0} {0:?} {0:>9} {0:x} {0:#?}");
    same_in_options!(true, "{0} {0:?} {0:d} {0:<12?}");
    same_in_options!(std::ptr::without_provenance::<u8>(0xbeef), "{0} {0:?} {0:>20} {0:#?}");
}

#[test]
fn times_format_as_they_would_have() {
    for duration in [Duration::ZERO, Duration::new(93_784, 5_000_000), Duration::MAX] {
        same_in_options!(duration, "{0} {0:.2} {0:>30} {0:%j %T} {0:?} {0:.1?} {0:>30?} {0:#?}");
    }
    let gap = Duration::new(1_709_993_106, 250_000_000);
    for time in [UNIX_EPOCH, UNIX_EPOCH + gap, UNIX_EPOCH - gap] {
        same_in_options!(time, "{0} {0:.1} {0:^40} {0:%F %T%.3f %Z %s} {0:?} {0:#?}");
        same!("{:{}.{}%T}", time, 20, 2);
    }
}

#[test]
fn addresses_format_as_they_would_have() {
    let (v4, v6) = (Ipv4Addr::new(192, 0, 2, 1), Ipv6Addr::new(0x2001, 0xdb8, 0, 0, 0, 0, 0, 1));
    for ip in [IpAddr::from(v4), v6.into(), v4.to_ipv6_mapped().into()] {
        same_in_options!(ip, "{0} {0:>30} {0:.5} {0:?} {0:30?} {0:#?}");
        same_in_options!(SocketAddr::new(ip, 443), "{0} {0:>30} {0:?}");
    }
    same!("{v4} {v6} {} {}", SocketAddrV4::new(v4, 0), SocketAddrV6::new(v6, 65_535, 1, u32::MAX));
}

#[test]
fn every_way_to_name_an_argument_works() {
    struct User {
        name: &'static str,
    }
    let (user, width, größe) = (User { name: "ada" }, 7u8, 1.5);
    same!("");
    same!("{{no fields}} {{{width}}}");
    same!("{1} {0} {1} {user.name} {größe:é^9.1f} {user.name:>{width}} {größe}", 1, 2);
    same!("{} {:{}.{}f}|{digits:{width}} {}", 1, 2.5, 8, 2i64, 4, digits = 3,);
}

#[test]
fn a_record_that_cannot_be_formatted_costs_no_other() {
    let mut log = Vec::new();
    capture!(&mut log, "{:{}}", Some(1), -1);
    capture!(&mut log, "{:c}", Some(0xd800));
    capture!(&mut log, "{:.{}?}", Duration::ZERO, 70_000);
    capture!(&mut log, "fine");
    let value = Err(ErrorKind::Value);
    assert_eq!(read(&log), [value.clone(), value, Err(ErrorKind::Limit), Ok("fine".into())]);
}

#[test]
fn a_full_buffer_refuses_the_record_whole() {
    let (mut record, value) = (Vec::new(), Some("a word"));
    capture!(&mut record, "{value}");
    for room in 0..=record.len() {
        let mut fixed = FixedBuffer::new(vec![0; room]);
        let fits = capture!(&mut fixed, "{value}").is_ok();
        assert_eq!(
            (fits, fixed.as_bytes()),
            if room == record.len() { (true, &record[..]) } else { (false, &[][..]) }
        );
    }
}

#[test]
fn a_spec_that_the_stored_value_lacks_loses_nothing() {
    struct Angle(f64);

    impl Format for Angle {
        const SYNTAX: Syntax = Syntax::words(&["degrees"]);

        fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> platen::Result {
            platen::write!(out, "{}°", self.0.to_degrees())
        }
    }

    impl Capture for Angle {
        fn capture(&self) -> Value<'_> {
            self.0.into()
        }
    }

    let mut log = Vec::new();
    capture!(&mut log, "{:degrees}", Angle(0.5));
    assert_eq!(read(&log), [Ok("0.5".into())]);
}

#[cfg(feature = "derive")]
#[test]
fn a_transparent_struct_is_captured_as_its_field() {
    #[derive(Format)]
    #[format(transparent)]
    struct Metres(f64);

    #[derive(Format)]
    #[format(transparent)]
    struct Tagged<'a, T: ?Sized> {
        #[format(skip)]
        _tag: Vec<u8>,
        value: &'a T,
    }

    #[derive(Format)]
    #[format(transparent)]
    #[repr(C, packed)]
    struct Packed(u32);

    // These cannot be captured, and must still build.
    #[derive(Format)]
    #[format(transparent)]
    struct List(Vec<u8>);

    #[derive(Format)]
    #[format(transparent)]
    #[repr(C, packed)]
    struct Pair([u16; 2]);

    let name = Tagged { _tag: Vec::new(), value: "ada" };
    same!("{:>8.2f} {:.1f} {name:>5} {:#x}", Metres(1.5), Some(Metres(2.0)), Packed(255));
    assert_eq!(platen::format!("{} {}", List(vec![1]), Pair([1, 2])), "[1] [1, 2]");
}
