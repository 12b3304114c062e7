//! std's dialect: the families of a template agree, and with counts from arguments so does std.

#![no_main]

use platen::Template;
use platen_fuzz::{split, try_template, with_args};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((seed, format, text)) = split(bytes) else { return };
    with_args(seed, text, |args| _ = try_template(format, Template::parse_std(format), args));

    let (w, p) = (format.len() % 50, text.len() % 30);
    macro_rules! as_std {
        ($format:literal, $value:expr) => {
            let ours = Template::parse_std($format).unwrap();
            let ours = ours.format(platen::args![$value, w = w, p = p]).unwrap();
            assert_eq!(ours, format!($format, $value, w = w, p = p));
        };
    }
    as_std!("{0} {0:?} {0:e} {0:+0w$.p$} {0:é^w$.p$E}", f64::from_bits(seed));
    as_std!("{0} {0:#0w$x} {0:<+#w$.p$o} {0:#b}", seed as i16);
    as_std!("{0:?} {0:*>w$.p$}", text);
});
