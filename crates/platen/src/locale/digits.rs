//! The digits of other scripts, which printf's flag `I` asks for.

use pure_rust_locales::Locale as Id;

/// What a locale writes in place of each character of [`Digits::ASCII`], as far as it goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Digits(&'static str);

impl Digits {
    const ASCII: &str = "0123456789.,";

    pub(super) const NONE: Self = Self("");

    /// glibc calls these `outdigit` and `to_outpunct`. The crate of locales has neither.
    pub(super) fn of(id: Id) -> Self {
        use Id::*;
        Self(match id {
            az_IR | fa_IR => "۰۱۲۳۴۵۶۷۸۹٫٬",
            ps_AF => "٠١٢٣۴٥٦٧٨٩٫٬",
            anp_IN | bho_IN | bho_NP | brx_IN | doi_IN | hi_IN | hne_IN | kok_IN => "०१२३४५६७८९",
            mag_IN | mai_IN | mr_IN | raj_IN | sat_IN => "०१२३४५६७८९",
            as_IN | bn_BD | bn_IN | mni_IN => "০১২৩৪৫৬৭৮৯",
            pa_IN => "੦੧੨੩੪੫੬੭੮੯",
            gu_IN => "૦૧૨૩૪૫૬૭૮૯",
            or_IN => "୦୧୨୩୪୫୬୭୮୯",
            ta_IN | ta_LK => "௦௧௨௩௪௫௬௭௮௯",
            te_IN => "౦౧౨౩౪౫౬౭౮౯",
            kn_IN | tcy_IN => "೦೧೨೩೪೫೬೭೮೯",
            ml_IN => "൦൧൨൩൪൫൬൭൮൯",
            mnw_MM | my_MM => "၀၁၂၃၄၅၆၇၈၉",
            shn_MM => "႐႑႒႓႔႕႖႗႘႙",
            _ => "",
        })
    }

    /// The locale's form of a character in a number.
    pub(crate) fn translate(self, found: char) -> char {
        Self::ASCII.find(found).and_then(|nth| self.0.chars().nth(nth)).unwrap_or(found)
    }
}
