//! Checks, times and reports workloads. ../README.md describes the method.
//!
//! It does not depend on platen, so a change to platen does not rebuild it.

pub mod agreement;
mod chart;
mod command;
pub mod inputs;
mod instructions;
mod measure;
pub mod names;
mod report;
pub mod suite;
pub mod table;
pub mod workload;

pub use command::main;
