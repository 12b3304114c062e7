// `cargo check` does not see these, so an error that it does see would hide them.
fn main() {
    let _ = platen::format!("{:s}", [1]);
    let _ = platen::format!("{:d}", platen::join((1, "a"), ", "));
    let _ = platen::format!("{:%F}", platen::time::seconds(1));
}
