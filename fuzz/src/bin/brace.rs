//! The brace dialect: the one-pass parser, a `Template` and `runtime` agree.

#![no_main]

use platen::{Checker, Template};
use platen_fuzz::{LIMIT, inspect, split, try_template, with_args};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((seed, format, text)) = split(bytes) else { return };
    with_args(seed, text, |args| {
        let expected = try_template(format, Template::parse(format), args);
        let capped = args.with_limit(LIMIT);
        let direct = platen::vformat(format, capped).inspect_err(|error| inspect(error, format));
        assert_eq!(direct.ok(), expected);
        assert_eq!(platen::runtime(format, capped).ok().map(|it| it.to_string()), expected);
        if let Err(errors) = Checker::for_args(args).parse(format) {
            errors.iter().for_each(|error| inspect(error, format));
        }
    });
});
