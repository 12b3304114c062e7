//! The compiler's messages, some of which list the impls of every feature.
//! `TRYBUILD=overwrite cargo test --all-features --test ui` records them.

#[test]
#[rustversion::attr(not(stable(1.95)), ignore = "recorded with Rust 1.95")]
#[cfg(all(target_arch = "x86_64", feature = "std", feature = "derive", feature = "jiff"))]
fn the_compilers_messages() {
    let cases = trybuild::TestCases::new();
    // With a case that passes, trybuild builds and does not only check, so constants are evaluated.
    cases.pass("tests/ui/pass/*.rs");
    cases.compile_fail("tests/ui/*.rs");
    cases.compile_fail("tests/ui/derive/*.rs");
}

#[test]
fn the_manual_shows_a_recorded_message() {
    let manual = include_str!("../../../docs/syntax.md");
    let shown = manual.lines().find(|line| line.starts_with("error[")).unwrap();
    assert!(include_str!("ui/built_in_types.stderr").lines().any(|line| line == shown), "{shown}");
}
