"""What the tests of the command share. The program is the first argument of each."""
import json
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

IRRED = Path(sys.argv.pop(1)).resolve()
HERE = Path(__file__).resolve().parent


class Runs(unittest.TestCase):
    script = "faulty_adapter.py"

    def adapter(self, fault):
        return shlex.join([sys.executable, "-S", str(HERE / self.script), fault])

    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def shell(self, script, code, **environment):
        run = subprocess.run(["sh", "-c", script], cwd=self.folder, text=True, errors="replace",
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                             env={**os.environ, "IRRED": str(IRRED), **environment})
        self.assertEqual(run.returncode, code, run.stdout)
        return run.stdout

    def irred(self, arguments, code, **environment):
        return self.shell(f'"$IRRED" {arguments}', code, **environment)

    def crosscheck(self, fault, options, code, **environment):
        seed = "" if "--seed" in options else "--seed 1"
        return self.irred(f"crosscheck --adapter {shlex.quote(self.adapter(fault))} {seed} "
                          f"--jobs 1 {options}", code, **environment)

    def replay(self, paths, fault, code, **environment):
        return self.irred(f"replay {paths} --adapter {shlex.quote(self.adapter(fault))}", code,
                          **environment)

    def report(self, name="irred-report"):
        return json.loads((self.folder / name / "report.json").read_text("utf-8"))

    def signatures(self):
        return [finding["signature"] for finding in self.report()["findings"]]
