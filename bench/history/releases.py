"""Installs a release in the cache, and runs a witness or makes an adapter on it."""

import hashlib
import os
import shlex
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from libraries import LIBRARIES, ROOT

WITNESS_SECONDS = 30
COMPILER = (os.environ.get("CXX", "c++"), "-std=c++20", "-O1", "-w", "-fpermissive")
INCLUDES = ("-I", str(ROOT), "-I", str(ROOT / "impl/include"))
SERVER = [ROOT / "oracles" / name for name in (
    "adapters/serve.cpp", "json_values.cpp", "message.cpp", "protocol.cpp", "schema.cpp")]


class Unavailable(Exception):
    """A release could not be installed, or our code could not be compiled against it."""


def require(*command: str | Path) -> bytes:
    """The command's output."""
    try:
        result = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True)
    except OSError as why:
        raise Unavailable(f"cannot start {command[0]}: {why.strerror}") from None
    if result.returncode != 0:
        lines = result.stderr.decode(errors="replace").splitlines() or ["no message"]
        said = next((line for line in lines if "error" in line), lines[-1])
        raise Unavailable(f"{command[0]} failed: {said.strip()}")
    return result.stdout


@cache
def compiled(folder: Path, source: Path, *options: str) -> Path:
    """An object file, named by a digest of the preprocessed source so that none is ever stale."""
    command = (*COMPILER, *INCLUDES, *options, str(source))
    digest = hashlib.sha256(require(*command, "-E", "-P") + shlex.join(COMPILER).encode())
    made = folder / f"{source.stem}-{digest.hexdigest()[:16]}.o"
    if not made.exists():
        folder.mkdir(exist_ok=True)
        require(*command, "-c", "-o", made.with_suffix(".part"))
        made.with_suffix(".part").rename(made)
    return made


class Release:
    def __init__(self, folder: Path, library: str, version: str) -> None:
        """Installs it if need be. Raises Unavailable."""
        self.library, self.prefix = LIBRARIES[library], folder / f"{library}-{version}"
        self._settings = {"PATH": f"{self.prefix}/bin{os.pathsep}{os.environ['PATH']}",
                          "NODE_PATH": f"{self.prefix}/node_modules"}
        mark = self.prefix / "irred-installed"
        if not mark.exists():
            shutil.rmtree(self.prefix, ignore_errors=True)
            folder.mkdir(parents=True, exist_ok=True)
            self._install(version)
            mark.touch()

    def _install(self, version: str) -> None:
        if self.library.registry == "npm":
            require("npm", "install", "--ignore-scripts", "--no-audit", "--prefix", self.prefix,
                    f"{self.library.package}@{version}")
        else:
            require("micromamba", "create", "--yes", "--prefix", self.prefix,
                    "--override-channels", "--channel", "conda-forge",
                    f"{self.library.package}=={version}", *self.library.companions)

    def _placed(self, command: Sequence[str]) -> list[str]:
        return [word.replace("{prefix}", str(self.prefix)) for word in command]

    def _link(self, program: Path, *inputs: Path) -> list[str]:
        require(*COMPILER, "-isystem", self.prefix / "include", *inputs, "-o", program,
                f"-L{self.prefix}/lib", f"-Wl,-rpath,{self.prefix}/lib", *self.library.links,
                "-lgmpxx", "-lgmp", "-pthread")
        return [str(program)]

    def adapter(self) -> str:
        """The shell command of the ordinary adapter, on this release."""
        source = self.library.adapter
        if isinstance(source, Path):
            objects = self.prefix.parent / "objects"
            return shlex.join(self._link(
                self.prefix / "irred-adapter", *(compiled(objects, path) for path in SERVER),
                compiled(objects, source, "-isystem", str(self.prefix / "include"))))
        settings = (f"{key}={value}" for key, value in self._settings.items())
        return "exec " + shlex.join(["env", *settings, *self._placed(source)])

    def run(self, witness: str, seconds: float = WITNESS_SECONDS) -> str:
        """What the witness prints, and then how it ended, if not well."""
        with tempfile.TemporaryDirectory() as name:
            file = Path(name) / self.library.witness_file
            file.write_text(self.library.frame.replace("%s", witness), "utf-8")
            command = ([*self._placed(self.library.interpreter), str(file)]
                       if self.library.interpreter else self._link(file.with_suffix(""), file))
            try:
                result = subprocess.run(
                    command, cwd=name, env={**os.environ, **self._settings}, timeout=seconds,
                    stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
            except subprocess.TimeoutExpired:
                return "timed out"
            except OSError as why:
                raise Unavailable(f"cannot start {command[0]}: {why.strerror}") from None
        code, printed = result.returncode, result.stdout.strip()
        if code == 0 and printed:
            return printed
        ending = signal.Signals(-code).name if code < 0 else f"exit code {code}"
        return f"{printed}\n{result.stderr}\n{ending}".strip()
