"""Usage: throughput.py [BUILD]. What the harness itself costs, as ratios within this run.

It compares the rate of judged products with that of a bare echo loop through pipes, and gives the
harness's share of the CPU time of a cross-check of PARI.
"""

import json
import os
import shlex
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

SECONDS = 5
Field = dict[str, str | list[str]]
WANTED: dict[str, Callable[[Field], bool]] = {
    "a 256-bit prime field": lambda k: len(k) == 1 and int(str(k["p"])).bit_length() == 256,
    "GF(2^8)": lambda k: k["p"] == "2" and len(k.get("modulus", [])) == 9}


def echo_rate(line: bytes) -> float:
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as cat:
        assert cat.stdin and cat.stdout
        there, back = cat.stdin.fileno(), cat.stdout.fileno()
        count, end = 0, time.monotonic() + SECONDS
        while time.monotonic() < end:
            for _ in range(1000):
                os.write(there, line)
                os.read(back, len(line))
            count += 1000
        return count / (SECONDS + time.monotonic() - end)


def crosscheck(build: Path, *options: str) -> tuple[float, float]:
    """The answers a second, and the share of the CPU time that irred took and not its adapters."""
    with tempfile.TemporaryDirectory() as folder:
        with subprocess.Popen([build / "irred", "crosscheck", "--seed=1", "--jobs=1", "--report",
                               folder, *options], stdout=subprocess.DEVNULL) as run:
            os.waitid(os.P_PID, run.pid, os.WEXITED | os.WNOWAIT)
            fields = Path(f"/proc/{run.pid}/stat").read_text().rpartition(")")[2].split()
        if run.returncode != 0:
            sys.exit(f"the cross-check with {shlex.join(options)} gave exit code {run.returncode}")
        report = json.loads((Path(folder) / "report.json").read_text("utf-8"))
    ticks = [int(field) for field in fields[11:15]]  # Its own two, and its children's two.
    answers = sum(oracle["answered"] for oracle in report["oracles"].values())
    return answers / report["seconds"], sum(ticks[:2]) / sum(ticks)


def library_for(program: Path, wanted: Callable[[Field], bool]) -> tuple[str, Field]:
    """A correct library in limb arithmetic that serves one such field."""
    for line in subprocess.check_output([program, "--list"], text=True).splitlines():
        command = [str(program), line.split()[0], "--mended"]
        hello = subprocess.check_output(command, input='{"op":"hello","protocol":1}\n', text=True)
        [field, *others] = json.loads(hello)["fields"]
        if not others and wanted(field):
            return shlex.join(command), field
    sys.exit(f"{program} serves no such field")


def main() -> None:
    build = Path(sys.argv[1] if len(sys.argv) > 1 else "build").resolve()
    for name, wanted in WANTED.items():
        adapter, field = library_for(build / "irred-planted-limbs", wanted)
        element = "255" if "modulus" in field else field["p"]
        request = {"op": "field_multiply", "a": element, "b": element, **field}
        echo = echo_rate(json.dumps(request).encode() + b"\n")
        rate, _ = crosscheck(build, "--adapter", adapter, "--op=field_multiply",
                             f"--time={SECONDS}")
        print(f"{name}: {rate:.0f} products a second, {rate / echo:.2f} of the echo's {echo:.0f}")
    _, share = crosscheck(build, "--oracle=pari", "--time=30")
    print(f"the harness took {share:.0%} of the CPU time of a cross-check of PARI")


if __name__ == "__main__":
    main()
