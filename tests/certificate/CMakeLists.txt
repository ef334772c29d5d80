irred_test(certificate_test
  SOURCES checker_test.cpp dirty_stack_test.cpp file_test.cpp soundness_test.cpp stated_test.cpp
  LIBRARIES irred::certificate irred::order irred::irred)
target_compile_definitions(certificate_test PRIVATE
  IRRED_SOURCE_DIR="${PROJECT_SOURCE_DIR}" IRRED_PROGRAM="$<TARGET_FILE:irred>")
add_dependencies(certificate_test irred)
irred_test(certificate_arithmetic_test SOURCES arithmetic_test.cpp
  LIBRARIES irred::certificate irred::oracles irred::irred irred::flint)
