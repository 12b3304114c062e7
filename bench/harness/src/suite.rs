//! A suite is the workloads of one table.

use crate::workload::Workload;

pub struct Suite {
    pub name: &'static str,
    pub title: &'static str,
    /// A name that starts with [`ADDED`] is left out of the first geometric mean.
    pub workloads: &'static [(&'static str, Build)],
    pub comparisons: &'static [Comparison],
}

/// Marks a workload that extends a fixed list, whose own mean must stay comparable.
pub const ADDED: char = '+';

pub type Build = fn() -> Workload;

/// One of our contenders, and the rivals whose fastest it is held against. It applies to the
/// workloads in which they all take part.
pub type Comparison = (&'static str, &'static [&'static str]);
