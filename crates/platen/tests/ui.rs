//! The compiler's messages. `TRYBUILD=overwrite cargo test --all-features --test ui` records them.

#[test]
#[cfg_attr(not(all(target_arch = "x86_64", feature = "std")), ignore = "recorded on x86-64")]
fn messages() {
    let cases = trybuild::TestCases::new();
    // With a case that passes, trybuild builds and does not only check, so constants are evaluated.
    cases.pass("tests/ui/pass/*.rs");
    cases.compile_fail("tests/ui/*.rs");
    #[cfg(feature = "derive")]
    cases.compile_fail("tests/ui/derive/*.rs");
}
