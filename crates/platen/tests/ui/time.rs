use platen::Locale;
use platen::time::DateTime;

const ENDLESS: Locale = Locale::C.with_date_pattern("%x");

fn main() {
    let _ = platen::format!("{:%T %Z}", DateTime::new(2024, 3, 9, 14, 5, 6).unwrap());
    let _ = ENDLESS;
}
