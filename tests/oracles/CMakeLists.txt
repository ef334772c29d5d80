irred_test(oracles_test
  SOURCES adapter_ops_test.cpp order_test.cpp
          adapters_test.cpp binary_test.cpp protocol_test.cpp reference_test.cpp worker_test.cpp
  LIBRARIES irred::oracles irred::order)
target_compile_definitions(oracles_test PRIVATE IRRED_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(oracles_test irred_adapters)

foreach(suite Helper BenOr Ntl Flint Pari Sympy Gap Givaro Singular BouncyCastle
              Sage Galois IsaL OpenSsl NobleCurves)
  add_test(NAME ScriptedAdapters.${suite}
           COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/scripted_adapters.py
                   $<TARGET_FILE:irred> ${suite})
  set_tests_properties(ScriptedAdapters.${suite} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
