"""crosscheck() on functions that no other process could import."""
import os
import pickle
import re
import signal
import subprocess
import threading
import time

import naive
import pytest

import irred
from irred import Field
from irred._crosscheck import OPERANDS, _call
from irred._program import program

TINY = {"fields": [Field(2), Field(3)], "max_degree": 8, "cases": 100, "jobs": 1}


def rootless(field, f):
    return len(f) == 2 or len(f) > 2 and not naive.has_root(field, f)


def failure(**arguments):
    with pytest.raises(AssertionError) as caught:
        irred.crosscheck(**{**TINY, **arguments})
    return caught.value


def symptoms(error):
    return [finding["symptom"] for finding in error.report["findings"]]


def test_a_closure_passes_and_nothing_is_left(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lock = threading.Lock()  # It cannot be pickled.

    def test(field, f):
        with lock:
            print("chatter is no reply")
            return naive.is_irreducible(field, f)
    report = irred.crosscheck(test=test, **TINY)
    assert (report["result"], report["findings"], report["cases"]) == ("passed", [], 100)
    assert report["oracles"]["python"]["answered"] >= 100
    assert not list(tmp_path.iterdir())
    with pytest.raises(ChildProcessError):
        os.waitpid(-1, os.WNOHANG)


def test_a_wrong_answer_is_shrunk_and_can_be_muted_and_replayed(tmp_path):
    error = failure(test=rootless, report=tmp_path / "first")
    assert symptoms(error) == ["false-irreducible"]
    assert "call:   test(Field(2), [1, 0, 1, 0, 1])" in str(error)
    assert pickle.loads(pickle.dumps(error)).report == error.report
    saved = tmp_path / "first" / "findings"
    assert len(irred.crosscheck(test=rootless, known=saved, **TINY)["known"]) == 1
    assert len(irred.crosscheck(test=naive.is_irreducible, regress=[saved], **TINY)["gone"]) == 1


def hoard():
    return [bytes(1 << 28) for _ in range(64)]  # The pages are never touched.


@pytest.mark.parametrize("fault, symptom, words", [
    (lambda: 1 // 0, "error", "ZeroDivisionError"),
    (lambda: None, "error", "returned None"),
    (hoard, "error", "MemoryError"),
    (lambda: os.kill(os.getpid(), signal.SIGSEGV), "crash", "signal 11"),
    (lambda: os._exit(0), "crash", "exited with code 0"),
    (lambda: pytest.fail("on purpose"), "crash", "on purpose"),
    (lambda: time.sleep(999), "hang", "no reply")])
def test_a_function_that_gives_no_answer_is_a_finding(fault, symptom, words):
    error = failure(
        test=lambda field, f: fault() if f == [1, 1, 0, 1] else naive.is_irreducible(field, f),
        fields=Field(2), max_degree=4, fail_fast=True, wait=1)
    assert symptoms(error) == [symptom]
    assert words in str(error) and "test(Field(2), [1, 1, 0, 1])" in str(error)


def test_a_run_that_checked_nothing_does_not_pass():
    def decline(field, f):
        raise irred.Unsupported("not today")
    error = failure(test=decline)
    assert (error.report["result"], symptoms(error)) == ("undecided", [])
    assert str(error).startswith("undecided")


def test_operands_come_in_the_protocols_order():
    report = irred.crosscheck(
        field_subtract=lambda field, a, b: (a - b) % field.p,
        field_power=lambda field, a, exponent: pow(a, exponent, field.p),
        evaluate=lambda field, f, points: [
            sum(c * x ** i for i, c in enumerate(f)) % field.p for x in points],
        build=irred.build,
        fields=Field(65537), max_degree=4, max_exponent=10 ** 5000, cases=40, jobs=1)
    assert len(report["oracles"]["python"]["routines"]) == 4


def test_every_op_of_the_program_is_a_keyword():
    usage = subprocess.check_output([program(), "vectors", "--help"], text=True)
    assert set(re.search("One of: (.*)", usage)[1].split(", ")) == set(OPERANDS)


def test_a_call_past_pythons_limit_on_digits_can_be_pasted():
    call = _call({"op": "field_power", "p": "7", "a": "3", "exponent": "1" + "0" * 4400})
    assert eval(call, {"Field": Field, "field_power": lambda *given: given}) == (
        Field(7), 3, 10 ** 4400)


@pytest.mark.parametrize("arguments, words", [
    ({}, "needs a function"),
    ({"tset": rootless}, "tset is no option and no op"),
    ({"test": 3}, r"a function of \(field, coefficients\)"),
    ({"gcd": rootless}, r"a function of \(field, coefficients, other\)"),
    *(({"test": rootless, key: value}, key) for key, value in [
        ("time", 0), ("time", "1"), ("time", float("nan")), ("time", 10 ** 5000), ("seed", -1),
        ("cases", 0), ("jobs", 10 ** 6), ("fields", []), ("fields", "primes"), ("max_p", 1),
        ("max_degree", 0), ("name", "a:b"), ("known", 3), ("report", "")]),
    ({"test": rootless, "fields": [7]}, "must be an irred.Field"),
    ({"test": rootless, "known": "no-such-file"}, "no-such-file"),
])
def test_a_bad_argument_is_named(arguments, words):
    with pytest.raises(ValueError, match=words):
        irred.crosscheck(**arguments)
