"""Runs each block of Python in docs/python.md, and the tests that it defines."""
import re
from pathlib import Path

import pytest

import irred

PAGE = Path(__file__).resolve().parents[2] / "docs" / "python.md"
BLOCKS = re.findall(r"^```python\n(.*?)^```", PAGE.read_text(encoding="utf-8"), re.M | re.S)


def library(block):
    return re.match(r"(?:import|from) (\w+)", block)[1]


@pytest.mark.parametrize("block", BLOCKS, ids=library)
def test_example(block, tmp_path, monkeypatch):
    pytest.importorskip(library(block))
    monkeypatch.chdir(tmp_path)
    crosscheck = irred.crosscheck
    # A count of cases, unlike a time, does not depend on the machine's load.
    monkeypatch.setattr(irred, "crosscheck", lambda time=None, **rest: crosscheck(
        **{**rest, "cases": 30, "max_degree": 12, "jobs": 1}))
    names = {"irred": irred, "__name__": "manual"}
    exec(block, names)
    for name, value in list(names.items()):
        if name.startswith("test_"):
            value()
