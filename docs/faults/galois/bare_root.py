# For q = 1 mod 4, the square root selects its cases with np.where, which NumPy 2.4 refuses for an
# array of no dimensions. The root of an array of one element is found.
# In 0.4.11, this prints `Calling nonzero on 0d arrays is not allowed`.
import galois
import numpy as np

np.sqrt(galois.GF(5, compile="python-calculate")(4))
