#!/usr/bin/env python3
"""Prints a C program that runs the conformance vectors through the header.

Cases with the same types share a table and one call, which compiles much sooner than a call each.
"""

import json
from collections import defaultdict
from pathlib import Path

VECTORS = Path(__file__).resolve().parents[2] / "platen/tests/conformance/vectors"
FILES = {
    "platen_snprintf": ["printf", "beyond-printf"],
    "platen_format": ["integers", "floats", "text"],
}
INTEGERS = {
    f"{sign}{bits}": f"{prefix}int{bits}_t"
    for sign, prefix in [("i", ""), ("u", "u")]
    for bits in (8, 16, 32, 64)
}


def literal(text: str) -> str:
    return '"' + "".join(f"\\{byte:03o}" for byte in text.encode()) + '"'


def argument(kind: str, value: str, function: str) -> tuple[str, str] | None:
    """The C type and the constant for an argument, if C has such a type."""
    if kind in INTEGERS:
        return INTEGERS[kind], f"({INTEGERS[kind]}){int(value) % 2**64}u"
    if kind in ("f32", "f64"):
        digits = float(value).hex().replace("inf", "INFINITY").replace("nan", "NAN")
        sign = "-" if value.lower() == "-nan" else ""
        return ("float" if kind == "f32" else "double"), sign + digits
    if kind == "bool":
        return "_Bool", str(int(value == "true"))
    if kind == "ptr":
        return "void *", f"(void *){value}u"
    if kind == "char" and value.isascii():
        return "char", str(ord(value))
    if kind == "char":
        return "platen_arg", f"{{PLATEN_KIND_CODE_POINT, 0, {{.uint32 = {ord(value)}}}}}"
    if kind != "str":
        return None
    # To printf the precision of a `char *` counts bytes, where the vectors count columns.
    if "\0" in value or (function == "platen_snprintf" and not value.isascii()):
        size = len(value.encode())
        return "platen_arg", f"{{PLATEN_KIND_STRING, {size}, {{.pointer = {literal(value)}}}}}"
    return "const char *", literal(value)


def tables(function: str, name: str) -> dict[tuple[str, ...], list[str]]:
    """The rows of a file, by the types of their arguments."""
    rows = defaultdict(list)
    with (VECTORS / f"{name}.jsonl").open(encoding="utf-8") as lines:
        for number, case in enumerate(map(json.loads, lines), 1):
            given = [argument(kind, value, function) for kind, value in case["args"]]
            args = [each for each in given if each]
            if len(args) < len(given):
                assert function != "platen_snprintf", f"{name}:{number} has no form in C"
                continue
            out = case.get("out")
            expected = "NULL, 0" if out is None else f"{literal(out)}, {len(out.encode())}"
            row = [str(number), literal(case["fmt"]), expected, *(value for _, value in args)]
            rows[tuple(c_type for c_type, _ in args)].append("{" + ", ".join(row) + "},\n")
    return rows


def block(function: str, name: str, types: tuple[str, ...], rows: list[str]) -> str:
    members = "".join(f" {c_type} a{nth};" for nth, c_type in enumerate(types))
    values = "".join(f", rows[i].a{nth}" for nth in range(len(types)))
    return f"""{{
static const struct {{ int line; const char *format, *text; size_t size;{members} }} rows[] = {{
{"".join(rows)}}};
for (size_t i = 0; i < {len(rows)}; i++, cases++) {{
  int result = {function}(out, sizeof out, rows[i].format{values});
  if (rows[i].text) check_text("{name}", rows[i].line, rows[i].text, rows[i].size, result);
  else check_error("{name}", rows[i].line, "", result);
}}
}}"""


def main() -> None:
    print('#include <math.h>\n#include "check.h"\nint main(void) {\nint cases;')
    for function, names in FILES.items():
        print("cases = 0;")
        for name in names:
            for types, rows in tables(function, name).items():
                print(block(function, name, types, rows))
        print(f'printf("%d vectors through {function}\\n", cases);')
    print("return failures != 0;\n}")


if __name__ == "__main__":
    main()
