//! The number kernels against exact arithmetic and against std, on seeded and on edge values.

mod exact;
mod fields;
mod fraction;
mod integers;
mod mistakes;
mod positive_zero;
mod precision;
mod shortest;
mod std_dialect;
mod support;
