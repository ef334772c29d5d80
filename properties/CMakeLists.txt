# The inputs, and the kit that offers them to other projects. They need no FLINT, which may be the
# library under test, and neither framework.
add_library(irred_inputs STATIC
  inputs/case.cpp inputs/fields.cpp inputs/grids.cpp inputs/integers.cpp inputs/kinds.cpp
  inputs/elements.cpp inputs/limbs.cpp inputs/operands.cpp inputs/products.cpp inputs/towers.cpp
  inputs/polynomials.cpp inputs/relations.cpp inputs/traits.cpp inputs/wording.cpp
  kit/draw.cpp kit/products.cpp kit/show.cpp kit/shrink.cpp)
set(irred_kit_headers $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/kit/include>)
target_include_directories(irred_inputs PUBLIC ${irred_kit_headers})
target_link_libraries(irred_inputs PUBLIC irred::irred irred::oracles)
irred_unity(irred_inputs 0)
irred_light(irred_inputs)
set_target_properties(irred_inputs PROPERTIES POSITION_INDEPENDENT_CODE ON)
irred_warnings(irred_inputs)

# Each op has a file of that name in operations/, and a row in oracles/schema.cpp.
set(irred_ops test build count root primitive factor squarefree roots gcd multiply powmod minpoly
  divrem xgcd compose evaluate interpolate field_add field_subtract field_multiply field_square
  field_inverse field_power field_sqrt field_frobenius field_log)
foreach(op ${irred_ops})
  string(APPEND irred_op_declarations "Operation ${op}_operation();\n")
  string(APPEND irred_op_calls "${op}_operation(), ")
  list(APPEND irred_op_sources operations/${op}.cpp)
endforeach()
configure_file(operations/list.hpp.in generated/properties/operations/list.hpp @ONLY)
set(irred_flint_op_sources operations/build.cpp operations/primitive.cpp)
list(REMOVE_ITEM irred_op_sources ${irred_flint_op_sources})

# The executors, and the cases and judges of each op that needs no FLINT, which may be under test.
# The kit offers those of arithmetic.
add_library(irred_operations STATIC
  judging/error_words.cpp judging/exchange.cpp judging/executor.cpp
  operations/arithmetic.cpp operations/candidates.cpp operations/operation.cpp ${irred_op_sources}
  kit/arithmetic.cpp kit/requests.cpp)
target_include_directories(irred_operations
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/generated>)
target_link_libraries(irred_operations PUBLIC irred_inputs)
irred_unity(irred_operations 0)
irred_light(irred_operations)
set_target_properties(irred_operations PROPERTIES POSITION_INDEPENDENT_CODE ON)
irred_warnings(irred_operations)

# An installed copy looks for the frameworks when it is found.
irred_find_frameworks()
add_library(irred_testing INTERFACE)
add_library(irred::testing ALIAS irred_testing)
target_include_directories(irred_testing INTERFACE ${irred_kit_headers})
target_link_libraries(irred_testing INTERFACE irred_library $<LINK_ONLY:irred_operations>)
foreach(framework ${irred_frameworks})
  target_link_libraries(irred_testing INTERFACE $<BUILD_INTERFACE:${framework}>)
endforeach()

if(NOT IRRED_BUILD_PROGRAM)
  return()
endif()

# The cross-check. A case flows from the inputs through these folders in order.
add_library(irred_properties STATIC
  judging/uniformity.cpp ${irred_flint_op_sources}
  reference/constructions.cpp reference/curves.cpp
  files.cpp properties.cpp
  known_bugs/known_bugs.cpp known_bugs/stale_remainder.cpp
  findings/declarations.cpp
  findings/finding.cpp findings/investigation.cpp findings/passing.cpp findings/paths.cpp
  findings/replay.cpp findings/saved.cpp findings/shrink.cpp findings/signature.cpp
  findings/triage.cpp
  campaign/campaign.cpp campaign/domain.cpp campaign/exhaustive.cpp campaign/opening.cpp
  campaign/regress.cpp
  campaign/runner.cpp campaign/scheduler.cpp campaign/sequence.cpp campaign/session.cpp
  campaign/vectors.cpp campaign/waits.cpp
  reports/compare.cpp reports/facts.cpp reports/folder.cpp reports/junit.cpp reports/markup.cpp
  reports/page.cpp reports/report.cpp reports/report_json.cpp reports/shards.cpp
  reports/summary.cpp)
add_library(irred::properties ALIAS irred_properties)
target_include_directories(irred_properties PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(irred_properties
  PUBLIC irred_operations irred::certificate PRIVATE irred::order)
target_compile_definitions(irred_properties PRIVATE IRRED_VERSION="${PROJECT_VERSION}")
irred_unity(irred_properties 0)
irred_light(irred_properties)
irred_warnings(irred_properties)

add_subdirectory(claims)
