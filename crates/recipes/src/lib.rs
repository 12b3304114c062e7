//! Runs the examples of docs/recipes.md as tests.

#[cfg(doctest)]
#[doc = include_str!("../../../docs/recipes.md")]
mod recipes {}
