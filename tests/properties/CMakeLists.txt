irred_test(central_properties SOURCES ${PROJECT_SOURCE_DIR}/properties/central_properties.cpp
           LIBRARIES irred::testing irred::judges irred_in_process)
irred_warnings(central_properties)
set_target_properties(central_properties PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

irred_test(campaign_test SOURCES aim_test.cpp campaign_test.cpp crosscheck_test.cpp
           muting_test.cpp operations_test.cpp properties_test.cpp stock_test.cpp
  LIBRARIES irred::properties)
target_compile_definitions(campaign_test PRIVATE IRRED_PROGRAM="$<TARGET_FILE:irred>")
add_dependencies(campaign_test irred)

foreach(suite Outputs.test_a_closed_stream_is_not_one_of_our_files
              Outputs.test_two_runs_do_not_share_a_report_folder)
  add_test(NAME Verdicts.${suite}
           COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/verdicts.py $<TARGET_FILE:irred> ${suite})
endforeach()
