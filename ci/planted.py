"""Times the cross-check against each planted fault, and fails if one is missed.

A catch counts only if its finding replays against the faulty library and not against the correct
one. Faults named strict-* concern conventions, and are run with --strict.
Start it with ci/planted.
"""

import argparse
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from catch import ROOT, Outcome, first_finding, read_report, summary

# The correct library with every op, and with a constructor that promises primitivity.
CORRECT = ("none-wide", "none-primitive")


def library(build: Path, fault: str, *options: str) -> str:
    """The adapter's command. Faults in limb arithmetic have a program of their own."""
    program = "irred-planted-limbs" if fault.startswith("limbs-") else "irred-planted"
    return shlex.join([str(build / program), fault, *options])


def replay(build: Path, finding: Path, *fault: str) -> int:
    adapter = library(build, *fault)
    return subprocess.run([build / "irred", "replay", finding, "--adapter", adapter],
                          capture_output=True).returncode


def hunt(build: Path, fault: str, delay: int, options: list[str]) -> tuple[Outcome, bool]:
    """What the run found, and whether replays lay that to the fault."""
    folder = build / "planted" / fault
    shutil.rmtree(folder, ignore_errors=True)
    limbs = fault.startswith("limbs-")
    adapter = library(build, fault) if limbs else library(build, fault, str(delay))
    correct = [[fault, "--mended"]] if limbs else [[right] for right in CORRECT]
    strict = ["--strict"] if fault.startswith("strict-") else []
    outcome = first_finding(build / "irred", ["--adapter", adapter, *strict, *options], folder)
    return outcome, any(replay(build, path, fault) == 1
                        and any(replay(build, path, *right) == 0 for right in correct)
                        for path in folder.glob("findings/*.json"))


def stays_clean(build: Path, seeds: int, options: list[str]) -> bool:
    """Whether the correct libraries, the reference and FLINT pass under each seed."""
    folder = build / "planted" / "none"
    libraries = ["--oracle=ben-or", "--oracle=flint"]
    for right in CORRECT:
        libraries += ["--adapter", library(build, right)]
    cases, cpu_seconds = 0, 0.0
    for seed in range(1, seeds + 1):
        shutil.rmtree(folder, ignore_errors=True)
        outcome = first_finding(build / "irred", [*libraries, *options, f"--seed={seed}"], folder)
        if outcome.code != 0:
            print(f"Seed {seed} gave exit code {outcome.code}; see {folder}")
            return False
        cases += outcome.cases
        cpu_seconds += outcome.cpu_seconds
    print(f"Clean over {seeds} seeds: {cases} cases, {cpu_seconds:.0f} CPU seconds.")
    return True


def crosscheck(build: Path, fault: str, folder: Path, options: list[str]) -> int:
    shutil.rmtree(folder, ignore_errors=True)
    adapter = library(build, fault)
    return subprocess.run([build / "irred", "crosscheck", "--adapter", adapter, "--report", folder,
                           *options], capture_output=True).returncode


def told_apart(build: Path, pairs: dict[str, str], seed: int, options: list[str]) -> bool:
    """Whether each pair's first fault stays muted under another seed, and its second is not."""
    print("| Pair | The faults | Findings | Stays muted | Second is found |\n" + "|---" * 5 + "|")
    muted, found = 0, 0
    for pair, what in pairs.items():
        folder = build / "planted" / pair
        crosscheck(build, f"{pair}/old", folder / "first", [*options, f"--seed={seed}"])
        later = [*options, f"--seed={seed + 1}", f"--known={folder / 'first' / 'findings'}"]
        findings = len(read_report(folder / "first")["findings"])
        quiet = crosscheck(build, f"{pair}/old", folder / "again", later) == 0 and findings > 0
        crosscheck(build, f"{pair}/both", folder / "both", [*later, "--fail-fast"])
        caught = any(replay(build, path, f"{pair}/both") == 1
                     and replay(build, path, f"{pair}/old") == 0
                     for path in folder.glob("both/findings/*.json"))
        print(f"| `{pair}` | {what} | {findings} | {'yes' if quiet else 'NO'} | "
              f"{'yes' if caught else 'NO'} |", flush=True)
        muted += quiet
        found += caught
    print(f"\nOf {len(pairs)} pairs, {muted} stayed muted, and {found} second faults were found.")
    return muted == found == len(pairs)


def main() -> int:
    parser = argparse.ArgumentParser(prog="ci/planted", description=__doc__)
    parser.add_argument("faults", nargs="*", metavar="FAULT", help="default: all")
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="where the programs are")
    parser.add_argument("--delay", type=int, default=2,
                        help="milliseconds a request, but for limbs-* (default 2)")
    parser.add_argument("--clean", type=int, metavar="SEEDS",
                        help="plant nothing, and see that correct libraries pass under each seed")
    parser.add_argument("--pairs", action="store_true",
                        help="mute the first fault of each pair, and require the second")
    parser.add_argument("--seed", type=int, default=1, help="as for irred crosscheck (default 1)")
    passed_on = ["jobs", "time", "cases"]
    for name in passed_on:
        parser.add_argument(f"--{name}", help="as for irred crosscheck")
    arguments = parser.parse_args()
    options = [f"--{name}={value}" for name in passed_on if (value := getattr(arguments, name))]
    build = arguments.build.resolve()
    if arguments.clean is not None:
        if arguments.clean < 1:
            parser.error("--clean needs at least one seed")
        return 0 if stays_clean(build, arguments.clean, options) else 1

    flag = "--pairs" if arguments.pairs else "--list"
    listing = subprocess.check_output([build / "irred-planted", flag], text=True)
    if not arguments.pairs:
        listing += subprocess.check_output([build / "irred-planted-limbs", flag], text=True)
    faults = dict(line.split("\t") for line in listing.splitlines())
    if unknown := set(arguments.faults) - set(faults):
        parser.error(f"no fault is named {min(unknown)}; irred-planted {flag} names them")
    if arguments.pairs:
        pairs = {name: faults[name] for name in arguments.faults or faults}
        return 0 if told_apart(build, pairs, arguments.seed, options) else 1
    options.append(f"--seed={arguments.seed}")

    print("| Fault | What it does | Seconds | CPU seconds | Case | Symptom |\n" + "|---" * 6 + "|")
    outcomes, all_good = [], True
    for fault in arguments.faults or faults:
        outcome, confirmed = hunt(build, fault, arguments.delay, options)
        remark = ", NOT CONFIRMED BY REPLAY" if outcome.finding and not confirmed else ""
        print(f"| `{fault}` | {faults[fault]} | {outcome.cells()}{remark} |", flush=True)
        outcomes.append(outcome)
        all_good &= confirmed
    print("\n" + summary(outcomes))
    return 0 if all_good else 1


if __name__ == "__main__":
    sys.exit(main())
