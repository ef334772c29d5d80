"""The tables of results. A time is infinite where the fault was not found."""

import math
import statistics
from collections.abc import Iterator, Mapping

from rows import SORTS, Row

# By the row's name, one time for each seed.
Times = Mapping[str, list[float]]


def median(times: Times, row: Row) -> float:
    """With an even number of seeds it is the later of the two, so most seeds must find it."""
    return statistics.median_high(times.get(row.name) or [math.inf])


def cell(times: Times, row: Row) -> str:
    if row.name not in times:
        return ""
    seconds, found = median(times, row), sum(map(math.isfinite, times[row.name]))
    text = "missed" if math.isinf(seconds) else f"{seconds:.1f}"
    return text + (f" ({found} of {len(times[row.name])})" if 0 < found < len(times[row.name])
                   else "")


def tables(rows: list[Row], irred: Times, uniform: Times) -> Iterator[str]:
    """Lines of Markdown. They say nothing of the input of a row that is set aside."""
    yield "| Row | Faulty, fixed | Sort | Fault | Op | irred, s | Uniform, s |"
    yield "|---" * 7 + "|"
    for row in sorted(rows, key=lambda row: SORTS.index(row.sort)):
        yield (f"| {row.name} | {row.faulty}, {row.fixed} | {row.sort} | "
               f"{'*Set aside*' if row.set_aside else row.what} | "
               f"{f'`{row.op}`' if row.op else 'none'} | {cell(irred, row)} | "
               f"{cell(uniform, row)} |")
    yield "\n| Rows | Confirmed | Within an op's reach | irred finds | Uniform inputs find |"
    yield "|---" * 5 + "|"
    groups = {sort.capitalize(): [row for row in rows if row.sort == sort] for sort in SORTS}
    groups |= {"All": rows, "Of all, set aside": [row for row in rows if row.set_aside]}
    for name, group in groups.items():
        found = (str(sum(math.isfinite(median(times, row)) for row in group)) if times else ""
                 for times in (irred, uniform))
        reached = sum(row.op is not None for row in group)
        yield f"| {name} | {len(group)} | {reached} | {' | '.join(found)} |"
