"""GP accepts the script of a `paper` run, and refuses it once any one recorded value is changed.

Usage: gp_script_test.py IRRED [COUNT]. The seeded sample takes each kind of case in turn, and must
reach every section of the paper. The default count is one of each kind; the manual's figure is 200.
"""
import json
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

SKIPPED = 77
RECORD = "\\\\ The recorded run."
NUMBER = re.compile(r"(?<![\w.])\d+")
SECTIONS = {"2.1", "2.2", "2.3", "2.4", "3.1.2", "4.1.1", "4.1.3", "4.2", "4.3", "5", "5.1", "5.2",
            "5.3", "6.1"}


class Kind(NamedTuple):
    orders: list[int]
    degrees: list[int]
    method: str = "paper"


KINDS = [
    Kind([2, 4, 16, 2**6, 2**13], [2, 4, 8, 16, 32]),  # Artin-Schreier
    Kind([3, 9, 27, 3**9], [3, 9, 27]),
    Kind([13, 37, 25, 49, 2**61 + 21, 2**64 - 2**32 + 1], [2, 3, 4, 8, 9, 27]),  # Kummer
    Kind([3, 7, 27, 1019, 7**3, 2**127 - 1], [2, 4, 8, 16, 32]),  # q = 3 modulo 4
    Kind([2**20 + 7, 998244353, 2**31 - 19, 2**61 + 15], [3, 5, 9, 11, 25, 27]),  # Isogenies
    Kind([2**21, 2**23, 3**13, 5**9, 1013**3], [3, 5, 7, 9]),
    Kind([2, 3, 5, 17, 1013], [5, 7, 9, 13]),  # Base change
    Kind([4, 8, 9, 27, 32, 49], [5, 7, 9]),
    Kind([2, 4, 5, 7, 9, 65537, 1000003], [6, 10, 12, 15, 18, 20, 30]),  # The compositum
    # The main theorem does not use section 2.4, so that is asked for by name.
    Kind([2, 8, 17, 23, 47, 128], [3, 5, 9], "kummer-descent"),
]


def run(*command: object) -> subprocess.CompletedProcess[str]:
    return subprocess.run([str(word) for word in command], stdin=subprocess.DEVNULL, text=True,
                          capture_output=True, check=False)


def require(condition: object, message: str) -> None:
    if not condition:
        sys.exit(message)


def gp_accepts(script: str, folder: Path) -> bool:
    (folder / "run.gp").write_text(script)
    result = run("gp", "-q", "-f", folder / "run.gp")
    verified = result.stdout.endswith("\nverified\n")
    require(verified == (result.returncode == 0) == ("verified" in result.stdout),
            f"the exit code {result.returncode} belies the output:\n{result.stdout}")
    return verified


def changed(name: str, value: int, draws: random.Random) -> int:
    """A neighbour. For p it passes Fermat's test, so that a deeper check has to refuse it."""
    if name == "p":
        return next(n for n in range(value + 1, 2 * value) if pow(2, n - 1, n) == 1)
    return value + 1 if value == 0 or name == "k" else value + draws.choice([-1, 1])


def with_one_change(node: Any, name: str, draws: random.Random) -> Iterator[tuple[str, Any]]:
    """For each recorded integer in a certificate, its key and a copy in which it is changed."""
    if isinstance(node, dict):
        for key in sorted(node.keys() - {"format", "seed", "construction"}):
            for inner, edit in with_one_change(node[key], key, draws):
                yield inner, {**node, key: edit}
    elif isinstance(node, list):
        for i, member in enumerate(node):
            for inner, edit in with_one_change(member, name, draws):
                yield inner, [*node[:i], edit, *node[i + 1:]]
    else:
        yield name, type(node)(changed(name, int(node), draws))


def recorded_values(script: str) -> list[str]:
    return NUMBER.findall(script, script.index(RECORD))


def change_each_value(irred: str, script: str, certificate: Any, folder: Path,
                      draws: random.Random) -> Counter[str]:
    """Each change of the certificate changes one number of the script, and each number in turn."""
    counts: Counter[str] = Counter()
    values = recorded_values(script)
    places = []
    for name, edit in with_one_change(certificate, "", draws):
        (folder / "edited.json").write_text(json.dumps(edit))
        verdict = run(irred, "verify", folder / "edited.json", "--script", folder / "edited.gp")
        require(verdict.returncode in (0, 1), verdict.stderr)
        edited = (folder / "edited.gp").read_text()
        places += [i for i, value in enumerate(recorded_values(edited)) if value != values[i]]
        accepted = gp_accepts(edited, folder)
        # A conjugate of a choice, or another modulus, can make another true run.
        require(not accepted or verdict.returncode == 0 and name in ("a", "embedding", "modulus"),
                f"GP accepts a change of {name}: {edit}")
        counts[f"accepted as another true run ({name})" if accepted else "refused"] += 1
    require(sorted(places) == list(range(len(values))), "the script and the certificate differ")
    return counts


def sample(count: int) -> Iterator[tuple[int, int, str]]:
    """Orders, degrees and methods, with no two the same."""
    draws = random.Random(1)
    pools = [[(q, d, kind.method) for q in kind.orders for d in kind.degrees] for kind in KINDS]
    taken: set[tuple[int, int]] = set()
    for pool in pools:
        draws.shuffle(pool)
    for turn in range(max(map(len, pools))):
        for case in (pool[turn] for pool in pools if turn < len(pool)):
            if len(taken) < count and case[:2] not in taken:
                taken.add(case[:2])
                yield case
    require(len(taken) == count, f"the sample has only {len(taken)} cases")


def main() -> int:
    irred = sys.argv[1]
    count = int(sys.argv[2]) if len(sys.argv) > 2 else len(KINDS)
    if not shutil.which("gp"):
        print("GP is not installed")
        return SKIPPED
    counts: Counter[str] = Counter()
    sections = set()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for seed, (order, degree, method) in enumerate(sample(count)):
            print(f"--field {order} --degree {degree} --method {method} --seed {seed}", flush=True)
            built = run(irred, "build", "--field", order, "--degree", degree, "--method", method,
                        "--seed", seed, "--explain", "--script", folder / "built.gp",
                        "--certificate", folder / "built.json")
            require(built.returncode == 0, built.stderr)
            script = (folder / "built.gp").read_text()
            require(gp_accepts(script, folder), "GP refuses the script")
            for heading in re.findall(r"Sections? ([\d. and]+):", built.stderr):
                sections |= set(heading.split(" and "))
            certificate = json.loads((folder / "built.json").read_text())
            counts += change_each_value(irred, script, certificate, folder, random.Random(seed))
    require(sections == SECTIONS, f"the sample reaches the sections {sorted(sections)}")
    print(f"{count} scripts accepted; changed values: {dict(counts)}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
