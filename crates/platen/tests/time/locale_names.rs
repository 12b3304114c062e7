//! Names of locales as browsers, macOS and Windows give them.

use platen::Locale;

#[track_caller]
fn assert_nearest(rows: &[(&str, &str)]) {
    for (names, nearest) in rows {
        for name in names.split(", ") {
            assert!(Locale::named(name) == Ok(Locale::named(nearest).unwrap()), "{name}");
        }
    }
}

#[test]
fn a_script_counts_before_a_territory() {
    assert_nearest(&[
        ("zh-Hant-TW, zh-Hant, zh-Hant-CN, zh_hant_us, zh-CHT, zh-TW_radstr", "zh_TW"),
        ("zh-Hans, zh-Hans-CN, zh-Hans-HK, zh-Hans_US, zh-CHS, zh-cmn-Hans-CN, cmn-CN", "zh_CN"),
        ("zh-Hant-HK, zh-Hant-MO, zh-MO", "zh_HK"),
        ("zh-Hans-SG, zh-MY", "zh_SG"),
        ("zh-yue-HK, yue-Hant-HK", "yue_HK"),
        ("sr-Latn-RS, sr-Latn, sr-Latn-ME, sr-Latn-BA, sr_ME@latin, sh", "sr_RS@latin"),
        ("sr-Cyrl-RS, sr-Cyrl-BA, sr-XK", "sr_RS"),
        ("sr-Cyrl-ME, cnr", "sr_ME"),
        ("uz-Cyrl-UZ", "uz_UZ@cyrillic"),
        ("uz-Latn-UZ", "uz_UZ"),
        ("pa-Arab, pa-Arab-PK", "pa_PK"),
        ("az-Latn-AZ, az-Cyrl-AZ, az-Latn-IR", "az_AZ"),
        ("sd-Deva-IN", "sd_IN@devanagari"),
    ]);
}

#[test]
fn a_territory_with_no_locale_takes_its_neighbours() {
    assert_nearest(&[
        ("es-419, es-BZ", "es_MX"),
        ("es-GQ, es-150, es-ES_tradnl", "es_ES"),
        ("en-001, en-150, en_DE, en-MT, en_UK", "en_GB"),
        ("en-PR, en-Latn, en-Latn-US", "en_US"),
        ("pt-AO", "pt_PT"),
        ("fr-MA, fr-029", "fr_FR"),
        ("ar-001, ar-PS", "ar_EG"),
        ("eu_FR", "eu_ES"),
        ("eo-001", "eo"),
    ]);
}

#[test]
fn a_language_may_have_another_code() {
    assert_nearest(&[
        ("no_NO, no, no_NO.UTF-8, nb-SJ", "nb_NO"),
        ("iw_IL, iw", "he_IL"),
        ("in-ID", "id_ID"),
        ("gsw-CH, gsw-FR", "de_CH"),
    ]);
}

#[test]
fn variants_extensions_and_keywords() {
    assert_nearest(&[
        ("de-DE-1996, de-DE_phoneb, de-DE-u-co-phonebk, de-x-a-u-rg-chzzzz", "de_DE"),
        ("de_DE@calendar=gregorian;currency=EUR, de_CH@rg=dezzzz", "de_DE"),
        ("en_US@rg=gbzzzz, en-US-u-ca-gregory-rg-gbzzzz", "en_GB"),
        ("zh_TW@rg=uszzzz", "zh_TW"),
        ("ca-ES-valencia, ca-valencia", "ca_ES@valencia"),
        ("en_US_POSIX, en-US-posix", "C"),
    ]);
}

#[test]
fn names_in_english_words() {
    assert_nearest(&[
        ("English_United States.1252, english_united states", "en_US"),
        ("English_United Kingdom.utf8", "en_GB"),
        ("German_Switzerland.1252", "de_CH"),
        ("Dutch_Belgium.1252", "nl_BE"),
        ("Portuguese_Brazil.1252", "pt_BR"),
        ("Czech_Czechia.1250", "cs_CZ"),
        ("Chinese (Simplified)_China.936", "zh_CN"),
        ("Chinese (Traditional)_Hong Kong SAR.950", "zh_HK"),
        ("Serbian (Latin)_Serbia.1250", "sr_RS@latin"),
        ("Norwegian Bokmål_Norway.1252, Norwegian (Bokmål)_Norway.1252", "nb_NO"),
        ("Norwegian (Nynorsk)_Norway.1252, Norwegian Nynorsk_Norway", "nn_NO"),
    ]);
}

#[test]
fn a_malformed_or_unknown_name_is_still_refused() {
    let names = "und, xx-Latn-US, en-ZZ, en_EN, de_D, de-u, de--DE, de-DE-, de-DE-Latn, de-12, \
        de-DE-abcdefghi, de_DE@=, de_DE@a=b;, zh-é, German, Klingon_Germany, German (_Germany";
    for name in names.split(", ") {
        assert_eq!(
            Locale::named(name).unwrap_err().to_string(),
            format!("there is no locale {name:?}")
        );
    }
}

/// This holds our list of languages and territories to the data.
#[test]
fn every_locale_is_found_with_a_script_and_its_language_with_any_territory() {
    for name in crate::named_locales::all_names().filter(|name| !name.contains('@')) {
        let Some((language, territory)) = name.split_once('_') else { continue };
        assert_nearest(&[(&format!("{language}-Zyyy-{territory}-u-nu-latn"), &name)]);
        assert!(Locale::named(&format!("{language}-AQ")).is_ok(), "{name}");
    }
}
