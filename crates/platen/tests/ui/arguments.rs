fn main() {
    let _ = platen::format!("{} of {}", 1);
    let _ = platen::format!("{}", 1, 2);
    let _ = platen::format!("{cuont}", count = 1);
    let _ = platen::format!("{a} {a}", a = 1, a = 2);
    let _ = platen::format!("{a} {}", a = 1, 2);
    let _ = platen::format!(concat!("{", "name}"));
}
