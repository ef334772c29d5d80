"""Usage: exact_adapter.py FAULT. Schoolbook arithmetic in the fields that $FIELDS lists, as JSON.
$OPS limits its ops, and $HELLO adds keys to its hello. Each request is appended to $LOG, if set."""
import json
import os
import sys
import time

FAULT = sys.argv[1]
OPS = ("field_add field_subtract field_multiply field_square field_inverse field_power field_sqrt "
       "field_frobenius multiply evaluate test")


class Level:
    """An element is an integer, whose digits in the order of the level below are coefficients."""

    def __init__(self, p, moduli):
        self.p, self.q, self.below = p, p, None
        if moduli:
            self.below, self.modulus = Level(p, moduli[:-1]), [int(c) for c in moduli[-1]]
            self.degree = len(self.modulus) - 1
            self.q = self.below.q ** self.degree

    def split(self, a):
        return [a // self.below.q ** i % self.below.q for i in range(self.degree)]

    def join(self, digits):
        return sum(c * self.below.q ** i for i, c in enumerate(digits))

    def add(self, a, b, sign=1):
        if self.p == 2:
            return a ^ b
        if not self.below:
            return (a + sign * b) % self.p
        return self.join(self.below.add(x, y, sign) for x, y in zip(self.split(a), self.split(b)))

    def convolve(self, f, g):
        h = [0] * (len(f) + len(g) - 1 if f and g else 0)
        for i, x in enumerate(f):
            for j, y in enumerate(g):
                h[i + j] = self.add(h[i + j], self.multiply(x, y))
        return h

    def multiply(self, a, b):
        if not self.below or not a or not b:
            return a * b % self.p
        h = self.below.convolve(self.split(a), self.split(b))
        while len(h) > self.degree:
            top = h.pop()
            for i, c in enumerate(self.modulus[:-1], len(h) - self.degree):
                h[i] = self.below.add(h[i], self.below.multiply(top, c), -1)
        return self.join(h)

    def power(self, a, n):
        if not self.below:
            return pow(a, n, self.p)
        result = 1
        for bit in f"{(n - 1) % (self.q - 1) + 1 if n else 0:b}":
            result = self.multiply(self.multiply(result, result), a if bit == "1" else 1)
        return result

    def value(self, f, x):
        total = 0
        for c in reversed(f):
            total = self.add(self.multiply(total, x), c)
        return total


def product(k, a, b):
    wrong = {"short-low-half": a * b >> 256 > 0 and 0 < a * b % 2**256 < 2**64,
             "high-half-of-ones": a * b >> 256 & 2**128 - 1 == 2**128 - 1,
             "montgomery-result": min(a, b) > 2**200 and 0 < (a * b << 256) % k.p < 2**16,
             "one-pair": (a, b) == (11, 6),
             "top-coordinate": k.below and a >= k.q // k.p and b >= k.p}
    return k.add(k.multiply(a, b), 1 if wrong.get(FAULT) else 0)


def element(op, k, a, request):
    b = int(request.get("b", 0))
    if op == "field_inverse":
        in_subfield = FAULT == "subfield-inverse" and a >= k.p and k.power(a, k.p ** 2) == a
        if FAULT.startswith("small-inverse") and k.q == 49 and 1 < a < 7:
            return 0
        if FAULT == "small-inverse-and-top-level" and k.q > 49:
            return 0
        return a if in_subfield else k.power(a, k.q - 2)
    if FAULT == "at-1000" and request.get("exponent") == "1000":
        return k.add(k.power(a, 1000), 1)
    if FAULT == "one-in-five" and a % 5 == 3:
        return k.add(k.multiply(a, a), 1)
    if op == "field_sqrt":
        if FAULT == "root-of-zero" and a == 0:
            return None
        return next((r for r in range(k.q) if k.multiply(r, r) == a), None)
    return {"field_add": lambda: k.add(a, b), "field_subtract": lambda: k.add(a, b, -1),
            "field_multiply": lambda: product(k, a, b), "field_square": lambda: k.multiply(a, a),
            "field_power": lambda: k.power(a, int(request["exponent"])),
            "field_frobenius": lambda: k.power(a, k.p ** request["times"])}[op]()


def answer(request, count):
    op = request["op"]
    if op == "hello":
        return {"name": "exact", "ops": os.environ.get("OPS", OPS).split(), "max_degree": 3,
                "fields": json.loads(os.environ["FIELDS"]),
                **json.loads(os.environ.get("HELLO", "{}"))}
    moduli = request.get("tower") or ([request["modulus"]] if "modulus" in request else [])
    k = Level(int(request["p"]), moduli)
    if FAULT == "declines-extensions" and moduli:
        return {"unsupported": "not after all"}
    if (FAULT == "tires-of-extensions" and moduli and count > 150
            or FAULT == "declines-one-pair" and (op, k.p) == ("field_add", 103)):
        return {"unsupported": "not after all"}
    if FAULT == "says-hex" and int(request["a"]) % 4 == 3:
        return {"error": f"wrong operand {int(request['a']):x}"}
    if FAULT == "slow-once" and count == 100 and not os.path.exists("slept"):
        open("slept", "w").close()
        time.sleep(3)
    f, other, points = ([int(c) for c in request.get(key, [])]
                        for key in ("coefficients", "other", "points"))
    if op == "multiply":
        return {"coefficients": [str(c) for c in k.convolve(f, other)]}
    if op == "evaluate":
        return {"values": [str(k.value(f, x)) for x in points]}
    if op == "test":  # Up to degree 3, a root is the only way to be reducible.
        tried = range(k.p if FAULT == "prime-roots" else k.q)
        return {"irreducible": len(f) == 2 or (len(f) > 2 and all(k.value(f, x) for x in tried))}
    result = element(op, k, int(request["a"]), request)
    return {"element": None if result is None else str(result)}


for count, line in enumerate(sys.stdin):
    if "LOG" in os.environ:
        with open(os.environ["LOG"], "a") as log:
            log.write(line)
    print(json.dumps(answer(json.loads(line), count)), flush=True)
