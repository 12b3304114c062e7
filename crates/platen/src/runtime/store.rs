//! Arguments that are gathered at run time.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use platen_syntax::ArgRef;

use super::args::{ArgList, Table};
use super::view::Dynamic;
use crate::Format;

/// An owned list of arguments, for when their number or their names are not known until run time.
///
/// ```
/// let mut store = platen::ArgStore::new();
/// store.push(3).push_named(String::from("fruit"), "plums");
/// assert_eq!(platen::vformat("{} {fruit}", store.args())?, "3 plums");
/// # Ok::<(), platen::Error>(())
/// ```
#[derive(Default)]
pub struct ArgStore {
    values: Vec<Box<dyn Dynamic>>,
    positions: BTreeMap<String, usize>,
}

impl ArgStore {
    /// An empty list.
    pub const fn new() -> Self {
        Self { values: Vec::new(), positions: BTreeMap::new() }
    }

    /// Adds an argument at the next position.
    pub fn push(&mut self, value: impl Format + 'static) -> &mut Self {
        self.values.push(Box::new(value));
        self
    }

    /// Adds an argument with a name, at the next position. If the name is taken, it passes to this one.
    pub fn push_named(
        &mut self,
        name: impl Into<String>,
        value: impl Format + 'static,
    ) -> &mut Self {
        self.positions.insert(name.into(), self.values.len());
        self.push(value)
    }

    /// Removes every argument.
    pub fn clear(&mut self) {
        self.values.clear();
        self.positions.clear();
    }

    /// The arguments, for a run-time string.
    pub fn args(&self) -> ArgList<'_> {
        ArgList::of_table(self)
    }
}

impl Table for ArgStore {
    fn get(&self, arg: ArgRef<'_>) -> Option<&dyn Dynamic> {
        let position = match arg {
            ArgRef::Index(index) => index,
            ArgRef::Name(name) => *self.positions.get(name)?,
        };
        Some(&**self.values.get(position)?)
    }

    fn names(&self, each: &mut dyn FnMut(&str)) {
        let mut names = alloc::vec![""; self.values.len()];
        self.positions.iter().for_each(|(name, &position)| names[position] = name);
        names.into_iter().for_each(each);
    }
}

impl fmt::Debug for ArgStore {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ArgStore").field(&self.args()).finish()
    }
}
