"""Copies crates from the registry to a scratch folder, and builds and tests them there."""

import json
import os
import re
import resource
import shutil
import subprocess
import sys
from collections.abc import Callable, Collection, Iterable, Iterator
from pathlib import Path
from typing import Any

from support import source

ROOT = Path(__file__).resolve().parents[2]
SCRATCH = ROOT / "target" / "crates"
TARGET = SCRATCH / "target"
SETTINGS = {
    "CARGO_TARGET_DIR": str(TARGET),
    "CARGO_INCREMENTAL": "0",
    "CARGO_TERM_COLOR": "never",
    # A compiler cache would make a rebuild look free.
    "RUSTC_WRAPPER": "",
}
LINE = "\n#[macro_use]\nextern crate platen_compat;\n"

# Crates that format, come with their tests, and build in a second or two.
SMALL_CRATES = {
    "getopts": "0.2.24",
    "humantime": "2.1.0",
    "nu-ansi-term": "0.46.0",
    "semver": "1.0.28",
    "target-lexicon": "0.12.16",
    "termcolor": "1.4.1",
    "xml-rs": "0.8.27",
}

# The name and the result of each test.
Results = list[tuple[str, str]]


def cargo(folder: Path, *arguments: str, check: bool = True) -> str:
    command = ["cargo", *arguments]
    done = subprocess.run(
        command, cwd=folder, env=os.environ | SETTINGS, capture_output=True, text=True, check=False
    )
    if check and done.returncode:
        sys.exit(f"{done.stderr}\n`{' '.join(command)}` failed in {folder}")
    return done.stdout


def messages(folder: Path, *arguments: str, check: bool = True) -> list[dict[str, Any]]:
    """What cargo says of the package in `folder`, and not of its dependencies."""
    lines = cargo(folder, *arguments, "--message-format=json", check=check).splitlines()
    said = map(json.loads, lines)
    own = [each for each in said if each.get("manifest_path") == str(folder / "Cargo.toml")]
    if not own:
        # It failed before it reached this package. This stops, and shows why.
        cargo(folder, *arguments)
    return own


def backtrace(span: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """A span of a compiler's message, and then each macro call that it came from, inmost first."""
    yield span
    if span["expansion"]:
        yield from backtrace(span["expansion"]["span"])


def fetch(name: str, version: str) -> Path:
    """The folder of the crate's sources, in cargo's own cache."""
    home = Path(os.environ.get("CARGO_HOME", Path.home() / ".cargo"))
    pattern = f"registry/src/*/{name}-{version}"
    if not any(home.glob(pattern)):
        cargo(home, "info", f"{name}@{version}")
    return next(home.glob(pattern))


def copy(name: str, version: str, folder: Path) -> None:
    """Makes `folder` a fresh copy of the crate, and a workspace of its own."""
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(fetch(name, version), folder, copy_function=shutil.copy2)
    (folder / "Cargo.lock").unlink(missing_ok=True)
    manifest = (folder / "Cargo.toml").read_text()
    # Only benchmarks need criterion, which takes long to build.
    manifest = re.sub(r"\[dev-dependencies\.criterion\]\n(?:(?!\[).*\n)*", "", manifest)
    (folder / "Cargo.toml").write_text(manifest + "\n[workspace]\n")


def library_files(folder: Path) -> list[Path]:
    """The library's source files. A few crates keep them beside the manifest, and not in `src`."""
    files = (folder / "src" if (folder / "src").is_dir() else folder).glob("**/*.rs")
    return [file for file in files if file != folder / "build.rs"]


def depend_on(folder: Path, crate: str, table: str = "dependencies") -> None:
    """Makes the package in `folder` depend on a crate of this repository."""
    with open(folder / "Cargo.toml", "a") as manifest:
        manifest.write(f"[{table}.{crate}]\npath = '{ROOT / 'crates' / crate}'\n")


def add_line(folder: Path) -> int:
    """Adds platen-compat's line to the library and to each test that formats. Counts the calls."""
    depend_on(folder, "platen-compat")
    roots = {folder / "src/lib.rs": library_files(folder)}
    roots |= {test: [test] for test in folder.glob("tests/*.rs")}
    total = 0
    for root, files in roots.items():
        calls = sum(1 for file in files for _ in source.calls(file.read_text()))
        if calls:
            root.write_text(root.read_text() + LINE)
        total += calls
    return total


def test_results(folder: Path, *arguments: str) -> Results:
    report = cargo(folder, "test", "--no-fail-fast", *arguments, check=False)
    return sorted(re.findall(r"^test (.+) \.\.\. (\w+)", report, re.MULTILINE))


def passes(results: Results) -> str:
    return f"{sum(result == 'ok' for _, result in results)} of {len(results)}"


def test_faults(name: str, before: Results, after: Results) -> list[str]:
    if not any(result == "ok" for _, result in after):
        return [f"{name}: no test passed"]
    return [] if before == after else [f"{name}: other results: {set(before) ^ set(after)}"]


def processor_seconds(run: Callable[[], object]) -> float:
    """The processor time of the processes that `run` starts and waits for."""
    start = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    run()
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - start


def rebuild_seconds(folder: Path, library: Path, *arguments: str) -> float:
    """The processor time of `cargo build` in `folder`, when only `library` has changed."""
    (library / "src/lib.rs").touch()
    return processor_seconds(lambda: cargo(folder, "build", *arguments))


def choose(names: list[str], known: Collection[str]) -> list[str]:
    """The crates that the user named, or else all that are known."""
    if unknown := sorted(set(names) - set(known)):
        sys.exit(f"unknown: {', '.join(unknown)}; the crates are {', '.join(known)}")
    return names or list(known)


def change(old: float, new: float, digits: int) -> str:
    return f"{old:.{digits}f} → {new:.{digits}f} ({new / old - 1:+.0%})"


def print_row(cells: Iterable[object]) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_heading(*cells: str) -> None:
    print_row(cells)
    print("|---|" + "--:|" * (len(cells) - 1))
