fn main() {
    let _ = platen::format!("{::x}", vec!["a"]);
    let _ = platen::format!("{:.2f}", [1.0]);
}
