"""Reads rows.toml, whose head describes the keys."""

import hashlib
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from libraries import LIBRARIES

ROWS = Path(__file__).resolve().parent / "rows.toml"
SORTS = ("polynomials", "elements")
Request = dict[str, Any]


@dataclass(frozen=True)
class Row:
    library: str
    source: str
    faulty: str
    fixed: str
    sort: str
    what: str
    witness: str
    right: str
    wrong: str
    request: Request | None = None
    finding: str = ""

    @property
    def name(self) -> str:
        return f"{self.library}-{self.source.lstrip('#')}"

    @property
    def op(self) -> str | None:
        return str(self.request["op"]) if self.request else None

    @property
    def set_aside(self) -> bool:
        """About one row in three. It depends on the name alone, so new rows move no old one."""
        return int(hashlib.sha256(self.name.encode()).hexdigest(), 16) % 3 == 0

    def may_explain(self, signature: str) -> bool:
        """Whether a finding with that signature can be of this row's fault."""
        pattern = self.finding or f"{self.op}[/:]"
        return bool(self.op and re.match(pattern, signature.partition(":")[2]))


def dense(value: Any) -> Any:
    """A table from exponents to coefficients, as the protocol's list."""
    if not isinstance(value, dict):
        return value
    return [value.get(str(i), "0") for i in range(max(map(int, value)) + 1)]


def parse(entry: dict[str, Any]) -> Row:
    if "request" in entry:
        entry = {**entry, "request": {key: dense(v) for key, v in entry["request"].items()}}
    row = Row(**entry)
    if row.library not in LIBRARIES:
        raise ValueError(f"the libraries are {', '.join(LIBRARIES)}")
    if row.sort not in SORTS:
        raise ValueError(f"the sorts are {' and '.join(SORTS)}")
    if row.faulty == row.fixed:
        raise ValueError("the faulty and the fixed release are the same")
    if re.search(row.wrong, row.right):
        raise ValueError("`wrong` matches the right answer")
    if row.request is not None and not {"op", "p"} <= set(row.request):
        raise ValueError("a request needs an op and p")
    if row.finding and not row.request:
        raise ValueError("`finding` needs a request")
    re.compile(row.finding)
    return row


def load(path: Path = ROWS) -> list[Row]:
    """Raises ValueError, which names the row."""
    rows: dict[str, Row] = {}
    for number, entry in enumerate(tomllib.loads(path.read_text("utf-8")).get("row", []), 1):
        try:
            row = parse(entry)
            if rows.setdefault(row.name, row) is not row:
                raise ValueError(f"{row.name} is there twice")
        except (TypeError, ValueError, re.error) as why:
            raise ValueError(f"{path.name}, row {number}: {why}") from None
    return list(rows.values())
