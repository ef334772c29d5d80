# Python is looked for when the test runs, so that the program can be built without it.
add_test(NAME Manual.ItsCommandsRunAndItsLinksHold
         COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/examples.py
                 ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
foreach(library bouncy-castle flint galois gap givaro ntl pari sage sympy)
  add_test(NAME Manual.ShowsTheFaultsOf/${library}
           COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/faults.py
                   ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR} ${library})
  set_tests_properties(Manual.ShowsTheFaultsOf/${library} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()

irred_test(docs_test SOURCES ops_test.cpp LIBRARIES irred::oracles)
target_compile_definitions(docs_test PRIVATE IRRED_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
