#!/usr/bin/env python3
"""ISA-L's arithmetic in GF(2^8), the field of its erasure codes. Debian's package is libisal2."""
import ctypes

from irred_adapter import Adapter

isal = ctypes.CDLL("libisal.so.2")
isal.gf_mul.restype = isal.gf_inv.restype = ctypes.c_ubyte

# The modulus is 0x11D. The integer of an element is then its byte.
adapter = Adapter("isa-l", "2", fields=[{"p": 2, "modulus": [1, 0, 1, 1, 1, 0, 0, 0, 1]}])
adapter.add("field_multiply", "gf_mul", lambda r: isal.gf_mul(r.a, r.b))
adapter.add("field_inverse", "gf_inv", lambda r: isal.gf_inv(r.a))
adapter.serve()
