//! Against the glibc of this machine.
//!
//! The test of every locale needs them installed, as Debian's `locales-all` does:
//!
//! ```sh
//! cargo test --features locales --test time glibc -- --ignored --nocapture
//! ```
#![cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]

use std::ffi::{CString, c_char, c_int, c_long, c_void};

use platen::time::{DateTime, ZonedDateTime};
use platen::{Locale, args, vformat};

use crate::{Random, spellings};

/// C's `struct tm`.
#[repr(C)]
struct Tm {
    /// The second, minute, hour, day, month, year, weekday, day of the year, and summer time.
    fields: [c_int; 9],
    offset: c_long,
    zone: *const c_char,
}

unsafe extern "C" {
    fn newlocale(mask: c_int, name: *const c_char, base: *mut c_void) -> *mut c_void;
    fn freelocale(locale: *mut c_void);
    fn wcsftime_l(
        out: *mut u32,
        size: usize,
        pattern: *const u32,
        time: &Tm,
        locale: *mut c_void,
    ) -> usize;
}

/// A locale of the machine.
struct Glibc(*mut c_void);

impl Glibc {
    fn open(name: &str) -> Option<Self> {
        const CTYPE_NUMERIC_AND_TIME: c_int = 0b111;
        let name = CString::new(name).unwrap();
        // SAFETY: the name ends in a NUL, and a null base asks for a new locale.
        let locale =
            unsafe { newlocale(CTYPE_NUMERIC_AND_TIME, name.as_ptr(), std::ptr::null_mut()) };
        (!locale.is_null()).then(|| Self(locale))
    }

    /// By way of wide characters, since `strftime` changes the case only of ASCII.
    fn time(&self, pattern: &str, time: &Sample) -> String {
        let pattern: Vec<_> = pattern.chars().map(u32::from).chain([0]).collect();
        let mut out = [0; 256];
        // SAFETY: the size is that of `out`, the pattern ends in a NUL, and the locale is open.
        let len = unsafe {
            wcsftime_l(out.as_mut_ptr(), out.len(), pattern.as_ptr(), &time.theirs, self.0)
        };
        out[..len].iter().map(|&code| char::from_u32(code).unwrap()).collect()
    }
}

impl Drop for Glibc {
    fn drop(&mut self) {
        // SAFETY: `open` made the locale, and nothing uses it after this.
        unsafe { freelocale(self.0) }
    }
}

/// One time in India, as each side holds it.
struct Sample {
    ours: ZonedDateTime<'static>,
    theirs: Tm,
}

impl Sample {
    fn new(time: jiff::civil::DateTime) -> Self {
        let [month, day, hour, minute, second] =
            [time.month(), time.day(), time.hour(), time.minute(), time.second()]
                .map(|it| it as u8);
        let ours = DateTime::new(time.year().into(), month, day, hour, minute, second).unwrap();
        let (year, weekday) = (time.year() - 1900, time.weekday().to_sunday_zero_offset());
        let [second, minute, hour, day, month] =
            [second, minute, hour, day, month - 1].map(c_int::from);
        let ordinal = (time.day_of_year() - 1).into();
        let fields = [second, minute, hour, day, month, year.into(), weekday.into(), ordinal, 0];
        Self {
            ours: ours.with_offset(19_800).unwrap().with_zone("IST"),
            theirs: Tm { fields, offset: 19_800, zone: c"IST".as_ptr() },
        }
    }

    /// One in each month, of years that lie in several eras.
    fn all() -> Vec<Self> {
        let years = [1872, 1900, 1912, 1926, 1970, 1989, 1995, 2000, 2019, 2020, 2024, 2100];
        let mut random = Random(36);
        let mut within = |least, most| random.within(least, most) as i8;
        let sample = |(month, year)| {
            let date = jiff::civil::date(year, month, within(1, 28));
            Self::new(date.at(month * 7 % 24, within(0, 59), within(0, 59), 0))
        };
        (1..).zip(years).map(sample).collect()
    }

    fn format(&self, pattern: &str, locale: &Locale) -> platen::Result<String> {
        vformat(&format!("{{:L{pattern}}}"), args![self.ours].with_locale(locale))
    }
}

#[test]
fn whatever_we_and_glibc_both_take_gives_the_same_text() {
    // glibc's `%s` reads the zone of the machine. It pads `%z` as a number, which jiff does not,
    // and reads the modifiers of `%Ez` and `%Oz` in its own way.
    let differs =
        |pattern: &str| pattern.ends_with('s') || pattern.ends_with('z') && pattern != "%z";
    let (glibc, samples) = (Glibc::open("C").unwrap(), Sample::all());
    let mut compared = 0;
    for pattern in spellings().filter(|pattern| !differs(pattern)) {
        // It copies a conversion that it does not know.
        let is_known = pattern.ends_with("%%") || !glibc.time(&pattern, &samples[0]).contains('%');
        if is_known && samples[0].format(&pattern, &Locale::C).is_ok() {
            for sample in &samples {
                let ours = sample.format(&pattern, &Locale::C).unwrap();
                assert_eq!(ours, glibc.time(&pattern, sample), "{pattern}");
            }
            compared += 1;
        }
    }
    assert!(compared > 500, "{compared}");
}

#[cfg(feature = "locales")]
mod every_locale {
    use std::collections::BTreeSet;
    use std::ffi::CStr;

    use pure_rust_locales::{Locale as Id, locale_match};

    use super::*;
    use crate::CONVERSIONS;

    unsafe extern "C" {
        fn uselocale(locale: *mut c_void) -> *mut c_void;
        fn snprintf(out: *mut c_char, size: usize, format: *const c_char, ...) -> c_int;
    }

    impl Glibc {
        fn number(&self, value: f64) -> String {
            let mut out = [0; 128];
            // SAFETY: the size is that of `out`, the format takes one double, and the thread gets its
            // own locale back before this one can be freed.
            unsafe {
                let outer = uselocale(self.0);
                snprintf(out.as_mut_ptr().cast(), out.len(), c"%'.2f".as_ptr(), value);
                uselocale(outer);
            }
            CStr::from_bytes_until_nul(&out).unwrap().to_str().unwrap().into()
        }
    }

    /// What the data of the crate has for a conversion, as a pattern for glibc to fill in.
    fn from_data(id: Id, conversion: &str, time: &Tm) -> Option<String> {
        let [_, _, hour, _, month, _, weekday, ..] = time.fields.map(|field| field as usize);
        let (months, short) =
            (locale_match!(id => LC_TIME::MON), locale_match!(id => LC_TIME::ABMON));
        let or = |pattern: Option<&'static str>, usual| {
            pattern.filter(|it| !it.is_empty()).unwrap_or(usual)
        };
        let half = locale_match!(id => LC_TIME::AM_PM)[hour / 12];
        let pattern = match conversion {
            "%a" => return Some(locale_match!(id => LC_TIME::ABDAY)[weekday].into()),
            "%A" => return Some(locale_match!(id => LC_TIME::DAY)[weekday].into()),
            "%b" | "%h" => return Some(short[month].into()),
            "%B" => return Some(months[month].into()),
            "%Ob" | "%Oh" => {
                return Some(
                    locale_match!(id => LC_TIME::AB_ALT_MON).unwrap_or(short)[month].into(),
                );
            }
            "%OB" => {
                return Some(locale_match!(id => LC_TIME::ALT_MON).unwrap_or(months)[month].into());
            }
            "%p" | "%Op" => return Some(half.into()),
            "%P" => return Some(half.to_lowercase()),
            "%c" => locale_match!(id => LC_TIME::D_T_FMT),
            "%x" => locale_match!(id => LC_TIME::D_FMT),
            "%X" => locale_match!(id => LC_TIME::T_FMT),
            "%r" => or(Some(locale_match!(id => LC_TIME::T_FMT_AMPM)), "%I:%M:%S %p"),
            "%Ec" => or(locale_match!(id => LC_TIME::ERA_D_T_FMT), "%c"),
            "%Ex" => or(locale_match!(id => LC_TIME::ERA_D_FMT), "%x"),
            "%EX" => or(locale_match!(id => LC_TIME::ERA_T_FMT), "%X"),
            _ => return None,
        };
        let (mut filled, mut rest) = (String::new(), pattern);
        while let Some(start) = rest.find('%') {
            let is_letter = |it: char| it.is_ascii_alphabetic() && !"EO".contains(it);
            let end = start + rest[start..].find(is_letter)? + 1;
            let inner = &rest[start..end];
            filled += &rest[..start];
            filled += from_data(id, inner, time).as_deref().unwrap_or(inner);
            rest = &rest[end..];
        }
        Some(filled + rest)
    }

    /// Every difference must come from the data: glibc must agree once it is given our names and patterns.
    #[test]
    #[ignore = "needs the locales of glibc installed"]
    fn differs_from_glibc_only_by_the_data() {
        let more = "%k %l %P %OB %Ob %Oh %OC %Og %Oj %Ok %Ol %Op %-EY %_EY %0EY %-Ey %-Ex %-Od";
        let conversions =
            CONVERSIONS.split(' ').chain(more.split(' ')).filter(|it| !["%Ez", "%Oz"].contains(it));
        let samples = Sample::all();
        let (mut compared, mut differing, mut faults) = (0, 0, Vec::new());
        for name in crate::named_locales::all_names()
            .filter(|name| name != "POSIX" && !name.ends_with("@euro"))
        {
            let (base, modifier) = name.split_at(name.find('@').unwrap_or(name.len()));
            let Some(glibc) = Glibc::open(&format!("{base}.UTF-8{modifier}")) else {
                println!("{name}: not installed");
                continue;
            };
            let (id, locale) = (Id::try_from(&*name).unwrap(), Locale::named(&name).unwrap());
            let mut older = BTreeSet::new();
            for (sample, conversion) in
                samples.iter().flat_map(|it| conversions.clone().map(move |c| (it, c)))
            {
                let (ours, theirs) =
                    (sample.format(conversion, &locale).unwrap(), glibc.time(conversion, sample));
                if ours == theirs {
                    continue;
                }
                let plain = if conversion == "%-Ex" { "%Ex" } else { conversion };
                match from_data(id, plain, &sample.theirs) {
                    Some(pattern) if glibc.time(&pattern, sample) == ours => {
                        _ = older.insert(plain)
                    }
                    _ => faults.push(format!("{name} {conversion}: {ours:?}, not {theirs:?}")),
                }
            }

            let ours = platen::format!(locale: &locale, "{:.2Lf}", 1234567890.5);
            let theirs = glibc.number(1234567890.5);
            let point = locale_match!(id => LC_NUMERIC::DECIMAL_POINT);
            let separator = locale_match!(id => LC_NUMERIC::THOUSANDS_SEP);
            assert_eq!(
                ours.strip_suffix(&format!("{point}50")).unwrap().replace(separator, ""),
                "1234567890"
            );
            if ours != theirs {
                println!("{name}: the data gives {ours:?} where this glibc gives {theirs:?}");
            }
            if !older.is_empty() {
                println!("{name}: the data differs for {}", platen::join(&older, " "));
            }
            compared += 1;
            differing += usize::from(ours != theirs || !older.is_empty());
        }
        println!("The data differs in {differing} of {compared} locales.");
        assert!(faults.is_empty(), "{}", faults.join("\n"));
        assert!(compared > 300, "only {compared} locales are installed");
    }
}
