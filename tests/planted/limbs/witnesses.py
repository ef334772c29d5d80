#!/usr/bin/env python3
"""Holds irred-planted-limbs against a model in plain integers.

Each mended library must be right on random and edge inputs, and each witness must be answered
wrongly with its fault and rightly without it. The argument is the path of the program.
"""
import functools
import json
import random
import subprocess
import sys
from collections.abc import Iterator
from typing import Any

Json = dict[str, Any]


class Field:
    """A prime field, and the base of the others. Elements are the integers of the protocol."""

    def __init__(self, p: int, degree: int = 1) -> None:
        self.p, self.degree = p, degree
        self.order: int = p ** degree

    def add(self, a: int, b: int, sign: int = 1) -> int:
        return (a + sign * b) % self.p

    def multiply(self, a: int, b: int) -> int:
        return a * b % self.p

    def power(self, a: int, e: int) -> int:
        r = 1
        for bit in bin(e)[2:]:
            r = self.multiply(r, r)
            if bit == "1":
                r = self.multiply(r, a)
        return r

    def frobenius(self, a: int, times: int) -> int:
        for _ in range(times % self.degree):
            a = self.power(a, self.p)
        return a

    def is_square(self, a: int) -> bool:
        return self.p == 2 or self.power(a, self.order // 2) in (0, 1)


class Binary(Field):
    def __init__(self, modulus: list[int]) -> None:
        super().__init__(2, len(modulus) - 1)
        self.modulus = sum(c << i for i, c in enumerate(modulus))

    def add(self, a: int, b: int, sign: int = 1) -> int:
        return a ^ b

    def multiply(self, a: int, b: int) -> int:
        r = 0
        for bit in bin(b)[2:]:
            r = r << 1 ^ (a if bit == "1" else 0)
            if r >= self.order:
                r ^= self.modulus
        return r


class Extension(Field):
    def __init__(self, below: Field, modulus: list[int]) -> None:
        self.below, self.modulus, self.n = below, modulus, len(modulus) - 1
        super().__init__(below.p, below.degree * self.n)
        self.weights = [below.order ** i for i in range(self.n)]

    def split(self, a: int) -> list[int]:
        return [a // w % self.below.order for w in self.weights]

    def join(self, coordinates: list[int]) -> int:
        return sum(c * w for c, w in zip(coordinates, self.weights))

    def add(self, a: int, b: int, sign: int = 1) -> int:
        return self.join([self.below.add(x, y, sign) for x, y in zip(self.split(a), self.split(b))])

    def multiply(self, a: int, b: int) -> int:
        k, t = self.below, [0] * (2 * self.n - 1)
        for i, x in enumerate(self.split(a)):
            for j, y in enumerate(self.split(b)):
                if x and y:
                    t[i + j] = k.add(t[i + j], k.multiply(x, y))
        for i in reversed(range(self.n - 1)):
            top = t.pop()
            for j, m in enumerate(self.modulus[:-1]):
                if top and m:
                    t[i + j] = k.add(t[i + j], k.multiply(top, m), -1)
        return self.join(t)

    @functools.cached_property
    def images(self) -> list[int]:
        """The p-th powers of the basis over the level below."""
        image = self.power(self.below.order, self.p)
        return [self.power(image, i) for i in range(self.n)]

    def frobenius(self, a: int, times: int) -> int:
        for _ in range(times % self.degree):
            terms = (self.multiply(self.below.frobenius(c, 1), image)
                     for c, image in zip(self.split(a), self.images))
            a = functools.reduce(self.add, terms)
        return a


@functools.cache
def build(p: int, levels: tuple[tuple[str, ...], ...]) -> Field:
    if not levels:
        return Field(p)
    modulus = [int(c) for c in levels[-1]]
    return Binary(modulus) if p == 2 else Extension(build(p, levels[:-1]), modulus)


def model(entry: Json) -> Field:
    levels = [entry["modulus"]] if "modulus" in entry else entry.get("tower", [])
    return build(int(entry["p"]), tuple(map(tuple, levels)))


def is_right(request: Json, reply: Json) -> bool:
    k, op, a = model(request), request["op"].removeprefix("field_"), int(request["a"])
    if "element" not in reply:
        return op == "sqrt" and "tower" in request and "unsupported" in reply
    if reply["element"] is None:
        return op == "sqrt" and not k.is_square(a)
    r = int(reply["element"])
    if not 0 <= r < k.order:
        return False
    if op == "inverse":
        return k.multiply(a, r) == 1
    if op == "sqrt":
        return k.multiply(r, r) == a
    if op == "power":
        return r == k.power(a, int(request["exponent"]))
    if op == "frobenius":
        return r == k.frobenius(a, request["times"])
    if op in ("add", "subtract"):
        return r == k.add(a, int(request["b"]), 1 if op == "add" else -1)
    return r == k.multiply(a, a if op == "square" else int(request["b"]))


def edge(rng: random.Random, bound: int) -> int:
    """Mostly a value whose limbs are extreme, as it stands or in Montgomery form."""
    bits, width = (bound - 1).bit_length(), rng.choice([32, 51, 64])
    limbs = [0, 1, 2 ** (width - 1), 2 ** width - 2, 2 ** width - 1, rng.getrandbits(width)]
    pattern = sum(rng.choice(limbs) << i for i in range(0, bits, width)) % 2 ** bits
    n = rng.choice([0, 1, -1, rng.randint(-20, 20), bound // 2 + rng.randint(0, 1), pattern,
                    pattern, rng.choice([-1, 1, 3]) << rng.randrange(bits), rng.randrange(bound)])
    if bound % 2 and rng.random() < 0.3:
        n *= pow(2, -((bits + 31) // 32 * 32), bound)
    return n % bound


def element(rng: random.Random, k: Field) -> int:
    if rng.random() < 0.25:
        return rng.randrange(k.order)
    if isinstance(k, Extension):
        return k.join([element(rng, k.below) if rng.random() < 0.7 else 0 for _ in range(k.n)])
    return edge(rng, k.order)


def requests(rng: random.Random, entry: Json, rounds: int) -> Iterator[Json]:
    k = model(entry)
    for i in range(rounds):
        a, b = element(rng, k), element(rng, k)
        base = {**entry, "a": str(a)}
        for op in ("add", "subtract", "multiply"):
            yield {**base, "op": "field_" + op, "b": str(b)}
        yield {**base, "op": "field_square"}
        if a:
            yield {**base, "op": "field_inverse"}
        if i % 5:
            continue  # The model is slow at the other ops.
        exponents = [0, 1, 2, rng.getrandbits(8)]
        if "tower" not in entry:
            exponents += [2 ** 64, 2 ** 128 + 1, k.order - 1, k.order, rng.getrandbits(300)]
        yield {**base, "op": "field_power", "exponent": str(rng.choice(exponents) or int(a == 0))}
        yield {**base, "op": "field_frobenius", "times": rng.randrange(2 * k.degree + 2)}
        yield {**base, "op": "field_sqrt"}
        yield {**entry, "op": "field_sqrt", "a": str(k.multiply(b, b))}


def main(program: str) -> int:
    def run(*arguments: str, text: str = "") -> list[str]:
        return subprocess.run([program, *arguments], input=text, stdout=subprocess.PIPE, text=True,
                              check=True, timeout=120).stdout.splitlines()

    def ask(batch: list[Json], *arguments: str) -> list[Json]:
        lines = run(*arguments, text="".join(json.dumps(request) + "\n" for request in batch))
        assert len(lines) == len(batch), arguments
        return [json.loads(line) for line in lines]

    rng, seen, failures = random.Random(1), [], []
    names = [line.split("\t")[0] for line in run("--list")]
    assert names and len(set(names)) == len(names)
    for name in names:
        witness = json.loads(run("--witness", name)[0])
        opening = [{"op": "hello", "protocol": 1}, witness]
        hello, faulty = ask(opening, name)
        mended_hello, mended = ask(opening, name, "--mended")
        if hello != mended_hello:
            failures.append(f"{name}: the mended library has another hello")
        if "element" not in faulty or is_right(witness, faulty):
            failures.append(f"{name}: the witness gets no wrong answer")
        if not is_right(witness, mended):
            failures.append(f"{name}: the mended library is wrong on the witness")
        for entry in hello["fields"]:
            if entry in seen:
                continue
            seen.append(entry)
            batch = list(requests(rng, entry, 15 if "tower" in entry else 40))
            failures += [f"{name} --mended: {request} gave {reply}"
                         for request, reply in zip(batch, ask(batch, name, "--mended"))
                         if not is_right(request, reply)]
    print("\n".join(failures) or f"{len(names)} witnesses and {len(seen)} fields hold")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
