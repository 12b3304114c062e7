"""Rewrites std's formatting calls as platen's, by the table "From std" in docs/migrating.md.

The rows that depend on a value, such as the one for `NaN`, cannot be applied to source text. The
row for `{:.2}` depends on a type, so it is applied where the compiler warns of it.
"""

import itertools
import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from support import source

SPEC = re.compile(
    r"""(?P<align>.?[<^>])? (?P<sign>[+-])? (?P<alternate>\#)? (?P<zero>0(?!\$))?
        (?P<width>\w+\$|\d+)? (?:\.(?P<precision>\w+\$|\d+|\*))? (?P<kind>[a-zA-Z]?\??) \s*""",
    re.VERBOSE,
)
PREFIXES = {"o": "0o", "X": "0x"}


class Edit(NamedTuple):
    start: int
    end: int
    text: str


def apply(text: str, edits: list[Edit]) -> str:
    for start, end, new in sorted(edits, reverse=True):
        text = text[:start] + new + text[end:]
    return text


def count(text: str) -> str:
    """A width or a precision: `w$` becomes `{w}`."""
    return "{" + text[:-1] + "}" if text.endswith("$") else text


def field_text(field: source.Field, numbers: Iterator[int] | None) -> str | None:
    """The field in platen's spelling. `numbers` is for a string in which `{}` must be numbered."""
    if not (match := SPEC.fullmatch(field.spec)):
        return None
    align, sign, alternate, zero, width, precision, kind = (part or "" for part in match.groups())
    argument, prefix = field.argument.strip(), ""
    if numbers is not None:
        precision = f"{next(numbers)}$" if precision == "*" else precision
        argument = argument or str(next(numbers))
    if zero:
        align = ""
    # The prefix can be text only if no fill comes before it.
    if alternate and kind in PREFIXES and (not width or zero and width.isdigit()):
        prefix, alternate = PREFIXES[kind], ""
        width = width and str(max(int(width) - len(prefix), 1))
    precision = precision and "." + count(precision)
    spec = align + sign + alternate + zero + count(width) + precision + kind
    return prefix + "{" + argument + (spec and ":" + spec) + "}"


def to_platen(text: str) -> tuple[str, int, int]:
    """The new text, the number of calls in it, and the number of fields that changed."""
    calls, fields = [], []
    for call in source.calls(text):
        calls.append(Edit(call.start, call.end, f"platen::{call.macro}"))
        has_positions = any(
            each.argument.strip().isdigit() or re.search(r"\d\$|\.\*", each.spec)
            for each in call.fields()
        )
        numbers = itertools.count() if has_positions else None
        for field in call.fields():
            new = field_text(field, numbers)
            if new and new != text[field.start : field.end].replace(":}", "}"):
                fields.append(Edit(field.start, field.end, new))
    return apply(text, calls + fields), len(calls), len(fields)


def with_decimals(text: str, warned: Collection[int]) -> tuple[str, int]:
    """Turns `{:.2}` into `{:.2f}` in each call that spans one of the `warned` offsets."""
    edits = []
    for call in source.calls(text):
        literal = call.literal
        if literal and any(call.start <= at < call.arguments[-1][-1].end for at in warned):
            ends = re.finditer(r":[^:]*?\.(?:\d+|\{\w*\})(?=\})", literal.text)
            edits += [Edit(literal.start + at.end(), literal.start + at.end(), "f") for at in ends]
    return apply(text, edits), len(edits)
