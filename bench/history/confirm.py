"""Decides whether a row counts."""

import re

from releases import WITNESS_SECONDS, Release
from replay import Pair, as_finding
from rows import Row


def witness_objection(row: Row, faulty: Release, fixed: Release,
                      seconds: float = WITNESS_SECONDS) -> str | None:
    """A witness must fail in the way that the row states, and not because, say, a name is new."""
    if (said := fixed.run(row.witness, seconds)) != row.right:
        return f"{row.fixed} gives {said[-300:]!r}, not {row.right!r}"
    if not re.search(row.wrong, said := faulty.run(row.witness, seconds)):
        return f"{row.faulty} gives {said[-300:]!r}, which does not match {row.wrong!r}"
    return None


def request_objection(row: Row, pair: Pair) -> str | None:
    """The request shows that the adapter passes the fault on, so a miss is irred's own."""
    if row.request and not pair.tells_apart(as_finding(row.request)):
        return f"its request does not fail on {row.faulty} and pass on {row.fixed}"
    return None
