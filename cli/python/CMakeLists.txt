# The one compiled part of the Python package. It goes where the adapters go, and needs no Python.
add_executable(irred-inputs inputs.cpp)
target_link_libraries(irred-inputs PRIVATE irred_inputs)
irred_light(irred-inputs)
set_target_properties(irred-inputs PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} INSTALL_RPATH_USE_LINK_PATH ON)
irred_warnings(irred-inputs)
add_dependencies(irred irred-inputs)
install(TARGETS irred-inputs DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/irred)
