macro_rules! same {
    ($text:literal) => {
        $text
    };
}

fn main() {
    let _ = platen::format!(same!("{:d}"), "text");
    let _ = platen::format!(same!("{} {}"), 1);
    let _ = platen::format!(same!("{}"), 1, 2);
    let _ = platen::format!(same!("{cuont}"), count = 1);
    let _ = platen::format!(same!("{:{}}"), 1, "wide");
    let _ = platen::format!(same!("{"), 1);
}
