struct Price;

impl std::fmt::Display for Price {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("1.50")
    }
}

fn main() {
    let _ = platen::format!("{:.2f}", Price);
}
