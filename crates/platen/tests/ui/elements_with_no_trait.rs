struct Version;

fn main() {
    let versions = vec![Version];
    let _ = platen::format!("{}", versions);
    let _ = platen::format!("{}", platen::join(&versions, ", "));
}
