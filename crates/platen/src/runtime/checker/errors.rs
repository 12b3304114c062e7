//! The faults that a check found.

use alloc::vec::{self, Vec};
use core::ops::Deref;
use core::{fmt, slice};

use crate::Error;

/// Every fault that a [`Checker`](super::Checker) found. It dereferences to a slice that is never empty.
///
/// `{}` gives a line for each, and `{:#}` the long form of each, which is the one for a translator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CheckErrors(Vec<Error>);

impl CheckErrors {
    pub(super) fn unless_empty(errors: Vec<Error>) -> Result<(), Self> {
        if errors.is_empty() { Ok(()) } else { Err(Self(errors)) }
    }
}

impl From<Error> for CheckErrors {
    fn from(error: Error) -> Self {
        Self(alloc::vec![error])
    }
}

impl Deref for CheckErrors {
    type Target = [Error];

    fn deref(&self) -> &[Error] {
        &self.0
    }
}

impl IntoIterator for CheckErrors {
    type Item = Error;
    type IntoIter = vec::IntoIter<Error>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a CheckErrors {
    type Item = &'a Error;
    type IntoIter = slice::Iter<'a, Error>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl fmt::Display for CheckErrors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (nth, error) in self.iter().enumerate() {
            f.write_str(if nth == 0 { "" } else { "\n" })?;
            fmt::Display::fmt(error, f)?;
        }
        Ok(())
    }
}

impl core::error::Error for CheckErrors {}
