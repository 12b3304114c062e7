#![deny(deprecated)]

use platen::color::Style;

#[derive(platen::Format)]
#[format(transparent)]
struct Metres(f64);

fn main() {
    let pi = 3.14;
    let _ = platen::format!("{:.2}", Some(1.5));
    let _ = platen::format!("{::.2}", vec![1.5]);
    let _ = platen::format!("{:.2}", platen::join([1.5], ", "));
    let _ = platen::format!("{:.2}", platen::color::styled(1.5, Style::new().bold()));
    let _ = platen::format!("{:.2}", Metres(1.5));
    let _ = platen::format!("{pi:.2}");
}
