#!/usr/bin/env bash
# Runs the Rust tests and the manual of an earlier release on today's code.
#
#   scripts/earlier-release.sh COMMIT [arguments for cargo test]
set -euo pipefail
cd "$(dirname "$0")/.."
release=$1
shift

copy=target/earlier-release
rm -rf "$copy"
mkdir -p "$copy"
git ls-files -z | tar --create --null --files-from=- | tar --extract --directory "$copy"
for crate in platen platen-compat; do
    rm -r "$copy/crates/$crate/tests"
    git archive "$release" "crates/$crate/tests" | tar --extract --touch --directory "$copy"
done
git archive "$release" README.md docs | tar --extract --touch --directory "$copy"
cd "$copy"

# These test compiler messages, hidden items and the layout of the source.
rm -r crates/platen/tests/ui*
sed -i -E 's/^mod (forged|layers);/mod \1 {}/' crates/platen/tests/core/main.rs

# `decimal` refused an exponent, and now applies it.
sed -i '/("1e5", /d' crates/platen/tests/adapters/decimal.rs 2>/dev/null || true
sed -i -z -E 's/```rust(\nlet error[^\n]*decimal\("1e5"\))/```ignore\1/' docs/*.md

CARGO_TARGET_DIR=$PWD/.. cargo test --no-fail-fast --package platen --package platen-compat \
    --features chrono,derive,jiff,locales,serde,time "$@"
