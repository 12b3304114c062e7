//! The expansions, where much is forbidden and no name from the prelude is in scope.

#![no_implicit_prelude]
#![forbid(unsafe_code, unused, trivial_casts, unused_qualifications, unused_results)]
#![forbid(clippy::pedantic, clippy::nursery, clippy::undocumented_unsafe_blocks)]
#![forbid(clippy::multiple_unsafe_ops_per_block, clippy::shadow_unrelated)]

use ::core::fmt::Write as _;
use ::platen_compat as renamed;

#[test]
fn expansions_stand_alone() {
    // These are also the names of the expansion's own variables.
    let (args, value, f, width) = (255, 0.5, 'a', 4);
    let mut text = renamed::format!("{args:x} {value:width$.1} {f:?}");
    renamed::write!(text, "{:+}", args + 1).unwrap();
    renamed::writeln!(text, " {:#?} {}", (), &f).unwrap();
    renamed::writeln!(text, "end").unwrap();
    renamed::print!("{text:.0}");
    ::core::assert_eq!(text, "ff  0.5 'a'+256 () a\nend\n");
}
