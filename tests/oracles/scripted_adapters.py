"""The Python helper and the adapters that are no C++: scripted_adapters.py IRRED [TEST...].

The helper and the adapters are taken from the program's folder, as a user finds them.
"""
import json
import os
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

IRRED = Path(sys.argv.pop(1)).resolve()
BUILD = IRRED.parent
SKIPPED = 77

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

    def test_a_misspelt_op_or_key_is_refused(self):
        self.assertIn("no op 'root_'", python(PLAIN_ADAPTER.replace("roots", "root_"))[1].stderr)
        self.assertIn("no key 'max_q'", python(PLAIN_ADAPTER.replace("max_p", "max_q"))[1].stderr)


class Shipped(unittest.TestCase):
    def irred(self, oracle, command, *options):
        if not (BUILD / f"irred-adapter-{oracle}").exists():
            self.skipTest(f"{oracle} was not found")
        return subprocess.run([IRRED, command, "--oracle", oracle, *options], text=True,
                              capture_output=True, timeout=600, check=False)

    def answers_rightly(self, oracle, *ops):
        tried = self.irred(oracle, "try")
        self.assertEqual(tried.returncode, 0, tried.stdout + tried.stderr)
        for op in ops:
            self.assertIn(f"\nright: {op}/", tried.stdout)
        return tried.stdout


class Sympy(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("sympy", "factor", "squarefree", "roots", "gcd", "multiply", "powmod")


class Gap(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("gap", "factor", "roots", "gcd", "multiply", "powmod", "minpoly")


class Singular(Shipped):
    def test_easy_requests(self):
        self.answers_rightly("singular", "test", "factor", "squarefree", "gcd", "multiply")


class BouncyCastle(Shipped):
    def test_both_faults_are_found_with_no_hint(self):
        said = self.answers_rightly("bouncy-castle", "test", "gcd")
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


if __name__ == "__main__":
    result = unittest.main(exit=False).result
    sys.exit(1 if not result.wasSuccessful() else SKIPPED if result.skipped else 0)
