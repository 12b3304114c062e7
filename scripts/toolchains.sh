#!/usr/bin/env bash
# Runs a command with one of Debian's Rust toolchains, which come with the sources of the standard
# library and so can build for any target.
#
#   scripts/toolchains.sh                          fetch every version
#   scripts/toolchains.sh 1.85 cargo test          fetch 1.85 if need be, and run the command with it
#
# Nothing is installed. Each version is unpacked into a folder of its own under
# $PLATEN_TOOLCHAINS (default: ~/.cache/platen/toolchains), and only the command sees it.
# Needs Debian 12 after `apt-get update`.
set -euo pipefail

versions=(1.85 1.96)
cache=${PLATEN_TOOLCHAINS:-${XDG_CACHE_HOME:-$HOME/.cache}/platen/toolchains}

fetch() (
    version=$1
    mkdir -p "$cache"
    exec 9>"$cache/lock"
    flock 9
    [[ -d $cache/$version ]] && exit

    release=$(apt-cache madison rustc-web | awk -v v="$version." 'index($3, v) == 1 && !n++ { print $3 }')
    if [[ -z $release ]]; then
        echo "apt knows no rustc-web $version; is this Debian 12, and has \`apt-get update\` run?" >&2
        exit 1
    fi
    packages=(rustc-web cargo-web rust-web-src libstd-rust-web-dev "libstd-rust-web-$version")
    packages=("${packages[@]/%/=$release}")
    # The shared libraries that these need and the system lacks.
    libraries=$(apt-get install --simulate --no-install-recommends "${packages[@]}" |
        awk '$1 == "Inst" && $2 ~ /^lib/ && $2 !~ /^libstd-rust/ { print $2 }')

    echo "Fetching Rust $release into $cache/$version" >&2
    scratch=$(mktemp -d "$cache/fetch.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    cd "$scratch"
    # shellcheck disable=SC2086
    apt-get download -qq "${packages[@]}" $libraries >&2
    for deb in *.deb; do dpkg -x "$deb" root; done
    mv root "$cache/$version"
)

if (($# == 0)); then
    for version in "${versions[@]}"; do fetch "$version"; done
    echo "$cache"
    exit
fi
if (($# == 1)); then
    echo "usage: $0 [VERSION COMMAND...], where VERSION is one of: ${versions[*]}" >&2
    exit 2
fi

fetch "$1"
root=$cache/$1
shift

# Debian's rustc has no rust-lld, which bare-metal targets link with: borrow the usual toolchain's.
linkers=$(dirname "$(rustc --print target-libdir)")/bin
multiarch=$(gcc -print-multiarch)
export PATH=$root/usr/bin:$PATH:$linkers
export LD_LIBRARY_PATH=$root/usr/lib/$multiarch:$root/lib/$multiarch:$root/usr/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
export RUSTC=$root/usr/bin/rustc RUSTDOC=$root/usr/bin/rustdoc
exec "$@"
