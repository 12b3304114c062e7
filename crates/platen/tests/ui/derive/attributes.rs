use platen::Format;

#[derive(Format)]
#[format(transperent)]
struct Misspelt(u8);

#[derive(Format)]
#[format(transparent)]
struct Two(u8, u8);

#[derive(Format)]
#[format(transparent, "{0}")]
struct Both(u8);

#[derive(Format)]
#[format = "{0}"]
struct NoList(u8);

#[derive(Format)]
#[format(crate = platen)]
struct NoString;

#[derive(Format)]
enum Misplaced {
    #[format(display)]
    Variant,
}

#[derive(Format)]
#[format("{0}")]
struct Unused(#[format("{:x}")] u8);

#[derive(Format)]
union Either {
    number: u8,
}

fn main() {
    let _ = platen::format!("{}", Two(1, 2));
}
