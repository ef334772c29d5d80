#!/usr/bin/env python3
"""A whole adapter. Trial division stands in for your library."""
import itertools
import json
import sys
from typing import Any


def divides(g: list[int], f: list[int], p: int) -> bool:
    while len(f) >= len(g):  # g is monic; lists ascend from the constant term.
        f = [(a - f[-1] * b) % p for a, b in zip(f[:-1], [0] * (len(f) - len(g)) + g)]
    return not any(f)


def is_irreducible(f: list[int], p: int) -> bool:
    divisors = ([*low, 1] for k in range(1, (len(f) + 1) // 2)
                for low in itertools.product(range(p), repeat=k))
    return len(f) > 1 and not any(divides(g, f, p) for g in divisors)


def answer(request: dict[str, Any]) -> dict[str, Any]:
    if request["op"] == "hello":
        return {"name": "trial-division", "version": "1.0", "ops": ["test"]}
    p, f = int(request["p"]), [int(c) for c in request["coefficients"]]
    if "modulus" in request or "tower" in request or p ** ((len(f) - 1) // 2) > 1000:
        return {"unsupported": "only small cases over prime fields"}
    return {"irreducible": is_irreducible(f, p)}


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
