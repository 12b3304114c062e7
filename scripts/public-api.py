#!/usr/bin/env python3
"""Compares the public API with public-api.txt, so that no change to it lands unseen.

    scripts/public-api.py           fails, and shows the difference, if there is one
    scripts/public-api.py --write   records the API

The listing is read from rustdoc's pages, since its JSON is not yet stable.
"""

import difflib
import html
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LISTING = ROOT / "public-api.txt"
CRATES = ["platen", "platen-compat", "platen-log"]
# Their members are for their own crates to promise.
RE_EXPORTED = {"AnsiColor", "Color", "ColorChoice", "Effects", "Style"}

DECLARATION = re.compile(
    r'<pre class="rust item-decl">(.*?)</pre>|<h([34]) class="code-header">(.*?)</h\2>', re.DOTALL
)
# What the compiler or other crates add, and may change in any release.
UNPROMISED = re.compile(r" !?(Freeze|Unpin|UnsafeUnpin|(Ref)?UnwindSafe|StructuralPartialEq) for ")


def cargo(*arguments: str) -> bytes:
    return subprocess.check_output(["cargo", *arguments], cwd=ROOT)


def plain(markup: str) -> str:
    markup = re.sub(r"<summary.*?</summary>|<a [^>]*class=\"tooltip\".*?</a>", "", markup)
    text = html.unescape(re.sub(r"<[^>]*>", "", markup.replace("<div", " <div")))
    return re.sub(r"(?<=\() |,? (?=\))|,$", "", " ".join(text.split()))


def declarations(page: Path) -> Iterator[str]:
    """The item of a page, its own members, and the heads of its impls."""
    if page.stem.split(".")[1] in RE_EXPORTED:
        yield "from another crate"
        return
    whole = page.read_text()
    text = re.split(r'id="(?:blanket-implementations|deref-methods)', whole)[0]
    if 'id="deref-methods' in whole:
        text += whole.split('id="trait-implementations"')[1].split('id="blanket-impl')[0]
    is_own_impl = False
    for item, level, header in DECLARATION.findall(text):
        line = plain(item or header)
        if level == "3":
            is_own_impl = " for " not in line
        if item or (level == "3" and not UNPROMISED.search(line)) or (level == "4" and is_own_impl):
            yield from older_forms(line)


def older_forms(line: str) -> Iterator[str]:
    """The line, and for a macro the same less its first arms, which is where it may gain some."""
    yield line
    if match := re.fullmatch(r"(macro_rules! \w+ \{ ).*?=> \{ \.\.\. \}; (\(.*)", line):
        yield from older_forms(match[1] + match[2])


def listing() -> list[str]:
    metadata = json.loads(cargo("metadata", "--no-deps", "--format-version=1"))
    docs = Path(metadata["target_directory"]) / "doc"
    cargo("doc", "--quiet", "--workspace", "--all-features", "--no-deps")
    lines = set()
    for package in (each for each in metadata["packages"] if each["name"] in CRATES):
        lines |= {f"{package['name']}: feature {feature}" for feature in package["features"]}
        folder = docs / package["name"].replace("-", "_")
        for link in re.findall(r'<li><a href="([^"#]+)"', (folder / "all.html").read_text()):
            path = "::".join([folder.name, *re.sub(r"\w+\.(\w+)\.html", r"\1", link).split("/")])
            lines |= {f"{path}: {line}" for line in declarations(folder / link)}
    return [line + "\n" for line in sorted(lines)]


def main(arguments: list[str]) -> None:
    if arguments not in ([], ["--write"]):
        sys.exit(__doc__)
    found = listing()
    if arguments:
        LISTING.write_text("".join(found))
    recorded = LISTING.read_text().splitlines(keepends=True)
    if found != recorded:
        sys.stdout.writelines(difflib.unified_diff(recorded, found, LISTING.name, "now", n=0))
        sys.exit("The public API has changed. If nothing is lost, record it with --write.")


if __name__ == "__main__":
    main(sys.argv[1:])
