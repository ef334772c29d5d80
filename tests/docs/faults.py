"""Runs the examples in docs/faults/ on one library: faults.py SOURCE BUILD LIBRARY.

An example must show its fault in the versions that its comment names, and not in those that mend
it. The exit code is 77 if the library is absent, or no example speaks of its version.
"""
import json
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

SKIPPED = 77
CLAIM = re.compile(r"In (\d[^,]*), this (?:prints `(.*?)`|(crashes|does not end))\."
                   r"(?: It is mended in (.*)\.)?")


def installed_version(adapter):
    hello = subprocess.check_output([adapter], input='{"op":"hello","protocol":1}\n', text=True)
    return json.loads(hello)["version"]


def is_among(version, listed):
    return any(f"{version}.".startswith(f"{each}.") for each in (listed or "").split(" and "))


def compile_together(examples, folder):
    """One program for all, as the headers take most of the time. Its argument picks an example."""
    source = "#include <cstdlib>\n"
    for i, path in enumerate(examples):
        source += f'#define main example{i}\n#include "{path}"\n#undef main\n'
    names = ", ".join(f"example{i}" for i in range(len(examples)))
    source += (f"int (*examples[])() = {{{names}}};\n"
               "int main(int, char** arguments) { return examples[atoi(arguments[1])](); }\n")
    (folder / examples[0].name).write_text(source)
    command = re.search(r"^// +([cg]\+\+ .*)", examples[0].read_text(), re.M)[1]
    subprocess.run([*command.split(), "-w"], cwd=folder, check=True)


def commands(examples, adapter, folder):
    """A command for each example."""
    language = examples[0].suffix
    if language == ".cpp":
        compile_together(examples, folder)
        return [["./a.out", str(i)] for i in range(len(examples))]
    if language == ".java":
        jars = re.search(r':(\S+)" BouncyCastleAdapter', adapter.read_text())[1]
        subprocess.run(["javac", "-cp", jars, "-d", folder, *examples], check=True)
        return [["java", "-cp", f".:{jars}", path.stem] for path in examples]
    if language == ".py":
        program = shlex.split(adapter.read_text().splitlines()[0].removeprefix("#!"))
    else:
        program = {".gp": ["gp", "-q", "-f"], ".g": ["gap", "-q", "-T", "-A", "-r"]}[language]
    return [[*program, path] for path in examples]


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
    claims = {path: CLAIM.search(path.read_text()).groups("")
              for path in sorted(Path(source, "docs/faults", library).resolve().iterdir())
              if path.suffix != ".hpp"}
    examples = [path for path, (faulty, _, _, mended) in claims.items()
                if is_among(version, faulty) or is_among(version, mended)]
    if not examples:
        return SKIPPED
    wrong = 0
    with tempfile.TemporaryDirectory() as folder:
        for path, command in zip(examples, commands(examples, adapter, Path(folder))):
            faulty, printed, ending, _ = claims[path]
            hangs = ending == "does not end" and is_among(version, faulty)
            output, end = outcome(command, folder, 3 if hangs else 120)
            # A message is a part of the output, and a value is all of it.
            shown = (end == ending if ending else
                     printed in output if len(printed) > 16 else printed == output)
            if shown != is_among(version, faulty):
                wrong += 1
                print(f"{path.name} in {library} {version} {end}, and prints: {output[:500]}\n")
    print(f"{len(examples)} of {len(claims)} examples run on {version}; {wrong} not as described")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
