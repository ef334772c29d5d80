\\ ffinit must give an irreducible. Over GF(3), FpX_convol spoils degrees 6m with m prime to 6,
\\ from 66 on. PARI's fix is in 2.16.1.
\\ In 2.15.2, this prints `[11, 11, 11, 33]`. It is mended in 2.17.3.
print(factormod(lift(ffinit(3, 66)), 3, 1)[, 1]~)
