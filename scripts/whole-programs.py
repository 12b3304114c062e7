#!/usr/bin/env python3
"""Times four crates at their own job, with and without platen-compat's one line.

Each crate is copied from the registry to target/crates, and bench/programs has its job. The script
fails unless both versions print the same bytes. bench/README.md describes the method.
"""

import argparse
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from support import programs, registry
from support.programs import CRATES, Program

T = TypeVar("T")

TIMED_ROUNDS = 15
COUNTED_RUNS = 20

# A figure without the line, and with it.
Pair = tuple[float, float]


def speedups(pairs: list[Pair]) -> list[str]:
    """A column of the table: a cell for each crate, and then the mean."""
    mean = statistics.geometric_mean(old / new for old, new in pairs)
    cells = [f"{old:,.0f} → {new:,.0f} ({old / new:.2f}×)" for old, new in pairs]
    return [*cells, f"**{mean:.2f}×**"]


def increases(pairs: list[Pair]) -> list[str]:
    mean = statistics.geometric_mean(new / old for old, new in pairs)
    return [*(registry.change(old, new, 2) for old, new in pairs), f"**{mean - 1:+.0%}**"]


def least(rounds: int, pair: tuple[T, T], measure: Callable[[T], float]) -> Pair:
    """The least figure of each side. They take turns, so that both meet the same machine."""
    figures = [(measure(pair[0]), measure(pair[1])) for _ in range(rounds)]
    return min(old for old, _ in figures), min(new for _, new in figures)


def wall_seconds(run: Callable[[], object]) -> float:
    start = time.perf_counter()
    run()
    return time.perf_counter() - start


def microseconds(
    pair: tuple[Path, Path], runs: int, clock: Callable[[Callable[[], object]], float]
) -> Pair:
    """The time of one run of the job, less that of starting the program and reading its input."""
    idle = least(TIMED_ROUNDS, pair, lambda program: clock(lambda: programs.run(program, 0)))
    busy = least(TIMED_ROUNDS, pair, lambda program: clock(lambda: programs.run(program, runs)))
    return (busy[0] - idle[0]) / runs * 1e6, (busy[1] - idle[1]) / runs * 1e6


def instructions(program: Path) -> float:
    """Those of one run of the job. The profile stays, for `callgrind_annotate`."""
    profile = registry.SCRATCH / f"{program.name}.callgrind"
    callgrind = ["valgrind", "--quiet", "--tool=callgrind", "--toggle-collect=profiled_runs"]
    command = [*callgrind, f"--callgrind-out-file={profile}", str(program), str(COUNTED_RUNS)]
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return int(re.findall(r"^totals: (\d+)", profile.read_text(), re.MULTILINE)[0]) / COUNTED_RUNS


def build_seconds(pair: tuple[Program, Program], profile: str, rounds: int) -> Pair:
    for program in pair:
        program.build(profile)
    return least(rounds, pair, lambda program: program.library_seconds(profile))


def prepare(name: str) -> tuple[tuple[Program, Program], tuple[Path, Path]]:
    """Builds both versions for release, and checks that they print the same."""
    before, after = Program(name, "std"), Program(name, "compat")
    if not registry.add_line(after.library):
        sys.exit(f"{name} has no call for the line to take over")
    built = before.build("release"), after.build("release")
    expected, found = (programs.run(program, 0) for program in built)
    if not expected or found != expected:
        sys.exit(
            f"{name} prints other text with the line: compare `{built[0]} 0` and `{built[1]} 0`"
        )
    return (before, after), built


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("crates", nargs="*", help=f"some of {', '.join(CRATES)}; all by default")
    parser.add_argument(
        "-i", "--instructions", action="store_true", help="count with callgrind, in place of timing"
    )
    parser.add_argument(
        "--builds", type=int, default=3, metavar="N", help="time each build N times; 0 skips them"
    )
    options = parser.parse_args()
    names = registry.choose(options.crates, CRATES)
    packages, built = zip(*map(prepare, names))

    table: dict[str, list[str]] = {}
    if options.instructions:
        counts = [(instructions(before), instructions(after)) for before, after in built]
        table["job, instructions"] = speedups(counts)
    else:
        for label, clock in ("wall", wall_seconds), ("processor", registry.processor_seconds):
            times = [
                microseconds(pair, CRATES[name].runs, clock) for name, pair in zip(names, built)
            ]
            table[f"job, {label} µs"] = speedups(times)
    if options.builds > 0:
        for label, profile in ("release", "release"), ("debug", "dev"):
            times = [build_seconds(pair, profile, options.builds) for pair in packages]
            table[f"{label} build, s"] = increases(times)

    registry.print_heading("crate", *table)
    labels = [f"{name} {CRATES[name].version}" for name in names] + ["**geometric mean**"]
    for row in zip(labels, *table.values()):
        registry.print_row(row)
    print("\nEach job prints the same bytes with the line as without it.")


if __name__ == "__main__":
    main()
