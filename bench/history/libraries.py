"""For each library: where its releases come from, and how a witness and its adapter are run.

In a command, {prefix} is the folder of the installed release, whose bin/ is first on PATH.
"""

import sys
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
ADAPTERS = ROOT / "oracles/adapters"


@dataclass(frozen=True)
class Library:
    package: str
    witness_file: str
    # The witness goes in the place of %s.
    frame: str
    # The command that takes the witness's file. A compiled library has `links` instead.
    interpreter: tuple[str, ...] = ()
    # A command, or one C++ source, which is compiled against the release.
    adapter: tuple[str, ...] | Path = ()
    links: tuple[str, ...] = ()
    registry: str = "conda-forge"
    # What else is installed beside it.
    companions: tuple[str, ...] = ()


PYTHON = ("{prefix}/bin/python", "-B")
FLINT_HEADERS = ("flint", "ulong_extras", "nmod_poly", "fq_nmod", "fq_nmod_poly")


def from_npm(package: str, frame: str) -> Library:
    return Library(package, "witness.cjs", frame, ("node",),
                   ("node", str(HERE / "npm_adapter.cjs"), package), registry="npm")


LIBRARIES = {
    "flint": Library(
        "libflint", "witness.cpp",
        "#include <cstdio>\n#include <initializer_list>\n#include <gmp.h>\n"
        + "".join(f"#include <flint/{name}.h>\n" for name in FLINT_HEADERS)
        + "int main() {\n%s\n}\n",
        adapter=ADAPTERS / "flint.cpp", links=("-lflint",)),
    "pari": Library(
        "pari", "witness.gp", "%s\nquit\n", ("{prefix}/bin/gp", "-q", "-f", "-s", "256M"),
        ADAPTERS / "pari.cpp", links=("-lpari",)),
    "givaro": Library(
        "givaro", "witness.cpp",
        "#include <cstdint>\n#include <iostream>\n#include <givaro/modular.h>\n"
        "#include <givaro/modular-extended.h>\n#include <givaro/givpoly1.h>\n"
        "using namespace Givaro;\nint main() {\n%s\n}\n",
        adapter=ADAPTERS / "givaro.cpp", links=("-lgivaro",)),
    "ntl": Library(
        "ntl", "witness.cpp", "#include <NTL/ZZ_pEXFactoring.h>\nint main() {\n%s\n}\n",
        adapter=ADAPTERS / "ntl.cpp", links=("-lntl",)),
    "galois": Library(
        "galois", "witness.py", "from galois import *\n%s\n", PYTHON,
        (*PYTHON, str(ADAPTERS / "galois_adapter.py"))),
    "gap": Library(
        "gap-core", "witness.g", '%s\nPrint("\\n");\nQUIT;\n',
        ("{prefix}/bin/gap", "-q", "-n", "-A", "-r", "--quitonbreak"),
        (sys.executable, "-B", str(ADAPTERS / "gap_adapter.py"))),
    "sage": Library(
        "sagelib", "witness.py", "from sage.all import *\n%s\n", PYTHON,
        (*PYTHON, str(ADAPTERS / "sage_adapter.py")),
        companions=("sagemath-db-conway-polynomials",)),
    "sympy": Library(
        "sympy", "witness.py", "from sympy import *\n%s\n", PYTHON,
        (*PYTHON, str(ADAPTERS / "sympy_adapter.py")), companions=("python<3.11",)),
    "bn.js": from_npm("bn.js", 'const BN = require("bn.js");\n%s\n'),
    "noble": from_npm("@noble/curves", "(async () => {\n%s\n})();\n"),
}
