fn main() {
    let count = 1;
    let _ = platen::format!("{count} and {cuont}");
}
