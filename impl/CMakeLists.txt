# The plain values, which are all that oracles/ may see of this folder.
add_library(irred_types INTERFACE)
add_library(irred::types ALIAS irred_types)
target_include_directories(irred_types INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_compile_features(irred_types INTERFACE cxx_std_20)
target_link_libraries(irred_types INTERFACE irred::gmpxx irred::gmp)

add_library(irred_library
  integers.cpp
  stream.cpp
  task.cpp
  constructions/artin_schreier.cpp
  constructions/base_change.cpp
  constructions/cases.cpp
  constructions/compositum.cpp
  constructions/cyclotomic.cpp
  constructions/descent.cpp
  constructions/dickson.cpp
  constructions/gauss_period.cpp
  constructions/isogeny.cpp
  constructions/kummer.cpp
  constructions/kummer_descent.cpp
  constructions/norm.cpp
  constructions/random.cpp
  constructions/subfield.cpp
  constructions/towers.cpp
  curves/existence.cpp
  curves/point_count.cpp
  curves/points.cpp
  curves/schoof.cpp
  curves/search.cpp
  curves/velu.cpp
  fields/arithmetic.cpp
  fields/field.cpp
  fields/isomorphism.cpp
  fields/representation.cpp
  periods/dense_steps.cpp
  periods/integral.cpp
  periods/kernels.cpp
  periods/normal_product.cpp
  periods/packed_steps.cpp
  periods/table.cpp
  periods/traces.cpp
  planner/build.cpp
  planner/cost.cpp
  planner/frozen.cpp
  planner/plan.cpp
  planner/routes.cpp
  planner/table.cpp
  polynomials/small_moduli.cpp
  polynomials/vector_product.cpp)
add_library(irred::irred ALIAS irred_library)
set_target_properties(irred_library PROPERTIES OUTPUT_NAME irred POSITION_INDEPENDENT_CODE ON)
target_include_directories(irred_library PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(irred_library PUBLIC irred_types PRIVATE irred::ntl Threads::Threads)
irred_unity(irred_library 0)
irred_warnings(irred_library)
# A fused multiply-add would let the cost model, and so a seed's result, depend on the processor.
target_compile_options(irred_library PRIVATE -ffp-contract=off)
# The kernels only multiply and add whole numbers, which is exact either way.
set_source_files_properties(periods/kernels.cpp PROPERTIES COMPILE_OPTIONS "-O3;-ffp-contract=fast")
