#!/usr/bin/env python3
"""Replaces the formatting macros of well-known crates with platen's own, and compares them.

    scripts/platen-crates.py            every crate
    scripts/platen-crates.py naga       some of them

Each crate is copied from the registry to target/crates. Every `format!`, `write!`, `print!` and so
on becomes `platen::format!` and so on, and the strings change only as docs/migrating.md says. The
script fails unless the crate then compiles, and, where it has them, its job in bench/programs prints
the same bytes and its tests have the same results.
"""

import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

from support import migration, programs, registry
from support.programs import Program

# These have no job, and are only compiled. They add messages for users, and many error paths.
COMPILED = {"bindgen": "0.73.2", "cc": "1.15.0", "clap_builder": "4.6.10", "regex-syntax": "0.8.12"}
# The tests of these need files that the registry lacks, or dependencies that take long to build.
UNTESTED = ("codespan-reporting", "naga", *COMPILED)

VERSIONS = {name: crate.version for name, crate in programs.CRATES.items()}
VERSIONS |= registry.SMALL_CRATES | COMPILED
# It writes to a type that has `write_fmt` but neither of std's traits. See docs/limits.md.
del VERSIONS["nu-ansi-term"]


def diagnostics(folder: Path, arguments: list[str]) -> list[dict[str, Any]]:
    said = registry.messages(folder, "check", "--keep-going", *arguments, check=False)
    return [each["message"] for each in said if "message" in each]


def rewrite(folder: Path) -> tuple[int, int]:
    """Gives the number of calls, and of fields that changed."""
    registry.depend_on(folder, "platen")
    # A build script may include some of the library's files.
    if (folder / "build.rs").exists():
        registry.depend_on(folder, "platen", "build-dependencies")
    calls = fields = 0
    for file in [*registry.library_files(folder), *folder.glob("tests/**/*.rs")]:
        text, more_calls, more_fields = migration.to_platen(file.read_bytes().decode())
        file.write_bytes(text.encode())
        calls, fields = calls + more_calls, fields + more_fields
    return calls, fields


def heed_warnings(folder: Path, found: list[dict[str, Any]]) -> int:
    """Adds the `f` that platen's warning about a float's precision asks for. Counts the fields."""
    warned = defaultdict(list)
    for diagnostic in found:
        if "significant digits" in diagnostic["message"]:
            for span in registry.backtrace(diagnostic["spans"][0]):
                warned[folder / span["file_name"]].append(span["byte_start"])
    total = 0
    for file in filter(lambda file: file.is_relative_to(folder), warned):
        data = file.read_bytes()
        offsets = [len(data[:byte].decode()) for byte in warned[file]]
        text, fields = migration.with_decimals(data.decode(), offsets)
        file.write_bytes(text.encode())
        total += fields
    return total


def compare(name: str) -> list[str]:
    """Prints the crate's row, and gives its faults."""
    jobs = [Program(name, variant) for variant in ("std", "platen") if name in programs.CRATES]
    before, after = (registry.SCRATCH / variant / name for variant in ("std", "platen"))
    if not jobs:
        for folder in before, after:
            registry.copy(name, VERSIONS[name], folder)
    features = ",".join(programs.CRATES[name].features) if jobs else ""
    targets = [f"--features={features}", "--lib", *([] if name in UNTESTED else ["--tests"])]

    calls, fields = rewrite(after)
    if not calls:
        return [f"{name}: no call was found"]
    found = diagnostics(after, targets)
    if decimals := heed_warnings(after, found):
        found = diagnostics(after, targets)
    faults = sorted({each["rendered"] for each in found if each["level"] == "error"})
    row = [f"{name} {VERSIONS[name]}", calls, fields + decimals, len(faults)]
    if faults:
        registry.print_row([*row, "", ""])
        return faults

    output = tests = ""
    if jobs:
        expected, text = (programs.run(job.build("dev"), 0) for job in jobs)
        output = f"the same {len(text):,} bytes" if text == expected else "differs"
        faults += [] if text == expected else [f"{name}: the job prints other text"]
    if name not in UNTESTED:
        old, new = (registry.test_results(folder, "--tests") for folder in (before, after))
        tests = registry.passes(new)
        faults += registry.test_faults(name, old, new)
    registry.print_row([*row, output, tests])
    return faults


def main() -> None:
    names = registry.choose(sys.argv[1:], VERSIONS)
    registry.print_heading("crate", "calls", "fields changed", "errors", "job", "tests that pass")
    if faults := [each for name in names for each in compare(name)]:
        sys.exit("\n".join(faults))
    print("\nNo call needs another edit, and every job and test has the same result as before.")


if __name__ == "__main__":
    main()
