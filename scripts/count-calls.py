#!/usr/bin/env python3
"""Counts the formatting calls of ten popular crates by shape, to guide the everyday benchmark.

It reads each crate's library, with its unit tests. So it tells how often a shape is
written, and not how often it runs. Each crate has the same weight, whatever its size.
"""

import re
from collections import Counter

from support import registry, source

CRATES = {
    "bindgen": "0.73.2",
    "cargo": "0.98.0",
    "cc": "1.15.0",
    "clap_builder": "4.6.10",
    "criterion": "0.8.2",
    "hyper": "1.13.1",
    "naga": "31.0.1",
    "regex-syntax": "0.8.12",
    "sqlparser": "0.64.0",
    "tracing-subscriber": "0.3.24",
}


def shape(call: source.Call) -> str:
    family = re.sub("^e|ln$", "", call.macro)
    if call.arguments and not call.literal:
        return f"`{family}!` with no literal"
    fields = call.fields()
    if not fields:
        return f"`{family}!` of text alone"
    if call.literal and fields[0].end - fields[0].start == len(call.literal.text) - 2:
        return f"`{family}!` of one field alone"
    count = ("one field", "two fields", "three fields or more")[min(len(fields), 3) - 1]
    return f"`{family}!` of text and {count}"


def kind(field: source.Field) -> str:
    if field.spec in ("", "?", "#?"):
        return "`{:" + field.spec + "}`" if field.spec else "`{}`"
    if field.spec[-1] in "xXob":
        return "another base"
    if "." in field.spec:
        return "a precision"
    return "a width" if re.search(r"[\d$]", field.spec) else "other"


def print_shares(heading: str, tallies: list[Counter[str]]) -> None:
    shares = {
        name: sum(tally[name] / tally.total() for tally in tallies) / len(tallies)
        for name in set().union(*tallies)
    }
    registry.print_heading(heading, "count", "mean share")
    for name in sorted(shares, key=lambda name: -shares[name]):
        registry.print_row([name, sum(tally[name] for tally in tallies), f"{shares[name]:.1%}"])
    print()


def main() -> None:
    shapes, kinds = [], []
    for name, version in CRATES.items():
        files = registry.library_files(registry.fetch(name, version))
        calls = [call for file in files for call in source.calls(file.read_text())]
        shapes.append(Counter(map(shape, calls)))
        kinds.append(Counter(kind(field) for call in calls for field in call.fields()))
    print_shares("call", shapes)
    print_shares("field", kinds)


if __name__ == "__main__":
    main()
