struct Opaque;

fn main() {
    let name = String::new();
    let _ = platen::format!("name: {:d}", "text");
    let _ = platen::format!("{name:+}");
    let _ = platen::compiled::format!("{:.2f}", 1_u8);
    let _ = platen::format!("{:{}}", 1, 2.5_f64);
    let _ = platen::format!("{}", Opaque);
}
