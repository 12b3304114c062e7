fn hex(value: impl platen::Format) -> String {
    platen::format!("value: {:x}", value)
}

fn main() {
    hex(1);
    hex("text");
}
