use platen::Format;

struct Opaque;

#[derive(Format)]
#[format("({x}, {z})")]
struct Point {
    x: i32,
    y: i32,
}

#[derive(Format)]
enum Event {
    #[format("{0} {1}")]
    Key(u8),
    #[format("{0")]
    Open(u8),
}

#[derive(Format)]
struct Holder {
    inner: Opaque,
}

#[derive(Format)]
#[format(transparent)]
struct Wrapper(Opaque);

fn main() {}
