#!/usr/bin/env bash
# Tests platen from C and C++, with gcc and clang under AddressSanitizer, and compares its ABI with
# crates/platen-c/abi.txt. It needs Linux, and on Debian installs the tools that are missing.
#
#   scripts/c.sh           runs every check
#   scripts/c.sh --write   records the ABI first
set -euo pipefail
cd "$(dirname "$0")/.."

crate=crates/platen-c
target=$(realpath -m "${CARGO_TARGET_DIR:-target}")
library=$target/c/libplaten_c.a
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

strict=(-Wall -Wextra -pedantic -Werror "-I$crate/include" "-I$crate/tests")
sanitized=(-g "-fsanitize=address,undefined" -fno-sanitize-recover=all)

has_tools() {
    type gcc g++ clang clang++ cmake make python3 &&
        echo 'int main(void) {}' | clang -fsanitize=address -x c - -o "$scratch/probe"
} &>/dev/null

install_tools() {
    local apt=(apt-get -qq -o DPkg::Lock::Timeout=300)
    ((EUID == 0)) || apt=(sudo "${apt[@]}")
    "${apt[@]}" update
    "${apt[@]}" install --no-install-recommends g++ clang libclang-rt-dev cmake make python3 >/dev/null
}

# Builds the file $1 with the command that follows it, and runs it.
run() {
    echo "+ ${*:2} ${1##*/}"
    "${@:2}" "${strict[@]}" "${sanitized[@]}" "$1" -x none "$library" -pthread -o "$scratch/test"
    "$scratch/test"
}

# Checks what the command does to the header at compile time.
compile() {
    local argument
    "$@" "${strict[@]}" -fsyntax-only -Wconversion -Wshadow -DARGUMENT='1, 2.0, "three"' $crate/tests/refused.c
    for argument in point '&point' numbers 1.0L 'L"wide"' main; do
        if "$@" "-I$crate/include" -fsyntax-only "-DARGUMENT=$argument" $crate/tests/refused.c 2>"$scratch/error" ||
            ! grep -q 'platen.cannot.format.this.type' "$scratch/error"; then
            echo "$* does not refuse $argument by its type" >&2
            return 1
        fi
    done
}

abi() {
    local kinds
    kinds=$(sed -n 's/^ *\(PLATEN_KIND_[A-Z0-9_]*\) = .*/KIND(\1);/p' $crate/include/platen.h | tr -d '\n')
    gcc -std=c11 "${strict[@]}" "-DKINDS=$kinds" $crate/tests/abi.c -o "$scratch/abi"
    "$scratch/abi"
    nm --dynamic --defined-only "${library%.a}.so" | awk '{ print "exported: " $3 }' | LC_ALL=C sort
}

# Runs the example, built in the way $1 as the program $2. The manual shows what it prints.
example() {
    echo "+ the example, $1"
    "$2" | diff - <(sed -n '/^```text$/,/^```$/{/^```$/q;/^```/!p}' docs/c.md)
}

has_tools || install_tools
cargo build --locked --package platen-c --profile c

[[ ${1-} == --write ]] && abi >$crate/abi.txt
abi | diff $crate/abi.txt - || {
    echo "The ABI has changed. If no line is lost, record it with --write." >&2
    exit 1
}

for compiler in 'gcc -std=c11' 'clang -std=c11' 'g++ -std=c++11 -x c++' 'clang++ -std=c++11 -x c++'; do
    read -ra command <<<"$compiler"
    compile "${command[@]}"
    run $crate/tests/arguments.c "${command[@]}"
done
run $crate/tests/output.c gcc -std=c11 -O2
run $crate/tests/cpp.cc g++ -std=c++11
run $crate/tests/cpp.cc clang++ -std=c++17 -O2
$crate/tests/vectors.py >"$scratch/vectors.c"
run "$scratch/vectors.c" gcc -std=c11 -Wno-overlength-strings

sed -n '/^```c$/,/^```$/{/^```$/q;/^```/!p}' docs/c.md | diff $crate/example/receipt.c -
cc -O2 -s -Wl,--gc-sections -I$crate/include $crate/example/receipt.c "$library" -pthread -ldl -o "$scratch/receipt"
example "by cc" "$scratch/receipt"
for shared in OFF ON; do
    cmake -S $crate/example -B "$scratch/cmake" -DCMAKE_C_FLAGS=-fsanitize=address \
        -DPLATEN_SHARED=$shared "-DPLATEN_TARGET_DIR=$target" >/dev/null
    cmake --build "$scratch/cmake" >/dev/null
    example "by CMake with PLATEN_SHARED=$shared" "$scratch/cmake/receipt"
done

echo 'int main(void) {}' | cc -O2 -s -x c - -o "$scratch/empty"
echo "The static library adds $(($(stat -c %s "$scratch/receipt") - $(stat -c %s "$scratch/empty"))) bytes to a stripped program."
