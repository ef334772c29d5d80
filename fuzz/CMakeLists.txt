# irred_fuzz(<name> <library>...) makes fuzz-<name> from <name>.cpp, with its seeds in
# corpus/<name>/. With IRRED_LIBFUZZER it is a fuzzer; in any other build it only replays files.
# Either way a test replays the seeds.
option(IRRED_LIBFUZZER "Link the fuzz targets with libFuzzer (ci/fuzz sets this)" OFF)

add_custom_target(irred_fuzzers)
if(NOT IRRED_LIBFUZZER)
  add_library(irred_fuzz_replay STATIC replay_main.cpp)
  target_include_directories(irred_fuzz_replay PRIVATE ${PROJECT_SOURCE_DIR})
  irred_warnings(irred_fuzz_replay)
endif()

function(irred_fuzz name)
  add_executable(fuzz-${name} ${name}.cpp)
  target_include_directories(fuzz-${name} PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(fuzz-${name} PRIVATE ${ARGN})
  irred_warnings(fuzz-${name})
  set(seeds ${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name})
  if(IRRED_LIBFUZZER)
    target_compile_options(fuzz-${name} PRIVATE -fsanitize=fuzzer-no-link)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
    add_test(NAME Corpus.${name} COMMAND fuzz-${name} -runs=0 ${seeds})
  else()
    # The glue takes longer to optimise than to replay.
    target_compile_options(fuzz-${name} PRIVATE -O0)
    target_link_libraries(fuzz-${name} PRIVATE irred_fuzz_replay)
    add_test(NAME Corpus.${name} COMMAND fuzz-${name} ${seeds})
  endif()
  add_dependencies(irred_fuzzers fuzz-${name})
endfunction()

irred_fuzz(cases irred::properties)
irred_fuzz(verdicts irred_in_process irred_inputs)
irred_fuzz(flint irred_serve irred::properties irred::flint)
irred_fuzz(expression irred::expression)
irred_fuzz(protocol irred::oracles)
irred_fuzz(saved irred::properties)
irred_fuzz(certificate irred::certificate irred::oracles)
irred_fuzz(tables irred_table_reader)
