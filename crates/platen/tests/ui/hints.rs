fn main() {
    let _ = platen::format!("{v.len()}");
    let _ = platen::format!("{:.2,f}", 1.5);
}
