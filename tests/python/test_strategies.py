"""Each strategy gives what it says, reaches the hard values, and shrinks."""
import naive
import pytest
from hypothesis import find, given, settings
from hypothesis import strategies as st

import irred
from irred import Field
from irred.strategies import elements, fields, irreducibles, reducibles

F2, F3 = Field(2), Field(3)
LARGE = Field(2 ** 255 - 19)


def least(strategy, condition):
    return find(strategy, condition, settings=settings(max_examples=2000))


@given(fields(), st.data())
def test_values_are_as_promised_over_any_field(field, data):
    assert Field(field.p, field.modulus) == field
    assert 0 <= data.draw(elements(field)) < field.order
    assert irred.is_irreducible(field, data.draw(irreducibles(field, max_degree=8)))
    f = data.draw(reducibles(field))
    assert len(f) > 2 and not irred.is_irreducible(field, f)


@given(irreducibles(F3, min_degree=3, max_degree=6), reducibles(F3, min_degree=3, max_degree=6))
def test_trial_division_agrees_and_degrees_are_kept(f, g):
    assert naive.is_irreducible(F3, f) and not naive.is_irreducible(F3, g)
    assert all(4 <= len(h) <= 7 and h[-1] == 1 for h in (f, g))


@given(fields(max_order=100, prime_only=True))
def test_fields_keep_their_limits(field):
    assert field.order <= 100 and field.modulus is None


def test_fields_shrink():
    assert least(fields(), lambda field: field.p > 7) == Field(11)
    assert least(fields(), lambda field: field.modulus) == Field(2, [1, 1, 1])


def test_elements_shrink_and_reach_edges():
    assert least(elements(LARGE), lambda a: a > 1) == 2
    assert least(elements(LARGE), lambda a: a >> 100) < 2 ** 129
    # A word of ones below a high part, which no uniform draw would meet.
    assert least(elements(LARGE), lambda a: a >> 128 and (a + 1) % 2 ** 64 == 0) >> 128


def test_polynomials_shrink_within_their_kind():
    assert least(irreducibles(F2), lambda f: len(f) > 4) == [1, 1, 0, 0, 1]
    assert least(reducibles(LARGE), lambda f: True) == [0, 0, 1]
    assert least(reducibles(F2), lambda f: not naive.has_root(F2, f)) == [1, 0, 1, 0, 1]


@pytest.mark.parametrize("call, words", [
    (lambda: elements(7), "must be an irred.Field"),
    (lambda: irreducibles(None), "must be an irred.Field"),
    (lambda: reducibles(F2, max_degree=1), "max_degree must be from 2"),
    (lambda: irreducibles(F2, min_degree=5, max_degree=4), "max_degree must be from 5"),
    (lambda: irreducibles(F2, min_degree=10 ** 6), "min_degree"),
    (lambda: fields(max_order=1), "max_order")])
def test_a_bad_argument_is_named(call, words):
    with pytest.raises(ValueError, match=words):
        call()
