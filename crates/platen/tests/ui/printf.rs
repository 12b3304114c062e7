use platen::printf::sprintf;

fn main() {
    let _ = sprintf!("%*d", 1.5, 1);
    let _ = sprintf!("%d of %d", 1);
    let _ = sprintf!("%d", 1, 2);
    let _ = sprintf!("%1$d %d", 1, 2);
    let _ = sprintf!("abc%n", 1);
    let _ = sprintf!("50% yes");
    let _ = sprintf!(concat!(file!(), ": %d"), 1);
}
