"""Building, drawing, judging and verifying. Each is one run of the command of that name."""
from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from . import _arguments, _decimals
from ._arguments import PathName
from ._field import Field, entry, read_field, spelling
from ._program import FINDING, options, program, run


def _construct(command: str, field: Field, degree: int, seed: int, method: str,
               certificate: PathName | None, **searches: bool) -> list[int]:
    if not isinstance(method, str):
        raise _arguments.refusal("method", "the name of a method", method)
    chosen = options(
        field=spelling(field),
        degree=_decimals.write(_arguments.integer("degree", degree, least=1)),
        seed=_arguments.integer("seed", seed, most=2 ** 64 - 1),
        method=method,
        certificate=None if certificate is None else _arguments.path("certificate", certificate),
        format="json",
        **{name: bool(wanted) for name, wanted in searches.items()})
    record = json.loads(run([program(), command, *chosen]).stdout)
    return _decimals.read_all(record["coefficients"])


def build(field: Field, degree: int, seed: int = 0, *, method: str = "auto",
          primitive: bool = False, sparse: bool = False,
          certificate: PathName | None = None) -> list[int]:
    """A monic irreducible polynomial. The keywords are the options of `irred build`."""
    return _construct("build", field, degree, seed, method, certificate,
                      primitive=primitive, sparse=sparse)


def random(field: Field, degree: int, seed: int = 0, *, method: str = "auto") -> list[int]:
    """A uniformly random monic irreducible polynomial. The seed alone decides which."""
    return _construct("random", field, degree, seed, method, None)


def is_irreducible(field: Field, coefficients: Iterable[int]) -> bool:
    """By the reference test, which shares no arithmetic with build(). A constant is not."""
    record = entry(field)
    f = _arguments.integers("coefficients", coefficients, below=field.order)
    if f and f[-1] == 0:
        raise ValueError("coefficients must not end in zero: they ascend from the constant term, "
                         "and the zero polynomial is []")
    record["coefficients"] = _decimals.write_all(f)
    command = [program(), "check", "-", *options(input_format="json", format="json")]
    row = json.loads(run(command, json.dumps(record), answers=(0, FINDING)).stdout)
    return bool(row["verdict"] == "irreducible")


@dataclass(frozen=True)
class Verdict:
    """True if the certificate is valid. Only then does it have coefficients, and a field unless
    that is a tower."""

    reason: str
    field: Field | None = None
    coefficients: list[int] | None = None

    def __bool__(self) -> bool:
        return self.coefficients is not None


def verify(certificate: PathName | Mapping[str, Any]) -> Verdict:
    """Checks a certificate, given as a file's path or as its parsed JSON."""
    if isinstance(certificate, Mapping):
        try:
            source, text = "-", json.dumps(dict(certificate))
        except (TypeError, ValueError) as why:
            raise ValueError(f"certificate cannot be written as JSON: {why}") from None
    else:
        source, text = _arguments.path("certificate", certificate), ""
    done = run([program(), "verify", source, "--format=json"], text, answers=(0, FINDING))
    reason = done.stderr.splitlines()[-1]
    if done.returncode == FINDING:
        return Verdict(reason)
    record = json.loads(done.stdout)
    field = None if "tower" in record else read_field(record)
    return Verdict(reason, field, _decimals.read_all(record["coefficients"]))
