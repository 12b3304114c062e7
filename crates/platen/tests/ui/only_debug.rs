#[derive(Debug)]
struct Point;

fn main() {
    let _ = platen::format!("{}", Point);
}
