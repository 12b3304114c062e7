#[derive(platen::Format)]
enum Event {
    #[format("{name:.2f}")]
    Named { name: String },
}

fn main() {}
