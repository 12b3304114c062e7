//! `si`, `engineering`, `significant` and `byte_size`, by example.

#![deny(deprecated)]

use platen::{Locale, Template, args, byte_size, engineering, join, si, significant};

use crate::refusal;

#[test]
fn si_prefixes() {
    check!("1.23k 1.00k 999 0.00", "{} {} {} {}", si(1234.5), si(999.6), si(999.4), si(0));
    check!(
        "470 µF, 5.00 V, 5.00",
        "{}, {}, {}",
        si(0.00047).unit("F"),
        si(5).unit("V"),
        si(5).unit("")
    );
    check!("1.00q 999Q", "{} {}", si(1e-30), si(9.99e32));
    check!("1.00q 1.00e+33", "{} {}", si(9.996e-31), si(9.996e32));
    check!("100e-33 g", "{}", si(1e-31).unit("g"));
    check!("100k 100k 123.456000k", "{0:.0} {0:.1} {0:.9}", si(123_456));
    #[cfg(feature = "unicode")]
    check!("  1.00 k語", "{:10}", si(1000).unit("語"));
}

#[test]
fn engineering_notation() {
    check!("12.345e+03 12e+03 10e+03", "{0} {0:.2} {0:.1}", engineering(12345.0));
    check!(
        "0e+00 100e-03 12e+03",
        "{} {} {}",
        engineering(0.0),
        engineering(0.1f32),
        engineering(12_000)
    );
    check!("5e-324 179.77e+306", "{} {:.5}", engineering(5e-324), engineering(f64::MAX));
}

#[test]
fn significant_digits() {
    check!(
        "0.0000001 1230 1.50",
        "{} {:.3} {:.3}",
        significant(1e-7),
        significant(1234.5),
        significant(1.5)
    );
    check!("0 0.00 10.0", "{0} {0:.3} {1:.3}", significant(0.0), significant(9.996));
    check!(format!("1{}", "0".repeat(300)), "{}", significant(1e300));
}

#[test]
fn sizes() {
    check!("0 B, 999 B, 1023 B", "{}, {:.3}, {}", byte_size(0), byte_size(999), byte_size(1023));
    check!("1.5 KiB 2 KiB 1.50 KiB", "{0} {0:.0} {0:.2f}", byte_size(1536));
    check!("1023.9 KiB 1.0 MiB", "{} {}", byte_size(1_048_524), byte_size(1_048_525));
    check!("1.5 kB 1.0 MB", "{} {}", byte_size(1500).decimal(), byte_size(999_950).decimal());
    check!("16.0 EiB -8.0 EiB", "{} {}", byte_size(u64::MAX), byte_size(i64::MIN));
    check!("268,435,456.0 QiB", "{:,}", byte_size(u128::MAX));
    check!("-0 B 0 B", "{0} {0:z}", byte_size(-0.25));
}

#[test]
fn what_is_not_finite() {
    check!(
        "nan inf -inf",
        "{} {} {}",
        si(f64::NAN),
        engineering(f32::INFINITY),
        significant(-f64::INFINITY)
    );
    check!("  +inf V|nan B", "{:+08}|{}", si(f64::INFINITY).unit("V"), byte_size(f32::NAN));
}

#[test]
fn locales() {
    const INDIAN: Locale = Locale::C.with_decimal_point("·").with_grouping("’", &[3, 2]);
    let text = platen::format!(
        locale: &INDIAN,
        "{:L} {:12L} {:L} {:L} {:.5L}",
        si(1234.5),
        significant(1234567.5),
        byte_size(1023 << 10),
        platen::decimal("123456789.25"),
        engineering(1234.5),
    );
    assert_eq!(text, "1·23k  12’34’567·5 1’023·0 KiB 12’34’56’789·25 1·2345e+03");
}

#[test]
fn inside_other_values() {
    let readings = [1500.0, -0.0];
    check!("[1.50k, -0.00]", "{}", readings.map(si));
    check!("[  1.5k,    0.0]", "{::z6.2}", readings.map(si));
    check!("+1.5k -0.0", "{:+.2}", join(readings.iter().map(si), ' ').repeatable());
    check!("  Some(2.00 KiB)", "{:>16.2}", Some(byte_size(2048)));
}

#[test]
fn debug_is_display() {
    check!("  1.2k [1.0 KiB]", "{:6.2?} {:?}", si(1234), [byte_size(1024)]);
    check!("1.23k", "{:#?}", si(1234));
    assert_eq!(format!("{0} {0:?} {0:+08.2} {0:*<7}", si(1234)), "1.23k 1.23k +0001.2k 1.23k**");
    assert_eq!(
        format!("{:10.2} {:?}", byte_size(1536), Some(engineering(1500))),
        "  1.50 KiB Some(1.5e+03)"
    );
    assert_eq!(significant(1e-7).to_string(), "0.0000001");
}

#[test]
fn the_other_dialects() {
    assert_eq!(
        platen::printf::sprintf!("%s|%7s|%-7s|%.3s", si(1234), si(1234), si(1234), si(1234)),
        "1.23k|  1.23k|1.23k  |1.2"
    );
    let template = Template::parse_std("{:>+7.2}").unwrap();
    assert_eq!(template.format(args![si(1234)]).unwrap(), "  +1.2k");
}

#[test]
fn specs_that_do_not_fit() {
    let message = refusal("{:.2f}", args![si(1.0)]);
    assert!(
        message.contains(r#"is a number with an SI prefix, which has no format "f""#),
        "{message}"
    );
    assert!(refusal("{:#}", args![byte_size(1)]).contains(r##"takes no "#""##));
    assert!(refusal("{:x}", args![significant(1)]).contains("no format"));
}

#[test]
fn the_greatest_precision() {
    let text =
        platen::vformat("{0:.1000000} {1:,.1000000}", args![si(1500), byte_size(1536)]).unwrap();
    assert_eq!(text, format!("1.5{0}k 1.5{0}0 KiB", "0".repeat(999_998)));
}
