"""The benchmark of real bugs, with nothing installed: history_test.py IRRED PLANTED [TEST...].

A planted fault stands in for a faulty release, and the correct library for the fixed one.
"""
import dataclasses
import importlib
import math
import os
import shlex
import subprocess
import sys
import tempfile
import unittest
from collections import Counter
from pathlib import Path

IRRED, PLANTED = (Path(sys.argv.pop(1)).resolve() for _ in range(2))
HISTORY = Path(__file__).resolve().parents[2] / "bench/history"
sys.path.insert(0, str(HISTORY))
confirm, crosscheck, figures, releases, replay, rows, uniform = map(
    importlib.import_module, "confirm crosscheck figures releases replay rows uniform".split())

ENTRY = """
[[row]]
library = "sympy"
source = "#1"
faulty = "1"
fixed = "2"
sort = "polynomials"
what = "A square is called irreducible"
witness = "print(answer())"
right = "2"
wrong = "^1$"
request = { op = "test", p = "2", coefficients = { 2 = "1" } }
"""
# Wrong whenever it is given 64-bit exponents, and so on nearly every uniform input.
POWERS = """
import sys
sys.path.insert(0, sys.argv[1])
from irred_adapter import Adapter
adapter = Adapter("powers", "1", fields="prime")
adapter.add("field_power", "pow", lambda r: pow(r.a, r.exponent % int(sys.argv[2]), r.p))
adapter.serve()
"""


def planted(fault):
    return shlex.join([str(PLANTED), fault])


class InFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        [self.row] = self.load(ENTRY)
        self.pair = replay.Pair(IRRED, planted("multiplicity"), planted("none-wide"))

    def load(self, text):
        (self.folder / "rows.toml").write_text(text, "utf-8")
        return rows.load(self.folder / "rows.toml")


class Rows(InFolder):
    def test_the_rows_are_well_formed(self):
        loaded = rows.load()
        self.assertLessEqual(max(Counter(row.library for row in loaded).values()), 5)
        for row in loaded:
            with self.subTest(row.name):
                self.assertLess(*([int(n) for n in v.split(".")] for v in (row.faulty, row.fixed)))
                if row.op:
                    self.assertIn(row.op, uniform.OPERANDS)
                    # The correct library answers it rightly or declines it, and irred takes it.
                    pair = replay.Pair(IRRED, "", planted("none-wide"))
                    self.assertIn(pair.replay(replay.as_finding(row.request), pair.fixed), (0, 3))

    def test_a_bad_row_is_refused_by_its_number(self):
        for old, new in [('"sympy"', '"unknown"'), ('"polynomials"', '"curves"'), ("^1$", "2"),
                         ("^1$", "("), ('fixed = "2"', 'fixed = "1"'), ("what", "whence"),
                         ('op = "test", ', ""), ("request", 'finding = "test"\n#')]:
            with self.subTest(new), self.assertRaisesRegex(ValueError, "row 1"):
                self.load(ENTRY.replace(old, new))
        with self.assertRaisesRegex(ValueError, "row 2: sympy-1 is there twice"):
            self.load(ENTRY * 2)

    def test_a_sparse_polynomial_is_filled_in(self):
        self.assertEqual(self.row.request["coefficients"], ["0", "0", "1"])

    def test_a_third_of_all_names_are_set_aside(self):
        aside = sum(dataclasses.replace(self.row, source=str(n)).set_aside for n in range(3000))
        self.assertAlmostEqual(aside, 1000, delta=100)


class Confirming(InFolder):
    def release(self, version, body):
        prefix = self.folder / f"sympy-{version}"
        (prefix / "bin").mkdir(parents=True)
        (prefix / "irred-installed").touch()
        (prefix / "sympy.py").write_text(f"import os, time\ndef answer(): {body}\n", "utf-8")
        python = prefix / "bin/python"
        python.write_text(f"#!/bin/sh\nPYTHONPATH={shlex.quote(str(prefix))} "
                          f'exec {shlex.quote(sys.executable)} "$@"\n', "utf-8")
        python.chmod(0o755)
        return releases.Release(self.folder, "sympy", version)

    def test_a_witness_must_fail_as_stated_and_then_pass(self):
        faulty, fixed = self.release("1", "return 1"), self.release("2", "return 2")
        self.assertIsNone(confirm.witness_objection(self.row, faulty, fixed))
        self.assertIn("2 gives '1'", confirm.witness_objection(self.row, faulty, faulty))
        self.assertIn("1 gives '2'", confirm.witness_objection(self.row, fixed, fixed))
        broken = self.release("3", "return unknown")
        self.assertIn("NameError", confirm.witness_objection(self.row, broken, fixed))

    def test_a_crash_and_a_hang_are_named(self):
        self.assertEqual(self.release("1", "os.kill(os.getpid(), 9)").run("answer()"), "SIGKILL")
        self.assertEqual(self.release("2", "time.sleep(600)").run("answer()", 0.2), "timed out")

    def test_a_request_must_tell_the_releases_apart(self):
        self.assertIsNone(confirm.request_objection(self.row, self.pair))
        for same in (self.pair.faulty, self.pair.fixed):
            pair = replay.Pair(IRRED, same, same)
            self.assertIsNotNone(confirm.request_objection(self.row, pair))

    def test_a_row_that_cannot_be_installed_is_named(self):
        run = subprocess.run([sys.executable, "-B", HISTORY / "run", "confirm", "flint-1014",
                              "--irred", IRRED, "--cache", self.folder],
                             env={**os.environ, "PATH": ""}, text=True, capture_output=True)
        self.assertEqual(run.returncode, 1)
        self.assertRegex(run.stderr, "flint-1014: NOT INSTALLED: cannot start micromamba.*\n0 of 1")


class Measuring(InFolder):
    def catches(self, pair, row, limit):
        folder = Path(tempfile.mkdtemp(dir=self.folder)) / "report"
        found = crosscheck.first_catches({row.name: pair}, [row], 1, limit, folder)
        return found, any(folder.glob("findings/*.json"))

    def test_a_fault_is_found_and_laid_to_its_row(self):
        found, _ = self.catches(self.pair, self.row, 600)
        self.assertRegex(found["sympy-1"].signature, "^planted:test:false-irreducible")

    def test_a_finding_of_another_fault_is_no_catch(self):
        unmended = replay.Pair(IRRED, self.pair.faulty, self.pair.faulty)
        self.assertEqual(self.catches(unmended, self.row, 3), ({}, True))
        elsewhere = dataclasses.replace(self.row, finding="gcd")
        self.assertEqual(self.catches(self.pair, elsewhere, 3), ({}, True))

    def test_an_adapter_that_does_not_start_is_no_miss(self):
        with self.assertRaises(crosscheck.RunFailed):
            self.catches(replay.Pair(IRRED, "false", "false"), self.row, 3)

    def test_uniform_inputs_find_a_common_fault_and_no_other(self):
        adapters = HISTORY.parents[1] / "oracles/adapters"
        faulty, fixed = (shlex.join([sys.executable, "-B", "-c", POWERS, str(adapters), str(n)])
                         for n in (2 ** 32, 2 ** 64))
        row = dataclasses.replace(self.row, request={"op": "field_power"})
        self.assertIsNotNone(uniform.first_catch(replay.Pair(IRRED, faulty, fixed), row, 1, 600))
        self.assertIsNone(uniform.first_catch(replay.Pair(IRRED, fixed, faulty), row, 1, 0.001))

    def test_a_row_is_found_only_under_most_seeds(self):
        for times, cell, count in [([3, 1, math.inf], "3.0 (2 of 3)", 1), ([1, 2, 9], "2.0", 1),
                                   ([1, math.inf], "missed (1 of 2)", 0)]:
            lines = list(figures.tables([self.row], {"sympy-1": times}, {"sympy-1": [math.inf]}))
            self.assertTrue(lines[2].endswith(f"| {cell} | missed |"), lines[2])
            self.assertIn(f"| Polynomials | 1 | 1 | {count} | 0 |", lines)


if __name__ == "__main__":
    unittest.main()
