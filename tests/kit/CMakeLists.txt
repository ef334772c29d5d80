irred_test(kit_test SOURCES arithmetic_test.cpp generators_test.cpp judges_test.cpp matchers_test.cpp
           LIBRARIES irred::testing irred::judges irred::oracles)
