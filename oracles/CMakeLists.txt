# The judges. They see the library's plain values and none of its mathematics.
add_library(irred_oracles STATIC
  arithmetic/extension.cpp
  arithmetic/polynomial_ring.cpp arithmetic/quotient_ring.cpp arithmetic/residues.cpp
  binary/euclid.cpp binary/irreducibility.cpp binary/kernels.cpp binary/ring.cpp binary/sparse.cpp
  process/child.cpp process/guard.cpp
  algebra.cpp curves.cpp elements.cpp normal.cpp
  builtin.cpp json_values.cpp message.cpp protocol.cpp reference.cpp schema.cpp worker.cpp)
add_library(irred::oracles ALIAS irred_oracles)
set(irred_judges_headers $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_include_directories(irred_oracles
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> ${irred_judges_headers})
target_link_libraries(irred_oracles
  PUBLIC irred::types $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> Threads::Threads)
file(RELATIVE_PATH irred_bin_to_adapters
     ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/irred)
target_compile_definitions(irred_oracles PRIVATE IRRED_BIN_TO_ADAPTERS="${irred_bin_to_adapters}")
irred_unity(irred_oracles 0)
set_target_properties(irred_oracles PROPERTIES POSITION_INDEPENDENT_CODE ON)
irred_warnings(irred_oracles)

if(IRRED_BUILD_PROGRAM)
  add_subdirectory(adapters)
endif()
if(irred_has_judges)
  add_subdirectory(certificate)
  add_subdirectory(order)
  # The component, which shows its users the public headers alone.
  add_library(irred_judges INTERFACE)
  add_library(irred::judges ALIAS irred_judges)
  target_include_directories(irred_judges INTERFACE ${irred_judges_headers})
  target_link_libraries(irred_judges INTERFACE irred_types $<LINK_ONLY:irred_order>)
endif()
