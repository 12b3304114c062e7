#!/usr/bin/env bash
# Tests platen from C and C++, under AddressSanitizer, and compares its ABI with
# crates/platen-c/abi.txt. It needs Linux, and on Debian installs the tools that are missing.
#
#   scripts/c.sh             the everyday checks
#   scripts/c.sh --write     the same, but records the ABI first
#   scripts/c.sh --all       every compiler, standard and way to install
#   scripts/c.sh --sanitize  the tests, with the library itself under AddressSanitizer
#   scripts/c.sh --costs     size and compile time, beside {fmt}, which pip fetches
set -euo pipefail
cd "$(dirname "$0")/.."

crate=$PWD/crates/platen-c
target=$(realpath -m "${CARGO_TARGET_DIR:-target}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
library=$scratch/libplaten_c.a

strict=(-Wall -Wextra -pedantic -Werror "-I$crate/include" "-I$crate/tests")
sanitized=(-g1 "-fsanitize=address,undefined" -fno-sanitize-recover=all)

# The sanitizer leaves the stack of a cancelled thread poisoned, and then trips on it itself.
export ASAN_OPTIONS=use_sigaltstack=0

fail() {
    echo "$*" >&2
    exit 1
}

has_tools() {
    type gcc g++ clang clang++ cmake make pkg-config python3 &&
        echo 'int main(void) {}' | clang -fsanitize=address -x c - -o "$scratch/probe"
} &>/dev/null

install_tools() {
    local apt=(apt-get -qq -o DPkg::Lock::Timeout=300)
    ((EUID == 0)) || apt=(sudo "${apt[@]}")
    "${apt[@]}" update
    "${apt[@]}" install --no-install-recommends g++ clang libclang-rt-dev cmake make pkg-config python3 >/dev/null
}

# Builds the test $1 with the command that follows it, and runs it.
run() {
    echo "+ ${*:2} ${1##*/}"
    "$2" "${sanitized[@]}" "${@:3}" "${strict[@]}" "$(cd "$crate/tests" && realpath "$1")" \
        -x none "$library" -pthread -o "$scratch/test"
    "$scratch/test"
}

# Checks that the command after $1 fails, with a message that matches $1.
refuses() {
    if "${@:2}" "${strict[@]}" -fsyntax-only 2>"$scratch/error" || ! grep -qE -e "$1" "$scratch/error"; then
        fail "${*:2} does not fail with: $1"
    fi
}

# Checks what the compiler says of calls.
diagnostics() {
    echo "+ $* on wrong calls"
    local argument call=("$@" "$crate/tests/diagnosed.c")
    "$@" "${strict[@]}" -fsyntax-only -Wconversion -Wshadow -DARGUMENT='1, 2.0, "three"' "$crate/tests/refused.c"
    for argument in point '&point' numbers 1.0L 'L"wide"' main; do
        refuses 'platen.cannot.format.this.type' "$@" "-DARGUMENT=$argument" "$crate/tests/refused.c"
    done
    refuses 'Werror.*format' "${call[@]}" -DPLATEN_CHECK_PRINTF '-DCALL=platen_snprintf(text, 8, "%d %s", 1.5)'
    "${call[@]}" "${strict[@]}" -fsyntax-only -DPLATEN_CHECK_PRINTF '-DCALL=platen_fprintf(stdout, "%d", 1)'
    if [[ $1 == *++ ]]; then
        "${call[@]}" "${strict[@]}" -fsyntax-only -DPLATEN_CHECK_PRINTF '-DCALL=platen_fprintf(stdout, std::string("%d"), 1)'
        refuses 'will dangle' "${call[@]}" '-DCALL=platen_make_arg(std::to_string(1)).size'
        refuses 'cannot format this type' "${call[@]}" '-DCALL=platen_print(stdout, "{}", std::wstring())'
        refuses 'cannot format this type' "${call[@]}" '-DCALL=platen_print(stdout, "{}", once())'
    else
        refuses 'at most 32 arguments' "${call[@]}" '-DCALL=platen_print(stdout, "", EIGHT, EIGHT, EIGHT, EIGHT, 9)'
        refuses 'at most 32 arguments' "${call[@]}" '-DCALL=platen_print(stdout, "", 0, 0, 0, 0, 0, 0, 0, EIGHT, EIGHT, EIGHT, EIGHT)'
    fi
}

abi() {
    local kinds
    kinds=$(sed -nE 's/^ *(PLATEN_(KIND|UNIT|SHAPE)_[A-Z0-9_]*) = .*/KIND(\1);/p' "$crate/include/platen.h" | tr -d '\n')
    gcc -std=c11 "${strict[@]}" "-DKINDS=$kinds" "$crate/tests/abi.c" -o "$scratch/abi"
    "$scratch/abi"
    nm --dynamic --defined-only "$target/c/libplaten_c.so" | awk '{ print "exported: " $3 }' | LC_ALL=C sort
}

# The archive defines only our names, and leaves libm and another Rust library alone.
linking() {
    echo "+ beside libm and another Rust library"
    nm --extern-only --defined-only "$library" | awk 'NF == 3 { print "exported: " $3 }' | LC_ALL=C sort |
        diff - <(grep '^exported' "$crate/abi.txt")
    local other=$scratch/libneighbour.a
    rustc --edition 2024 --crate-type staticlib "$crate/tests/neighbour/lib.rs" -o "$other"
    gcc -std=c11 "${strict[@]}" -c "$crate/tests/link.c" -o "$scratch/link.o"
    # The other library has a sqrt of its own, so libm comes before it.
    gcc "$scratch/link.o" "$library" -lm "$other" -pthread -ldl -o "$scratch/test"
    "$scratch/test"
    gcc "$scratch/link.o" -lm "$other" "$library" -pthread -ldl -o "$scratch/test"
    "$scratch/test"
}

# Prints the block of the manual that starts with the nth ```$1, where n is $2.
block() {
    awk -v start="\`\`\`$1" -v nth="$2" '/^```$/ { on = 0 } on; $0 == start && ++n == nth { on = 1 }' docs/c.md
}

# Runs the program $1, which must print what the manual's nth text does, where n is $2.
prints() {
    "$1" | diff - <(block text "$2")
}

examples() {
    echo "+ the manual's examples"
    block c 1 | diff "$crate/example/receipt.c" -
    block c 2 | diff "$crate/example/log.c" -
    block cpp 1 | diff "$crate/example/report.cc" -
    gcc "${strict[@]}" "$crate/example/log.c" "$library" -pthread -o "$scratch/test"
    prints "$scratch/test" 2
}

# Runs a command, and shows its output only if it fails.
quietly() {
    "$@" >"$scratch/log" 2>&1 || fail "$(cat "$scratch/log")"
}

# Builds and runs a project outside the checkout, with the compilers $1 and $2 and further options.
consume() {
    local project=$scratch/consumer
    rm -rf "$project"
    cp -r "$crate/tests/consumer" "$project"
    cp "$crate"/example/{receipt.c,report.cc} "$project"
    CC=$1 CXX=$2 quietly cmake -S "$project" -B "$project/build" "${@:3}"
    quietly cmake --build "$project/build"
    prints "$project/build/receipt" 1
    prints "$project/build/report-11" 3
    prints "$project/build/report-20" 3
}

# Installs with PLATEN_SHARED=$1, moves the result, and uses it with each compiler that follows.
installed() {
    local prefix=$scratch/moved-$1 cc version flags
    quietly cmake -S . -B "$scratch/build" "-DPLATEN_SHARED=$1" "-DPLATEN_TARGET_DIR=$target"
    quietly cmake --build "$scratch/build"
    quietly cmake --install "$scratch/build" --prefix "$scratch/prefix"
    mv "$scratch/prefix" "$prefix"
    local folder
    folder=$(dirname "$(find "$prefix" -name pkgconfig)")
    version=$(sed -n 's/^version = "\(.*\)"$/\1/p' Cargo.toml)
    PKG_CONFIG_PATH=$folder/pkgconfig pkg-config --exact-version "$version" platen
    echo 'PLATEN_VERSION_MAJOR.PLATEN_VERSION_MINOR.PLATEN_VERSION_PATCH' |
        gcc -E -P -include "$prefix/include/platen.h" - | tail -1 | tr -d ' ' | diff - <(echo "$version")
    read -ra flags < <(PKG_CONFIG_PATH=$folder/pkgconfig pkg-config --cflags --libs platen)

    for cc in "${@:2}"; do
        echo "+ installed with PLATEN_SHARED=$1, and used by $cc"
        consume "$cc" "${cc%cc}++" "-DCMAKE_PREFIX_PATH=$prefix"
        "$cc" -std=c11 "$crate/example/receipt.c" "${flags[@]}" -o "$scratch/test"
        LD_LIBRARY_PATH=$folder prints "$scratch/test" 1
    done
    if [[ $1 == ON ]]; then
        readelf -d "$scratch/test" | grep -F '[libplaten_c.so.0]' >/dev/null || fail "The SONAME is missing."
    else
        cmp <(nm -g "$library") <(nm -g "$folder/libplaten_c.a")
    fi
}

vectors() {
    "$crate/tests/vectors.py" >"$scratch/vectors.c"
    run "$scratch/vectors.c" "$@" -std=c11 -Wno-overlength-strings
}

everyday() {
    abi | diff "$crate/abi.txt" - || fail "The ABI has changed. If no line is lost, record it with --write."
    linking
    diagnostics gcc -std=c11
    diagnostics clang++ -std=c++11 -x c++
    run arguments.c gcc -std=c11
    run arguments.c clang++ -std=c++11 -x c++
    run calls.c gcc -std=c11
    run calls.c clang -std=c11
    run output.c gcc -std=c11 -O1
    run memory.c gcc -std=c11 -fno-sanitize=all
    run cpp.cc g++ -std=c++11
    run namespace.cc clang++ -std=c++17
    vectors gcc
    examples
    installed OFF gcc
}

everything() {
    local cc cxx standard test shared
    for cc in gcc clang; do
        cxx=${cc%cc}++
        diagnostics $cc -std=c11
        for test in arguments.c calls.c output.c; do run $test $cc -std=c11 -O2; done
        for standard in 11 17 20; do
            diagnostics "$cxx" -std=c++$standard -x c++
            for test in arguments.c calls.c cpp.cc namespace.cc; do run $test "$cxx" -std=c++$standard -x c++; done
        done
        run namespace.cc "$cxx" -std=c++20 -O2 -fno-sanitize=all
    done

    echo "+ with no exceptions"
    g++ "${strict[@]}" -fno-exceptions -x c++ '-DCALL=(platen::println("{"), 0)' "$crate/tests/diagnosed.c" \
        -x none "$library" -o "$scratch/test"
    if ("$scratch/test" || exit) 2>"$scratch/error" || ! grep -q 'not closed' "$scratch/error"; then
        fail "An error does not abort with its message."
    fi

    rm -r "$scratch/moved-OFF"
    for shared in OFF ON; do
        installed $shared gcc clang
        for cc in gcc clang; do
            echo "+ fetched with PLATEN_SHARED=$shared, and used by $cc"
            consume $cc "${cc%cc}++" "-DCHECKOUT=$PWD" -DPLATEN_SHARED=$shared "-DPLATEN_TARGET_DIR=$target"
        done
        quietly cmake -S "$crate/example" -B "$scratch/example" -DPLATEN_SHARED=$shared "-DPLATEN_TARGET_DIR=$target"
        quietly cmake --build "$scratch/example"
        prints "$scratch/example/receipt" 1
    done

    echo "+ the last release's header and tests"
    git archive a9c6194 crates/platen-c/{include,tests} | tar -x -C "$scratch"
    strict=("-I$scratch/crates/platen-c/include")
    for test in arguments.c output.c cpp.cc; do
        run "$scratch/crates/platen-c/tests/$test" "$([[ $test == *.cc ]] && echo g++ || echo gcc)"
    done
}

# The run time is rustc's, since the C compiler's may be too old for the library.
sanitize() {
    local host
    host=$(rustc --print host-tuple)
    RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Zsanitizer=address CFLAGS=-fsanitize=address CC=clang \
        cargo rustc --locked --package platen-c --crate-type staticlib --profile c \
        --target "$host" --target-dir "$target/sanitize"
    library=$target/sanitize/$host/c/libplaten_c.a
    nm "$library" 2>/dev/null | grep __asan_report_load >/dev/null || fail "The library is not instrumented."
    sanitized=(-g1 -fsanitize=address -fno-sanitize-link-runtime
        "-Wl,--whole-archive,$(echo "$(rustc --print target-libdir)"/librustc-*_rt.asan.a),--no-whole-archive")
    for test in arguments.c calls.c output.c; do run $test clang -std=c11 -lm; done
    for test in cpp.cc namespace.cc; do run $test clang++ -std=c++17; done
    vectors clang -lm
}

# Prints how many bytes the command's program has, when it is optimised and stripped.
size_of() {
    "$@" -O2 -s -Wl,--gc-sections -o "$scratch/sized"
    stat -c %s "$scratch/sized"
}

# Prints the best of three times, in seconds, that the command takes.
time_of() {
    local TIMEFORMAT=%R
    for _ in 1 2 3; do { time "$@"; } 2>&1; done | sort -n | sed -n 1p
}

costs() {
    local fmt=$scratch/fmt/cmeel.prefix five=$crate/tests/five_calls.cc empty options
    python3 -m pip install --quiet --no-deps --only-binary :all: --target "$scratch/fmt" cmeel-fmt==12.2.0
    echo 'int main(void) {}' >"$scratch/empty.c"
    empty=$(size_of gcc "$scratch/empty.c")
    echo "Bytes added to a stripped program:"
    echo "  receipt.c: $(($(size_of gcc "-I$crate/include" "$crate/example/receipt.c" "$library") - empty))"
    echo "  log.c, which has a time: $(($(size_of gcc "-I$crate/include" "$crate/example/log.c" "$library") - empty))"
    echo "  five_calls.cc: $(($(size_of g++ "-I$crate/include" "$five" "$library") - empty))"
    echo "  five_calls.cc with {fmt}: $(($(size_of g++ "-I$fmt/include" -DWITH_FMT -DFMT_HEADER_ONLY "$five") - empty))"
    echo "Seconds to compile five_calls.cc, with platen.h and with fmt/format.h:"
    for options in {g++,clang++}" -std=c++17 "-O{0,2}; do
        read -ra command <<<"$options -c $five -o $scratch/five.o"
        echo "  $options: $(time_of "${command[@]}" "-I$crate/include") $(time_of "${command[@]}" "-I$fmt/include" -DWITH_FMT)"
    done
}

has_tools || install_tools
if [[ ${1-} == --sanitize ]]; then
    sanitize
    exit
fi
# CMake names the compiler too, and cargo would build again if the names differed.
CC=$(command -v cc) cargo build --locked --package platen-c --profile c
[[ ${1-} == --write ]] && abi >"$crate/abi.txt"
"$crate/seal.sh" "$target/c/libplaten_c.a" "$library"

case ${1-} in
"" | --write) everyday ;;
--all)
    everyday
    everything
    ;;
--costs) costs ;;
*) fail "usage: $0 [--write | --all | --sanitize | --costs]" ;;
esac
