# Factors of degree d are split by the trace of a random polynomial of degree d. In characteristic
# 2, that is the same modulo two factors whose roots have the same power sums up to the d-th, such
# as x^2 + x + a and x^2 + x + b. It gives up after 1000 tries.
# In 0.4.11, this prints `Failed to find a non-trivial factor`.
import galois

k = galois.GF(2**16, compile="python-calculate")
(galois.Poly([1, 1, 2048], k) * galois.Poly([1, 1, 6144], k)).factors()
