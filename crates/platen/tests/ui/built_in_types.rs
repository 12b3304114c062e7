fn main() {
    let name = String::new();
    let _ = platen::format!("name: {:d}", "text");
    let _ = platen::format!("{name:+}");
    let _ = platen::compiled::format!("{:.2f}", 1_u8);
}
