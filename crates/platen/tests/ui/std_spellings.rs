#![deny(deprecated)]

fn main() {
    let _ = platen::format!("{:width$}", 1, width = 4);
    let _ = platen::format!("{:.digits$}", 1.0, digits = 4);
    let _ = platen::format!("{:.*}", 2, 1.0);
}
