# The certificate checker, on FLINT's arithmetic. Its public headers show no FLINT type.
add_library(irred_certificate STATIC
  arithmetic.cpp claim.cpp conjugates.cpp descent.cpp fibres.cpp file.cpp maps.cpp period_bits.cpp
  period_lanes.cpp period_roots.cpp period_steps.cpp periods.cpp powers.cpp projection.cpp radicals.cpp series.cpp
  stated.cpp subfield.cpp tower.cpp transform.cpp vectors.cpp verify.cpp)
# Only at this level does every compiler make vector code of its inner loop.
set_source_files_properties(vectors.cpp PROPERTIES COMPILE_OPTIONS -O3)
add_library(irred::certificate ALIAS irred_certificate)
target_include_directories(irred_certificate
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> ${irred_judges_headers})
target_link_libraries(irred_certificate
  PUBLIC irred::types PRIVATE irred::flint $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
irred_unity(irred_certificate 0)
set_target_properties(irred_certificate PROPERTIES POSITION_INDEPENDENT_CODE ON)
irred_warnings(irred_certificate)
