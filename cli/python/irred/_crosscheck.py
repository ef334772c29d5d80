"""The cross-check, on Python functions."""
from __future__ import annotations

import inspect
import json
import os
import re
import tempfile
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from irred_adapter import Adapter, Request

from . import _arguments, _decimals
from ._arguments import PathName
from ._field import Field, entry, read_field, unchecked_field
from ._program import FINDING, UNDECIDED, failure, options, program
from ._workers import ADAPTER_COMMAND, run_with_workers

DEFAULT_SECONDS = 10
LONGEST_CALL = 4000
# The protocol writes a count as a JSON integer, which is exact up to here.
LARGEST_COUNT = 2 ** 53

# What each op's function takes after the field, by the protocol's names and in its order.
OPERANDS = {
    **dict.fromkeys(["test", "primitive", "factor", "squarefree", "roots"], ["coefficients"]),
    **dict.fromkeys(["gcd", "xgcd", "multiply", "divrem"], ["coefficients", "other"]),
    **dict.fromkeys(["minpoly", "root"], ["coefficients", "extension"]),
    "build": ["degree", "seed"],
    "powmod": ["coefficients", "exponent", "other"],
    "compose": ["coefficients", "inner", "other"],
    "evaluate": ["coefficients", "points"],
    "interpolate": ["points", "values"],
    "count": ["curve"],
    **dict.fromkeys(["field_add", "field_subtract", "field_multiply", "field_log"], ["a", "b"]),
    **dict.fromkeys(["field_square", "field_inverse", "field_sqrt"], ["a"]),
    "field_power": ["a", "exponent"],
    "field_frobenius": ["a", "times"],
}


class CrosscheckError(AssertionError):
    """The run had findings, or checked too little to pass. `report` is its report."""

    __module__ = "irred"

    def __init__(self, message: str, report: dict[str, Any]) -> None:
        super().__init__(message)
        self.report = report

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.report)


def _routine(op: str, function: Callable[..., Any]) -> Callable[[Request], Any]:
    if op not in OPERANDS:
        raise ValueError(f"{op} is no option and no op; the ops are {', '.join(OPERANDS)}")
    wanted = f"a function of (field, {', '.join(OPERANDS[op])})"
    try:
        inspect.signature(function).bind("field", *OPERANDS[op])
    except TypeError:
        raise _arguments.refusal(op, wanted, function) from None
    except ValueError:  # A compiled function need not state its parameters.
        pass
    return lambda request: function(unchecked_field(request.p, request.modulus),
                                    *(getattr(request, name) for name in OPERANDS[op]))


def _served_fields(fields: Field | Iterable[Field] | str) -> Any:
    if fields in ("all", "prime", "extension"):
        return fields
    listed = [fields] if isinstance(fields, Field) else fields
    if isinstance(listed, Iterable) and not isinstance(listed, str):
        entries = list({field: entry(field) for field in listed}.values())
        if 1 <= len(entries) <= 256:
            return entries
    raise _arguments.refusal("fields", '"all", "prime", "extension" or 1 to 256 Fields', fields)


def _bounds(min_degree: int, max_degree: int | None, **others: int | None) -> dict[str, Any]:
    least = _arguments.integer("min_degree", min_degree, most=LARGEST_COUNT)
    bounds: dict[str, Any] = {"min_degree": least}
    if max_degree is not None:
        bounds["max_degree"] = _arguments.integer(
            "max_degree", max_degree, max(least, 1), LARGEST_COUNT)
    for key, bound in others.items():
        if bound is not None:
            bounds[key] = _decimals.write(_arguments.integer(key, bound, least=2))
    return bounds


def _each_path(name: str, paths: Any) -> list[str]:
    several = isinstance(paths, Iterable) and not isinstance(paths, (str, os.PathLike))
    return [f"--{name}={_arguments.path(name, path)}" for path in (paths if several else [paths])]


def _literal(value: Any) -> str:
    """A value of a request as Python source, where only a decimal's length is limited."""
    if isinstance(value, list):
        return f"[{', '.join(map(_literal, value))}]"
    text = str(value)
    return text if len(text) <= _decimals.SAFE_DIGITS else hex(_decimals.read(text))


def _call(request: Mapping[str, Any]) -> str:
    operands = [_literal(request[name]) for name in OPERANDS[request["op"]]]
    text = f"{request['op']}({read_field(request)!r}, {', '.join(operands)})"
    return text if len(text) <= LONGEST_CALL else "too long to show; see this exception's .report"


def _message(summary: str, report: Mapping[str, Any], kept: bool) -> str:
    """The program's summary. Its replay commands cannot reach the functions, so calls stand in."""
    calls = (_call(finding["request"]) for finding in report["findings"])
    text = re.sub(r"(?m)^  replay: .*", lambda _: f"  call:   {next(calls)}", summary)
    *details, result = text.splitlines()
    return "\n".join([result if kept else result.partition("; see ")[0], *details])


def crosscheck(
        *, time: float | None = None, seed: int = 0, cases: int | None = None,
        fields: Field | Iterable[Field] | str = "all",
        max_p: int | None = None, max_order: int | None = None,
        min_degree: int = 0, max_degree: int | None = None,
        max_exponent: int | None = None,
        monic_only: bool = False, squarefree_only: bool = False, may_err: bool = False,
        seeded: bool = False, uniform: bool = False,
        known: PathName | Iterable[PathName] = (), regress: PathName | Iterable[PathName] = (),
        report: PathName | None = None, name: str = "python",
        fail_fast: bool = False, strict: bool = False,
        wait: float | None = None, jobs: int | None = None,
        **functions: Callable[..., Any]) -> dict[str, Any]:
    """Tests functions, one for each op named: crosscheck(test=lambda field, coefficients: ...).

    Returns the report if the run passed. Otherwise raises CrosscheckError, an AssertionError, with
    each finding's shrunk example. The functions run in forks of this process, so what they change
    is not seen here. One may raise Unsupported to decline an input.

    `time` is 10 seconds, unless `cases` is given. The keywords from `fields` to `uniform` say what
    the functions serve and promise, as in the protocol. `name` begins each finding's signature.
    The others are the options of `irred crosscheck`. No folder is kept unless `report` names one.
    """
    __tracebackhide__ = True  # pytest then shows the findings without this function's source.
    if not functions:
        raise ValueError("crosscheck needs a function to test, such as test=is_irreducible")
    if not isinstance(name, str) or not re.fullmatch(r"[\w.+-]{1,64}", name, re.ASCII):
        raise _arguments.refusal("name", "one word", name)
    bounds = _bounds(min_degree, max_degree,
                     max_p=max_p, max_order=max_order, max_exponent=max_exponent)
    adapter = Adapter(name, "unversioned", fields=_served_fields(fields), **bounds,
                      monic_only=bool(monic_only), squarefree_only=bool(squarefree_only),
                      may_err=bool(may_err), seeded=bool(seeded), uniform=bool(uniform))
    for op, function in functions.items():
        adapter.add(op, op, _routine(op, function))

    if time is None and cases is None:
        time = DEFAULT_SECONDS
    chosen = options(
        adapter=ADAPTER_COMMAND,
        seed=_arguments.integer("seed", seed, most=2 ** 64 - 1),
        time=None if time is None else _arguments.seconds("time", time),
        wait=None if wait is None else _arguments.seconds("wait", wait),
        cases=None if cases is None else _arguments.integer("cases", cases, 1, LARGEST_COUNT),
        jobs=None if jobs is None else _arguments.integer("jobs", jobs, 1, 1024),
        fail_fast=bool(fail_fast), strict=bool(strict))
    chosen += _each_path("known", known) + _each_path("regress", regress)

    with tempfile.TemporaryDirectory(prefix="irred-") as scratch:
        folder = scratch if report is None else _arguments.path("report", report)
        done = run_with_workers([program(), "crosscheck", *chosen, f"--report={folder}"],
                                adapter.serve)
        # Without a summary the program did not conclude, and any report there is not this run's.
        if done.returncode not in (0, FINDING, UNDECIDED) or not done.stdout:
            raise failure(done.returncode, done.stderr)
        result: dict[str, Any] = json.loads(Path(folder, "report.json").read_bytes())
    if done.returncode != 0 or result["result"] != "passed":
        raise CrosscheckError(_message(done.stdout, result, kept=report is not None), result)
    return result
