irred_import(flint flint/flint.h flint REQUIRED)

irred_test(expression_test SOURCES expression_test.cpp LIBRARIES irred::expression)
irred_test(formats_test SOURCES formats_test.cpp
           LIBRARIES irred_cli irred::flint irred::ntl nlohmann_json::nlohmann_json)
irred_test(options_test SOURCES options_test.cpp LIBRARIES irred_arguments)

irred_test(scripts_test SOURCES scripts_test.cpp)
target_include_directories(scripts_test PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(scripts_test PRIVATE IRRED_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

irred_test(program_test
           SOURCES program_test.cpp resources_test.cpp search_test.cpp table_claims_test.cpp
                   towers_test.cpp
           LIBRARIES irred_cli)
target_compile_definitions(program_test PRIVATE
  IRRED_PROGRAM="$<TARGET_FILE:irred>" IRRED_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(program_test irred)

irred_test(threads_test SOURCES threads_test.cpp shared_state_test.cpp LIBRARIES irred::claims)
target_compile_definitions(threads_test PRIVATE
  IRRED_PROGRAM="$<TARGET_FILE:irred>" IRRED_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(threads_test irred)

irred_test(check_test
           SOURCES check_test.cpp dressing_test.cpp layouts_test.cpp round_trip_test.cpp
                   tables_test.cpp
           LIBRARIES irred_cli)
target_compile_definitions(check_test PRIVATE
  IRRED_PROGRAM="$<TARGET_FILE:irred>" IRRED_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(check_test irred)
