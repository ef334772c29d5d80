"""Runs the commands that the manual shows, and follows its links: examples.py SOURCE BUILD.

A `sh` block must succeed as a whole. In a `console` block each `$` line is run, must exit 0 unless
it ends with `# exit N`, and must print the lines below it, where `...` stands for any text. A block
after a comment `<!-- not run: why -->` is counted and listed. Each page has a scratch folder,
in which a block after `<!-- file: NAME -->` is written.
"""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

SOURCE, BUILD = map(Path, sys.argv[1:3])
BLOCK = re.compile(r"(?:<!-- not run: (.*?) -->\s*)?^```(sh|console)\n(.*?)^```", re.M | re.S)
FILE = re.compile(r"<!-- file: (\S+) -->\s*^```\w+\n(.*?)^```", re.M | re.S)
LINK = re.compile(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)")


def run(script, folder):
    path = f"{BUILD}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(["bash", "-e", "-o", "pipefail", "-c", script], cwd=folder, text=True,
                          env={**os.environ, "PATH": path, "XDG_CACHE_HOME": f"{folder}/.cache"},
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, check=False)


def examples(kind, body):
    """Each script, with its exit code and the lines that it must print."""
    if kind == "sh":
        return [(body, 0, [])]
    sessions = [text.splitlines() for text in re.split(r"^\$ ", body, flags=re.M)[1:]]
    return [(lines[0], int(lines[0].partition("# exit ")[2] or 0), lines[1:]) for lines in sessions]


def faults_of(script, code, lines, folder):
    result = run(script, folder)
    absent = [line for line in lines
              if not re.search("^" + ".*".join(map(re.escape, line.split("..."))) + "$",
                               result.stdout, re.M)]
    if result.returncode != code or absent:
        yield f"{script}\n  exit {result.returncode}, not printed: {absent}\n{result.stdout}"


def anchors(page):
    headings = re.findall(r"^#+ (.*)", re.sub(r"```.*?```", "", page.read_text(), flags=re.S), re.M)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def broken_links(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.S)
    for name, anchor in LINK.findall(prose):
        target = page.parent / name if name else page
        if not target.exists() or anchor and anchor not in anchors(target):
            yield f"no such place: {name}#{anchor}"


def main():
    ran, faults = 0, []
    pages = sorted((SOURCE / "docs").glob("*.md"))
    readme = (SOURCE / "README.md").read_text()
    faults += [f"README.md does not link {page.name}" for page in pages if page.name not in readme]
    listed = (SOURCE / "docs/real-faults.md").read_text()
    faults += [f"real-faults.md does not link {path}" for path in SOURCE.glob("docs/faults/*/*")
               if path.suffix != ".hpp" and f"{path.parent.name}/{path.name})" not in listed]
    for page in [SOURCE / "README.md", *pages]:
        found = list(broken_links(page))
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "build").symlink_to(BUILD)
            Path(folder, "oracles").symlink_to(SOURCE / "oracles")
            for name, text in FILE.findall(page.read_text()):
                Path(folder, name).write_text(text)
            for reason, kind, body in BLOCK.findall(page.read_text()):
                if reason:
                    print(f"{page.name}: not run: {reason}")
                    continue
                for example in examples(kind, body):
                    ran += 1
                    found += faults_of(*example, folder)
        faults += [f"{page.name}: {fault}" for fault in found]
    print(*faults, f"{ran} examples run, {len(faults)} faults", sep="\n")
    return 1 if faults or not ran else 0


if __name__ == "__main__":
    sys.exit(main())
