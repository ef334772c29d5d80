"""Runs every linter on the files that suit it, and fails if any complains. Start it with ci/lint.

clang-tidy spends most of its time on the headers of GMP, NTL, GoogleTest and the standard library.
So it reads each CMake target as one unity translation unit, cut down to the sources asked for, and
the header filter makes it report inside them.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

import layers

ROOT = Path(__file__).resolve().parent.parent
UNITY_BUILD = ROOT / "build-lint"
# Each version lays code out a little differently. Debian 12 and 13 both have this one.
CLANG_FORMAT = "clang-format-19" if shutil.which("clang-format-19") else "clang-format"
# Version 22 passes over system headers, takes a third of the time, and runs a check of ours.
CLANG_TIDY = (["clang-tidy-22", "--experimental-custom-checks", "--config-file=ci/draw-order.yaml"]
              if shutil.which("clang-tidy-22") else ["clang-tidy"])
INCLUDE_FOLDERS = [ROOT, ROOT / "impl/include", ROOT / "oracles/include",
                   ROOT / "properties/kit/include"]


def run(*command: str | Path, quiet: bool = False) -> bool:
    """Whether the command succeeded. A quiet one shows its output only when it fails."""
    result = subprocess.run(command, cwd=ROOT, capture_output=quiet, text=True, errors="replace")
    if quiet and result.returncode != 0:
        print(result.stdout + result.stderr, flush=True)
    return result.returncode == 0


def is_build_folder(path: Path) -> bool:
    """That of ci/mutants holds a copy of the source, and has no cache of its own."""
    return ((path.parent == ROOT and path.name.startswith("build"))
            or (path / "CMakeCache.txt").exists())


def files_under(path: Path) -> Iterable[Path]:
    """The files of the project there, without build folders and caches."""
    if path.is_file():
        yield path
    elif not is_build_folder(path) and path.name not in (".git", ".mypy_cache"):
        for child in sorted(path.iterdir()):
            if not child.is_symlink():
                yield from files_under(child)


def is_script(path: Path, suffix: str, interpreter: bytes) -> bool:
    with path.open("rb") as file:
        first_line = file.readline(100)
    return path.suffix == suffix or re.match(rb"#!.*[/ ]" + interpreter, first_line) is not None


@cache
def included_by(path: Path) -> list[Path]:
    """The project's files that this one includes directly."""
    names = re.findall(r'^#include (?:"|<(?=irred/))(.+)[">]', path.read_text(encoding="utf-8"),
                       re.MULTILINE)
    places = [folder / name for name in names for folder in [path.parent, *INCLUDE_FOLDERS]]
    return list(dict.fromkeys(place.resolve() for place in places if place.is_file()))


@cache
def reach(source: Path) -> set[Path]:
    """The source, and all of the project's files that it includes."""
    seen = [source]
    for path in seen:
        seen += [header for header in included_by(path) if header not in seen]
    return set(seen)


def unity_units() -> list[tuple[dict[str, str], list[Path]]]:
    """Each compile command of the unity build, with the sources that it covers."""
    if not run("cmake", "-S", ROOT, "-B", UNITY_BUILD, "-G", "Ninja", "-DCMAKE_UNITY_BUILD=ON",
               "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
               quiet=True):
        sys.exit("lint: CMake could not configure the project")
    units = []
    for entry in json.loads((UNITY_BUILD / "compile_commands.json").read_text(encoding="utf-8")):
        file = Path(entry["file"])
        units.append((entry, included_by(file) if UNITY_BUILD in file.parents else [file]))
    return units


def choose_sources(files: list[Path], configured: list[Path]) -> set[Path]:
    """Sources that, compiled, cover those files. Names the files that no target reaches."""
    chosen = set(files) & set(configured)
    uncovered = set(files).difference(*map(reach, chosen))
    for source in configured:
        if uncovered & reach(source):
            chosen.add(source)
            uncovered -= reach(source)
    for path in sorted(uncovered):
        print(f"lint: not compiled, as no configured target uses it: {path.relative_to(ROOT)}")
    return chosen


def clang_tidy(files: list[Path], units: list[tuple[dict[str, str], list[Path]]]) -> bool:
    escaped = (re.sub(r"[][\\.^$*+?(){}|]", r"\\\g<0>", str(path)) for path in files)
    header_filter = f"--header-filter=^({'|'.join(escaped)})$"
    with tempfile.TemporaryDirectory(dir=UNITY_BUILD) as name:
        folder = Path(name)
        database: list[dict[str, str]] = []
        # The longest first, so that the cores finish together.
        for entry, sources in sorted(units, key=lambda unit: -len(unit[1])):
            unit = folder / f"unit{len(database)}.cpp"
            unit.write_text("".join(f'#include "{path}"\n' for path in sources), encoding="utf-8")
            database.append({"directory": entry["directory"], "file": str(unit),
                             "command": entry["command"].replace(entry["file"], str(unit))})
        (folder / "compile_commands.json").write_text(json.dumps(database), encoding="utf-8")

        def check(entry: dict[str, str]) -> bool:
            # Givaro's headers have templates that are never made, and that do not compile.
            return run(*CLANG_TIDY, "--quiet", "--extra-arg=-fdelayed-template-parsing", "-p",
                       folder, header_filter, entry["file"], quiet=True)

        with ThreadPoolExecutor(int(os.environ["CMAKE_BUILD_PARALLEL_LEVEL"])) as pool:
            return all(list(pool.map(check, database)))


def compile_strictly() -> bool:
    os.environ.update(IRRED_WARNINGS_AS_ERRORS="ON", IRRED_SKIP_INSTALL="1")
    return run(ROOT / "ci" / "build", "all", quiet=True)


def lint(files: list[Path]) -> dict[str, bool]:
    """The verdict of each linter that had files to read."""
    verdicts: dict[str, bool] = {}

    def record(name: str, count: int, passed: bool) -> None:
        verdicts[name] = passed
        print(f"lint: {name}: {'passed' if passed else 'FAILED'} on {count} files", flush=True)

    cpp = [path for path in files if path.suffix in (".cpp", ".hpp")]
    shell = [path for path in files if is_script(path, ".sh", rb"(ba)?sh\b")]
    python = [path for path in files if is_script(path, ".py", rb"python")]
    typed = [path for path in python if ROOT / "tests" not in path.parents]
    for command, suited in [([CLANG_FORMAT, "--dry-run", "--Werror"], cpp),
                            (["shellcheck", "--external-sources"], shell),
                            (["flake8"], python),
                            (["mypy"], typed)]:
        if suited:
            record(command[0], len(suited), run(*command, *suited, quiet=True))
    if cpp:
        record("layers", len(cpp), layers.check(ROOT, cpp))
        units = unity_units()
        chosen = choose_sources(cpp, [source for _, sources in units for source in sources])
        covered = [path for path in cpp if any(path in reach(source) for source in chosen)]
        if chosen:
            record("compiler", len(covered), compile_strictly())
            cut = [(entry, [path for path in sources if path in chosen])
                   for entry, sources in units if chosen.intersection(sources)]
            record("clang-tidy", len(covered), clang_tidy(covered, cut))
    return verdicts


def main() -> int:
    paths = [Path(argument).resolve() for argument in sys.argv[1:]] or [ROOT]
    for path in paths:
        if not path.exists() or not path.is_relative_to(ROOT):
            print(f"lint: {path} is no file or folder of this project", file=sys.stderr)
            return 2
    verdicts = lint(sorted({file for path in paths for file in files_under(path)}))
    if not verdicts:
        print("lint: there is no C++, shell or Python file there", file=sys.stderr)
        return 2
    return 0 if all(verdicts.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
