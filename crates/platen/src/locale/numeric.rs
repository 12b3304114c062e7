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

/// The sizes of groups, held by value because the data of named locales has another type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Groups {
    sizes: [u8; 8],
    len: u8,
}

impl Groups {
    /// Drops the sizes at the end that only repeat, so that like groups are equal.
    pub(super) const fn new(mut sizes: &[u8]) -> Self {
        while matches!(sizes, [.., before, last] if *before == *last) {
            sizes = sizes.split_at(sizes.len() - 1).0;
        }
        let mut groups = Self { sizes: [0; 8], len: 0 };
        assert!(sizes.len() <= groups.sizes.len(), "a locale has at most 8 sizes of group");
        while let [size, others @ ..] = sizes {
            groups.sizes[groups.len as usize] = *size;
            (groups.len, sizes) = (groups.len + 1, others);
        }
        groups
    }

    #[inline]
    pub(super) fn sizes(&self) -> &[u8] {
        &self.sizes[..usize::from(self.len).min(self.sizes.len())]
    }
}
