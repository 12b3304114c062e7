//! What the fuzz targets share.

use std::collections::BTreeMap;
use std::net::Ipv4Addr;
use std::path::Path;
use std::time::Duration;

use platen::color::{Effects, styled};
use platen::time::{TimePoint, millis, seconds};
use platen::{ArgList, Checker, Error, ErrorKind, Result, Template};

/// The cap on a call's output, so that wide fields do not take all the time.
pub const LIMIT: usize = 4096;

/// Calls `then` with an argument of each kind, of which the numbers and the text come from `seed`.
pub fn with_args(seed: u64, text: &str, then: impl FnOnce(ArgList<'_>)) {
    then(platen::args![
        seed as i64,
        f64::from_bits(seed),
        text,
        seed as i8,
        (seed % 40) as u8,
        char::from_u32((seed >> 40) as u32 % 0x11_0000).unwrap_or('\''),
        b = seed & 1 == 1,
        f = seed as i32 as f32 / 1000.0,
        h = u128::from(seed) << (seed % 65),
        p = std::ptr::without_provenance::<u8>(seed as usize),
        v = [[seed as i16; 2]; 2],
        c = ['a', '\n', '語'],
        m = BTreeMap::from([(text, (1.5, seed as f64))]),
        o = Some(seed as u32),
        j = platen::join([text, "b"], ", ").repeatable(),
        t = TimePoint::utc(seed as i64 >> (seed % 64), seed as u32),
        d = Duration::from_nanos(seed),
        n = millis(seed as i64),
        s = seconds(f64::from_bits(seed)),
        a = Ipv4Addr::from(seed as u32),
        x = std::num::FpCategory::Zero,
        y = styled(text, Effects::BOLD),
        z = Path::new(text),
        k = [jiff::civil::date(2024, 3, 9)],
        w = jiff::Span::new().months((seed % 2) as i64),
    ]);
}

/// The first eight bytes as a seed, and the others as a format string and a text, parted by a NUL.
pub fn split(bytes: &[u8]) -> Option<(u64, &str, &str)> {
    let (seed, rest) = bytes.split_first_chunk()?;
    let rest = std::str::from_utf8(rest).ok()?;
    let (format, text) = rest.rsplit_once('\0').unwrap_or((rest, "naïve 語"));
    Some((u64::from_le_bytes(*seed), format, text))
}

/// Holds the ways to use a template against each other, and gives its text if it has any.
pub fn try_template(text: &str, parsed: Result<Template>, args: ArgList<'_>) -> Option<String> {
    let template = parsed.inspect_err(|error| inspect(error, text)).ok()?;
    for field in template.fields() {
        assert!(text[field.range()].contains(field.spec()));
    }
    let errors = Checker::for_original(&template).check(&template).err().into_iter().flatten();
    errors.for_each(|error| assert_eq!(error.kind(), ErrorKind::Syntax, "{error:#}"));
    let checked = Checker::for_args(args).check(&template);

    let mut kept = String::from("kept");
    match template.format_to(&mut kept, args.with_limit(LIMIT)) {
        Ok(()) => {
            let whole = template.format(args).expect("it passed with a limit");
            assert_eq!(kept[4..], whole);
            assert_eq!(template.bind(args).expect("it formats").to_string(), whole);
            let mut errors = checked.err().into_iter().flatten();
            assert!(errors.all(|error| error.kind() == ErrorKind::Syntax));
            Some(whole)
        }
        Err(error) => {
            inspect(&error, text);
            assert_eq!(kept, "kept");
            // What `bind` lets through reaches a macro, which could only panic.
            let is_too_long = error.to_string().starts_with("the output is longer");
            assert!(is_too_long || template.bind(args).is_err(), "{error:#}");
            None
        }
    }
}

/// An error has words, and any place that it has lies in the string.
pub fn inspect(error: &Error, text: &str) {
    assert!(format!("{error:#}").starts_with(&error.to_string()));
    assert!(error.range().map_or(error.kind() == ErrorKind::Limit, |it| text.get(it).is_some()));
}
