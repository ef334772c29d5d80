# The inputs, and the kit that offers them to other projects. They need no FLINT, which may be the
# library under test, and neither framework.
add_library(irred_inputs STATIC
  inputs/case.cpp inputs/fields.cpp inputs/grids.cpp inputs/integers.cpp inputs/kinds.cpp
  inputs/operands.cpp inputs/products.cpp
  inputs/polynomials.cpp inputs/relations.cpp inputs/traits.cpp inputs/wording.cpp
  kit/draw.cpp kit/products.cpp kit/show.cpp kit/shrink.cpp)
set(irred_kit_headers $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/kit/include>)
target_include_directories(irred_inputs PUBLIC ${irred_kit_headers})
target_link_libraries(irred_inputs PUBLIC irred::irred irred::oracles)
irred_unity(irred_inputs 0)
irred_light(irred_inputs)
set_target_properties(irred_inputs PROPERTIES POSITION_INDEPENDENT_CODE ON)
irred_warnings(irred_inputs)

# An installed copy looks for the frameworks when it is found.
irred_find_frameworks()
add_library(irred_testing INTERFACE)
add_library(irred::testing ALIAS irred_testing)
target_include_directories(irred_testing INTERFACE ${irred_kit_headers})
target_link_libraries(irred_testing INTERFACE irred_library $<LINK_ONLY:irred_inputs>)
foreach(framework ${irred_frameworks})
  target_link_libraries(irred_testing INTERFACE $<BUILD_INTERFACE:${framework}>)
endforeach()

if(NOT IRRED_BUILD_PROGRAM)
  return()
endif()

# The cross-check. A case flows from the inputs through these folders in order.
add_library(irred_properties STATIC
  judging/exchange.cpp judging/gist.cpp judging/library.cpp judging/uniformity.cpp
  operations/build.cpp operations/count.cpp operations/operation.cpp operations/primitive.cpp
  operations/root.cpp operations/test.cpp
  operations/by_kinds.cpp operations/factor.cpp operations/factorings.cpp operations/gcd.cpp
  operations/minpoly.cpp operations/multiply.cpp operations/powmod.cpp operations/roots.cpp
  operations/squarefree.cpp
  reference/constructions.cpp reference/curves.cpp
  files.cpp properties.cpp
  findings/finding.cpp findings/ground.cpp findings/investigation.cpp findings/known.cpp
  findings/ladders.cpp findings/muting.cpp findings/replay.cpp findings/shrink.cpp
  findings/stale_remainder.cpp findings/stock.cpp findings/triage.cpp
  campaign/budget.cpp campaign/campaign.cpp campaign/domain.cpp campaign/interview.cpp
  campaign/runner.cpp campaign/schedule.cpp campaign/vectors.cpp
  reports/compare.cpp reports/facts.cpp reports/folder.cpp reports/junit.cpp reports/markup.cpp
  reports/page.cpp reports/report.cpp reports/report_json.cpp reports/shards.cpp
  reports/summary.cpp)
add_library(irred::properties ALIAS irred_properties)
target_include_directories(irred_properties PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(irred_properties
  PUBLIC irred_inputs irred::certificate PRIVATE irred::order)
target_compile_definitions(irred_properties PRIVATE IRRED_VERSION="${PROJECT_VERSION}")
irred_unity(irred_properties 0)
irred_light(irred_properties)
irred_warnings(irred_properties)

add_subdirectory(claims)
