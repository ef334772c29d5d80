# One program for each library that is found, at the top of the build tree. This folder can also be
# configured by itself, against a library in any prefix:
#   cmake -S oracles/adapters -B build-old -DCMAKE_PREFIX_PATH=/opt/flint-2.9
cmake_minimum_required(VERSION 3.20)
get_filename_component(irred_root ${CMAKE_CURRENT_SOURCE_DIR}/../.. ABSOLUTE)

if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type")
  project(irred-adapters LANGUAGES CXX)
  include(GNUInstallDirs)
  include(${irred_root}/ci/cmake/irred-dependencies.cmake)
  # Built alone, each adapter is optional, NTL's too.
  find_package(Threads REQUIRED)
  irred_import(gmp gmp.h gmp REQUIRED)
  irred_import(gmpxx gmpxx.h gmpxx REQUIRED)
  find_package(nlohmann_json 3.11 REQUIRED)
  function(irred_warnings target)
    target_compile_options(${target} PRIVATE -Wall -Wextra)
  endfunction()
  add_library(irred_oracles STATIC ../json_values.cpp ../message.cpp ../protocol.cpp ../schema.cpp)
  target_include_directories(irred_oracles PUBLIC ${irred_root} ${irred_root}/impl/include)
  target_compile_features(irred_oracles PUBLIC cxx_std_20)
  target_link_libraries(irred_oracles
    PUBLIC irred::gmpxx irred::gmp nlohmann_json::nlohmann_json Threads::Threads)
endif()

add_library(irred_serve STATIC serve.cpp)
target_link_libraries(irred_serve PUBLIC irred_oracles)
irred_warnings(irred_serve)

# Whatever runs the adapters depends on this target.
add_custom_target(irred_adapters ALL)
set(irred_adapter_destination ${CMAKE_INSTALL_LIBEXECDIR}/irred)

# irred_adapter(<name> <source> [<library>]) builds irred-adapter-<name>, if the library was found.
function(irred_adapter name source)
  if(ARGN AND NOT TARGET ${ARGN})
    message(STATUS "Adapter ${name}: left out, as its library was not found")
    return()
  endif()
  add_executable(irred-adapter-${name} ${source})
  target_link_libraries(irred-adapter-${name} PRIVATE ${ARGN} irred_serve)
  # The time goes in the library, so the glue is not worth optimising further.
  target_compile_options(irred-adapter-${name} PRIVATE $<IF:$<CONFIG:Sanitize>,-O0,-O1>)
  set_target_properties(irred-adapter-${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} INSTALL_RPATH_USE_LINK_PATH ON)
  irred_warnings(irred-adapter-${name})
  add_dependencies(irred_adapters irred-adapter-${name})
  install(TARGETS irred-adapter-${name} DESTINATION ${irred_adapter_destination})
endfunction()

# irred_script_adapter(<name> <python>) copies <name>_adapter.py, to be run by that interpreter.
function(irred_script_adapter name python)
  set(program ${PROJECT_BINARY_DIR}/irred-adapter-${name})
  if(NOT python)
    message(STATUS "Adapter ${name}: left out, as it or a Python to run it was not found")
    file(REMOVE ${program})
    return()
  endif()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name}_adapter.py)
  file(READ ${name}_adapter.py script)
  string(REPLACE "#!/usr/bin/env python3" "#!${python}" script "${script}")
  file(GENERATE OUTPUT ${program} CONTENT "${script}" FILE_PERMISSIONS
       OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
  install(PROGRAMS ${program} DESTINATION ${irred_adapter_destination})
endfunction()

irred_import(flint flint/flint.h flint)
irred_import(pari pari/pari.h pari)
irred_import(givaro givaro/givpoly1factor.h givaro)

if(PROJECT_NAME STREQUAL "irred")
  add_library(irred_in_process STATIC EXCLUDE_FROM_ALL in_process.cpp)
  target_link_libraries(irred_in_process PUBLIC irred_serve PRIVATE irred::ntl irred::flint)
  irred_light(irred_in_process)
  irred_warnings(irred_in_process)

  irred_adapter(ben-or ben_or.cpp)
  target_compile_definitions(irred-adapter-ben-or PRIVATE IRRED_VERSION="${PROJECT_VERSION}")
endif()
irred_adapter(ntl ntl.cpp irred::ntl)
irred_adapter(flint flint.cpp irred::flint)
irred_adapter(pari pari.cpp irred::pari)
irred_adapter(givaro givaro.cpp irred::givaro)
# Glue for a C library needs no optimising. NTL's does, as the program's copies of its templates
# take the place of those in the shared library.
foreach(name flint pari)
  if(TARGET irred-adapter-${name})
    target_compile_options(irred-adapter-${name} PRIVATE -O0)
  endif()
endforeach()
if(TARGET irred-adapter-givaro)
  # Givaro's algorithms are templates, so they are compiled here.
  target_compile_options(irred-adapter-givaro PRIVATE -O2 $<$<CXX_COMPILER_ID:GNU>:-fpermissive>)
endif()

# Python looks for a module beside the script, so the helper goes wherever the adapters go.
configure_file(irred_adapter.py ${PROJECT_BINARY_DIR}/irred_adapter.py COPYONLY)
install(FILES irred_adapter.py DESTINATION ${irred_adapter_destination})

find_program(IRRED_PYTHON python3)

# irred_module_adapter(<name> <module>) is for a script that imports that module. The first python3
# on PATH need not be the one that has it.
function(irred_module_adapter name module)
  string(TOUPPER IRRED_${name}_PYTHON option)
  set(${option} "" CACHE FILEPATH "A Python that has ${name}; by default one is looked for")
  set(chosen ${${option}})
  foreach(python ${IRRED_PYTHON} /usr/bin/python3)
    if(python AND NOT chosen)
      execute_process(COMMAND ${python} -c "import ${module}" RESULT_VARIABLE failed ERROR_QUIET)
      if(NOT failed)
        set(chosen ${python})
      endif()
    endif()
  endforeach()
  irred_script_adapter(${name} "${chosen}")
endfunction()

irred_module_adapter(sympy sympy)
irred_module_adapter(sage sage.all)
irred_module_adapter(galois galois)

# irred_system_adapter(<name> <program>) is for a script that drives that program from PATH.
function(irred_system_adapter name program)
  string(TOUPPER IRRED_${name} found)
  find_program(${found} ${program})
  if(${found} AND IRRED_PYTHON)
    irred_script_adapter(${name} "/usr/bin/env python3")
  else()
    irred_script_adapter(${name} "")
  endif()
endfunction()

irred_system_adapter(gap gap)
irred_system_adapter(singular Singular)

# Only some releases of Bouncy Castle have the package, and a jar lists its files in plain text.
find_package(Java 17 QUIET COMPONENTS Development)
find_file(IRRED_BCPROV bcprov.jar PATH_SUFFIXES share/java DOC "Bouncy Castle's provider jar")
if(Java_FOUND AND IRRED_BCPROV)
  file(STRINGS ${IRRED_BCPROV} irred_bcprov_usable LIMIT_COUNT 1
       REGEX "pqc/legacy/math/linearalgebra/GF2nPolynomialField")
endif()
set(irred_launcher ${PROJECT_BINARY_DIR}/irred-adapter-bouncy-castle)
if(irred_bcprov_usable)
  include(UseJava)
  set(CMAKE_JAVA_COMPILE_FLAGS -proc:none)
  add_jar(irred_bouncy_castle BouncyCastleAdapter.java INCLUDE_JARS ${IRRED_BCPROV}
          OUTPUT_NAME irred-bouncy-castle OUTPUT_DIR ${PROJECT_BINARY_DIR})
  add_dependencies(irred_adapters irred_bouncy_castle)
  configure_file(bouncy_castle.sh.in ${irred_launcher} @ONLY)
  install(PROGRAMS ${irred_launcher} DESTINATION ${irred_adapter_destination})
  install(FILES ${PROJECT_BINARY_DIR}/irred-bouncy-castle.jar
          DESTINATION ${irred_adapter_destination})
else()
  message(STATUS "Adapter bouncy-castle: left out, as it or a JDK was not found")
  file(REMOVE ${irred_launcher})
endif()
