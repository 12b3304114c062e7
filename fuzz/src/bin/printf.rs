//! The printf dialect: its routes agree, and so does its equal in braces.

#![no_main]

use platen::{Checker, Locale, Template, printf};
use platen_fuzz::{LIMIT, inspect, split, try_template, with_args};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((seed, format, text)) = split(bytes) else { return };
    // Persian has digits of its own, for the flag `I`.
    let locale = if seed & 2 == 0 { Locale::C } else { Locale::named("fa_IR").unwrap() };
    with_args(seed, text, |args| {
        let args = args.with_locale(&locale);
        // `%m` prints `errno`, which each route must find the same.
        std::fs::metadata("").unwrap_err();
        let expected = try_template(format, Template::parse_printf(format), args);
        let capped = args.with_limit(LIMIT);
        assert_eq!(printf::vsprintf(format, capped).ok(), expected);
        assert_eq!(printf::runtime(format, capped).ok().map(|it| it.to_string()), expected);
    });

    // As a translation of `format`, `text` takes any arguments that `format` does.
    if let Ok(original) = Template::parse_printf(format) {
        match Checker::for_original(&original).parse_printf(text) {
            Ok(translation) => with_args(seed, text, |args| {
                if let (Ok(_), Err(error)) = (original.bind(args), translation.bind(args)) {
                    // A `char` or a `bool` will do for `%d`, but not for a `*`.
                    assert!(text.contains('*'), "{error:#}");
                }
            }),
            Err(errors) => errors.iter().for_each(|error| inspect(error, text)),
        }
    }

    let Ok(braces) = printf::to_braces(format).inspect_err(|error| inspect(error, format)) else {
        return;
    };
    // The two agree on the types that C asks for, so `%s` gets only strings.
    let (count, float) = ((seed % 40) as u32, f64::from_bits(seed));
    let (numbers, texts) = (platen::args![count, seed, float], platen::args![text, text]);
    for args in [texts].into_iter().chain((!format.contains(['s', 'S'])).then_some(numbers)) {
        if let Ok(expected) = printf::vsprintf(format, args.with_limit(LIMIT)) {
            assert_eq!(platen::vformat(&braces, args), Ok(expected), "{braces:?}");
        }
    }
});
