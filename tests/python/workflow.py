"""Runs the shell steps of the GitHub recipe as a runner would: workflow.py IRRED-URL FOLDER.

FOLDER gets the repository under test, whose library has one fault, and the runner's scratch space.
"""
import os
import shutil
import subprocess
import sys
from pathlib import Path

import yaml

RECIPE = Path(__file__).resolve().parents[2] / "ci/recipes/github-actions.yml"
ADAPTER = """
from irred_adapter import Adapter

adapter = Adapter("mine", "1", fields=[{"p": 7}])
adapter.add("field_add", "add", lambda r: 0 if r.a == r.b == 6 else (r.a + r.b) % 7)
adapter.serve()
"""


def main(url, folder):
    workflow = yaml.safe_load(RECIPE.read_text(encoding="utf-8"))
    steps = workflow["jobs"]["crosscheck"]["steps"]
    *setup, crosscheck = [step["run"] for step in steps if "run" in step]
    workspace, temp = Path(folder, "workspace"), Path(folder, "temp")
    (workspace / "tests").mkdir(parents=True)
    (workspace / "tests/adapter.py").write_text(ADAPTER)
    temp.mkdir()
    (temp / "path").touch()
    env = {**os.environ, **workflow["env"], "IRRED_URL": url, "TIME_SECONDS": "2",
           "RUNNER_TEMP": temp, "GITHUB_PATH": temp / "path", "GITHUB_OUTPUT": temp / "output",
           "GITHUB_RUN_NUMBER": "1"}

    def run(script, expected):
        path = os.pathsep.join([*(temp / "path").read_text().splitlines(), env["PATH"]])
        done = subprocess.run(["bash", "-e", "-c", script], cwd=workspace, text=True,
                              env={**env, "PATH": path}, capture_output=True, check=False)
        if done.returncode != expected:
            sys.exit(f"{script}exited with {done.returncode}:\n{done.stdout}{done.stderr}")

    for script in setup:
        run(script, expected=0)
    shutil.rmtree(temp / "irred-source")
    run(crosscheck, expected=1)
    uploaded = workspace / steps[-1]["with"]["path"]
    shutil.copytree(uploaded / "findings", workspace / env["KNOWN"])
    run(crosscheck, expected=0)


if __name__ == "__main__":
    main(*sys.argv[1:])
