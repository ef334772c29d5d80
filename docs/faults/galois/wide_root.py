# A field this wide holds Python's integers, and the square root of one element takes such an
# integer for an array.
# In 0.4.11, this prints `'int' object has no attribute 'view'`.
import galois
import numpy as np

np.sqrt(galois.GF(2**61 - 1)(4))
