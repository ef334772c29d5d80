# The gcd of x and 0 is x, as gf_gcdex finds.
# In 1.11.1 and 1.14.0, this prints `ZeroDivisionError`.
from sympy import Poly
from sympy.abc import x

Poly(x, x, modulus=2).gcdex(Poly(0, x, modulus=2))
