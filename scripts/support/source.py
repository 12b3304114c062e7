"""Finds the calls of formatting macros in Rust source text, and the fields of their strings."""

import re
from collections.abc import Iterator
from typing import NamedTuple

# The macros that platen and platen-compat both have.
MACROS = ("format", "write", "writeln", "print", "println", "eprint", "eprintln")

TOKEN = re.compile(
    r"""(?P<comment>//[^\n]*|/\*.*?\*/)
      | (?P<string>[bc]?r(?P<hashes>\#*)".*?"(?P=hashes)|[bc]?"(?:\\.|[^\\"])*")
      | b?'(?:\\.[^']*|[^\\'])' | '?\w+ | :: | \S""",
    re.DOTALL | re.VERBOSE,
)

# Escapes come first, so that the braces of `\u{1b}` and `{{` are not taken for a field's.
FIELD = r"\{\{|\}\}|(?P<field>\{(?P<argument>[^{}:]*)(?::(?P<spec>[^{}]*))?\})"
ESCAPE = r"\\u\{\w*\}|\\.|"


class Token(NamedTuple):
    text: str
    start: int
    is_string: bool

    @property
    def end(self) -> int:
        return self.start + len(self.text)


class Field(NamedTuple):
    """`{argument:spec}`, and its place in the file."""

    argument: str
    spec: str
    start: int
    end: int


class Call(NamedTuple):
    macro: str
    # Where the macro's name starts, or its path if it has one, and where the name ends.
    start: int
    end: int
    # The format string and what follows it. A destination is left out.
    arguments: list[list[Token]]

    @property
    def literal(self) -> Token | None:
        first = self.arguments[0] if self.arguments else []
        return first[0] if len(first) == 1 and first[0].is_string else None

    def fields(self) -> list[Field]:
        if not (literal := self.literal):
            return []
        pattern = FIELD if literal.text.startswith("r") else ESCAPE + FIELD
        return [
            Field(
                each["argument"],
                each["spec"] or "",
                literal.start + each.start(),
                literal.start + each.end(),
            )
            for each in re.finditer(pattern, literal.text, re.DOTALL)
            if each["field"]
        ]


def tokens(text: str) -> list[Token]:
    found = (each for each in TOKEN.finditer(text) if not each["comment"])
    return [Token(each[0], each.start(), bool(each["string"])) for each in found]


def split_arguments(source: list[Token], opening: int) -> list[list[Token]]:
    """What lies between the commas of the group that opens at `source[opening]`."""
    arguments: list[list[Token]] = [[]]
    depth = 0
    for index in range(opening + 1, len(source)):
        token = source[index]
        depth += (token.text in ("(", "[", "{")) - (token.text in (")", "]", "}"))
        if depth < 0:
            break
        if token.text == "," and depth == 0:
            arguments.append([])
        else:
            arguments[-1].append(token)
    return [each for each in arguments if each]


def calls(text: str, macros: tuple[str, ...] = MACROS) -> Iterator[Call]:
    source = tokens(text)
    for index, name in enumerate(source[:-2]):
        is_call = source[index + 1].text == "!" and source[index + 2].text in ("(", "[", "{")
        if name.text not in macros or not is_call:
            continue
        first = index
        if source[first - 1].text == "::":
            first -= 2
            if source[first].text not in ("std", "core", "alloc"):
                continue
            first -= source[first - 1].text == "::"
        arguments = split_arguments(source, index + 2)
        has_destination = name.text.startswith("write")
        yield Call(name.text, source[first].start, name.end, arguments[has_destination:])
