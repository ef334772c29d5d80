"""Holds each #include against the layout of docs/contributing.md, so that the arrows run one way.

CMake's targets enforce what is linked, but a header can be included from anywhere.
"""

import re
from collections.abc import Iterator
from pathlib import Path

LIBRARY = ("impl/", "irred/")
JUDGES = ("oracles/", "irred/types.hpp", "irred/field_model.hpp", "irred/cancel.hpp",
          "irred/certificate.hpp", "irred/judges.hpp")
HARNESS = ("irred/", "oracles/", "properties/")
# The parts of properties/, each of which may include those before it.
FLOW = ("inputs/", "judging/", "operations/", "reference/", "properties.", "known_bugs/",
        "findings/", "reports/", "campaign/")
SHELL = ("cli/notation/", "cli/options/", "cli/console.", "cli/failure.", "cli/conclusion.",
         "cli/forecast.")
# These serve every operation, and may name none.
GENERIC = tuple(f"properties/{name}/" for name in ("judging", "findings", "reports", "campaign"))
ONE_OPERATION = re.compile(r'\b(?:op == "|operation_of\(")\w+|\b(?:test|build)_question\b')
# For each folder, what its includes of the project and of NTL and FLINT may start with. The first
# folder that holds a file decides. Tests may include anything.
ALLOWED = {
    "impl/include/": ("irred/",),
    "impl/": (*LIBRARY, "NTL/"),
    "oracles/include/": JUDGES[1:],
    "oracles/adapters/": (*JUDGES, "NTL/", "flint/"),
    "oracles/certificate/": (*JUDGES, "flint/"),
    "oracles/order/": (*JUDGES, "flint/"),
    "oracles/": JUDGES,
    **{f"properties/{name}": ("irred/", "oracles/", "properties/files.hpp",
                              *(f"properties/{used}" for used in FLOW[:place + 1]))
       for place, name in enumerate(FLOW)},
    "properties/kit/include/": ("irred/",),
    "properties/kit/": ("irred/", "oracles/", "properties/inputs/", "properties/operations/",
                        "properties/kit/"),
    "properties/central_properties.": ("irred/", "oracles/adapters/in_process.hpp"),
    "properties/claims/": ("irred/", "oracles/", "properties/claims/"),
    "properties/files.": ("irred/types.hpp", "properties/files.hpp"),
    "properties/": (),
    "bench/": (*LIBRARY, "oracles/", "bench/", "NTL/"),
    "cli/notation/": ("irred/", "cli/notation/", "oracles/elements.", "oracles/json_values."),
    "cli/commands/": (*HARNESS, "bench/", "cli/"),
    "cli/main.": ("cli/",),
    "cli/describe.": ("cli/", "irred/", "properties/files.hpp"),
    "cli/tables/": (*HARNESS, *SHELL, "cli/tables/"),
    "cli/search/": ("irred/", "oracles/", "cli/search/"),
    "cli/": (*HARNESS, *SHELL),
    "fuzz/": (*HARNESS, "fuzz/", "cli/notation/", "cli/tables/"),
}
INCLUDE = re.compile(r'^#include (?:"(.+)"|<((?:NTL|flint|irred)/.+)>)', re.MULTILINE)
# The library may not lean on what it is held against.
FORBIDDEN_IN_LIBRARY = re.compile(r"\b(?:(?:Det|Prob|Iter)IrredTest|Build\w*Irred)\b")


def breaches(name: str, text: str) -> Iterator[str]:
    """What is wrong with the file of that name, which is relative to the root."""
    folder = next((folder for folder in ALLOWED if name.startswith(folder)), None)
    if folder is None:
        return
    for match in INCLUDE.finditer(text):
        header = match.group(1) or match.group(2)
        if not header.startswith(ALLOWED[folder]):
            yield f"{name}: {folder} may not include {header}"
    if name.startswith(GENERIC):
        for word in ONE_OPERATION.findall(text):
            yield f"{name}: {folder} may know no particular operation, but has {word}"
    if name.startswith("impl/"):
        for routine in FORBIDDEN_IN_LIBRARY.findall(text):
            yield f"{name}: impl/ may not call {routine}"


def check(root: Path, files: list[Path]) -> bool:
    found = [breach for path in files
             for breach in breaches(path.relative_to(root).as_posix(), path.read_text("utf-8"))]
    for breach in found:
        print(breach)
    return not found
