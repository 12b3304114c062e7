#![deny(warnings)]

fn main() {
    assert_eq!(platen::format!("{0:.2f} {0:.2g} {1:.2}", 1.234, "text"), "1.23 1.2 te");
}
