#!/usr/bin/env bash
# Runs fuzz targets under AddressSanitizer, one after another. Needs `cargo install cargo-fuzz`.
#
#   scripts/fuzz.sh                  every target, for ten minutes each
#   scripts/fuzz.sh 60 brace printf  these, for a minute each
set -euo pipefail
cd "$(dirname "$0")/.."

# The sanitizers are not yet stable.
export RUSTC_BOOTSTRAP=1

seconds=${1:-600}
targets=("${@:2}")
((${#targets[@]})) || mapfile -t targets < <(cargo fuzz list)
for target in "${targets[@]}"; do
    cargo fuzz run --sanitizer address --codegen-units 16 "$target" -- \
        -dict=fuzz/tokens.dict -max_len=256 -len_control=0 -timeout=10 -max_total_time="$seconds"
done
