"""What --explain tells, and what --script refuses. Usage: paper_run_test.py IRRED."""
import json
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

IRRED = sys.argv.pop(1)
needs_gp = unittest.skipUnless(shutil.which("gp"), "GP is not installed")


class Runs(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def run_words(self, words: list[str], code: int, text: str = "") -> str:
        result = subprocess.run(words, cwd=self.folder, input=text, text=True, check=False,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(result.returncode, code, result.stdout)
        return result.stdout

    def irred(self, arguments: str, code: int = 0) -> str:
        return self.run_words([IRRED, *arguments.split()], code)

    def gp(self, name: str, code: int) -> str:
        return self.run_words(["gp", "-q", "-f", name], code)

    def explained(self, field: str, degree: int) -> str:
        return self.irred(f"build --field {field} --degree {degree} --method paper --seed 1 "
                          "--explain --script run.gp")


class Explain(Runs):
    def test_follows_the_papers_order(self) -> None:
        text = self.explained("4", 150)
        self.assertEqual(re.findall(r"Sections? ([\d. and]+):", text),
                         ["6.1", "2.1", "2.2", "5", "4.3", "4.1.1 and 4.1.3", "4.1.1 and 4.1.3",
                          "4.2", "5.1 and 5.2", "5.3", "3.1.2"])
        self.assertIn("degree 150 = 2 * 3 * 5^2: compositum", text)
        self.assertRegex(text, r"tries for E: \d+ \(the paper: at most 2l = 10 on average\)")
        self.assertRegex(text, r"tries for m': \d+ \(the paper: at most 2n = 18 on average")
        self.assertRegex(text, r"tries for A: \d+ \(the paper: l/\(l - 1\) = 1.25 on average\)")

    @needs_gp
    def test_each_point_is_on_its_curve_and_each_map_is_the_scripts(self) -> None:
        text = self.explained("1000003", 125)
        curves = dict(re.findall(r"(E\S*): (y\^2 .*)", text))
        points = re.findall(r"= \((\d+), (\d+)\), of order \S+ on (E\S*)", text)
        self.assertEqual([name for _, _, name in points], ["E", "E_1", "E_2", "E_3"])
        for x, y, name in points:
            left, right = curves[name].split(" = ")
            program = f"x = {x}; y = {y}; print((({left}) - ({right})) % 1000003)"
            self.assertEqual(self.run_words(["gp", "-q", "-f"], 0, program), "0\n")
        printed = self.gp("run.gp", 0)
        maps = re.findall(r"phi = (.*)\n *psi\^2 = (.*)", text)
        self.assertEqual(re.findall(r"J_\d = \((.*)\)/\((.*)\)", printed), maps)

    @needs_gp
    def test_the_script_prints_whole_what_is_cut(self) -> None:
        text = self.explained("2", 25)
        self.assertIn("--script FILE", text.splitlines()[-2])
        self.assertLess(max(map(len, text.splitlines())), 200)
        starts = re.findall(r"(F|Sigma_1) = (.*)\.\.\. \[cut\]", text)
        self.assertEqual([name for name, _ in starts], ["F", "Sigma_1"])
        printed = self.gp("run.gp", 0)
        for _, start in starts:
            self.assertIn(start.replace("alpha", "x"), printed)

    def test_tells_every_other_route(self) -> None:
        for field, degree, method in [(11, 9, "dickson"), (7, 5, "gauss-period"), (2, 9, "norm"),
                                      (2, 10, "cyclotomic"), (4, 35, "subfield"), (7, 1, "linear"),
                                      (101, 7, "tate-isogeny"), (8, 5, "least-base-change")]:
            text = self.irred(f"random --field {field} --degree {degree} --method {method} "
                              "--seed 1 --explain")
            self.assertIn(f": {method}\n", text)
            self.assertRegex(text, r"Section 6.2: .*\n *tries for a generator: \d+")


class Script(Runs):
    def test_refuses_what_it_cannot_follow_and_leaves_no_file(self) -> None:
        build = "build --field 11 --degree 9 --seed 1"
        self.assertIn("dickson", self.irred(f"{build} --method dickson --script run.gp", 2))
        self.assertIn("search", self.irred(f"{build} --sparse --script run.gp", 2))
        self.assertIn("No such file", self.irred(f"{build} --script absent/run.gp", 2))
        self.assertIn("name a file", self.irred(f"{build} --script -", 2))
        self.assertEqual(list(self.folder.iterdir()), [])

    @needs_gp
    def test_follows_the_other_ways_to_a_curve(self) -> None:
        for field, degree, method in [(7, 1, "paper"), (101, 49, "tate-isogeny"),
                                      (2, 27, "small-field-isogeny"), (8, 5, "least-base-change"),
                                      (1013, 9, "division-isogeny"), (3, 13, "base-change")]:
            self.irred(f"build --field {field} --degree {degree} --method {method} --seed 1 "
                       "--script run.gp")
            self.assertTrue(self.gp("run.gp", 0).endswith("\nverified\n"))

    @needs_gp
    def test_accepts_a_binomial_that_the_paper_would_not_choose(self) -> None:
        for field, polynomial in [("2^64-2^32+1", "x^5-3"), ("7", "x^2+1")]:
            self.irred(f"check --field {field} --poly {polynomial} --certificate c.json")
            self.irred("verify c.json --script run.gp")
            self.assertTrue(self.gp("run.gp", 0).endswith("\nverified\n"))

    @needs_gp
    def test_gp_stops_at_the_step_that_an_invalid_certificate_breaks(self) -> None:
        self.irred("build --field 1000003 --degree 5 --method paper --seed 1 --certificate c.json")
        certificate = json.loads((self.folder / "c.json").read_text())
        proof = certificate["proof"]
        for edit, failure in [({"point": proof["kernels"]}, "A is on the last curve"),
                              ({"kernels": []}, "[] has 2 entries"),
                              ({"curve": ["0"] * 5}, "E is not singular"),
                              ({"point": ["1000003", "0"]},
                               "1000003 stands for an element of the field")]:
            (self.folder / "c.json").write_text(json.dumps({**certificate, "proof": proof | edit}))
            self.assertIn("invalid", self.irred("verify c.json --script run.gp", 1))
            self.assertEqual(self.gp("run.gp", 1).splitlines()[-1], f"FAILED: {failure}")

    @needs_gp
    def test_an_error_of_gps_own_is_a_failure(self) -> None:
        self.explained("13", 9)
        script = (self.folder / "run.gp").read_text()
        for broken in ["d = 9 9 +;", "d = 1/0;"]:
            (self.folder / "broken.gp").write_text(script.replace("d = 9;", broken))
            self.assertNotIn("\nverified", self.gp("broken.gp", 1))


if __name__ == "__main__":
    unittest.main()
