fn main() {
    let _ = platen::format!("{::x}", vec!["a"]);
    let _ = platen::format!("{:.2f}", [1.0]);
    let _ = platen::format!("{:s}", [1]);
    let _ = platen::format!("{:d}", platen::join((1, "a"), ", "));
}
