//! How a locale writes numbers.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Numeric<'a> {
    pub(crate) decimal_point: &'a str,
    pub(crate) separator: &'a str,
    /// The sizes of the groups, from the right. The last repeats, and a 0 ends the grouping.
    pub(crate) groups: &'a [u8],
}

impl Numeric<'_> {
    pub(crate) const C: Self = Self { decimal_point: ".", separator: "", groups: &[] };
}
