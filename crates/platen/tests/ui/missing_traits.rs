struct Opaque;

fn main() {
    let _ = platen::format!("{:{}}", 1, 2.5_f64);
    let _ = platen::format!("{}", Opaque);
}
