"""Fields, and the functions that are one command each."""
import copy
import json
import os
import pickle
import signal
import subprocess
import sys
import time
from pathlib import Path

import naive
import pytest

import irred
from irred import Field
from irred._program import program

F7 = Field(7)
AES = Field(2, [1, 1, 0, 1, 1, 0, 0, 0, 1])
HUGE = 10 ** 5000


def test_a_field_is_a_value():
    assert (F7.p, F7.modulus, F7.order) == (7, None, 7)
    assert (AES.p, AES.modulus, AES.order) == (2, [1, 1, 0, 1, 1, 0, 0, 0, 1], 256)
    AES.modulus.clear()
    assert AES == Field.of_order(256) == pickle.loads(pickle.dumps(AES)) == copy.copy(AES)
    assert len({F7, Field(7), AES, eval(repr(AES))}) == 2
    gf9 = Field(3, (1, 0, 1))
    assert (gf9.digits(7), gf9.element([1, 2]), gf9.element([])) == ([1, 2], 7, 0)


@pytest.mark.parametrize("name", ["build", "random"])
@pytest.mark.parametrize("field, written", [
    (F7, "7"), (Field(2, [1, 0, 1, 1]), "2[z]/(z^3+z^2+1)"), (Field(2 ** 255 - 19), "2^255-19")])
def test_polynomials_are_the_commands(name, field, written):
    printed = subprocess.check_output(
        [program(), name, "--field", written, "--degree", "11", "--seed", "5", "--format", "json"])
    f = getattr(irred, name)(field, 11, seed=5)
    assert f == [int(c) for c in json.loads(printed)["coefficients"]]
    assert len(f) == 12 and irred.is_irreducible(field, f) is True


def test_searches():
    assert irred.build(Field(2), 8, sparse=True) == AES.modulus
    assert irred.build(Field(2), 8, sparse=True, primitive=True) == [1, 0, 1, 1, 1, 0, 0, 0, 1]
    # x^2 + 1 splits over GF(13), and x^2 + 2 and x^2 - 2 do not.
    assert irred.build(Field(13), 2, small=True) in ([2, 0, 1], [11, 0, 1])
    # The roots of the other irreducible cubic add up to zero.
    assert all(irred.build(Field(2), 3, seed, normal=True) == [1, 0, 1, 1] for seed in range(4))


def test_verdicts_are_those_of_trial_division():
    field = Field(3)
    for f in [[], [1], [2], [1, 2], [2, 0, 2], [1, 0, 2], *naive.monics(3, 3)]:
        assert irred.is_irreducible(field, f) is naive.is_irreducible(field, f)


def test_a_polynomial_may_be_longer_than_a_command_line():
    assert not irred.is_irreducible(Field(2), [0, *[1] * 100_000])


@pytest.mark.skipif(not hasattr(sys, "set_int_max_str_digits"), reason="this Python has no limit")
def test_pythons_limit_on_digits_is_no_obstacle_and_stays():
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(640)
    try:
        field = Field(2 ** 2203 - 1)
        f = irred.random(field, 2)
        assert max(f) > 10 ** 640 and irred.is_irreducible(field, f)
        assert len(repr(field)) == len("Field()") + 664
        assert sys.get_int_max_str_digits() == 640
    finally:
        sys.set_int_max_str_digits(before)


def test_certificates(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    f = irred.build(AES, 9, certificate="-")
    verdict = irred.verify("-")
    assert verdict and (verdict.field, verdict.coefficients) == (AES, f)
    certificate = json.loads(Path("-").read_text())
    assert irred.verify(certificate) == verdict
    certificate["coefficients"][0] = "0"
    forged = irred.verify(certificate)
    assert not forged and forged.reason.startswith("invalid: ") and forged.coefficients is None


def test_certificates_of_drawn_and_checked_polynomials(tmp_path):
    proof = tmp_path / "proof.json"
    assert not irred.is_irreducible(F7, [6, 0, 1], certificate=proof) and not proof.exists()
    assert irred.is_irreducible(F7, [1, 0, 1], certificate=proof)
    assert irred.verify(proof).coefficients == [1, 0, 1]
    assert irred.random(AES, 5, certificate=proof) == irred.verify(proof).coefficients


def test_a_tower_is_not_taken_for_its_prime_field(tmp_path):
    subprocess.run([program(), "build", "--field", "7[u]/(u^2+1)[v]/(v^3-u-2)", "--degree", "2",
                    "--seed", "0", "--certificate", tmp_path / "proof.json"], check=True)
    verdict = irred.verify(tmp_path / "proof.json")
    assert verdict and verdict.field is None and len(verdict.coefficients) == 3


@pytest.mark.parametrize("call, words", [
    (lambda: Field(4), "4 is composite"),
    (lambda: Field(-7), "p must be at least 2"),
    (lambda: Field(7.0), "p must be an integer"),
    (lambda: Field("7"), "p must be an integer"),
    (lambda: Field(HUGE + 1), "8192"),
    (lambda: Field(1 << 10 ** 6), "p has 1000001 bits"),
    (lambda: Field([HUGE]), "p must be an integer"),
    (lambda: Field(2, []), "must not be empty"),
    (lambda: Field(2, [1, 0, 1]), "divisible by"),
    (lambda: Field(3, [2, 0, 2]), "monic"),
    (lambda: Field(2, [3, 1, 1]), r"modulus\[0\] must be from 0 to 1"),
    (lambda: Field(2, [1] * 100_000), "limits"),
    (lambda: Field.of_order(6), "not a prime power"),
    (lambda: AES.element([0] * 9), "at most 8"),
    (lambda: irred.build(7, 2), "must be an irred.Field"),
    (lambda: irred.build(F7, 0), "degree must be at least 1"),
    (lambda: irred.build(F7, 10 ** 9), "degree"),
    (lambda: irred.build(F7, HUGE), "--degree"),
    (lambda: irred.build(F7, 2, method="--help"), "method"),
    (lambda: irred.build(F7, 2, certificate="/no/such/folder/proof"), "certificate"),
    (lambda: irred.random(F7, 2, seed=-1), "seed must be from 0"),
    (lambda: irred.random(F7, 2, seed=2 ** 64), "seed must be from 0"),
    (lambda: irred.is_irreducible(F7, "x^2+1"), "a list of integers"),
    (lambda: irred.is_irreducible(F7, {2: 1, 0: 1}), "a list of integers"),
    (lambda: irred.is_irreducible(F7, [1, 7, 1]), r"coefficients\[1\] must be from 0 to 6"),
    (lambda: irred.is_irreducible(F7, [HUGE, 1]), r"to 6, not 1\d+\.\.\.0+ \(5001 digits\)"),
    (lambda: irred.is_irreducible(F7, [1, 1, 0]), "must not end in zero"),
    (lambda: irred.verify("no-such-file"), "no-such-file"),
    (lambda: irred.verify(3), "must be a path"),
    (lambda: irred.verify({}), "cannot read"),
    (lambda: irred.verify({"p": {7}}), "JSON"),
])
def test_a_bad_argument_is_named(call, words):
    with pytest.raises(ValueError, match=words):
        call()


def descendants(pid):
    try:
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        return []
    return [each for child in children for each in [child, *descendants(child)]]


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def eventually(condition):
    for _ in range(3000):
        if condition():
            return True
        time.sleep(0.02)
    return False


@pytest.mark.parametrize("call", [
    "open('started', 'w'), irred.random(field, 100_003)",
    "irred.crosscheck(test=lambda *_: (open('started', 'w'), time.sleep(999)), wait=999)"],
    ids=["random", "crosscheck"])
def test_ctrl_c_stops_a_call_and_leaves_no_process(call, tmp_path):
    script = f"""if True:
        import irred, signal, time
        signal.signal(signal.SIGINT, signal.default_int_handler)
        field = irred.Field(2 ** 61 - 1)
        {call}"""
    with subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path, text=True,
                          stderr=subprocess.PIPE) as caller:
        try:
            assert eventually((tmp_path / "started").exists)
            assert eventually(lambda: descendants(caller.pid))
            started = descendants(caller.pid)
            os.kill(caller.pid, signal.SIGINT)
            assert caller.communicate(timeout=60)[1].endswith("KeyboardInterrupt\n")
        finally:
            caller.kill()
    assert eventually(lambda: not any(map(is_running, started)))
