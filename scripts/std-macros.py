#!/usr/bin/env python3
"""Lists the calls that still go to std's macros, in a crate that has platen-compat's line.

An import such as `use alloc::format` or `use core::write` wins over the line, and the compiler does
not say so. Run this in the crate's folder. It needs Clippy, and fails if it finds a call.

    path/to/std-macros.py                   the crate with its default features
    path/to/std-macros.py --all-features    other arguments go to `cargo clippy`
    path/to/std-macros.py --self-test       try the script on std-macros/example.rs
"""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any, NamedTuple

from support import registry

SOURCES = registry.ROOT / "scripts" / "std-macros"
LINT = "clippy::disallowed_macros"


class Place(NamedTuple):
    file: str
    line: int
    column: int


def is_from_compat(span: dict[str, Any]) -> bool:
    """Whether the span came out of a macro that platen-compat defines."""
    definition = span["expansion"] and span["expansion"]["def_site_span"]
    return bool(definition and re.search(r"platen-compat[-.\d]*[/\\]src", definition["file_name"]))


def std_calls(folder: Path, arguments: list[str]) -> dict[Place, str]:
    """Where each call is, and its line of source."""
    command = ["cargo", "clippy", "--quiet", "--message-format=json", *arguments]
    command += ["--", "--cap-lints=warn", f"--force-warn={LINT}"]
    settings = os.environ | {"CLIPPY_CONF_DIR": str(SOURCES)}
    done = subprocess.run(command, cwd=folder, env=settings, stdout=subprocess.PIPE, check=False)
    if done.returncode:
        sys.exit("`cargo clippy` failed; run it by itself to see why")

    calls = {}
    for said in map(json.loads, done.stdout.splitlines()):
        message = said.get("message")
        if not message or not message["code"] or message["code"]["code"] != LINT:
            continue
        spans = list(registry.backtrace(message["spans"][0]))
        # platen-compat hands some calls on to std's macros. The line did reach those.
        if not any(map(is_from_compat, spans)):
            call = spans[-1]
            place = Place(call["file_name"], call["line_start"], call["column_start"])
            calls[place] = call["text"][0]["text"].strip()
    return dict(sorted(calls.items()))


def self_test() -> None:
    folder = registry.SCRATCH / "std-macros"
    shutil.copytree(SOURCES, folder, dirs_exist_ok=True)
    (folder / "Cargo.toml").write_text(
        "[workspace]\n[package]\nname = 'example'\nedition = '2024'\n[lib]\npath = 'example.rs'\n"
    )
    registry.depend_on(folder, "platen-compat")
    lines = (folder / "example.rs").read_text().splitlines()
    marked = [number for number, line in enumerate(lines, 1) if line.endswith("// std's")]
    for profile in "dev", "release":
        arguments = [f"--profile={profile}", f"--target-dir={registry.TARGET}"]
        found = [place.line for place in std_calls(folder, arguments)]
        if found != marked:
            sys.exit(f"with the profile {profile}, found the lines {found} and not {marked}")
    print(f"The script finds the {len(marked)} calls of std's macros, and no other.")


def main(arguments: list[str]) -> None:
    if arguments in (["-h"], ["--help"]):
        print(__doc__)
    elif arguments == ["--self-test"]:
        self_test()
    elif calls := std_calls(Path.cwd(), arguments):
        for (file, line, column), text in calls.items():
            print(f"{file}:{line}:{column}: {text}")
        sys.exit(f"Calls that go to std's macros: {len(calls)}")
    else:
        print("No call goes to std's macros.")


if __name__ == "__main__":
    main(sys.argv[1:])
