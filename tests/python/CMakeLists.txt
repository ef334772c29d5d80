foreach(suite polynomials strategies crosscheck manual)
  add_test(NAME Python.${suite} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run $<TARGET_FILE:irred>
                                        ${CMAKE_CURRENT_SOURCE_DIR}/test_${suite}.py)
  set_tests_properties(Python.${suite} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
endforeach()
