#!/usr/bin/env bash
# Packages each crate, and runs the README's first example in a new project outside the checkout:
# from those packages, and from the last commit by a git URL. Needs Rust 1.90 or later.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CARGO_TARGET_DIR=$scratch/target

cargo package --workspace --exclude platen-examples --exclude platen-recipes --allow-dirty
patches=
for package in "$CARGO_TARGET_DIR"/package/*.crate; do
    tar -xzf "$package" -C "$scratch"
    folder=$scratch/$(basename "$package" .crate)
    ls "$folder"/{LICENSE-APACHE,LICENSE-MIT,README.md} >/dev/null
    name=$(basename "${folder%-*}")
    patches+="$name = { path = \"$folder\" }"$'\n'
done

# Makes a project whose manifest ends with $2, and runs the example in it.
try() {
    cargo new --quiet --vcs none "$scratch/$1"
    echo "$2" >>"$scratch/$1/Cargo.toml"
    awk '/^```rust$/ && !done { on = 1; next } on && /^```/ { on = 0; done = 1 } on' README.md \
        >"$scratch/$1/src/main.rs"
    cargo run --quiet --manifest-path "$scratch/$1/Cargo.toml"
    echo "$1: passed"
}

try from-packages "platen = \"*\"
[patch.crates-io]
$patches"
try from-git "platen = { git = \"file://$PWD\" }"
