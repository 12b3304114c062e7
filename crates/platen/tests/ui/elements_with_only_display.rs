struct Version;

impl std::fmt::Display for Version {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("1.0")
    }
}

fn main() {
    let versions = vec![Version];
    let _ = platen::format!("{}", versions);
    let _ = platen::join(&versions, ", ");
}
