"""What every adapter in Python needs; docs/testing-your-library.md is the manual.

An Adapter holds a library's routines and speaks the protocol for them. A routine takes a Request
and returns plain integers, which are sent as they are: nothing is reduced, trimmed or made monic,
as that could hide a fault. A Session drives an interactive algebra system through pipes.
"""
from __future__ import annotations

import contextlib
import json
import math
import operator
import os
import re
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NoReturn, TypeVar

T = TypeVar("T")


class Unsupported(Exception):
    """Declines a request, which is no finding. Any other exception is replied as an error."""


class LibraryError(Exception):
    """An error in the library's own words."""


@dataclass
class Request:
    """Lists ascend from the constant term. A key that the op lacks is empty or zero."""

    op: str
    p: int
    modulus: list[int]
    coefficients: list[int]
    other: list[int]
    extension: list[int]
    curve: list[int]
    exponent: int
    degree: int
    seed: int
    seconds: float | None = None
    a: int = 0
    b: int = 0
    times: int = 0
    inner: list[int] = field(default_factory=list)
    points: list[int] = field(default_factory=list)
    values: list[int] = field(default_factory=list)
    tower: list[list[int]] = field(default_factory=list)

    @classmethod
    def decode(cls, message: dict[str, Any]) -> Request:
        values: dict[str, Any] = {"op": message["op"], "p": int(message["p"])}
        for key in ("modulus", "coefficients", "other", "extension", "curve", "inner", "points",
                    "values"):
            values[key] = [int(c) for c in message.get(key) or []]
        for key in ("exponent", "degree", "seed", "a", "b", "times"):
            values[key] = int(message.get(key) or 0)
        values["tower"] = [[int(c) for c in level] for level in message.get("tower") or []]
        return cls(**values)

    @property
    def w(self) -> int:
        """The field's degree over F_p."""
        return math.prod(max(1, len(level) - 1) for level in self.tower or [self.modulus])

    @property
    def q(self) -> int:
        return int(self.p ** self.w)

    def digits(self, element: int) -> list[int]:
        """An element's w coordinates over F_p. In a tower the lowest level varies fastest."""
        return [element // self.p ** i % self.p for i in range(self.w)]

    def element(self, digits: Iterable[int]) -> int:
        """The inverse of digits(). Residues may be negative, as some libraries print them."""
        return sum(int(digit) % self.p * self.p ** i for i, digit in enumerate(digits))

    def require_easy_order(self, largest: int) -> None:
        """Declines unless q^d is at most `largest`, for a routine that factors q^d - 1."""
        if self.q ** (self.degree or len(self.coefficients) - 1) > largest:
            raise Unsupported("it would have to factor a large q^d - 1")

    def timed(self, function: Callable[..., T], *arguments: Any) -> T:
        """Calls the library, and has the CPU time of that call reported as `seconds`."""
        start = time.process_time()
        result = function(*arguments)
        self.seconds = (self.seconds or 0) + time.process_time() - start
        return result


Routine = Callable[[Request], Any]


def _decimals(values: Iterable[Any]) -> list[str]:
    return [_decimal(value) for value in values]


def _decimal(value: Any) -> str:
    return str(operator.index(value))


def _verdict(value: Any) -> bool:
    if value not in (True, False):
        raise TypeError(f"the routine returned {value!r}, not True or False")
    return bool(value)


def _factors(pairs: Iterable[tuple[Any, Any]]) -> list[dict[str, Any]]:
    return [{"coefficients": _decimals(f), "multiplicity": operator.index(n)} for f, n in pairs]


# For each op, the key of each result, and how it is written there.
_ANSWERS: dict[str, dict[str, Callable[[Any], Any]]] = {
    "test": {"irreducible": _verdict},
    "primitive": {"primitive": _verdict},
    "factor": {"factors": _factors},
    "squarefree": {"factors": _factors},
    "roots": {"roots": _decimals},
    "count": {"count": _decimal},
    "root": {"root": lambda root: None if root is None else _decimals(root)},
    **{op: {"coefficients": _decimals}
       for op in ("build", "gcd", "multiply", "powmod", "minpoly", "compose", "interpolate")},
    "divrem": {"quotient": _decimals, "remainder": _decimals},
    "xgcd": {"coefficients": _decimals, "s": _decimals, "t": _decimals},
    "evaluate": {"values": _decimals},
    **{f"field_{op}": {"element": _decimal}
       for op in ("add", "subtract", "multiply", "square", "inverse", "power", "frobenius")},
    "field_sqrt": {"element": lambda root: None if root is None else _decimal(root)},
    "field_log": {"exponent": _decimal},
}
_TERMS = {"fields", "max_p", "max_order", "min_degree", "max_degree", "max_exponent",
          "monic_only", "squarefree_only", "may_err", "seeded", "uniform", "primitive"}


def _in_decimal(value: Any) -> Any:
    """The same lists and dictionaries, with every number as a string."""
    if isinstance(value, dict):
        return {key: _in_decimal(entry) for key, entry in value.items() if entry is not None}
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [_in_decimal(entry) for entry in value]
    return str(value)


def _serves_field(fields: Any, message: dict[str, Any]) -> bool:
    """A tower is served only if it is listed, as any other routine would take it for F_p."""
    if isinstance(fields, list):
        return any(all(entry.get(key) == message.get(key) for key in ("p", "modulus", "tower"))
                   for entry in fields)
    return not message.get("tower") and fields != (
        "prime" if message.get("modulus") else "extension")


def _serves(terms: dict[str, Any], request: Request) -> bool:
    """irred keeps to the declared domain. This is for other callers, and checks what is cheap."""
    if any(value > int(terms[key]) for key, value in [
            ("max_p", request.p), ("max_order", request.q), ("max_exponent", request.exponent)]
            if key in terms):
        return False
    if request.op not in ("test", "build", "primitive", "factor", "squarefree", "roots"):
        return True
    f = request.coefficients
    degree = len(f) - 1 if f else request.degree
    return bool(terms.get("min_degree", 0) <= degree <= terms.get("max_degree", degree)
                and not (terms.get("monic_only") and f and f[-1] != 1))


class Adapter:
    """`terms` are the protocol's domain keys and promises: here for all routines, or for one."""

    def __init__(self, name: str, version: str, **terms: Any) -> None:
        self.name, self.version, self._terms = name, version, terms
        self._routines: list[tuple[dict[str, Any], Routine]] = []

    def add(self, op: str, name: str, routine: Routine, **terms: Any) -> None:
        """A request that names no routine goes to the first that serves it."""
        terms = {**self._terms, **terms}
        if op not in _ANSWERS:
            raise ValueError(f"{name}: no op {op!r}; the ops are {', '.join(_ANSWERS)}")
        if unknown := sorted(set(terms) - _TERMS):
            raise ValueError(f"{name}: no key {unknown[0]!r}; the keys are {sorted(_TERMS)}")
        terms.update({key: _in_decimal(terms[key])
                      for key in ("fields", "max_p", "max_order", "max_exponent") if key in terms})
        self._routines.append(({"name": name, "op": op, **terms}, routine))

    def routine(self, op: str, name: str, **terms: Any) -> Callable[[Routine], Routine]:
        """add(), as a decorator."""
        def register(routine: Routine) -> Routine:
            self.add(op, name, routine, **terms)
            return routine
        return register

    def _answer(self, message: dict[str, Any]) -> dict[str, Any]:
        if message["op"] == "hello":
            listed = [terms for terms, _ in self._routines]
            return {"name": self.name, "version": self.version, "routines": listed,
                    "ops": list(dict.fromkeys(terms["op"] for terms in listed))}
        request, name = Request.decode(message), message.get("routine")
        for terms, routine in self._routines:
            if (terms["op"] == request.op and name in (None, terms["name"])
                    and _serves_field(terms.get("fields"), message) and _serves(terms, request)):
                writers, result = _ANSWERS[request.op], routine(request)
                results = result if len(writers) > 1 else [result]
                answer = {key: writers[key](value) for key, value in zip(writers, results)}
                return answer if request.seconds is None else {**answer, "seconds": request.seconds}
        raise Unsupported(f"no routine {name + ' ' if name else ''}for {request.op} "
                          "on this field and input")

    def serve(self) -> None:
        """Answers until the input ends. Whatever the library prints goes to standard error."""
        if hasattr(sys, "set_int_max_str_digits"):
            sys.set_int_max_str_digits(0)
        replies = os.fdopen(os.dup(1), "w")
        os.dup2(2, 1)
        sys.stdout.flush()
        sys.stdout = sys.stderr
        for line in filter(str.strip, sys.stdin):
            try:
                reply = self._answer(json.loads(line))
            except Unsupported as why:
                reply = {"unsupported": str(why)}
            except LibraryError as what:
                reply = {"error": str(what)}
            except Exception as what:
                traceback.print_exc()
                reply = {"error": f"{type(what).__name__}: {what}"}
            print(json.dumps(reply), file=replies, flush=True)


class Session:
    """A running algebra system that reads statements on its standard input.

    `echo` is its statement that prints a line, with %s for the text. It follows each statement, so
    that the end of the output is known. `error` is a regular expression, found in a line of output
    only if a statement failed. The system must go on after an error, and not enter a debugger.
    """

    _END = "irred-end-of-output"

    def __init__(self, command: Sequence[str], echo: str, error: str) -> None:
        self._name, self._error = command[0], re.compile(error)
        self._echo = echo.replace("%s", self._END)
        try:
            self._process = subprocess.Popen(
                command, text=True, errors="replace",
                stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        except OSError as why:
            sys.exit(f"cannot start {self._name}: {why.strerror}")

    def run(self, statements: str) -> list[str]:
        """The lines that they print, stripped, without blank ones. Raises LibraryError."""
        # The system may fill its output pipe before it has read all of a long input.
        writer = threading.Thread(target=self._send, args=[f"{statements}\n{self._echo}\n"],
                                  daemon=True)
        writer.start()
        lines: list[str] = []
        for line in map(str.strip, self._process.stdout or []):
            lines.append(line.removesuffix(self._END).strip())
            if line.endswith(self._END):
                break
        else:
            self._follow_into_death(lines)
        writer.join()
        lines = [line for line in lines if line]
        if any(map(self._error.search, lines)):
            raise LibraryError(" ".join(lines)[:1000])
        return lines

    def value(self, statements: str) -> Any:
        """The last line that they print, read as JSON."""
        lines = self.run(statements)
        try:
            return json.loads(lines[-1])
        except (IndexError, ValueError):
            said = " ".join(lines)[:1000] or "nothing"
            raise LibraryError(f"{self._name} printed no value, but: {said}") from None

    def _send(self, text: str) -> None:
        assert self._process.stdin
        with contextlib.suppress(BrokenPipeError):  # The reader reports the death.
            self._process.stdin.write(text)
            self._process.stdin.flush()

    def _follow_into_death(self, last_words: list[str]) -> NoReturn:
        """Ends this program as the system ended, so that irred sees the crash and starts anew."""
        code = self._process.wait()
        how = f"was killed by signal {-code}" if code < 0 else f"exited with code {code}"
        print(*last_words[-20:], f"{self._name} {how}", sep="\n", file=sys.stderr, flush=True)
        if code < 0:
            with contextlib.suppress(OSError):  # SIGKILL has no handler to reset.
                signal.signal(-code, signal.SIG_DFL)
            os.kill(os.getpid(), -code)
        os._exit(code if code > 0 else 1)
