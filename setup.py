"""Has CMake build the program, and install it inside the Python package. See pyproject.toml.

IRRED_BUILD_DIR names a configured build folder to use, so that nothing is compiled twice. Without
it, CMAKE_ARGS holds options for a new one. CMAKE_BUILD_PARALLEL_LEVEL is the number of jobs.
"""
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
from importlib.util import find_spec
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.errors import ExecError

ROOT = Path(__file__).resolve().parent
# Not build/, which is the C++ build's own.
SCRATCH = "build-wheel"


def cmake(*arguments: object) -> None:
    jobs = {"CMAKE_BUILD_PARALLEL_LEVEL": str(len(os.sched_getaffinity(0)))}
    try:
        subprocess.run(["cmake", *map(str, arguments)], env={**jobs, **os.environ}, check=True)
    except (OSError, subprocess.CalledProcessError) as why:
        raise ExecError(f"{why}\nThe wheel holds a C++ program, which needs CMake and the "
                        "packages marked `build` in ci/packages.txt.") from None


def install_program(prefix: Path) -> None:
    folder = os.environ.get("IRRED_BUILD_DIR")
    if not folder:
        folder = SCRATCH
        is_new = not Path(folder, "CMakeCache.txt").exists()
        generator = ["-G", "Ninja"] if is_new and shutil.which("ninja") else []
        cmake("-S", ROOT, "-B", folder, *generator, "-DIRRED_BUILD_TESTS=OFF",
              *shlex.split(os.environ.get("CMAKE_ARGS", "")))
    cmake("--build", folder, "--target", "irred")
    shutil.rmtree(prefix, ignore_errors=True)
    cmake("--install", folder, "--component", "program", "--strip", "--prefix", prefix)
    # CMake ties these to a Python of this machine. As written they take python3 from the PATH,
    # which in a virtual environment is the one that has the user's libraries.
    for script in (ROOT / "oracles/adapters").glob("*_adapter.py"):
        library = script.stem.removesuffix("_adapter")
        if library != "irred":
            adapter = prefix / "libexec/irred" / f"irred-adapter-{library}"
            shutil.copyfile(script, adapter)
            adapter.chmod(0o755)


class BuildWithProgram(build_py):
    def run(self) -> None:
        super().run()
        parent = ROOT / "cli/python" if self.editable_mode else Path(self.build_lib).resolve()
        install_program(parent / "irred" / "prefix")


# Or setuptools would say no more than "invalid command 'bdist_wheel'".
if {"dist_info", "bdist_wheel"} & set(sys.argv) and not (
        find_spec("setuptools.command.bdist_wheel") or find_spec("wheel")):
    sys.exit("With --no-build-isolation, this Python needs the package wheel, or setuptools 70.1 "
             "or later. docs/python.md shows how to use Debian's.")
Path(SCRATCH).mkdir(exist_ok=True)
setup(
    version=re.findall(r"project\(irred VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
    cmdclass={"build_py": BuildWithProgram},
    options={
        "build": {"build_base": SCRATCH},
        "egg_info": {"egg_base": SCRATCH},
        # The wheel suits any Python 3, but only this kind of machine.
        "bdist_wheel": {"plat_name": sysconfig.get_platform()},
    },
)
