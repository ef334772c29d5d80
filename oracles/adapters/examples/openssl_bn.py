#!/usr/bin/env python3
"""OpenSSL 3's arithmetic in the fields of the NIST curves: BN_GF2m in the five binary ones, and
Montgomery's and Solinas's reductions in the five prime ones."""
import ctypes
from typing import Any

from irred_adapter import Adapter, LibraryError, Request

BINARY = [{"p": 2, "modulus": [int(i in terms) for i in range(terms[0] + 1)]} for terms in [
    (163, 7, 6, 3, 0), (233, 74, 0), (283, 12, 7, 5, 0), (409, 87, 0), (571, 10, 5, 2, 0)]]
PRIME = [{"p": p} for p in [2**192 - 2**64 - 1, 2**224 - 2**96 + 1,
                            2**256 - 2**224 + 2**192 + 2**96 - 1,
                            2**384 - 2**128 - 2**96 + 2**32 - 1, 2**521 - 1]]

crypto = ctypes.CDLL("libcrypto.so.3")
crypto.OpenSSL_version.restype = ctypes.c_char_p
for maker in (crypto.BN_new, crypto.BN_CTX_new, crypto.BN_MONT_CTX_new, crypto.BN_mod_inverse):
    maker.restype = ctypes.c_void_p
RESULT, A, B, MODULUS = (ctypes.c_void_p(crypto.BN_new()) for _ in range(4))
SCRATCH, MONTGOMERY = map(ctypes.c_void_p, (crypto.BN_CTX_new(), crypto.BN_MONT_CTX_new()))
Call = tuple[Any, ...]  # A function's name, and its arguments.


def run(r: Request, *calls: Call) -> int:
    """The calls find the element a in A, b or the exponent in B, and p or the modulus's bits."""
    modulus = sum(c << i for i, c in enumerate(r.modulus)) or r.p
    for number, value in [(A, r.a), (B, r.b or r.exponent), (MODULUS, modulus)]:
        crypto.BN_hex2bn(ctypes.byref(number), b"%x" % value)
    for name, *arguments in calls:
        if not getattr(crypto, name)(*arguments):
            raise LibraryError(f"{name} failed")
    digits = ctypes.create_string_buffer((crypto.BN_num_bits(RESULT) + 7) // 8)
    crypto.BN_bn2bin(RESULT, digits)
    return int.from_bytes(digits.raw, "big") * (-1 if crypto.BN_is_negative(RESULT) else 1)


def add(op: str, fields: list[Any], name: str, *arguments: Any) -> None:
    adapter.add(op, name, lambda r: run(r, (name, RESULT, *arguments)), fields=fields)


adapter = Adapter("openssl", crypto.OpenSSL_version(0).decode().split()[1])
add("field_add", BINARY, "BN_GF2m_add", A, B)
add("field_multiply", BINARY, "BN_GF2m_mod_mul", A, B, MODULUS, SCRATCH)
add("field_square", BINARY, "BN_GF2m_mod_sqr", A, MODULUS, SCRATCH)
add("field_inverse", BINARY, "BN_GF2m_mod_inv", A, MODULUS, SCRATCH)
add("field_power", BINARY, "BN_GF2m_mod_exp", A, B, MODULUS, SCRATCH)
add("field_sqrt", BINARY, "BN_GF2m_mod_sqrt", A, MODULUS, SCRATCH)

add("field_add", PRIME, "BN_mod_add_quick", A, B, MODULUS)
add("field_subtract", PRIME, "BN_mod_sub_quick", A, B, MODULUS)
add("field_inverse", PRIME, "BN_mod_inverse", A, MODULUS, SCRATCH)
add("field_power", PRIME, "BN_mod_exp_mont_consttime", A, B, MODULUS, SCRATCH, None)
adapter.add("field_multiply", "BN_nist_mod", lambda r: run(
    r, ("BN_mul", RESULT, A, B, SCRATCH),
    (f"BN_nist_mod_{r.p.bit_length()}", RESULT, RESULT, MODULUS, SCRATCH)), fields=PRIME)
adapter.add("field_multiply", "BN_mod_mul_montgomery", lambda r: run(
    r, ("BN_MONT_CTX_set", MONTGOMERY, MODULUS, SCRATCH),
    ("BN_to_montgomery", A, A, MONTGOMERY, SCRATCH),
    ("BN_to_montgomery", B, B, MONTGOMERY, SCRATCH),
    ("BN_mod_mul_montgomery", RESULT, A, B, MONTGOMERY, SCRATCH),
    ("BN_from_montgomery", RESULT, RESULT, MONTGOMERY, SCRATCH)), fields=PRIME)
adapter.serve()
