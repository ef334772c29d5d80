include(GoogleTest)

# irred_test(<name> SOURCES <files> LIBRARIES <targets>) adds one GoogleTest program.
function(irred_test name)
  cmake_parse_arguments(ARG "" "" "SOURCES;LIBRARIES" ${ARGN})
  add_executable(${name} ${ARG_SOURCES})
  target_link_libraries(${name} PRIVATE ${ARG_LIBRARIES} GTest::gtest_main)
  # Test bodies take longer to optimise than to run.
  target_compile_options(${name} PRIVATE -O0 -Wall -Wextra)
  irred_unity(${name} 0)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES TIMEOUT 600)
endfunction()

add_subdirectory(impl)
if(IRRED_BUILD_PROGRAM)
  add_subdirectory(oracles)
  add_subdirectory(certificate)
  add_subdirectory(properties)
  add_subdirectory(kit)
  add_subdirectory(planted)
  add_subdirectory(claims)
  add_subdirectory(cli)
  add_subdirectory(reports)
  add_subdirectory(bench)
  add_subdirectory(docs)
  add_subdirectory(python)
endif()
