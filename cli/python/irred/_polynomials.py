"""Building, drawing, judging and verifying. Each is one run of the command of that name."""
from __future__ import annotations

import json
import re
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from . import _arguments, _decimals
from ._arguments import PathName
from ._field import Field, entry, read_field, spelling
from ._program import FINDING, options, program, run


def _certificate_option(path: PathName | None) -> list[str]:
    return [] if path is None else options(certificate=_arguments.path("certificate", path))


def _construct(command: str, field: Field, degree: int, seed: int, method: str,
               certificate: PathName | None, **searches: bool) -> list[int]:
    if not isinstance(method, str):
        raise _arguments.refusal("method", "the name of a method", method)
    chosen = options(
        field=spelling(field),
        degree=_decimals.write(_arguments.integer("degree", degree, least=1)),
        seed=_arguments.integer("seed", seed, most=2 ** 64 - 1),
        method=method,
        format="json",
        **{name: bool(wanted) for name, wanted in searches.items()})
    done = run([program(), command, *chosen, *_certificate_option(certificate)])
    # This warning qualifies the answer. The others are advice, which should fail nobody's tests.
    for doubt in re.findall("warning: (.*probable prime.*)", done.stderr):
        warnings.warn(doubt, RuntimeWarning, stacklevel=3)
    return _decimals.read_all(json.loads(done.stdout)["coefficients"])


def build(field: Field, degree: int, seed: int = 0, *, method: str = "auto",
          primitive: bool = False, sparse: bool = False, small: bool = False,
          normal: bool = False, certificate: PathName | None = None) -> list[int]:
    """A monic irreducible polynomial. The keywords are the options of `irred build`.

    Its coefficients may lie in a subfield, whatever the seed. For a typical one, use random().
    """
    return _construct("build", field, degree, seed, method, certificate,
                      primitive=primitive, sparse=sparse, small=small, normal=normal)


def random(field: Field, degree: int, seed: int = 0, *, method: str = "auto",
           certificate: PathName | None = None) -> list[int]:
    """A uniformly random monic irreducible polynomial. The seed alone decides which."""
    return _construct("random", field, degree, seed, method, certificate)


def is_irreducible(field: Field, coefficients: Iterable[int], *,
                   certificate: PathName | None = None) -> bool:
    """By the reference test, which shares no arithmetic with build(). A constant is not. The
    certificate is written only if the answer is True."""
    record = entry(field)
    f = _arguments.integers("coefficients", coefficients, below=field.order)
    if f and f[-1] == 0:
        raise ValueError("coefficients must not end in zero: they ascend from the constant term, "
                         "and the zero polynomial is []")
    record["coefficients"] = _decimals.write_all(f)
    command = [program(), "check", "-", *options(input_format="json", format="json"),
               *_certificate_option(certificate)]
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
