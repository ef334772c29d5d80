cmake_minimum_required(VERSION 3.20)
project(irred VERSION 0.5.0 LANGUAGES CXX
        DESCRIPTION "Verification harness for irreducible polynomials over finite fields")

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(irred_top_level ON)
else()
  set(irred_top_level OFF)
endif()
option(IRRED_BUILD_PROGRAM "Build the irred program and its adapters" ${irred_top_level})
option(IRRED_BUILD_TESTS "Build the test suites" ${irred_top_level})
set(IRRED_COMPONENTS "" CACHE STRING
    "Of judges and testing, those to require and install; the program brings both")
option(IRRED_WARNINGS_AS_ERRORS "Treat compiler warnings in the source as errors" OFF)

if(irred_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Release flags" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

include(GNUInstallDirs)
include(ci/cmake/irred-requirements.cmake)

# Gives a target the project's warnings.
function(irred_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow
                         $<$<BOOL:${IRRED_WARNINGS_AS_ERRORS}>:-Werror>)
  # GCC 12 warns wrongly of "text" + std::string wherever it inlines that (its bug 105329).
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
endfunction()

# Compiles a target's sources that many at a time, or with 0 all together. Read alone, most files
# spend three quarters of their time on headers and on templates that their neighbours make too.
function(irred_unity target files)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE ${files})
  endif()
endfunction()

# For a target that leaves the arithmetic to others, and takes twice as long to compile at -O2.
function(irred_light target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

# `cmake --install --component program` leaves out the libraries, as the Python package does.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)

add_subdirectory(impl)
# Unless a component is required, it is compiled only for a project that links it.
set(irred_on_demand "")
if(NOT irred_components)
  set(irred_on_demand EXCLUDE_FROM_ALL)
endif()
if(irred_has_judges OR irred_has_testing)
  add_subdirectory(oracles ${irred_on_demand})
endif()
# Under sanitizers, what follows takes longer to optimise than to run.
add_compile_options($<$<CONFIG:Sanitize>:-O0>)
if(irred_has_testing)
  add_subdirectory(properties ${irred_on_demand})
endif()
if(IRRED_BUILD_PROGRAM)
  add_subdirectory(bench)
  add_subdirectory(cli)
endif()
if(IRRED_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
  if(IRRED_BUILD_PROGRAM)
    add_subdirectory(fuzz)
  endif()
endif()
include(ci/cmake/irred-install.cmake)
