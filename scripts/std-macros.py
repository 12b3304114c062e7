#!/usr/bin/env python3
"""Tests std-macros/clippy.toml, which finds the calls that platen-compat's line does not reach."""

import shutil
import sys

from support import registry

SOURCES = registry.ROOT / "scripts" / "std-macros"


def main() -> None:
    folder = registry.SCRATCH / "std-macros"
    shutil.copytree(SOURCES, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    (folder / "Cargo.toml").write_text(
        "[workspace]\n[package]\nname = 'example'\nedition = '2024'\n[lib]\npath = 'example.rs'\n"
    )
    registry.depend_on(folder, "platen-compat")
    lines = (folder / "example.rs").read_text().splitlines()
    marked = [number for number, line in enumerate(lines, 1) if line.endswith("// std's")]

    said = [each["message"] for each in registry.messages(folder, "clippy") if "message" in each]
    found = [each for each in said if "disallowed macro" in each["message"]]
    if sorted(each["spans"][0]["line_start"] for each in found) != marked:
        sys.exit("".join(each["rendered"] for each in said) + f"expected the lines {marked}")
    print(f"Clippy finds the {len(marked)} calls of std's macros, and no other.")


if __name__ == "__main__":
    main()
