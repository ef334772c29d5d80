# The searches of `build`.
add_library(irred_search STATIC cost.cpp proof.cpp search.cpp shapes.cpp trial.cpp)
target_include_directories(irred_search PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(irred_search
  PUBLIC irred::irred irred::order PRIVATE irred::certificate irred::ntl irred_serve)
# A fused multiply-add would let a search's bounds, and so its result, depend on the processor.
target_compile_options(irred_search PRIVATE -ffp-contract=off)
irred_unity(irred_search 0)
irred_warnings(irred_search)
