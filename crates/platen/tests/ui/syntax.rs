fn main() {
    let text = "{}";
    let _ = platen::format!("total: {", 1);
    let _ = platen::format!("total: }");
    let _ = platen::format!("{} and {0}", 1);
    let _ = platen::format!("{ text }");
    let _ = platen::format!("{:.}", 1.0);
    let _ = platen::format!("{:2000000}", 1);
    let _ = platen::format!(text, 1);
    let _ = platen::format!();
}
