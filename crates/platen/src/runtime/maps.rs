//! Maps as named arguments.

use alloc::collections::BTreeMap;
use core::borrow::Borrow;
#[cfg(feature = "std")]
use core::hash::{BuildHasher, Hash};
#[cfg(feature = "std")]
use std::collections::HashMap;

use platen_syntax::ArgRef;

use super::args::{ArgList, Table};
use super::view::Dynamic;
use crate::Format;

/// The entries as named arguments, which have no positions. Nothing is copied.
///
/// ```
/// let totals = std::collections::BTreeMap::from([("net", 9.5), ("tax", 1.9)]);
/// assert_eq!(platen::vformat("{net:.2f} + {tax:.2f}", (&totals).into())?, "9.50 + 1.90");
/// # Ok::<(), platen::Error>(())
/// ```
impl<'a, K: Borrow<str> + Ord, V: Format> From<&'a BTreeMap<K, V>> for ArgList<'a> {
    fn from(map: &'a BTreeMap<K, V>) -> Self {
        Self::of_table(map)
    }
}

impl<K: Borrow<str> + Ord, V: Format> Table for BTreeMap<K, V> {
    fn get(&self, arg: ArgRef<'_>) -> Option<&dyn Dynamic> {
        let ArgRef::Name(name) = arg else { return None };
        Some(BTreeMap::get(self, name)?)
    }

    fn names(&self, each: &mut dyn FnMut(&str)) {
        self.keys().for_each(|name| each(name.borrow()));
    }
}

/// The entries as named arguments, which have no positions. Nothing is copied.
#[cfg(feature = "std")]
impl<'a, K: Borrow<str> + Eq + Hash, V: Format, S: BuildHasher> From<&'a HashMap<K, V, S>>
    for ArgList<'a>
{
    fn from(map: &'a HashMap<K, V, S>) -> Self {
        Self::of_table(map)
    }
}

#[cfg(feature = "std")]
impl<K: Borrow<str> + Eq + Hash, V: Format, S: BuildHasher> Table for HashMap<K, V, S> {
    fn get(&self, arg: ArgRef<'_>) -> Option<&dyn Dynamic> {
        let ArgRef::Name(name) = arg else { return None };
        Some(HashMap::get(self, name)?)
    }

    /// Sorted, so that a message is the same on every run.
    fn names(&self, each: &mut dyn FnMut(&str)) {
        let mut names: alloc::vec::Vec<&str> = self.keys().map(Borrow::borrow).collect();
        names.sort_unstable();
        names.into_iter().for_each(each);
    }
}
