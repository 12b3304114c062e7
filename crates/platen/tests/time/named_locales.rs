//! glibc's locales. The expected text is that of its `strftime`.

use std::process::Command;

use platen::Locale;
use platen::time::{DateTime, TimePoint};
use pure_rust_locales::Locale as Id;

use crate::CONVERSIONS;

fn named(name: &str) -> Locale {
    Locale::named(name).unwrap()
}

pub(crate) fn all_names() -> impl Iterator<Item = String> {
    // SAFETY: the enum has no fields and sets no discriminants, so they count up to the last.
    let id = |index| unsafe { std::mem::transmute::<u16, Id>(index) };
    (0..=Id::zu_ZA as u16).map(move |index| id(index).to_string())
}

#[test]
fn every_locale_formats_every_conversion() {
    let text = format!("{{0:.3L{}}} {{1:L}} {{2:.2Lf}}", CONVERSIONS.replace("%% ", ""));
    let times = [i64::MIN, -62_167_219_201, 0, 1_709_993_106, i64::MAX];
    assert!(all_names().count() > 300);
    for name in all_names() {
        let locale = named(&name);
        for time in times.map(|seconds| TimePoint::utc(seconds, 0)) {
            let args = platen::args![time, i64::MIN, 1e15];
            let out = platen::vformat(&text, args.with_locale(&locale)).expect(&name);
            assert!(!out.contains('%'), "{name}: {out}");
        }
    }
}

#[test]
fn names_as_people_type_them() {
    let german = named("de_DE");
    assert_ne!(german, Locale::C);
    for name in
        "de-DE de_de DE_de de_DE.UTF-8 de_DE.utf8@euro de_DE@euro.ISO-8859-15 de de.utf8".split(' ')
    {
        assert_eq!(named(name), german, "{name}");
    }
    for name in ["C", "POSIX", "posix", "C.UTF-8"] {
        assert_eq!(named(name), Locale::C);
    }
    for (short, full) in
        [("en", "en_US"), ("ja", "ja_JP"), ("sv", "sv_SE"), ("sr@latin", "sr_RS@latin")]
    {
        assert_eq!(named(short), named(full));
    }
    assert_ne!(named("sr_RS@Latin"), named("sr_RS"));
    assert_eq!("en_US@euro".parse(), Ok(named("en_US")));
}

#[test]
fn every_language_has_a_main_territory() {
    let mut languages: Vec<_> =
        all_names().map(|name| name.split('_').next().unwrap().to_owned()).collect();
    languages.dedup();
    languages.iter().for_each(|language| _ = named(language));
}

#[test]
fn an_unknown_name_is_quoted() {
    let long = "de_DE".repeat(1000);
    let names = [
        "",
        "xx",
        "de_XX",
        "de_",
        "de_DE.",
        "_DE",
        "de_DE_DE",
        "sr_RS@latn",
        "dé",
        "de_DE. ",
        "C@x",
        &long,
    ];
    for name in names {
        let message = Locale::named(name).unwrap_err().to_string();
        assert_eq!(message, format!("there is no locale {name:?}"));
    }
}

#[test]
fn eras_and_digits() {
    let on = |year, month, day| DateTime::new(year, month, day, 14, 5, 6).unwrap();
    let (japanese, thai, taiwanese) = (named("ja_JP"), named("th_TH"), named("zh_TW"));
    check!("令和06年03月09日|令和|06", locale: &japanese, "{:L%Ex|%EC|%Ey}", on(2024, 3, 9));
    check!("平成31年", locale: &japanese, "{:L%EY}", on(2019, 4, 30));
    check!("令和元年", locale: &japanese, "{:L%EY}", on(2019, 5, 1));
    check!("紀元前02年", locale: &japanese, "{:L%EY}", on(-1, 5, 1));
    check!("三|九|十四|二十四", locale: &japanese, "{:L%Om|%Od|%OH|%Oy}", on(2024, 3, 9));
    check!("2024|03", locale: &japanese, "{:%EY|%Om}", on(2024, 3, 9));
    check!("พ.ศ. 2567", locale: &thai, "{:L%EY}", on(2024, 3, 9));
    check!("民前12年", locale: &taiwanese, "{:L%EY}", on(1900, 3, 9));
    check!("2024|03", locale: &named("de_DE"), "{:L%EY|%Om}", on(2024, 3, 9));
}

#[test]
fn the_flag_of_an_eras_year_pads_its_number() {
    let (japanese, time) = (named("ja_JP"), DateTime::new(2024, 3, 9, 0, 0, 0).unwrap());
    check!("令和6年|令和 6年|令和06年", locale: &japanese, "{:L%-EY|%_EY|%EY}", time);
    check!("2024", "{:%-EY}", time);
}

#[test]
fn a_month_that_stands_alone() {
    let (russian, may) = (named("ru_RU"), DateTime::new(2024, 5, 9, 0, 0, 0).unwrap());
    check!("Май 2024|май|май|мая|МАЙ", locale: &russian, "{:L%OB %Y|%Ob|%Oh|%B|%^OB}", may);
    check!("May", locale: &russian, "{:%OB}", may);
    check!("Mai", locale: &named("de_DE"), "{:L%OB}", may);

    let (full, short) = (&["full"; 12], &["short"; 12]);
    check!("full short", locale: &russian.clone().with_months(full, short), "{:L%OB %Ob}", may);
    check!("full мая", locale: &russian.with_standalone_months(full, short), "{:L%OB %B}", may);
}

#[test]
fn the_broken_patterns_of_the_data_are_mended() {
    let time = DateTime::new(2024, 3, 9, 14, 5, 6).unwrap();
    assert!(platen::format!(locale: &named("km_KH"), "{:L%c}", time).contains("14 ម៉ោង 05 នាទី 06"));
    check!("Dʼar sadorn 09 a viz Meurzh 2024 14:05:06", locale: &named("br_FR"), "{:L%c}", time);

    for name in all_names() {
        let locale = named(&name);
        let at = |day, hour, minute| {
            let time = DateTime::new(2024, 3, day, hour, minute, 0).unwrap();
            ["{:L%c}", "{:L%x}", "{:L%X}", "{:L%r}"].map(|text| {
                platen::vformat(text, platen::args![time].with_locale(&locale)).unwrap()
            })
        };
        let changes = |other: [String; 4]| [0, 1, 2, 3].map(|nth| other[nth] != at(2, 3, 4)[nth]);
        assert_eq!(changes(at(9, 3, 4)), [true, true, false, false], "{name}");
        assert_eq!(changes(at(2, 9, 4)), [true, false, true, true], "{name}");
        assert_eq!(changes(at(2, 3, 9)), [true, false, true, true], "{name}");
    }
}

/// Runs itself again for each environment, since a process has only one.
#[test]
fn the_environment_is_read_in_the_order_of_posix() {
    const EXPECTED: &str = "PLATEN_TEST_EXPECTED";
    if let Ok(expected) = std::env::var(EXPECTED) {
        let found = match Locale::from_env() {
            Ok(locale) => {
                platen::format!(locale: &locale, "{:L} {:L%B}", 1234, TimePoint::utc(0, 0))
            }
            Err(error) => error.to_string(),
        };
        return assert_eq!(found, expected);
    }
    let program = std::env::current_exe().unwrap();
    let list = Command::new(&program).arg("--list").output();
    if !list.as_ref().is_ok_and(|list| list.status.success()) {
        assert!(is_emulated(), "the test cannot start itself: {list:?}");
        return eprintln!("skipped: under an emulator a test cannot start itself");
    }
    for (variables, expected) in [
        #[cfg(not(windows))]
        ("", "1234 January"),
        ("LANG=de_DE.UTF-8", "1.234 Januar"),
        ("LANG=de_DE LC_TIME=fr_FR", "1.234 janvier"),
        ("LANG=de_DE LC_NUMERIC=en_US LC_ALL=", "1,234 Januar"),
        ("LANG=de_DE LC_TIME=fr_FR LC_ALL=C.UTF-8", "1234 January"),
        ("LANG=nonsense LC_ALL=en_US", "1,234 January"),
        ("LC_TIME=xx_YY", "there is no locale \"xx_YY\", which LC_TIME names"),
    ] {
        let mut command = Command::new(&program);
        for key in ["LC_ALL", "LC_NUMERIC", "LC_TIME", "LANG"] {
            command.env_remove(key);
        }
        command.envs(variables.split(' ').filter_map(|pair| pair.split_once('=')));
        let output =
            command.env(EXPECTED, expected).arg("the_environment_is_read").output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(report.contains("1 passed"), "{variables}: {report}");
    }
}

/// Whether this program is for another processor than the one that the compiler runs on.
fn is_emulated() -> bool {
    let host = Command::new("rustc").args(["--print", "host-tuple"]).output().unwrap().stdout;
    let host = String::from_utf8(host).unwrap().replace("i686", "x86");
    !host.is_empty() && !host.starts_with(std::env::consts::ARCH)
}
