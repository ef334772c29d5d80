"""Usage: exact_fields.py IRRED [SUITE]. Libraries that fix their field."""
import json
import shlex
import shutil
import subprocess
import unittest

from command import Runs

GF16 = {"p": "2", "modulus": ["1", "0", "0", "1", "1"]}
OTHER_GF16 = {"p": "2", "modulus": ["1", "1", "1", "1", "1"]}
GF49 = {"p": "7", "tower": [["1", "0", "1"]]}
GF7_6 = {"p": "7", "tower": [["1", "0", "1"], ["47", "0", "0", "1"]]}
GF81 = {"p": "3", "tower": [["1", "0", "1"], ["4", "0", "1"]]}
BINARY_TOWER = {"p": "2", "tower": [["1", "1", "1"], ["1", "2", "1"], ["1", "4", "1"]]}
P256 = {"p": str(2**256 - 2**224 + 2**192 + 2**96 - 1)}
QUICK = "field_add field_subtract field_multiply field_square field_inverse field_frobenius"


def serving(*fields, **environment):
    return {"FIELDS": json.dumps(fields), **environment}


class Exact(Runs):
    script = "exact_adapter.py"

    def logged(self):
        lines = (self.folder / "log").read_text().splitlines()
        return [request for request in map(json.loads, lines) if request["op"] != "hello"]

    def fields_sent(self):
        return {json.dumps({key: request[key] for key in ("p", "modulus", "tower")
                            if key in request}) for request in self.logged()}

    def only_finding(self):
        [finding] = self.report()["findings"]
        return finding

    def gp(self, script):
        if not shutil.which("gp"):
            self.skipTest("gp is not installed")
        run = subprocess.run(["gp", "-q", "-f"], input=script, text=True, capture_output=True)
        self.assertEqual(run.stderr, "")
        return run.stdout


class Declarations(Exact):
    def test_each_op_is_spent_on_the_fields_as_they_were_declared(self):
        fields = [GF16, OTHER_GF16, GF49, {"p": "101"}]
        self.crosscheck("none", "--cases 300", 0, **serving(*fields, LOG="log"))
        self.assertEqual(self.fields_sent(), set(map(json.dumps, fields)))
        routines = self.report()["oracles"]["exact"]["routines"]
        self.assertEqual(len(routines), 11)
        self.assertTrue(all(tally["answered"] > 5 for tally in routines.values()), routines)

    def test_a_declared_field_that_is_declined_leaves_the_run_undecided(self):
        said = self.crosscheck("declines-extensions", "--cases 30", 3,
                               **serving({"p": "101"}, GF16, OPS="field_add"))
        self.assertIn("too few requests over GF(2^4)", said)

    def test_so_does_one_that_is_declined_later(self):
        said = self.crosscheck("tires-of-extensions", "--cases 40", 3,
                               **serving({"p": "101"}, GF16, OPS="field_add"))
        self.assertIn("stopped answering", said)

    def test_each_op_must_be_answered_over_each_field_that_is_asked_for(self):
        options = "--cases 20 --op field_add --op field_square --field 101 --field 103"
        library = {"FIELDS": '"prime"', "OPS": "field_add field_square"}
        self.crosscheck("none", options, 0, **library)
        self.assertIn("--op field_add --field 103",
                      self.crosscheck("declines-one-pair", options, 3, **library))

    def test_a_listed_field_past_the_bounds_is_refused(self):
        said = self.crosscheck("none", "--cases 5", 3,
                               **serving({"p": "11"}, {"p": "257"}, HELLO='{"max_p": "100"}'))
        self.assertIn("lists one of order 257", said)

    def test_the_bound_on_exponents_is_asked(self):
        self.crosscheck("at-1000", "--cases 3", 1,
                        **serving(P256, OPS="field_power", HELLO='{"max_exponent": "1000"}'))

    def test_one_slow_reply_does_not_switch_a_routine_off(self):
        self.crosscheck("slow-once", "--cases 30 --wait 1", 0, **serving(P256, OPS="field_add"))
        tally = self.report()["oracles"]["exact"]
        self.assertGreater(tally["answered"], 10 * tally["skipped"])

    def test_a_known_fault_does_not_mute_one_in_another_listed_field(self):
        library = serving(GF49, GF7_6, OPS="field_inverse")
        self.crosscheck("small-inverse", "--cases 30", 1, **library)
        shutil.copytree(self.folder / "irred-report/findings", self.folder / "saved")
        self.crosscheck("small-inverse", "--cases 30 --known saved", 0, **library)
        self.crosscheck("small-inverse-and-top-level", "--cases 30 --known saved", 1, **library)

    def test_one_fault_is_one_finding_whatever_its_field_or_message(self):
        primes = [{"p": str(p)} for p in (251, 65537, 2**31 - 1, 2**61 - 1, 2**127 - 1)]
        for fault, fields in [("one-in-five", primes), ("says-hex", [P256])]:
            self.crosscheck(fault, "--cases 60", 1, **serving(*fields, OPS="field_square"))
            self.only_finding()

    def test_a_reducible_modulus_is_a_finding_that_replays_and_mutes(self):
        bad = {"p": "7", "tower": [["1", "0", "1"], ["1", "0", "1"]]}
        faulty = serving(bad, GF49, OPS="field_add", LOG="log")
        self.crosscheck("none", "--cases 10", 1, **faulty)
        self.assertEqual(self.fields_sent(), {json.dumps(GF49)})
        finding = self.only_finding()
        self.assertEqual(finding["symptom"], "reducible-modulus")
        self.assertIn(finding["factor"], (["7", "1"], ["42", "1"]))
        shutil.copytree(self.folder / "irred-report/findings", self.folder / "saved")
        self.replay("saved", "none", 1, **faulty)
        self.replay("saved", "none", 0, **serving(GF7_6))
        self.crosscheck("none", "--cases 10 --known saved", 0, **faulty)
        self.crosscheck("none", "--cases 10 --regress saved", 1, **faulty)
        other = {"p": "7", "modulus": ["6", "0", "1"]}
        self.crosscheck("none", "--cases 10 --known saved", 1, **serving(bad, other, GF49))
        self.irred(f"try --adapter {shlex.quote(self.adapter('none'))}", 1, **faulty)
        self.assertIn("f modulo h is 0", self.gp(finding["gp"]))

    def test_a_malformed_declaration_is_refused_with_its_cause(self):
        quadratic = ["1", "0", "1"]
        for fields, cause in [([{"p": "91"}], "91 is composite"),
                              ([{"p": "7", "modulus": ["1", "0", "2"]}], "monic"),
                              ([GF49, {"p": "7", "modulus": ["8", "0", "1"]}], "1.*not reduced"),
                              ([{"p": "7", "tower": [quadratic, ["49", "0", "1"]]}], "not reduced"),
                              ([{"p": "7", "tower": [quadratic] * 9}], "1 to 8 levels"),
                              ([{"p": "7", "tower": []}], "1 to 8 levels"),
                              ([{**GF49, "modulus": quadratic}], "cannot stand beside"),
                              ([{"p": str(2**9689 - 1)}], r"below 2\^8192"),
                              (["7"], "must be an object"),
                              ([], "1 to 256 fields")]:
            with self.subTest(cause):
                said = self.crosscheck("none", "--time 600", 3, **serving(*fields))
                self.assertRegex(said, cause)

    def test_no_exponent_passes_the_declared_bound(self):
        self.crosscheck("none", "--cases 40", 0, **serving(
            P256, OPS="field_power", LOG="log", HELLO='{"max_exponent": "4294967295"}'))
        self.assertEqual(max(int(request["exponent"]) for request in self.logged()), 2**32 - 1)


class Towers(Exact):
    def test_a_right_library_passes(self):
        self.crosscheck("none", "--cases 150", 0, **serving(GF81))
        self.crosscheck("none", "--cases 40", 0,
                        **serving(GF7_6, BINARY_TOWER, OPS=QUICK + " multiply evaluate"))

    def test_a_wrong_product_is_shrunk_and_shown_in_the_tower(self):
        faulty = serving(GF7_6, OPS="field_multiply")
        self.crosscheck("top-coordinate", "--cases 5", 1, **faulty)
        finding = self.only_finding()
        self.assertEqual(finding["request"]["tower"], GF7_6["tower"])
        self.assertIn("multiply u*v^2 by u over GF(7^6) = GF(7)[u]/(u^2 + 1)[v]/(v^3 + 6*u + 5)",
                      finding["summary"])
        self.replay("irred-report", "top-coordinate", 1, **faulty)
        self.replay("irred-report", "none", 0, **faulty)
        self.assertIn("a * b = [0, 0, 0, 0, 6, 0]", self.gp(finding["gp"]))

    def test_a_test_that_looks_only_in_the_prime_field_is_caught(self):
        self.crosscheck("prime-roots", "--cases 60", 1, **serving(GF81, OPS="test"))
        finding = self.report()["findings"][0]
        self.assertEqual(finding["symptom"], "false-irreducible")
        self.assertIn("f modulo h is 0", self.gp(finding["gp"]))

    def test_an_inverse_that_is_wrong_on_a_subfield_is_caught(self):
        prime = 2**31 - 1
        field = {"p": str(prime), "tower": [["1", "0", "1"], [str(prime**2 - 2), "0", "1"]]}
        self.crosscheck("subfield-inverse", "--cases 4", 1, **serving(field, OPS="field_inverse"))
        self.assertEqual(self.only_finding()["symptom"], "wrong-inverse")

    def test_the_user_can_aim_at_one_and_none_is_sent_undeclared(self):
        aim = "--cases 10 --field " + shlex.quote(json.dumps(GF7_6))
        self.crosscheck("none", aim, 0, **serving(GF49, GF7_6, OPS="field_add", LOG="log"))
        self.assertEqual(self.fields_sent(), {json.dumps(GF7_6)})
        (self.folder / "log").unlink()
        said = self.crosscheck("none", aim, 3, FIELDS='"all"', OPS="field_add", LOG="log")
        self.assertIn("no library answered anything for --field GF(7^6)", said)
        self.assertEqual(self.fields_sent(), set())


class Aim(Exact):
    def test_faults_that_no_random_input_shows_are_found(self):
        for fault in ("short-low-half", "high-half-of-ones", "montgomery-result"):
            with self.subTest(fault):
                self.crosscheck(fault, "--cases 140", 1, **serving(P256, OPS="field_multiply"))
                self.assertRegex(self.only_finding()["summary"], "0x[0-9a-f]+_[0-9a-f]{16}")

    def test_the_square_root_of_zero_is_asked_for(self):
        self.crosscheck("root-of-zero", "--cases 10", 1, **serving({"p": "8191"}, OPS="field_sqrt"))
        self.assertEqual(self.only_finding()["request"]["a"], "0")


class Exhaustion(Exact):
    def test_every_pair_of_a_small_field_is_tried_and_the_summary_says_so(self):
        small = serving(GF16, OPS="field_multiply field_inverse", LOG="log")
        said = self.crosscheck("none", "--time 4", 0, **small)
        self.assertRegex(said, r"every pair of GF\(2\^4\) .* on 2 routines")
        first = self.logged()[:600]
        self.assertEqual(len({(r["a"], r["b"]) for r in first if "b" in r}), 256)
        self.assertNotIn("every pair", self.crosscheck("one-pair", "--time 4 --fail-fast --op "
                                                       "field_multiply", 1, **small))
        self.assertEqual(self.only_finding()["request"]["a"], "11")


if __name__ == "__main__":
    unittest.main()
