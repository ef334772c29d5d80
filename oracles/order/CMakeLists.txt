# The order of x and the factors of q^d - 1, with the rest of an audit's work on FLINT. Its headers
# show no FLINT type.
add_library(irred_order STATIC
  algebraic.cpp apart.cpp candidates.cpp factoring.cpp judges.cpp primitivity.cpp
  second_opinion.cpp small_factor.cpp sources.cpp)
add_library(irred::order ALIAS irred_order)
target_link_libraries(irred_order
  PUBLIC irred::oracles PRIVATE irred::certificate irred::flint irred::zlib)
# The time goes in GMP and FLINT.
target_compile_options(irred_order PRIVATE $<$<CONFIG:Release>:-Og>)
irred_unity(irred_order 0)
set_target_properties(irred_order PROPERTIES POSITION_INDEPENDENT_CODE ON)
irred_warnings(irred_order)
