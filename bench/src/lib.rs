//! The speed of platen beside its rivals. README.md describes the method.

pub mod agreement;
pub mod chart;
pub mod inputs;
pub mod instructions;
pub mod measure;
pub mod names;
mod peers;
pub mod report;
pub mod suites;
pub mod workload;
