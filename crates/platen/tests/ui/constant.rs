const WRONG_TYPE: &str = platen::const_format!("{:.2f}", "text");
const NO_ARGUMENT: &str = platen::const_format!("{} of {}", 1);

fn main() {
    let _ = (WRONG_TYPE, NO_ARGUMENT);
}
