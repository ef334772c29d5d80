"""Runs the examples of docs/reproducing-faults.md on one library: faults.py SOURCE BUILD LIBRARY.

An example must show its fault in the versions that have it, and not in those that mend it. The exit
code is 77 if the library is absent, or no example speaks of its version.
"""
import json
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

SKIPPED = 77
BLOCK = re.compile(r"(.*?)^```(\w+)\n(.*?)^```", re.M | re.S)
CLAIM = re.compile(r"In (\d[^,]*), this (?:prints `(.*?)`|(crashes|does not end))\."
                   r"(?: It is mended in (.*)\.)?")


def installed_version(adapter):
    hello = subprocess.check_output([adapter], input='{"op":"hello","protocol":1}\n', text=True)
    return json.loads(hello)["version"]


def is_among(version, listed):
    return any(f"{version}.".startswith(f"{each}.") for each in (listed or "").split(" and "))


def commands(language, preamble, examples, adapter, folder):
    """A command for each example. A compiled language has them all in one program."""
    cases = "".join(f"case {i}: {{\n{text}}} break;\n" for i, text in enumerate(examples))
    if language == "cpp":
        (folder / "example.cpp").write_text(
            f"{preamble}#include <cstdlib>\nint main(int, char** arguments) {{\n"
            f"switch (atoi(arguments[1])) {{\n{cases}}}\n}}\n")
        subprocess.run([*preamble.splitlines()[0].split()[1:], "-w"], cwd=folder, check=True)
        return [["./a.out", str(i)] for i in range(len(examples))]
    if language == "java":
        jars = re.search(r':(\S+)" BouncyCastleAdapter', adapter.read_text())[1]
        (folder / "Example.java").write_text(
            f"{preamble}class Example {{\npublic static void main(String[] arguments) {{\n"
            f"switch (Integer.parseInt(arguments[0])) {{\n{cases}}}\n}}\n}}\n")
        subprocess.run(["javac", "-cp", jars, "Example.java"], cwd=folder, check=True)
        return [["java", "-cp", f".:{jars}", "Example", str(i)] for i in range(len(examples))]
    for i, text in enumerate(examples):
        (folder / str(i)).write_text(text)
    if language == "python":
        program = shlex.split(adapter.read_text().splitlines()[0].removeprefix("#!"))
    else:
        program = {"gp": ["gp", "-q", "-f"], "gap": ["gap", "-q", "-T", "-A", "-r"]}[language]
    return [[*program, str(i)] for i in range(len(examples))]


def outcome(command, folder, seconds):
    """What it prints, and how it ends."""
    try:
        run = subprocess.run(command, cwd=folder, text=True, stdin=subprocess.DEVNULL,
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=seconds)
    except subprocess.TimeoutExpired:
        return "", "does not end"
    return run.stdout.strip(), "crashes" if run.returncode < 0 else "ends"


def main(source, build, library):
    adapter = Path(build, f"irred-adapter-{library}")
    if not adapter.exists():
        return SKIPPED
    version = installed_version(adapter)
    page = Path(source, "docs/reproducing-faults.md").read_text()
    [section] = [part for part in page.split("\n## ")
                 if part.partition("\n")[0].lower().replace(" ", "-") == library]
    blocks = BLOCK.findall(section)
    language = blocks[0][1]
    preamble = blocks.pop(0)[2] if language in ("cpp", "java") else ""
    examples = [(CLAIM.search(prose).groups(""), text) for prose, _, text in blocks]
    examples = [(claim, text) for claim, text in examples
                if is_among(version, claim[0]) or is_among(version, claim[3])]
    if not examples:
        return SKIPPED
    wrong = 0
    with tempfile.TemporaryDirectory() as folder:
        runs = commands(language, preamble, [text for _, text in examples], adapter, Path(folder))
        for ((faulty, printed, ending, _), text), command in zip(examples, runs):
            hangs = ending == "does not end" and is_among(version, faulty)
            output, end = outcome(command, folder, 3 if hangs else 120)
            # A message is a part of the output, and a value is all of it.
            shown = (end == ending if ending else
                     printed in output if len(printed) > 16 else printed == output)
            if shown != is_among(version, faulty):
                wrong += 1
                print(f"{text}in {library} {version} {end}, and prints: {output[:500]}\n")
    print(f"{len(examples)} of {len(blocks)} examples run on {version}; {wrong} not as described")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
