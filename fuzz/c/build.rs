fn main() {
    let source = "../../crates/platen-c/src/system.c";
    println!("cargo::rerun-if-changed={source}");
    cc::Build::new().file(source).compile("platen_system");
}
