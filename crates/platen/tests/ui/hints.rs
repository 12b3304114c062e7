fn expression() {
    let _ = platen::format!("{v.len()}");
}

fn main() {
    expression();
    let _ = platen::format!("{:.2,f}", 1.5);
}
