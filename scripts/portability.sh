#!/usr/bin/env bash
# Checks what the everyday tests cannot: the oldest supported compiler, a 32-bit big-endian
# processor, and the vector code for Arm.
#
#   scripts/portability.sh                 all three
#   scripts/portability.sh powerpc         some of: msrv, powerpc, aarch64
#
# Needs Debian 12 (see toolchains.sh) with qemu-user, gcc-powerpc-linux-gnu,
# libc6-dev-powerpc-cross, gcc-aarch64-linux-gnu and libc6-dev-arm64-cross.
set -euo pipefail
cd "$(dirname "$0")/.."

# Apart from the usual builds, which another compiler would make stale.
builds=${CARGO_TARGET_DIR:-$PWD/target}/portability

msrv() {
    local version
    version=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
    local build=(scripts/toolchains.sh "$version" cargo build --locked --target-dir "$builds/msrv")
    "${build[@]}" --workspace --all-features
    "${build[@]}" --package platen --no-default-features
    "${build[@]}" --package platen --no-default-features --features alloc
}

# Runs the conformance vectors, and the unit tests, which hold vector code against portable code.
emulate() {
    local architecture=$1 emulator=$2 processor=$3
    local target=$architecture-unknown-linux-gnu linker=$architecture-linux-gnu-gcc
    for tool in "$linker" "$emulator"; do
        command -v "$tool" >/dev/null || { echo "$tool is not installed; see $0" >&2; exit 1; }
    done
    # `small` replaces the kernels that differ from one processor to the next, so it stays off.
    local features
    features=$(sed -n '/^\[features\]/,/^\[/s/^\([a-z0-9_-]*\) = .*/\1/p' crates/platen/Cargo.toml |
        grep -vx small | paste -sd,)
    RUSTC_BOOTSTRAP=1 scripts/toolchains.sh 1.96 cargo test --locked -Zbuild-std \
        --target "$target" --target-dir "$builds/emulated" \
        --config "target.$target.linker='$linker'" \
        --config "target.$target.runner='$emulator -cpu $processor -L /usr/$architecture-linux-gnu'" \
        --package platen --features "$features" --lib --test conformance
}

(($#)) || set -- msrv powerpc aarch64
for part in "$@"; do
    case $part in
    msrv) msrv ;;
    powerpc) emulate powerpc qemu-ppc g4 ;;
    # qemu's default processor signs pointers, which is slow to emulate.
    aarch64) emulate aarch64 qemu-aarch64 cortex-a72 ;;
    *)
        echo "usage: $0 [msrv] [powerpc] [aarch64]" >&2
        exit 2
        ;;
    esac
    echo "$part: passed"
done
