irred_test(central_properties SOURCES ${PROJECT_SOURCE_DIR}/properties/central_properties.cpp
           LIBRARIES irred::testing irred::judges irred_in_process)
irred_warnings(central_properties)
set_target_properties(central_properties PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

irred_test(campaign_test SOURCES aim_test.cpp campaign_test.cpp crosscheck_test.cpp
           known_bugs_test.cpp muting_test.cpp operations_test.cpp properties_test.cpp timed_test.cpp
           towers_test.cpp
  LIBRARIES irred::properties)
target_compile_definitions(campaign_test PRIVATE IRRED_PROGRAM="$<TARGET_FILE:irred>")
add_dependencies(campaign_test irred)

# It links no FLINT, as a library's own suite could not.
irred_test(in_process_test SOURCES in_process_test.cpp LIBRARIES irred_operations)

foreach(suite Declarations Towers Aim Exhaustion)
  add_test(NAME ExactFields.${suite}
           COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/exact_fields.py $<TARGET_FILE:irred> ${suite})
endforeach()
foreach(suite Outputs Primitive Slow Coverage Findings)
  add_test(NAME Verdicts.${suite}
           COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/verdicts.py $<TARGET_FILE:irred> ${suite})
endforeach()
