"""Finds and runs the program. In a process of its own it cannot crash its caller, and Ctrl-C can
end it at any point."""
import errno
import os
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any

BUNDLED = Path(__file__).absolute().parent / "prefix" / "bin" / "irred"
FINDING, BAD_INPUT, UNDECIDED = 1, 2, 3


def program() -> Path:
    """The one that came with the package. A source tree has none, and uses $IRRED."""
    if BUNDLED.exists():
        return BUNDLED
    found = shutil.which(os.environ.get("IRRED", "irred"))
    if found is None:
        raise RuntimeError("this copy of the package has no program: install it with pip, or set "
                           "IRRED to the path of build/irred")
    return Path(found).resolve()


def inputs_program() -> Path:
    """It is beside the program in a build folder, and under libexec in an installation."""
    folder = program().parent
    beside = folder / "irred-inputs"
    return beside if beside.exists() else folder.parent / "libexec" / "irred" / "irred-inputs"


def options(**values: Any) -> list[str]:
    """`--name=value` for each, or `--name` for True. None and False are left out."""
    return ["--" + name.replace("_", "-") + ("" if value is True else f"={value}")
            for name, value in values.items() if value is not None and value is not False]


def failure(code: int, standard_error: str) -> Exception:
    """The exception for an exit code that is no answer, in the program's own words."""
    said = [line.removeprefix("irred: ") for line in standard_error.splitlines()
            if not line.startswith(("irred: note:", "irred: warning:"))]
    if code < 0:
        said.append(f"irred was killed by signal {-code}")
    text = "\n".join(said) or f"irred exited with code {code}"
    return ValueError(text) if code == BAD_INPUT else RuntimeError(text)


def run(command: Sequence[Any], text: str = "",
        answers: Sequence[int] = (0,)) -> "subprocess.CompletedProcess[str]":
    """Gives it `text` as its input, and raises unless its exit code is among `answers`."""
    try:
        done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8",
                              errors="replace", check=False)
    except OSError as why:
        if why.errno == errno.E2BIG:
            raise ValueError("an argument is far past irred's limits") from None
        raise RuntimeError(f"cannot run {command[0]}: {why.strerror}") from None
    if done.returncode not in answers:
        raise failure(done.returncode, done.stderr)
    return done
