#!/bin/sh
# Copies the static library that cargo has built, and hides every name in it but platen's own.
#
#   seal.sh FROM.a TO.a
#
# Rust puts its run time in every static library. That includes a sqrt, a cbrt and some thirty other
# functions, which would silently replace libm's. This is for ELF systems. To cross-compile, set LD,
# OBJCOPY and AR.
set -eu
[ $# -eq 2 ] || { echo "usage: $0 FROM.a TO.a" >&2; exit 2; }

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
names=$(sed -n 's/^exported: //p' "$(dirname "$0")/abi.txt")

# lld learns the processor only from an object.
"${AR:-ar}" p "$1" "$("${AR:-ar}" t "$1" | grep -m1 '^platen_c')" >"$scratch/first.o"
# One object, of only what platen's functions need. What they need of the run time is now inside.
# shellcheck disable=SC2046,SC2086
"${LD:-ld}" -r --gc-sections $(printf ' -u %s' $names) -o "$scratch/platen.o" "$scratch/first.o" "$1"
# The linker would merge a section group with one of its name from another Rust library.
# shellcheck disable=SC2046,SC2086
"${OBJCOPY:-objcopy}" $(printf ' --keep-global-symbol=%s' $names) --strip-debug \
    --remove-section=.group --remove-section=.llvmbc --remove-section=.llvmcmd "$scratch/platen.o"
"${AR:-ar}" crs "$scratch/sealed.a" "$scratch/platen.o"
mv "$scratch/sealed.a" "$2"
