"""Usage: verdicts.py IRRED [SUITE]. Whether the command's verdict can be trusted: false passes,
findings that are lost or multiplied, and outputs that are spoilt."""
import json
import shlex
import shutil
import subprocess
import sys
import time
import unittest

from command import IRRED, Runs

SMALL = {"HELLO": '{"max_degree": 12, "max_p": "1000"}'}


class Command(Runs):
    def save_a_finding(self):
        self.crosscheck("quartics", "--cases 60 --report first", 1, **SMALL)
        shutil.copytree(self.folder / "first/findings", self.folder / "saved")


class Outputs(Command):
    def test_a_closed_stream_is_not_one_of_our_files(self):
        (self.folder / "table.txt").write_text("x^2 + 1\nx^2 + x + 1\n")
        for closed in ("2>&-", ">&-", ">&- 2>&-", "<&- >&- 2>&-"):
            with self.subTest(closed):
                self.shell(f'"$IRRED" build --field 7 --degree 9 --certificate c.json {closed}\n'
                           f'rm -rf r; "$IRRED" check table.txt --field 2 --report r {closed}\n'
                           '"$IRRED" verify c.json', 0)
                for line in (self.folder / "r/records.jsonl").read_text().splitlines():
                    json.loads(line)

    def test_two_runs_do_not_share_a_report_folder(self):
        with subprocess.Popen([IRRED, "crosscheck", "--adapter", self.adapter("quartics"), "--time",
                               "600", "--jobs", "1"], cwd=self.folder, stdout=subprocess.DEVNULL,
                              stderr=subprocess.DEVNULL) as first:
            try:
                while first.poll() is None and not any(self.folder.glob("*/findings/*.json")):
                    time.sleep(0.05)
                self.assertIn("in use", self.crosscheck("none", "--cases 5", 2, **SMALL))
            finally:
                first.terminate()
        self.assertEqual(self.report()["result"], "failed")

    def test_an_exception_in_python_shows_its_traceback(self):
        (self.folder / "mine.py").write_text(
            "from irred_adapter import Adapter\n"
            "def my_routine(request): return 1 // 0\n"
            "adapter = Adapter('mine', '1', max_order=2, max_degree=4)\n"
            "adapter.add('test', 'mine', my_routine)\n"
            "adapter.serve()\n")
        mine = "--adapter " + shlex.quote(shlex.join([sys.executable, "-B", "mine.py"]))
        for command in ("try", "crosscheck --cases 5", "replay irred-report/findings"):
            said = self.irred(f"{command} {mine}", 1, PYTHONPATH=str(IRRED.parent))
            self.assertIn('mine.py", line 2, in my_routine', said)

    def test_a_pass_is_short_and_the_rest_is_in_verbose(self):
        command = "crosscheck --seed 1 --cases 150 --max-degree 12"
        self.assertLessEqual(len(self.irred(command, 0).splitlines()), 20)
        self.assertIn("reducibles", self.irred(command + " --verbose", 0))


class Primitive(Command):
    def test_a_right_test_passes(self):
        self.crosscheck("none", "--cases 60 --max-degree 16", 0, OPS="primitive")

    def test_reducible_polynomials_are_asked(self):
        self.crosscheck("order-alone", "--cases 100 --fail-fast", 1, OPS="primitive")

    def test_orders_pass_a_word(self):
        self.crosscheck("wraps", "--cases 300 --fail-fast --max-degree 8", 1, OPS="primitive")


class Slow(Command):
    def test_one_size_of_field_does_not_hide_another_and_the_request_is_named(self):
        said = self.crosscheck("slow-and-wrong", "--cases 150 --wait 1 --field 2 --field "
                               + str(2 ** 521 - 1), 1, HELLO='{"max_degree": 40}')
        self.assertEqual(self.signatures(), ["lib:test:false-reducible:p2:medium"])
        self.assertRegex(said, "slow: lib test, asked about x.* over GF.*no reply in 1 s")

    def test_a_library_that_comes_to_hang_does_not_pass(self):
        self.crosscheck("stalls", "--cases 150 --wait 1 --fail-fast", 1, **SMALL)
        self.assertEqual(self.signatures(), ["lib:test:hang:flaky"])


class Coverage(Command):
    def test_saved_findings_that_were_not_run_leave_it_undecided(self):
        self.save_a_finding()
        options = "--cases 5 --regress saved"
        self.assertIn("gone", self.crosscheck("none", options, 0, **SMALL))
        self.assertIn("no library named lib", self.crosscheck("none", options, 3, NAME="new"))
        (self.folder / "empty").mkdir()
        self.assertIn("no finding", self.crosscheck("none", "--cases 5 --regress empty", 3))

    def test_findings_in_a_subfolder_are_run(self):
        self.save_a_finding()
        shutil.copytree(self.folder / "saved", self.folder / "mended/last-year")
        self.assertIn("gone", self.crosscheck("none", "--cases 1 --regress mended", 0, **SMALL))
        self.replay("mended saved/*.json", "quartics", 1)
        self.assertEqual(self.replay("mended saved/*.json", "none", 0).count("passes"), 2)

    def test_a_mended_fault_is_back_even_if_it_is_still_listed_as_known(self):
        self.save_a_finding()
        self.crosscheck("quartics", "--cases 5 --known saved", 0, **SMALL)
        self.crosscheck("quartics", "--cases 5 --known saved --regress saved", 1, **SMALL)

    def test_each_op_and_field_that_was_asked_for_needs_an_answer(self):
        command = "crosscheck --seed 1 --cases 20 --oracle ntl --op test "
        self.irred(command, 0)
        self.assertIn("--op primitive", self.irred(command + "--op primitive", 3))
        said = self.crosscheck("none", "--cases 9 --field 7 --field 9", 3, **SMALL)
        self.assertIn("--field 9", said)

    def test_a_library_that_comes_to_decline_does_not_pass(self):
        self.assertIn("stopped answering", self.crosscheck("tires", "--cases 150", 3, **SMALL))

    def test_only_what_was_sent_is_answered(self):
        self.crosscheck("none", "--cases 400 --field 2 --max-degree 4", 0, LOG="log")
        sent = len((self.folder / "log").read_text().splitlines())
        self.assertLessEqual(self.report()["oracles"]["lib"]["answered"], sent)

    def test_a_routine_for_degree_one_can_pass(self):
        self.crosscheck("none", "--cases 30", 0, OPS="test multiply", HELLO='{"max_degree": 1}')

    def test_an_unknown_op_gets_a_warning(self):
        said = self.crosscheck("none", "--cases 5", 0, OPS="test factorise", **SMALL)
        self.assertRegex(said, "warning: .*factorise")

    def test_a_known_fault_does_not_mute_another_in_its_field(self):
        self.save_a_finding()
        (self.folder / "known.txt").write_text(self.report("first")["findings"][0]["signature"])
        options = "--cases 300 --field 2 --max-degree 30 --seed 2 --known "
        self.crosscheck("quartics", options + "saved", 0)
        self.crosscheck("quartics", options + "known.txt", 0)
        self.crosscheck("large-too", options + "saved", 1)
        self.crosscheck("large-too", options + "known.txt", 1)


class Findings(Command):
    def test_a_history_holds_whole_requests(self):
        self.crosscheck("crashes-late", "--cases 600 --fail-fast", 1, OPS="powmod")
        self.replay("irred-report/findings", "crashes-late", 1, OPS="powmod")
        self.replay("irred-report/findings", "none", 0, OPS="powmod")

    def test_a_finding_outlives_its_adapter(self):
        said = self.crosscheck("dies", "--cases 100", 1, **SMALL)
        self.assertIn("not fully shrunk", said)
        self.assertIn(":unshrunk", self.signatures()[0])
        (self.folder / "dead").unlink()
        self.replay("irred-report/findings", "dies", 1)

    def test_one_fault_is_one_finding_which_its_signature_mutes(self):
        for fault, ops, signature in [
                ("one-prime", "test", "lib:test:inverted-verdict:p7to8bit:small"),
                ("echoes", "test", "lib:test:crash:p2:small:says-its-input"),
                ("always-wrong", "multiply", "lib:multiply:wrong-product:p2:small")]:
            with self.subTest(fault):
                options = "--field 2 --field 97 --field 101 --cases 100"
                self.crosscheck(fault, options, 1, OPS=ops, **SMALL)
                self.assertEqual(self.signatures(), [signature])
                (self.folder / "known.txt").write_text(signature)
                self.crosscheck(fault, options + " --seed 2 --known known.txt", 0, OPS=ops, **SMALL)


if __name__ == "__main__":
    unittest.main()
