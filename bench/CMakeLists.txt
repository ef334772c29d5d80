add_library(irred_bench STATIC
  claims.cpp goals.cpp hard_degrees.cpp isolate.cpp peers.cpp
  plot.cpp results.cpp sample.cpp suites.cpp survey.cpp sweep.cpp trials.cpp)
add_library(irred::bench ALIAS irred_bench)
target_link_libraries(irred_bench
  PUBLIC irred::irred irred::oracles PRIVATE irred::certificate irred::ntl irred::order)
irred_unity(irred_bench 0)
irred_light(irred_bench)
irred_warnings(irred_bench)
