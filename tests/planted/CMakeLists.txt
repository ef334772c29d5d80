add_executable(irred-planted
  algebra.cpp algebra_faults.cpp build_faults.cpp library.cpp main.cpp pair_faults.cpp
  process_faults.cpp report_faults.cpp verdict_faults.cpp)
target_link_libraries(irred-planted PRIVATE irred_serve irred::ntl)
target_compile_options(irred-planted PRIVATE $<$<NOT:$<CONFIG:Sanitize>>:-O1>)
set_target_properties(irred-planted PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
irred_unity(irred-planted 0)
irred_warnings(irred-planted)

irred_test(planted_test SOURCES planted_test.cpp released_test.cpp LIBRARIES irred::properties)
target_compile_definitions(planted_test PRIVATE IRRED_PLANTED="$<TARGET_FILE:irred-planted>"
                                                IRRED_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(planted_test irred-planted irred_adapters)

if(IRRED_PYTHON)
  add_test(NAME Mutants.StillApply
           COMMAND ${IRRED_PYTHON} -B ${PROJECT_SOURCE_DIR}/ci/mutants.py --check)
endif()

add_subdirectory(limbs)
