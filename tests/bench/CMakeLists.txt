irred_test(bench_test SOURCES bench_test.cpp LIBRARIES irred::bench)
add_dependencies(bench_test irred_adapters)

add_test(NAME History
         COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/history_test.py
                 $<TARGET_FILE:irred> $<TARGET_FILE:irred-planted>)
