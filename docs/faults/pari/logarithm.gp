\\ The logarithm is 0. This is PARI's bug 2562.
\\ In 2.15.2, this prints `Segmentation Fault`. It is mended in 2.17.2 and 2.17.3.
one = ffgen([11, 5])^0; print(fflog(one, one, 1))
