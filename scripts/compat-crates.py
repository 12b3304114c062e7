#!/usr/bin/env python3
"""Adds platen-compat's one line to well-known crates, and compares them before and after.

    scripts/compat-crates.py            every crate
    scripts/compat-crates.py semver     some of them

Each crate is copied from the registry to target/crates. The line goes into its library and into
those of its tests that format. The script fails unless every test has the same result as before and
the compiler has no new warning. It prints the processor time to build the library, and the size of
one of its test programs, built for release and stripped.
"""

import os
import sys
from pathlib import Path
from typing import NamedTuple

from support import registry

# The test program that is weighed, where it is not the library's.
WEIGHED = {"semver": "--test=test_version_req"}


class Findings(NamedTuple):
    warnings: list[str]
    results: registry.Results
    debug_seconds: float
    release_seconds: float
    kibibytes: float


def build_seconds(folder: Path, *profile: str) -> float:
    """The least processor time of three builds of the library alone."""
    registry.cargo(folder, "build", *profile)
    return min(registry.rebuild_seconds(folder, folder, *profile) for _ in range(3))


def examine(folder: Path, weighed: str) -> Findings:
    built = registry.messages(folder, "test", "--tests", "--no-run")
    strip = "--config=profile.release.strip=true"
    released = registry.messages(folder, "test", "--release", strip, "--no-run", weighed)
    program = next(each["executable"] for each in released if each.get("executable"))
    return Findings(
        warnings=sorted(each["message"]["message"] for each in built if "message" in each),
        results=registry.test_results(folder, "--tests"),
        debug_seconds=build_seconds(folder),
        release_seconds=build_seconds(folder, "--release", strip),
        kibibytes=os.path.getsize(program) / 1024,
    )


def compare(name: str) -> list[str]:
    """Prints the crate's row, and gives its differences."""
    version = registry.SMALL_CRATES[name]
    folders = [registry.SCRATCH / variant / name for variant in ("std", "compat")]
    for folder in folders:
        registry.copy(name, version, folder)
    calls = registry.add_line(folders[1])
    before, after = (examine(folder, WEIGHED.get(name, "--lib")) for folder in folders)

    registry.print_row(
        [
            f"{name} {version}",
            calls,
            registry.passes(after.results),
            registry.change(before.debug_seconds, after.debug_seconds, 2),
            registry.change(before.release_seconds, after.release_seconds, 2),
            registry.change(before.kibibytes, after.kibibytes, 0),
        ]
    )
    faults = registry.test_faults(name, before.results, after.results)
    if before.warnings != after.warnings:
        faults.append(f"{name}: other warnings: {set(before.warnings) ^ set(after.warnings)}")
    return faults


def main() -> None:
    names = registry.choose(sys.argv[1:], registry.SMALL_CRATES)
    builds = ("debug build, s", "release build, s")
    registry.print_heading("crate", "calls", "tests that pass", *builds, "program, KiB")
    if faults := [each for name in names for each in compare(name)]:
        sys.exit("\n".join(faults))
    print("\nEvery test has the same result as before, and there is no new warning.")


if __name__ == "__main__":
    main()
