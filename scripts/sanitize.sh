#!/usr/bin/env bash
# Runs the tests under AddressSanitizer, with light optimisation so that the inlined paths are
# covered, and with no debug assertions, which could stop a fault before the sanitizer sees it.
set -euo pipefail
cd "$(dirname "$0")/.."

# The tests in C and C++, with their library under it too.
scripts/c.sh --sanitize

# The sanitizers are not yet stable. Naming the target keeps them out of the procedural macros.
export RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Zsanitizer=address
export CARGO_PROFILE_TEST_OPT_LEVEL=1 CARGO_PROFILE_TEST_DEBUG_ASSERTIONS=false CARGO_PROFILE_TEST_DEBUG=0
target=$(rustc --print host-tuple)

# The tests that are skipped only run the compiler.
cargo test --target "$target" --target-dir "${CARGO_TARGET_DIR:-target}/sanitize" --workspace --tests \
    --features chrono,derive,jiff,locales,serde,time -- --skip programs:: --skip compilers_messages
