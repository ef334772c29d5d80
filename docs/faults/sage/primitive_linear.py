# x + 1 is a primitive polynomial over GF(2).
# In 10.9, this prints `impossible inverse`.
from sage.all import GF

GF(2)["x"].irreducible_element(1, algorithm="primitive")
