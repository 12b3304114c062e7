use platen::Locale;
use platen::time::{DateTime, seconds};

const ENDLESS: Locale = Locale::C.with_date_pattern("%x");

fn main() {
    let _ = platen::format!("{:%F}", seconds(1));
    let _ = platen::format!("{:%T %Z}", DateTime::new(2024, 3, 9, 14, 5, 6).unwrap());
    let _ = ENDLESS;
}
