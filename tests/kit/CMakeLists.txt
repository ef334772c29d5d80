irred_test(kit_test SOURCES generators_test.cpp judges_test.cpp matchers_test.cpp
           LIBRARIES irred::testing irred::judges irred::oracles)
