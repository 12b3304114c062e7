//! Which languages and territories there are, and which stand in for which.

/// Each language that has a locale, and its territories with the main one first. The data has no
/// list of its own names.
const LANGUAGES: &str = "\
    aa_ET_DJ_ER af_ZA agr_PE ak_GH am_ET an_ES anp_IN \
    ar_EG_AE_BH_DZ_IN_IQ_JO_KW_LB_LY_MA_OM_QA_SA_SD_SS_SY_TN_YE as_IN ast_ES ayc_PE az_AZ_IR \
    be_BY bem_ZM ber_DZ_MA bg_BG bhb_IN bho_IN_NP bi_VU bn_BD_IN bo_CN_IN br_FR brx_IN bs_BA \
    byn_ER ca_ES_AD_FR_IT ce_RU chr_US cmn_TW crh_UA cs_CZ csb_PL cv_RU cy_GB da_DK \
    de_DE_AT_BE_CH_IT_LI_LU doi_IN dsb_DE dv_MV dz_BT el_GR_CY \
    en_US_AG_AU_BW_CA_DK_GB_HK_IE_IL_IN_NG_NZ_PH_SC_SG_ZA_ZM_ZW eo \
    es_ES_AR_BO_CL_CO_CR_CU_DO_EC_GT_HN_MX_NI_PA_PE_PR_PY_SV_US_UY_VE et_EE eu_ES fa_IR ff_SN \
    fi_FI fil_PH fo_FO fr_FR_BE_CA_CH_LU fur_IT fy_NL_DE ga_IE gd_GB gez_ET_ER gl_ES gu_IN gv_GB \
    ha_NG hak_TW he_IL hi_IN hif_FJ hne_IN hr_HR hsb_DE ht_HT hu_HU hy_AM ia_FR id_ID ig_NG \
    ik_CA is_IS it_IT_CH iu_CA ja_JP ka_GE kab_DZ kk_KZ kl_GL km_KH kn_IN ko_KR kok_IN ks_IN \
    ku_TR kw_GB ky_KG lb_LU lg_UG li_NL_BE lij_IT ln_CD lo_LA lt_LT lv_LV lzh_TW mag_IN \
    mai_IN_NP mfe_MU mg_MG mhr_RU mi_NZ miq_NI mjw_IN mk_MK ml_IN mn_MN mni_IN mnw_MM mr_IN \
    ms_MY mt_MT my_MM nan_TW nb_NO nds_DE_NL ne_NP nhn_MX niu_NU_NZ nl_NL_AW_BE nn_NO nr_ZA \
    nso_ZA oc_FR om_ET_KE or_IN os_RU pa_IN_PK pap_CW_AW pl_PL ps_AF pt_PT_BR quz_PE raj_IN \
    ro_RO ru_RU_UA rw_RW sa_IN sah_RU sat_IN sc_IT sd_IN se_NO sgs_LT shn_MM shs_CA si_LK sid_ET \
    sk_SK sl_SI sm_WS so_SO_DJ_ET_KE sq_AL_MK sr_RS_ME ss_ZA st_ZA sv_SE_FI sw_TZ_KE szl_PL \
    ta_IN_LK tcy_IN te_IN tg_TJ th_TH the_NP ti_ET_ER tig_ER tk_TM tl_PH tn_ZA to_TO tpi_PG \
    tr_TR_CY ts_ZA tt_RU ug_CN uk_UA unm_US ur_PK_IN uz_UZ ve_ZA vi_VN wa_BE wae_CH wal_ET wo_SN \
    xh_ZA yi_US yo_NG yue_HK yuw_PG zh_CN_HK_SG_TW zu_ZA";

/// The codes of ISO 3166-1, and on the last line those that it reserves and Unicode's CLDR uses.
const TERRITORIES: &str = "\
    AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR \
    BS BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ \
    EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW \
    GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY \
    KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV \
    MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY \
    QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG \
    TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM \
    ZW \
    AC CP CQ DG EA EU IC TA UK XK";

/// Other codes for a language, old or wider or narrower, and the name that glibc has for it.
pub(super) const ALIASES: &[(&str, &str)] = &[
    ("ay", "ayc"),
    ("cnr", "sr-ME"),
    ("gsw", "de-CH"),
    ("in", "id"),
    ("iw", "he"),
    ("ji", "yi"),
    ("kmr", "ku"),
    ("mo", "ro"),
    ("no", "nb"),
    ("prs", "fa"),
    ("qu", "quz"),
    ("sh", "sr-Latn"),
    ("tw", "ak"),
    ("tzm", "ber"),
];

/// A language, a script, the territories that write it so, and glibc's modifier for the script.
///
/// A language that is not here has locales in only one script.
pub(super) const SCRIPTS: &[(&str, &str, &[&str], &str)] = &[
    ("az", "Arab", &["IR"], ""),
    ("az", "Latn", &["AZ"], ""),
    ("be", "Latn", &["BY"], "latin"),
    ("ks", "Deva", &["IN"], "devanagari"),
    ("nan", "Latn", &["TW"], "latin"),
    ("pa", "Arab", &["PK"], ""),
    ("pa", "Aran", &["PK"], ""),
    ("pa", "Guru", &["IN"], ""),
    ("sd", "Deva", &["IN"], "devanagari"),
    ("sr", "Latn", &["RS"], "latin"),
    ("tt", "Latn", &["RU"], "iqtelif"),
    ("uz", "Cyrl", &["UZ"], "cyrillic"),
    ("zh", "Hans", &["CN", "SG"], ""),
    ("zh", "Hant", &["TW", "HK"], ""),
];

/// A language, some territories in which it has no locale, and the territory that is nearest to
/// them. An empty list stands for all others. Three digits are a region of UN M49.
pub(super) const NEIGHBOURS: &[(&str, &str, &str)] = &[
    ("ar", "EH MR", "MA"),
    ("en", "AS FM GU MH MP PR PW UM VI 003 019 021", "US"),
    ("en", "", "GB"),
    ("es", "BR BZ CA CW 003 005 013 019 021 029 419", "MX"),
    ("zh", "MO", "HK"),
    ("zh", "MY", "SG"),
];

/// The code of each language that has a locale.
pub(super) fn languages() -> impl Iterator<Item = &'static str> {
    LANGUAGES.split(' ').filter_map(|row| row.split('_').next())
}

/// The territories in which `language` has a locale, from the main one. Esperanto has none.
pub(super) fn territories(language: &str) -> impl Iterator<Item = &'static str> + use<> {
    let row = LANGUAGES.split(' ').find_map(|row| {
        let mut codes = row.split('_');
        codes.next()?.eq_ignore_ascii_case(language).then_some(codes)
    });
    row.into_iter().flatten()
}

/// Whether `code` names a country, or is the number of a region.
pub(super) fn is_territory(code: &str) -> bool {
    code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_digit()) || lists(TERRITORIES, code)
}

/// Whether `word` is one of `words`, in any case.
pub(super) fn lists(words: &str, word: &str) -> bool {
    words.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}
