#![deny(deprecated)]

fn main() {
    let _ = platen::format!("{:.2}", 3.25);
}
