//! Compiles the few lines that only C can spell.

fn main() {
    println!("cargo::rerun-if-changed=src/system.c");
    cc::Build::new().file("src/system.c").compile("platen_system");
}
