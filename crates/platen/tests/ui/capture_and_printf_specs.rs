use platen::printf::sprintf;

// An error of type in the same function would hide these.
fn main() {
    platen::capture!(&mut Vec::<u8>::new(), "{:d}", "three");
    let _ = sprintf!("%d items", "three");
    let _ = sprintf!("%.2f", 1);
}
