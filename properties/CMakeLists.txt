# The cross-check: inputs, properties, the campaign that drives them, and its reports.
add_library(irred_properties STATIC
  budget.cpp
  campaign.cpp
  candidates.cpp
  case.cpp
  certificate_properties.cpp
  fields.cpp
  files.cpp
  finding.cpp
  grids.cpp
  inputs.cpp
  integers.cpp
  judge.cpp
  kinds.cpp
  ledger.cpp
  library.cpp
  library_properties.cpp
  our_properties.cpp
  pending_file.cpp
  property.cpp
  relations.cpp
  replay.cpp
  report.cpp
  report_json.cpp
  reports/compare.cpp
  reports/facts.cpp
  reports/junit.cpp
  reports/markup.cpp
  reports/page.cpp
  reports/page_tables.cpp
  reports/shards.cpp
  runner.cpp
  schedule.cpp
  shrink.cpp
  stock_faults.cpp
  store.cpp
  summary.cpp
  traits.cpp
  triage.cpp
  triage_library.cpp
  triage_ours.cpp
  uniformity.cpp
  vectors.cpp)
add_library(irred::properties ALIAS irred_properties)
target_include_directories(irred_properties PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(irred_properties PUBLIC irred::irred irred::oracles irred::certificate)
target_compile_definitions(irred_properties PRIVATE IRRED_VERSION="${PROJECT_VERSION}")
# The arithmetic is all elsewhere, and these files take twice as long to compile at -O2.
target_compile_options(irred_properties PRIVATE $<$<CONFIG:Release>:-O1>)
irred_warnings(irred_properties)

add_subdirectory(claims)
