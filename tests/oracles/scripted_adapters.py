"""The Python helper, and the adapters as commands: scripted_adapters.py IRRED [TEST...].

The helper and the adapters are taken from the program's folder, as a user finds them.
"""
import ctypes
import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

IRRED = Path(sys.argv.pop(1)).resolve()
BUILD = IRRED.parent
SOURCES = Path(__file__).resolve().parents[2] / "oracles/adapters"
SKIPPED = 77
UNDECIDED = 3

# The shell stands in for an algebra system. A routine's name is the statement that it runs.
SHELL_ADAPTER = """
import sys
from irred_adapter import Adapter, Session
shell = Session(["sh"], echo="echo %s", error="^Error")
adapter = Adapter("shell", "1")
for statement in sys.argv[1:]:
    adapter.add("test", statement, lambda r, statement=statement: shell.value(statement))
adapter.serve()
"""
PLAIN_ADAPTER = """
from irred_adapter import Adapter, Unsupported
def decline(r):
    raise Unsupported("not today")
adapter = Adapter("plain", "1", max_p=7)
adapter.add("test", "noisy", lambda r: print("noise") or r.timed(bool, 1), fields="prime",
            monic_only=True, min_degree=1, max_degree=2)
adapter.add("test", "forgetful", lambda r: None, fields="extension", max_order=9)
adapter.add("factor", "whole", lambda r: [(r.coefficients + [0], 2)])
adapter.add("roots", "negated", lambda r: [r.element(-d for d in r.digits(r.coefficients[0]))])
adapter.add("gcd", "decline", decline)
adapter.add("multiply", "raise", lambda r: 1 // 0)
adapter.serve()
"""
EXACT_ADAPTER = """
from irred_adapter import Adapter
adapter = Adapter("exact", "1", fields=[
    {"p": 2**127 - 1}, {"p": 7, "tower": [(1, 0, 1), (47, 0, 0, 1)]}])
adapter.add("roots", "shape", lambda r: [r.w, r.q, *r.tower[1], *r.digits(r.coefficients[0])])
adapter.add("field_power", "word", lambda r: r.exponent, max_exponent=2**64 - 1)
adapter.add("field_frobenius", "any", lambda r: r.times, fields="all")
adapter.add("field_add", "any", lambda r: r.a + r.b, fields="all")
adapter.add("xgcd", "any", lambda r: (r.other, [], [1]), fields="all")
adapter.add("compose", "any", lambda r: r.inner, fields="all")
adapter.add("evaluate", "any", lambda r: r.points, fields="all")
adapter.add("interpolate", "any", lambda r: r.values, fields="all")
adapter.serve()
"""
TOWER = [["1", "0", "1"], ["47", "0", "0", "1"]]
ARITHMETIC = ["field_add", "field_subtract", "field_multiply", "field_inverse", "field_power"]


def python(script, *arguments, requests=()):
    return talk([sys.executable, "-B", "-c", script, *arguments], requests)


def talk(command, requests):
    """The replies, and the ended process."""
    process = subprocess.run(command, input="".join(json.dumps(r) + "\n" for r in requests),
                             env={**os.environ, "PYTHONPATH": str(BUILD)}, text=True,
                             capture_output=True, timeout=120, check=False)
    return [json.loads(line) for line in process.stdout.splitlines()], process


def request(op, coefficients=(1, 1), p=3, **keys):
    return {"op": op, "p": str(p), "coefficients": list(map(str, coefficients)), **keys}


class Helper(unittest.TestCase):
    def shell(self, *statements):
        return python(SHELL_ADAPTER, *statements,
                      requests=[request("test", routine=name) for name in statements])

    def test_an_erring_child_is_quoted_and_goes_on(self):
        replies, process = self.shell("echo Error, no method >&2; echo true", "echo what", ":",
                                      "printf false")
        self.assertEqual(replies, [{"error": "Error, no method true"},
                                   {"error": "sh printed no value, but: what"},
                                   {"error": "sh printed no value, but: nothing"},
                                   {"irreducible": False}])
        self.assertEqual(process.returncode, 0)

    def test_a_dying_child_ends_the_adapter_in_the_same_way(self):
        for death, code, words in [("exit 3", 3, "exited with code 3"),
                                   ("exit 0", 1, "exited with code 0"),
                                   ("kill -PIPE $$", -signal.SIGPIPE, "was killed by signal 13"),
                                   ("kill -KILL $$", -signal.SIGKILL, "was killed by signal 9")]:
            replies, process = self.shell("echo true", f"echo last words; {death}", "echo false")
            self.assertEqual(replies, [{"irreducible": True}])
            self.assertEqual(process.returncode, code)
            self.assertEqual(process.stderr, f"last words\nsh {words}\n")

    def test_a_missing_child_is_named(self):
        _, process = python(SHELL_ADAPTER.replace('["sh"]', '["irred-no-such-system"]'))
        self.assertEqual(process.stderr,
                         "cannot start irred-no-such-system: No such file or directory\n")
        self.assertEqual(process.returncode, 1)

    def test_a_child_may_fill_its_pipe_before_it_has_read_its_input(self):
        replies, _ = python("from irred_adapter import Session\n"
                            "print(len(Session(['cat'], '%s', '^Error').run('words\\n' * 100000)))")
        self.assertEqual(replies, [100000])

    def test_results_are_sent_as_they_are(self):
        (hello, noisy, *replies), process = python(PLAIN_ADAPTER, requests=[
            {"op": "hello"}, request("test"), request("factor"),
            request("roots", [5, 1], modulus=["1", "0", "1"]), request("gcd"), request("multiply"),
            request("test", modulus=["1", "0", "1"])])
        self.assertEqual(hello["ops"], ["test", "factor", "roots", "gcd", "multiply"])
        self.assertEqual(hello["routines"][1], {"name": "forgetful", "op": "test", "max_p": "7",
                                                "fields": "extension", "max_order": "9"})
        self.assertEqual(set(noisy), {"irreducible", "seconds"})
        self.assertRegex(process.stderr, "(?s)^noise\nTraceback.*ZeroDivisionError")
        self.assertEqual(replies, [
            {"factors": [{"coefficients": ["1", "1", "0"], "multiplicity": 2}]},
            {"roots": ["7"]}, {"unsupported": "not today"},
            {"error": "ZeroDivisionError: integer division or modulo by zero"},
            {"error": "TypeError: the routine returned None, not True or False"}])

    def test_a_request_outside_the_domain_is_declined(self):
        outside = [request("test", p=11), request("test", [1]), request("test", [1, 0, 0, 1]),
                   request("test", [1, 2]), request("test", modulus=["1", "2", "0", "1"]),
                   request("test", routine="forgetful"), request("minpoly")]
        replies, _ = python(PLAIN_ADAPTER, requests=outside)
        self.assertEqual([list(reply) for reply in replies], [["unsupported"]] * len(outside))

    def test_exact_fields_are_declared_in_decimal_and_served_alone(self):
        p = 2**127 - 1
        (hello, *replies), _ = python(EXACT_ADAPTER, requests=[
            {"op": "hello"}, request("roots", [7**5 + 3, 1], p=7, tower=TOWER),
            request("field_power", p=p, exponent=str(2**64 - 1)),
            request("field_power", p=p, exponent=str(2**64)), request("field_power", p=7),
            request("field_power", p=7, tower=TOWER[:1]), request("field_add", p=7, tower=TOWER)])
        self.assertEqual(hello["routines"][1], {
            "name": "word", "op": "field_power", "max_exponent": str(2**64 - 1),
            "fields": [{"p": str(p)}, {"p": "7", "tower": TOWER}]})
        self.assertEqual(replies[:2], [{"roots": ["6", str(7**6), *TOWER[1], *"300001"]},
                                       {"element": str(2**64 - 1)}])
        self.assertEqual([list(reply) for reply in replies[2:]], [["unsupported"]] * 4)

    def test_each_operand_reaches_its_routine(self):
        replies, _ = python(EXACT_ADAPTER, requests=[
            request("field_frobenius", times=4), request("field_add", a="1", b="2"),
            request("xgcd", other=["2"]), request("compose", inner=["0", "2"]),
            request("evaluate", points=["2", "0"]), request("interpolate", values=["1", "2"])])
        self.assertEqual(replies, [
            {"element": "4"}, {"element": "3"}, {"coefficients": ["2"], "s": [], "t": ["1"]},
            {"coefficients": ["0", "2"]}, {"values": ["2", "0"]}, {"coefficients": ["1", "2"]}])

    def test_a_request_is_made_by_position(self):
        replies, _ = python("from irred_adapter import Request\n"
                            "r = Request('test', 3, [1, 0, 1], [1, 1], [], [], [], 0, 0, 9, 0.5)\n"
                            "print([r.q, r.seed, r.seconds, r.tower])")
        self.assertEqual(replies, [[9, 9, 0.5, []]])

    def test_the_whole_example_declines_a_tower(self):
        replies, _ = talk([SOURCES / "example.py"], [request("test", [1, 0, 1], p=7, tower=TOWER)])
        self.assertEqual([list(reply) for reply in replies], [["unsupported"]])

    def test_a_misspelt_op_or_key_is_refused(self):
        self.assertIn("no op 'root_'", python(PLAIN_ADAPTER.replace("roots", "root_"))[1].stderr)
        self.assertIn("no key 'max_q'", python(PLAIN_ADAPTER.replace("max_p", "max_q"))[1].stderr)


class Shipped(unittest.TestCase):
    def irred(self, oracle, command, *options):
        if not (BUILD / f"irred-adapter-{oracle}").exists():
            self.skipTest(f"{oracle} was not found")
        return subprocess.run([IRRED, command, "--oracle", oracle, *options], text=True,
                              capture_output=True, timeout=600, check=False)

    def answers_rightly(self, oracle, *ops, but="^$"):
        """Every routine is asked and judged, but those that may decline or have a real fault."""
        tried = self.irred(oracle, "try")
        wrong = re.findall(r"^WRONG: (\S+),", tried.stdout, re.MULTILINE)
        self.assertEqual([name for name in wrong if not re.search(but, name)], [], tried.stdout)
        self.assertIn(tried.returncode, (1,) if wrong else (0, UNDECIDED),
                      tried.stdout + tried.stderr)
        towers = [request("test", [1, 0, 1], p=7, tower=TOWER[:1]),
                  request("test", [1, 0, 1], p=7, tower=TOWER),
                  request("test", [1, 1, 1], p=2, tower=[["1", "1", "1"]])]
        (hello, *replies), _ = talk([BUILD / f"irred-adapter-{oracle}"], [{"op": "hello"}, *towers])
        self.assertLessEqual(set(ops), set(hello["ops"]))
        for routine in hello["routines"]:
            if not re.search(but, routine["name"]):
                self.assertIn(f"\nright: {routine['op']}/{routine['name']},", tried.stdout)
        self.assertEqual([list(reply) for reply in replies], [["unsupported"]] * len(towers))
        return tried.stdout


class BenOr(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("ben-or", "test")


class Ntl(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("ntl", "divrem", "xgcd", "compose", "evaluate", "interpolate",
                             *ARITHMETIC, "field_square", "field_sqrt", but="PowerXMod")


class Flint(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("flint", "divrem", "xgcd", "compose", "evaluate", "interpolate",
                             *ARITHMETIC, "field_square", "field_sqrt", "field_frobenius",
                             but="powmod_x")


class Pari(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("pari", "divrem", "xgcd", "compose", "evaluate", "interpolate",
                             *ARITHMETIC, "field_square", "field_sqrt", "field_frobenius",
                             "field_log")


class Sympy(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("sympy", "factor", "squarefree", "roots", "gcd", "multiply", "powmod",
                             "divrem", "xgcd", "compose", "evaluate", *ARITHMETIC, "field_sqrt",
                             "field_log")


class Gap(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("gap", "factor", "roots", "gcd", "multiply", "powmod", "minpoly",
                             "divrem", "xgcd", "evaluate", "interpolate", *ARITHMETIC,
                             "field_sqrt", "field_frobenius", "field_log")


class Givaro(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("givaro", "divrem", "xgcd", "evaluate", "interpolate", *ARITHMETIC,
                             "field_sqrt")


class Singular(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("singular", "test", "factor", "squarefree", "gcd", "multiply",
                             "divrem", "xgcd", "evaluate", *ARITHMETIC)


class Sage(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("sage", "test", "build", "primitive", "factor", "squarefree", "roots",
                             "gcd", "multiply", "powmod", "minpoly", "count", "divrem", "xgcd",
                             "compose", "evaluate", "interpolate", *ARITHMETIC, "field_sqrt",
                             "field_frobenius", "field_log")


class Galois(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("galois", "test", "build", "primitive", "factor", "squarefree",
                             "roots", "gcd", "multiply", "powmod", "divrem", "xgcd", "evaluate",
                             "interpolate", *ARITHMETIC, "field_square", "field_sqrt",
                             but=r"sqrt\.scalar")


class BouncyCastle(Shipped):
    def test_both_faults_are_found_with_no_hint(self):
        said = self.answers_rightly("bouncy-castle", "test", "gcd", "divrem", "evaluate",
                                    *ARITHMETIC, "field_square", "field_sqrt",
                                    but="GF2nPolynomialElement")
        if not any(f"hello: bouncy-castle {version}" in said for version in ("1.72", "1.80")):
            self.skipTest("the faults are known in Bouncy Castle 1.72 and 1.80")
        with tempfile.TemporaryDirectory() as folder:
            run = self.irred("bouncy-castle", "crosscheck", "--seed", "1", "--cases", "140",
                             "--field", "2", "--op", "test", "--op", "build", "--max-degree", "40",
                             "--jobs", "1", "--report", folder)
        self.assertEqual(run.returncode, 1, run.stdout + run.stderr)
        for fault in ["isIrreducible, asked about x^31 + x^4 + 1 over GF(2), says irreducible",
                      "isIrreducible, asked about x^31 + x^3 + 1 over GF(2), says reducible",
                      "getIrreduciblePolynomial, asked for degree 30 over GF(2), gives 0"]:
            self.assertIn(f"PolynomialRingGF2.{fault}", run.stdout)

    def test_elements_over_gf_256_are_right_but_for_one_power(self):
        ops = [*ARITHMETIC, "field_square", "field_sqrt"]
        with tempfile.TemporaryDirectory() as folder:
            run = self.irred("bouncy-castle", "crosscheck", "--seed", "1", "--cases", "60",
                             "--field", "2^8", *(f"--op={op}" for op in ops), "--jobs", "1",
                             "--report", folder)
        self.assertEqual(set(re.findall(r"(field_\w+) [1-9]", run.stdout)), set(ops), run.stdout)
        faulty = set(re.findall(r"^FINDING bouncy-castle:(.*?):", run.stdout, re.M))
        power = {"field_power/GF2nPolynomialElement.power"}
        self.assertLessEqual(faulty, power)
        if " 1.72" in run.stdout:
            self.assertEqual(faulty, power)


class Example(unittest.TestCase):
    def require(self, library):
        try:
            ctypes.CDLL(library)
        except OSError:
            self.skipTest(f"{library} was not found")

    def passes(self, name, *ops):
        """A run passes only if each routine answered over each field that it declares."""
        adapter = SOURCES / "examples" / name
        with tempfile.TemporaryDirectory() as folder:
            run = subprocess.run(
                [IRRED, "crosscheck", "--adapter", shlex.quote(str(adapter)), "--seed", "1",
                 "--cases", "100", "--jobs", "1", "--report", folder],
                env={**os.environ, "PYTHONPATH": str(BUILD)}, text=True, capture_output=True,
                timeout=600, check=False)
        self.assertEqual(run.returncode, 0, run.stdout + run.stderr)
        self.assertEqual(set(re.findall(r"(field_\w+) [1-9]", run.stdout)), set(ops))
        replies, _ = talk([adapter], [request("field_inverse", p=7, tower=TOWER, a="1")])
        self.assertEqual([list(reply) for reply in replies], [["unsupported"]])


class IsaL(Example):
    def test_a_short_run(self):
        self.require("libisal.so.2")
        self.passes("isa_l.py", "field_multiply", "field_inverse")


class OpenSsl(Example):
    def test_a_short_run(self):
        self.require("libcrypto.so.3")
        self.passes("openssl_bn.py", *ARITHMETIC, "field_square", "field_sqrt")


class NobleCurves(Example):
    def test_a_short_run(self):
        if not shutil.which("node") or subprocess.run(
                ["node", "-e", "require.resolve('@noble/curves/bls12-381.js')"],
                cwd=SOURCES / "examples", capture_output=True, check=False).returncode != 0:
            self.skipTest("@noble/curves was not found in NODE_PATH")
        self.passes("noble_curves.mjs", *ARITHMETIC, "field_square", "field_sqrt",
                    "field_frobenius")


if __name__ == "__main__":
    result = unittest.main(exit=False).result
    sys.exit(1 if not result.wasSuccessful() else SKIPPED if result.skipped else 0)
