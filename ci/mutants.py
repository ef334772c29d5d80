"""Plants each fault of tests/planted/mutants.json in a copy of impl/, and fails unless a default
cross-check makes a finding against it, and the central properties fail on it too. Start it
with ci/mutants.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from catch import ROOT, Outcome, first_finding, summary

SCRATCH = ROOT / "build-mutants"
SOURCES = ["CMakeLists.txt", "bench", "ci/cmake", "cli", "fuzz", "impl", "oracles", "properties",
           "tests"]


@dataclass
class Mutant:
    name: str
    what: str
    file: str
    old: str
    new: str

    def applied(self) -> str:
        text = (ROOT / self.file).read_text(encoding="utf-8")
        if text.count(self.old) != 1:
            sys.exit(f"mutants: {self.name} no longer applies: {self.file} has "
                     f"{text.count(self.old)} copies of: {self.old}")
        return text.replace(self.old, self.new)


def refresh_copy() -> None:
    """Writes only the files that differ, so that only they are compiled again."""
    for top in (ROOT / name for name in SOURCES):
        for source in filter(Path.is_file, [top, *top.rglob("*")]):
            copy = SCRATCH / source.relative_to(ROOT)
            if not copy.exists() or copy.read_bytes() != source.read_bytes():
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(source, copy)


def cmake(*arguments: str | Path) -> None:
    result = subprocess.run(["cmake", *arguments], capture_output=True, text=True)
    if result.returncode != 0:
        sys.exit(f"{result.stdout}{result.stderr}mutants: the copy does not build")


def configure() -> None:
    refresh_copy()
    cache = ["-DCMAKE_CXX_COMPILER_LAUNCHER=ccache"] if shutil.which("ccache") else []
    # With the same relative paths and flags as in build/, ccache has every object but the mutant's.
    os.environ["CCACHE_BASEDIR"] = str(SCRATCH)
    # A mutant may well leave a variable unused.
    cmake("-S", SCRATCH, "-B", SCRATCH / "build", "-G", "Ninja",
          "-DIRRED_WARNINGS_AS_ERRORS=OFF", *cache)


def plant(mutant: Mutant) -> None:
    refresh_copy()
    (SCRATCH / mutant.file).write_text(mutant.applied(), encoding="utf-8")


def falsified(seed: str) -> str | None:
    """The first central property to fail, and its shrunk case, as cells of a Markdown row."""
    cmake("--build", SCRATCH / "build", "--target", "central_properties")
    settings = f"seed={seed} {os.environ.get('RC_PARAMS', '')}"
    run = subprocess.run([SCRATCH / "build" / "central_properties", "--gtest_fail_fast"],
                         env={**os.environ, "RC_PARAMS": settings}, text=True, errors="replace",
                         stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if run.returncode == 0:
        return None
    start = list(re.finditer(r"^\[ RUN +\] \S*[./](\w+)$", run.stdout, re.M))
    failed = [each for each in start if f"OK ] {each[0].split()[-1]} " not in run.stdout][0]
    text = run.stdout[failed.end():]
    values = re.findall(r"^(field|method|degree|curve|seed):\n(.*)$", text, re.M)
    case = ", ".join(value.partition(" = ")[0] if name == "field" else f"{name} {value}"
                     for name, value in values)
    return f"{failed[1]} | {case or f'no shrunk case, exit code {run.returncode}'}"


def hunt(mutant: Mutant, options: list[str]) -> Outcome:
    cmake("--build", SCRATCH / "build", "--target", "irred")
    folder = SCRATCH / "reports" / mutant.name
    shutil.rmtree(folder, ignore_errors=True)
    return first_finding(SCRATCH / "build" / "irred", options, folder,
                         lambda finding: bool(finding["oracle"] == "irred"))


def main() -> int:
    parser = argparse.ArgumentParser(prog="ci/mutants", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="MUTANT", help="default: all")
    parser.add_argument("--check", action="store_true", help="only see that each still applies")
    parser.add_argument("--only", choices=["crosscheck", "properties"], help="default: both")
    parser.add_argument("--seed", default="1", help="as for irred crosscheck")
    parser.add_argument("--time", default="55", help="as for irred crosscheck")
    arguments = parser.parse_args()
    rows = json.loads((ROOT / "tests/planted/mutants.json").read_text(encoding="utf-8"))
    mutants = {row["name"]: Mutant(**row) for row in rows}
    if unknown := set(arguments.names) - set(mutants):
        parser.error(f"no mutant is named {min(unknown)}; there are: {', '.join(mutants)}")
    chosen = [mutants[name] for name in arguments.names or mutants]
    for mutant in chosen:
        mutant.applied()
    if arguments.check:
        print(f"All {len(chosen)} substitutions apply.")
        return 0

    configure()
    crosscheck, central = arguments.only != "properties", arguments.only != "crosscheck"
    columns = ["Mutant", "What it does",
               *["Seconds", "CPU seconds", "Case", "Symptom"] * crosscheck,
               *["Property", "Shrunk to"] * central]
    print(f"| {' | '.join(columns)} |\n" + "|---" * len(columns) + "|")
    outcomes, failures = [], []
    for mutant in chosen:
        plant(mutant)
        cells = [f"`{mutant.name}`", mutant.what]
        if crosscheck:
            outcomes.append(hunt(mutant, [f"--seed={arguments.seed}", f"--time={arguments.time}"]))
            cells.append(outcomes[-1].cells())
        if central:
            failures.append(falsified(arguments.seed))
            cells.append(failures[-1] or "MISSED |")
        print(f"| {' | '.join(cells)} |", flush=True)
    if crosscheck:
        print("\nThe cross-check: " + summary(outcomes))
    if central:
        print(f"\nThe central properties: Caught {sum(map(bool, failures))} of {len(failures)}.")
    return 0 if all(outcome.finding for outcome in outcomes) and all(failures) else 1


if __name__ == "__main__":
    sys.exit(main())
