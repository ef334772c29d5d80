add_subdirectory(notation)
add_subdirectory(notation/paper)
add_subdirectory(search)
add_subdirectory(tables)

# Everything but the argument parser and main, so that tests can link it.
add_library(irred_cli STATIC
  commands/bench.cpp commands/build.cpp commands/check.cpp commands/claims.cpp
  commands/commands.cpp commands/compare.cpp commands/crosscheck.cpp commands/merge.cpp
  commands/random.cpp commands/replay.cpp commands/vectors.cpp commands/verify.cpp
  commands/try.cpp conclusion.cpp console.cpp failure.cpp forecast.cpp
  notation/formats.cpp
  options/command.cpp options/construction_request.cpp options/field_options.cpp
  options/factor_options.cpp options/format_options.cpp options/shared_options.cpp
  options/certificate_option.cpp options/script_option.cpp
  tables/conway.cpp tables/weight.cpp
  tables/audit.cpp tables/auditor.cpp tables/folder.cpp tables/input.cpp tables/printer.cpp
  tables/record.cpp)
target_include_directories(irred_cli PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(irred_cli PUBLIC
  irred::bench irred::claims irred::properties irred::expression irred_table_reader Threads::Threads
  irred::order irred_paper irred_search)
irred_light(irred_cli)
irred_unity(irred_cli 0)
irred_warnings(irred_cli)

add_library(irred_arguments STATIC options/arguments.cpp)
target_compile_definitions(irred_arguments PRIVATE IRRED_VERSION="${PROJECT_VERSION}")
# CLI11 takes far longer to optimise than to run.
target_compile_options(irred_arguments PRIVATE -O0)
target_link_libraries(irred_arguments PUBLIC irred_cli PRIVATE CLI11::CLI11)
irred_warnings(irred_arguments)

add_executable(irred main.cpp)
set_target_properties(irred PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The linker keeps the first copy of each template, so the optimised library comes first.
target_link_libraries(irred PRIVATE irred_cli irred_arguments)
add_dependencies(irred irred_adapters)
irred_warnings(irred)

add_executable(irred-describe describe.cpp)
target_compile_definitions(irred-describe PRIVATE IRRED_VERSION="${PROJECT_VERSION}")
target_link_libraries(irred-describe PRIVATE irred_cli)
irred_light(irred-describe)
irred_warnings(irred-describe)
add_custom_command(OUTPUT irred.1 irred.bash COMMAND irred-describe irred.1 irred.bash
                   DEPENDS irred-describe)
add_custom_target(irred_manual DEPENDS irred.1 irred.bash)
add_dependencies(irred irred_manual)

add_subdirectory(python)
