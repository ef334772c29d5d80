# x is not primitive.
# In 10.9, this prints `The order of P(=0) does not divide`.
from sage.all import GF

GF(2)["x"].gen().is_primitive()
