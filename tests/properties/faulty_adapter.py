#!/usr/bin/env python3
"""Usage: faulty_adapter.py FAULT. A plain library over prime fields, with that fault or "none".

The environment may give it another NAME, other OPS, and further HELLO keys as JSON. It adds each
request to the file LOG.
"""
import json
import os
import sys
import time
from pathlib import Path

FAULT = sys.argv[1]
ENV = os.environ


def trim(f):
    while f and f[-1] == 0:
        f.pop()
    return f


def product(f, g, p):
    h = [0] * (len(f) + len(g))
    for i, a in enumerate(f):
        for j, b in enumerate(g):
            h[i + j] += a * b
    return trim([c % p for c in h])


def remainder(f, g, p):
    f, inverse = list(f), pow(g[-1], -1, p)
    while len(f) >= len(g):
        c = f[-1] * inverse
        f[-len(g):] = [(a - c * b) % p for a, b in zip(f[-len(g):], g)]
        trim(f)
    return f


def power(f, e, g, p):
    result = [1]
    for bit in bin(e)[2:]:
        result = remainder(product(result, result, p), g, p)
        if bit == "1":
            result = remainder(product(result, f, p), g, p)
    return result


def is_irreducible(f, p):
    h = [0, 1]
    for _ in range((len(f) - 1) // 2):
        h = power(h, p, f, p)
        a, b = f, h + [0, 0]
        b[1] = (b[1] - 1) % p
        while trim(b):
            a, b = b, remainder(a, b, p)
        if len(a) > 1:
            return False
    return len(f) > 1


def test(f, p):
    if FAULT == "slow-and-wrong" and p > 1 << 64 and len(f) > 5:
        time.sleep(5)
    if FAULT == "slow-and-wrong" and len(f) > 33 and p < 8:
        return False
    if FAULT == "echoes" and len(f) > 5:
        sys.exit("cannot test " + " ".join("".join("abcdefghij"[int(d)] for d in str(c))
                                           for c in f))
    if FAULT == "dies" and len(f) > 7 and is_irreducible(f, p):
        Path("dead").touch()
        sys.exit(1)
    if FAULT == "large-too" and (len(f) == 5 or len(f) > 23) and p == 2:
        return True
    if FAULT == "quartics" and len(f) == 5 and p == 2:
        return True
    return is_irreducible(f, p) != (FAULT == "one-prime" and p == 101)


def primitive(f, p):
    n = p ** (len(f) - 1) - 1
    if FAULT == "wraps":
        n %= 1 << 64
    if FAULT != "order-alone" and not is_irreducible(f, p):
        return False
    rest, primes = n, []
    for r in range(2, 1 << 16):
        if r > rest:
            break
        if rest % r == 0:
            primes.append(r)
        while rest % r == 0:
            rest //= r
    if rest > 1 and pow(3, rest - 1, rest) != 1:
        return None
    primes += [rest] * (rest > 1)
    return f[0] != 0 and all(power([0, 1], n // r, f, p) != [1] for r in primes)


def answer(request, count):
    op = request["op"]
    if op == "hello":
        return {"name": ENV.get("NAME", "lib"), "version": "1", "fields": "prime",
                "ops": ENV.get("OPS", "test").split(), **json.loads(ENV.get("HELLO", "{}"))}
    if FAULT == "tires" and count > 60:
        return {"unsupported": "tired"}
    if FAULT == "stalls" and count > 60:
        time.sleep(600)
    if FAULT == "crashes-late" and count == 400:
        os._exit(1)
    p = int(request["p"])
    f, g = ([int(c) for c in request.get(key, [])] for key in ("coefficients", "other"))
    if op == "test":
        return {"irreducible": test(f, p)}
    if op == "primitive":
        verdict = primitive(f, p)
        return {"unsupported": "hard to factor"} if verdict is None else {"primitive": verdict}
    if max(len(f), len(g)) > 20:
        return {"unsupported": "too long"}
    h = product(f, g, p) if op == "multiply" else power(f, int(request["exponent"]), g, p)
    return {"coefficients": [str(c) for c in h + [1] * (FAULT == "always-wrong")]}


if FAULT == "dies" and Path("dead").exists():
    sys.exit("no longer starts")
for number, line in enumerate(sys.stdin):
    if "LOG" in ENV:
        with open(ENV["LOG"], "a", encoding="utf-8") as log:
            log.write(line)
    print(json.dumps(answer(json.loads(line), number)), flush=True)
