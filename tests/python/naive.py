"""Arithmetic over tiny prime fields by the definitions, to hold the package against."""
import itertools


def remainder(f, g, p):
    """By a monic g. It may end in zeros."""
    while len(f) >= len(g):
        f = [(a - f[-1] * b) % p for a, b in zip(f[:-1], [0] * (len(f) - len(g)) + g)]
    return f


def monics(p, degree):
    return ([*low, 1] for low in itertools.product(range(p), repeat=degree))


def is_irreducible(field, f):
    divisors = (g for k in range(1, (len(f) + 1) // 2) for g in monics(field.p, k))
    return len(f) > 1 and all(any(remainder(f, g, field.p)) for g in divisors)


def has_root(field, f):
    return any(not any(remainder(f, g, field.p)) for g in monics(field.p, 1))
