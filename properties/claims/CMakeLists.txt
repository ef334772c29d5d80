# The paper's claims, and the tiny fields and curves that judge them.
add_library(irred_claims STATIC
  artin_schreier.cpp
  census.cpp
  chain.cpp
  claim.cpp
  confidence.cpp
  counterexamples.cpp
  curve_density.cpp
  example.cpp
  extension.cpp
  generator.cpp
  kummer.cpp
  main_theorem.cpp
  measured_rate.cpp
  numbers.cpp
  page.cpp
  paper.cpp
  rate.cpp
  tiny_curve.cpp
  tiny_field.cpp
  tiny_poly.cpp
  velu.cpp
  velu_sums.cpp)
add_library(irred::claims ALIAS irred_claims)
target_include_directories(irred_claims PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(irred_claims PUBLIC irred::irred irred::oracles)
target_compile_definitions(irred_claims PRIVATE IRRED_VERSION="${PROJECT_VERSION}")
irred_unity(irred_claims 0)
irred_light(irred_claims)
irred_warnings(irred_claims)
