# The expression parser and the notations. They need only the plain types, so fuzz targets can link
# them by themselves.
add_library(irred_expression STATIC
  field.cpp integer.cpp notation.cpp polynomial.cpp scanner.cpp sparse_ring.cpp)
add_library(irred::expression ALIAS irred_expression)
target_include_directories(irred_expression PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(irred_expression PUBLIC irred::types PRIVATE irred::oracles)
irred_unity(irred_expression 0)
irred_warnings(irred_expression)
