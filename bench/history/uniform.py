"""What a plain random tester finds: uniform coefficients, degrees and exponents, in common fields.

It gives each of a library's ops an equal share of the time. So only a row's own op is
run, for its share, and the time is scaled by the number of ops. Only the faulty library's answers
are timed: starting it, drawing and judging are free.
"""

import json
import os
import random
import select
import signal
import subprocess
import time
from contextlib import closing
from typing import Any

from crosscheck import Catch, RunFailed
from replay import Pair, as_finding
from rows import Request, Row

MAX_DEGREE = 64
WAIT_SECONDS = 2
START_SECONDS = 60
FIELDS: list[dict[str, Any]] = [
    *({"p": str(p)} for p in (2, 3, 101, 65537, 2 ** 61 - 1, 2 ** 255 - 19)),
    {"p": "2", "modulus": list("101110001")},
    {"p": "3", "modulus": list("120001")},
    {"p": "101", "modulus": list("1101")}]
# For each op that a row has, its operands.
OPERANDS = {
    **dict.fromkeys(["test", "factor", "squarefree", "roots"], ["coefficients"]),
    **dict.fromkeys(["gcd", "xgcd", "multiply", "divrem"], ["coefficients", "other"]),
    **dict.fromkeys(["field_add", "field_subtract", "field_multiply", "field_log"], ["a", "b"]),
    **dict.fromkeys(["field_square", "field_sqrt", "field_inverse"], ["a"]),
    "field_power": ["a", "exponent"], "powmod": ["coefficients", "exponent", "other"],
    "build": ["degree", "seed"], "count": ["curve"], "interpolate": ["points", "values"]}


def draw(source: random.Random, routine: dict[str, Any]) -> Request:
    fields = routine.get("fields")
    # No library takes a logarithm modulo the largest prime in the time.
    common = [k for k in FIELDS if routine["op"] != "field_log" or int(k["p"]) < 2 ** 64]
    field = source.choice(fields if isinstance(fields, list) else [
        k for k in common if fields != ("prime" if "modulus" in k else "extension")])
    q = int(field["p"]) ** (len(field.get("modulus", "01")) - 1)

    def elements(count: int) -> list[str]:
        return [str(source.randrange(q)) for _ in range(count)]

    request: Request = {"op": routine["op"], **field}
    for key in OPERANDS[routine["op"]]:
        degree = source.randint(1, min(MAX_DEGREE, routine.get("max_degree") or MAX_DEGREE))
        if key in ("coefficients", "other"):
            request[key] = [*elements(degree), str(source.randrange(1, q))]
        elif key in ("exponent", "seed"):
            request[key] = str(source.getrandbits(64))
        elif key == "points":
            request[key] = list(dict.fromkeys(elements(degree)))
        elif key in ("values", "curve"):
            request[key] = elements(len(request["points"]) if key == "values" else 5)
        else:
            request[key] = degree if key == "degree" else elements(1)[0]
    return {**request, "routine": routine["name"]} if routine.get("name") else request


class Client:
    """An adapter, started anew after each crash or silence."""

    def __init__(self, command: str) -> None:
        self._command = command
        self._start()

    def _start(self) -> None:
        self._process = subprocess.Popen(
            self._command, shell=True, start_new_session=True, stdin=subprocess.PIPE,
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        hello = self._exchange({"op": "hello", "protocol": 1}, START_SECONDS)
        if hello is None:
            self.close()
            raise RunFailed(f"no hello from {self._command}")
        self.hello = hello

    def close(self) -> None:
        if self._process.returncode is None:
            os.killpg(self._process.pid, signal.SIGKILL)
            self._process.communicate()

    def _exchange(self, request: Request, wait: float) -> dict[str, Any] | None:
        assert self._process.stdin and self._process.stdout
        try:
            os.write(self._process.stdin.fileno(), json.dumps(request).encode() + b"\n")
            if select.select([self._process.stdout], [], [], wait)[0]:
                return dict(json.loads(self._process.stdout.readline()))
        except (BrokenPipeError, ValueError):
            pass
        return None

    def ask(self, request: Request) -> tuple[dict[str, Any] | None, float]:
        """The reply without its measurements, or None, and the seconds that it took."""
        started = time.monotonic()
        reply = self._exchange(request, WAIT_SECONDS)
        seconds = time.monotonic() - started
        if reply is None:
            self.close()
            self._start()
            return None, seconds
        return {key: sorted(value, key=str) if key in ("factors", "roots") else value
                for key, value in reply.items() if key not in ("seconds", "peak_bytes")}, seconds


def first_catch(pair: Pair, row: Row, seed: int, limit: float) -> Catch | None:
    """irred's replay judges each request to which the fixed release has another answer."""
    source = random.Random(seed)
    with closing(Client(pair.faulty)) as faulty, closing(Client(pair.fixed)) as fixed:
        hello = faulty.hello
        routines = [{**hello, **routine} for routine in hello.get("routines", [])
                    if routine["op"] == row.op] or [{**hello, "op": row.op, "name": ""}]
        spent = 0.0
        while spent <= limit:
            request = draw(source, source.choice(routines))
            reply, seconds = faulty.ask(request)
            after = spent + seconds * len(hello["ops"])
            signature = f"uniform:{row.op}/{request.get('routine', '')}:differs"
            right = fixed.ask(request)[0] if row.may_explain(signature) else None
            if (right and "error" not in right and reply != right
                    and pair.tells_apart(as_finding(request))):
                # The wait for a reply that never came is not shared with other ops.
                return Catch(min(limit, spent + seconds if reply is None else after), signature)
            spent = after
    return None
