#!/usr/bin/env python3
"""Adds platen-compat's one line to well-known crates, and compares them before and after.

    scripts/compat-crates.py            every crate
    scripts/compat-crates.py semver     some of them

Each crate is copied from the registry to target/compat-crates. The line goes into its library and
into those of its tests that format. The script fails unless every test has the same result as
before and the compiler has no new warning. It prints the processor time to build the library, and
the size of one of its test programs, built for release and stripped.
"""

import json
import os
import re
import resource
import shutil
import subprocess
import sys
from pathlib import Path

# Each crate, its version, and the test program that is weighed.
CRATES = {
    "getopts": ("0.2.24", "--lib"),
    "humantime": ("2.1.0", "--lib"),
    "nu-ansi-term": ("0.46.0", "--lib"),
    "semver": ("1.0.28", "--test=test_version_req"),
    "target-lexicon": ("0.12.16", "--lib"),
    "termcolor": ("1.4.1", "--lib"),
    "xml-rs": ("0.8.27", "--lib"),
}

LINE = "\n#[macro_use]\nextern crate platen_compat;\n"
CALL = re.compile(r"^(?!\s*//).*\b(?:format|write|writeln|e?print|e?println)!\s*\(", re.MULTILINE)
ROOT = Path(__file__).resolve().parent.parent
SCRATCH = ROOT / "target" / "compat-crates"
SETTINGS = {
    "CARGO_TARGET_DIR": str(SCRATCH / "target"),
    "CARGO_INCREMENTAL": "0",
    "CARGO_PROFILE_RELEASE_STRIP": "true",
    "CARGO_TERM_COLOR": "never",
}


def cargo(folder, *arguments, check=True):
    done = subprocess.run(
        ["cargo", *arguments], cwd=folder, env=os.environ | SETTINGS, capture_output=True, text=True
    )
    if check and done.returncode:
        sys.exit(f"{done.stderr}\n`cargo {' '.join(arguments)}` failed in {folder}")
    return done.stdout


def messages(folder, *arguments):
    """What cargo says of the package in `folder`, and not of its dependencies."""
    said = map(json.loads, cargo(folder, *arguments, "--message-format=json").splitlines())
    return [each for each in said if each.get("manifest_path") == str(folder / "Cargo.toml")]


def fetch(name, version):
    """The folder of the crate's sources."""
    folder = SCRATCH / "fetch"
    (folder / "src").mkdir(parents=True, exist_ok=True)
    (folder / "src/lib.rs").touch()
    (folder / "Cargo.toml").write_text(
        f'[package]\nname = "fetch"\n[workspace]\n[dependencies]\n{name} = "={version}"\n'
    )
    packages = json.loads(cargo(folder, "metadata", "--format-version=1"))["packages"]
    return next(Path(each["manifest_path"]).parent for each in packages if each["name"] == name)


def copy(source, folder):
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(source, folder, copy_function=shutil.copyfile)
    (folder / "Cargo.lock").unlink(missing_ok=True)
    manifest = (folder / "Cargo.toml").read_text()
    # Only benchmarks need criterion, which takes long to build.
    manifest = re.sub(r"\[dev-dependencies\.criterion\]\n(?:[^\[].*\n)*", "", manifest)
    (folder / "Cargo.toml").write_text(manifest + "\n[workspace]\n")


def add_line(folder):
    """Adds the line, and gives the number of calls that it takes over."""
    with open(folder / "Cargo.toml", "a") as manifest:
        manifest.write(f"[dependencies.platen-compat]\npath = '{ROOT}/crates/platen-compat'\n")
    roots = {folder / "src/lib.rs": list(folder.glob("src/**/*.rs"))}
    roots |= {test: [test] for test in folder.glob("tests/*.rs")}
    total = 0
    for root, files in roots.items():
        calls = sum(len(CALL.findall(file.read_text())) for file in files)
        if calls:
            root.write_text(root.read_text() + LINE)
        total += calls
    return total


def build_seconds(folder, *profile):
    """The least processor time of three builds of the library alone."""
    cargo(folder, "build", *profile)
    seconds = []
    for _ in range(3):
        (folder / "src/lib.rs").touch()
        start = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        cargo(folder, "build", *profile)
        seconds.append(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - start)
    return min(seconds)


def examine(folder, weighed):
    built = messages(folder, "test", "--tests", "--no-run")
    report = cargo(folder, "test", "--tests", "--no-fail-fast", check=False)
    released = messages(folder, "test", "--release", "--no-run", weighed)
    program = next(each["executable"] for each in released if each.get("executable"))
    return {
        "warnings": sorted(each["message"]["message"] for each in built if "message" in each),
        "results": sorted(re.findall(r"^test (.+) \.\.\. (\w+)", report, re.MULTILINE)),
        "debug": build_seconds(folder),
        "release": build_seconds(folder, "--release"),
        "size": os.path.getsize(program) / 1024,
    }


def compare(name, version, weighed):
    """Prints the crate's row, and gives its differences."""
    source, folders = fetch(name, version), [SCRATCH / side / name for side in ("before", "after")]
    for folder in folders:
        copy(source, folder)
    calls = add_line(folders[1])
    before, after = (examine(folder, weighed) for folder in folders)

    def change(key, digits):
        old, new = before[key], after[key]
        return f"{old:.{digits}f} → {new:.{digits}f} ({new / old - 1:+.0%})"

    passed = sum(result == "ok" for _, result in after["results"])
    tests = f"{passed} of {len(after['results'])}"
    cells = [f"{name} {version}", calls, tests, change("debug", 2), change("release", 2), change("size", 0)]
    print("|", " | ".join(map(str, cells)), "|", flush=True)
    differences = [
        f"{name}: other {key}: {set(before[key]) ^ set(after[key])}"
        for key in ("results", "warnings")
        if before[key] != after[key]
    ]
    return differences + ([] if passed else [f"{name}: no test passed"])


def main(names):
    if unknown := set(names) - set(CRATES):
        sys.exit(f"unknown: {', '.join(sorted(unknown))}\n\n{__doc__}")
    print("| crate | calls | tests that pass | debug build, s | release build, s | program, KiB |")
    print("|---|--:|--:|--:|--:|--:|")
    differences = [each for name in names or CRATES for each in compare(name, *CRATES[name])]
    if differences:
        sys.exit("\n".join(differences))
    print("\nEvery test has the same result as before, and there is no new warning.")


if __name__ == "__main__":
    main(sys.argv[1:])
