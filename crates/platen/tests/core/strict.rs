//! The expansions, where much is forbidden.

#![forbid(unsafe_code, unused, unreachable_pub, non_local_definitions, trivial_casts)]
#![deny(clippy::pedantic, clippy::nursery, unused_results, unused_qualifications)]

use platen as renamed;

/// Has the names of items that the expansion declares.
struct Site;
trait Takes {
    const WIDTH: u8 = 4;
}
impl Takes for Site {}

#[test]
fn expansions_stand_alone() {
    let mut text = renamed::format!("{:x} {:{}.1f}", 255, 0.5, <Site as Takes>::WIDTH);
    renamed::format_to!(&mut text, " {:+}", 1);
    renamed::writeln!(text, "{:?}", 'a').unwrap();
    renamed::compiled::writeln!(text, "{:#b}", 2).unwrap();
    renamed::vformat_to(&mut text, "{n}", renamed::args![n = renamed::format_args!("{}", 3)])
        .unwrap();
    assert_eq!(text, "ff  0.5 +1'a'\n0b10\n3");
}
