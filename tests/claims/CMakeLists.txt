irred_test(claims_test SOURCES claims_test.cpp LIBRARIES irred_cli)
target_compile_definitions(claims_test PRIVATE IRRED_PROGRAM="$<TARGET_FILE:irred>"
                           IRRED_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           IRRED_VERSION="${PROJECT_VERSION}")
add_dependencies(claims_test irred)

add_test(NAME PaperRuns.AreExplainedAndScripted
         COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/paper_run_test.py $<TARGET_FILE:irred>)
add_test(NAME PaperRuns.GpAcceptsTheScriptAndRefusesEachChange
         COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/gp_script_test.py $<TARGET_FILE:irred>)
set_tests_properties(PaperRuns.GpAcceptsTheScriptAndRefusesEachChange
                     PROPERTIES SKIP_RETURN_CODE 77)
