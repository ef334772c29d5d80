"""Irreducible polynomials over finite fields, and tests of the code that handles them.

A polynomial is a list of integers that ascends from the constant term. The element c0 + c1 z + ...
of an extension field is the integer c0 + c1 p + ... . Every call runs the program irred, which
comes with the package. A bad argument raises ValueError, and work that the program could not
finish raises RuntimeError. The module `irred.strategies` needs Hypothesis.
"""
import importlib
from typing import TYPE_CHECKING

from irred_adapter import Unsupported

from ._crosscheck import CrosscheckError, crosscheck
from ._field import Field
from ._polynomials import Verdict, build, is_irreducible, random, verify

__all__ = ["CrosscheckError", "Field", "Unsupported", "Verdict", "build", "crosscheck",
           "is_irreducible", "random", "verify"]

if TYPE_CHECKING:
    from . import strategies as strategies  # noqa: F401
else:
    def __getattr__(name: str) -> object:
        if name == "strategies":
            return importlib.import_module(".strategies", __name__)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
