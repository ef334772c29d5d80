# Finds what the build needs, and refuses a version below the least that docs/installing.md states.
include(CheckCXXSourceCompiles)

function(irred_require name least found where)
  if(NOT found MATCHES "^[0-9]")
    message(FATAL_ERROR "irred needs ${name} ${least} or later, and finds no version in ${where}")
  elseif(found VERSION_LESS least)
    message(FATAL_ERROR "irred needs ${name} ${least} or later, but found ${found}: ${where}")
  endif()
endfunction()

# The same for the version that the macros after `header` spell.
function(irred_require_header name least header)
  file(READ ${header} text)
  set(parts "")
  foreach(macro ${ARGN})
    if(text MATCHES "#[ \t]*define[ \t]+${macro}[ \t]+[\"(]?([0-9.]+)")
      list(APPEND parts ${CMAKE_MATCH_1})
    endif()
  endforeach()
  list(JOIN parts . found)
  irred_require(${name} ${least} "${found}" ${header})
endfunction()

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  message(FATAL_ERROR "irred needs 64-bit Linux")
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  irred_require(GCC 12 ${CMAKE_CXX_COMPILER_VERSION} ${CMAKE_CXX_COMPILER})
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  irred_require(Clang 14 ${CMAKE_CXX_COMPILER_VERSION} ${CMAKE_CXX_COMPILER})
  # Clang borrows its standard library, which may be older than itself.
  check_cxx_source_compiles([[
    #include <version>
    #if !defined(__cpp_lib_jthread) || (defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE < 12)
    #error
    #endif
    int main() {}]] IRRED_STANDARD_LIBRARY_SERVES)
  if(NOT IRRED_STANDARD_LIBRARY_SERVES)
    unset(IRRED_STANDARD_LIBRARY_SERVES CACHE)
    message(FATAL_ERROR "irred needs libstdc++ 12 or later, or another library with std::jthread")
  endif()
else()
  message(FATAL_ERROR "irred needs GCC 12 or Clang 14, or later, not ${CMAKE_CXX_COMPILER_ID}")
endif()

include(${CMAKE_CURRENT_LIST_DIR}/irred-dependencies.cmake)

# Fedora's gmp.h only includes the real one, which is named after the processor.
set(irred_gmp_header ${IRRED_gmp_INCLUDE_DIR}/gmp-${CMAKE_SYSTEM_PROCESSOR}.h)
if(NOT EXISTS ${irred_gmp_header})
  set(irred_gmp_header ${IRRED_gmp_INCLUDE_DIR}/gmp.h)
endif()
irred_require_header(GMP 6.2 ${irred_gmp_header}
                     __GNU_MP_VERSION __GNU_MP_VERSION_MINOR __GNU_MP_VERSION_PATCHLEVEL)
irred_require_header(NTL 11.5 ${IRRED_ntl_INCLUDE_DIR}/NTL/version.h NTL_VERSION)
file(READ ${IRRED_ntl_INCLUDE_DIR}/NTL/config.h irred_ntl_config)
if(irred_ntl_config MATCHES "#if 0\n#define NTL_GMP_LIP")
  message(FATAL_ERROR "irred needs an NTL that is built on GMP, unlike ${IRRED_ntl_LIBRARY}")
endif()

set(irred_components ${IRRED_COMPONENTS})
if(IRRED_BUILD_PROGRAM)
  set(irred_components judges testing)
endif()
foreach(irred_name ${IRRED_COMPONENTS})
  if(NOT irred_name MATCHES "^(judges|testing)$")
    message(FATAL_ERROR "irred has no component ${irred_name}; it has judges and testing")
  endif()
endforeach()

# With none required, a subproject offers each component whose needs are met.
set(irred_has_judges OFF)
set(irred_has_testing OFF)
if(irred_components)
  if(NOT TARGET nlohmann_json::nlohmann_json)
    find_package(nlohmann_json 3.11 CONFIG REQUIRED)
  endif()
  foreach(irred_name ${irred_components})
    set(irred_has_${irred_name} ON)
  endforeach()
  if(irred_has_judges)
    irred_import_for_judges(REQUIRED)
    irred_require_header(FLINT 2.9 ${IRRED_flint_INCLUDE_DIR}/flint/flint.h
                         __FLINT_VERSION __FLINT_VERSION_MINOR __FLINT_VERSION_PATCHLEVEL)
    irred_require_header(zlib 1.2.9 ${IRRED_zlib_INCLUDE_DIR}/zlib.h ZLIB_VERSION)
  endif()
elseif(NOT irred_top_level)
  if(NOT TARGET nlohmann_json::nlohmann_json)
    find_package(nlohmann_json 3.11 CONFIG QUIET)
  endif()
  if(TARGET nlohmann_json::nlohmann_json)
    set(irred_has_testing ON)
    irred_import_for_judges()
    if(TARGET irred::flint AND TARGET irred::zlib)
      set(irred_has_judges ON)
    endif()
  endif()
endif()

if(IRRED_BUILD_PROGRAM)
  # RE2's headers state no version, so try what the program asks of them.
  irred_import(re2 re2/re2.h re2 REQUIRED)
  set(CMAKE_REQUIRED_LIBRARIES irred::re2)
  check_cxx_source_compiles([[
    #include <re2/re2.h>
    #include <string_view>
    int main() { return RE2::FullMatch(std::string_view("a"), RE2("a", RE2::Latin1)); }]]
    IRRED_RE2_SERVES)
  unset(CMAKE_REQUIRED_LIBRARIES)
  if(NOT IRRED_RE2_SERVES)
    unset(IRRED_RE2_SERVES CACHE)
    message(FATAL_ERROR "irred needs an RE2 that takes std::string_view, such as that of 2022, "
                        "unlike ${IRRED_re2_LIBRARY}")
  endif()
  find_package(CLI11 2.1 CONFIG REQUIRED)
endif()

if(IRRED_BUILD_TESTS)
  find_package(GTest 1.12 CONFIG REQUIRED)
endif()
if(IRRED_BUILD_TESTS AND IRRED_BUILD_PROGRAM)
  find_package(rapidcheck CONFIG REQUIRED)
  if(NOT TARGET GTest::gmock)
    message(FATAL_ERROR "irred's tests need GoogleMock, which this GoogleTest lacks: ${GTest_DIR}")
  endif()
endif()
