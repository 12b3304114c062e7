#!/usr/bin/env bash
# Checks what the everyday tests cannot: the oldest supported compiler, a 32-bit big-endian
# processor, the vector code for Arm, a 16-bit processor, and the consoles of Windows.
#
#   scripts/portability.sh                 all five
#   scripts/portability.sh powerpc         some of: msrv, powerpc, aarch64, msp430, windows
#
# Needs Debian 12 (see toolchains.sh), and for some parts more packages:
#
#   powerpc    qemu-user gcc-powerpc-linux-gnu libc6-dev-powerpc-cross
#   aarch64    qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross
#   msp430     mspdebug
#   windows    wine wine64 gcc-mingw-w64-x86-64-win32
set -euo pipefail
cd "$(dirname "$0")/.."

# Apart from the usual builds, which another compiler would make stale.
builds=${CARGO_TARGET_DIR:-$PWD/target}/portability

require() {
    for tool in "$@"; do
        command -v "$tool" >/dev/null || { echo "$tool is not installed; see $0" >&2; exit 1; }
    done
}

# A compiler that can build the standard library for any target.
cross=(env RUSTC_BOOTSTRAP=1 scripts/toolchains.sh 1.96)

msrv() {
    local version
    version=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
    local build=(scripts/toolchains.sh "$version" cargo build --locked --target-dir "$builds/msrv")
    "${build[@]}" --workspace --all-features
    "${build[@]}" --package platen --no-default-features
    "${build[@]}" --package platen --no-default-features --features alloc
}

# Runs the conformance vectors, the tests of rows, and the unit tests, which hold vector code against portable code.
emulate() {
    local architecture=$1 emulator=$2 processor=$3
    local target=$architecture-unknown-linux-gnu linker=$architecture-linux-gnu-gcc
    require "$linker" "$emulator"
    # `small` replaces the kernels that differ from one processor to the next, so it stays off.
    local features
    features=$(sed -n '/^\[features\]/,/^\[/s/^\([a-z0-9_-]*\) = .*/\1/p' crates/platen/Cargo.toml |
        grep -vx small | paste -sd,)
    "${cross[@]}" cargo test --locked -Zbuild-std \
        --target "$target" --target-dir "$builds/emulated" \
        --config "target.$target.linker='$linker'" \
        --config "target.$target.runner='$emulator -cpu $processor -L /usr/$architecture-linux-gnu'" \
        --package platen --features "$features" --lib --test conformance --test rows
}

# Runs the programs in scripts/msp430 in a simulator.
msp430() {
    require mspdebug
    local target=msp430-none-elf package=$PWD/scripts/msp430 report=$builds/msp430/report
    local options=(--release "-Zbuild-std=core,alloc" --target "$target" --target-dir "$builds/msp430"
        --config "target.$target.linker='rust-lld'"
        --config "target.$target.rustflags=['-Clink-arg=-T$package/link.x']")
    # rustc calls rust-lld in a way that it takes only under this name.
    local linker program
    linker=$(dirname "$(rustc --print target-libdir)")/bin/gcc-ld/ld.lld
    address() { nm "$program" | awk -v name="$1" '$3 == name { print "0x" $1 }'; }

    for source in "$package"/src/bin/*.rs; do
        program=$builds/msp430/$target/release/$(basename "$source" .rs)
        "${cross[@]}" cargo rustc "${options[@]}" --manifest-path "$package/Cargo.toml" \
            --bin "${program##*/}" -- -Clink-arg=--gc-sections -Clinker="$linker"
        rm -f "$report"
        timeout 300 mspdebug -q sim "prog $program" "set 0 $(address start)" \
            "setbreak $(address stop)" run "save_raw $(address REPORT) 100 $report" >/dev/null
        grep -q '^passed' "$report" || { echo "$source: $(cat "$report")" >&2; exit 1; }
    done
    "${cross[@]}" cargo build "${options[@]}" --manifest-path "$package/Cargo.toml" \
        --lib --features platen/alloc,platen/unicode
}

# Runs the tests of colour under Wine, which makes a console of the terminal that `script` gives it.
windows() {
    local target=x86_64-pc-windows-gnu
    require wine x86_64-w64-mingw32-gcc script

    local beside_tests=$builds/windows/$target/debug/deps
    mkdir -p "$beside_tests"
    x86_64-w64-mingw32-gcc -Wall -Wextra -Werror -shared scripts/wine-random.c \
        -o "$beside_tests/bcryptprimitives.dll"

    local test=("${cross[@]}" cargo test --locked -Zbuild-std
        --target "$target" --target-dir "$builds/windows"
        --config "target.$target.runner='wine'"
        --package platen --test output -- --include-ignored color::)
    WINEPREFIX=$builds/windows/wine WINEDEBUG=-all SHELL=$BASH \
        script --quiet --return --command "${test[*]@Q}" /dev/null
}

(($#)) || set -- msrv powerpc aarch64 msp430 windows
for part in "$@"; do
    case $part in
    msrv) msrv ;;
    powerpc) emulate powerpc qemu-ppc g4 ;;
    # qemu's default processor signs pointers, which is slow to emulate.
    aarch64) emulate aarch64 qemu-aarch64 cortex-a72 ;;
    msp430) msp430 ;;
    windows) windows ;;
    *)
        echo "usage: $0 [msrv] [powerpc] [aarch64] [msp430] [windows]" >&2
        exit 2
        ;;
    esac
    echo "$part: passed"
done
