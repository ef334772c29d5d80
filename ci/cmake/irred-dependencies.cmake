# Imported targets for C libraries that ship no CMake package. CMAKE_PREFIX_PATH picks the copy.

# Defines irred::<name> from a header and a library. Further arguments go to the find commands.
function(irred_import name header library)
  if(TARGET irred::${name})
    return()
  endif()
  find_path(IRRED_${name}_INCLUDE_DIR ${header} ${ARGN})
  find_library(IRRED_${name}_LIBRARY ${library} ${ARGN})
  if(IRRED_${name}_INCLUDE_DIR AND IRRED_${name}_LIBRARY)
    add_library(irred::${name} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(irred::${name} PROPERTIES
      IMPORTED_LOCATION "${IRRED_${name}_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${IRRED_${name}_INCLUDE_DIR}")
  endif()
endfunction()

function(irred_import_for_judges)
  irred_import(flint flint/flint.h flint ${ARGN})
  irred_import(zlib zlib.h z ${ARGN})
endfunction()

# Sets irred_frameworks to the targets of RapidCheck and GoogleTest, or to nothing if one is missing.
# Those that the caller's project already has come first.
function(irred_find_frameworks)
  if(NOT TARGET rapidcheck)
    find_package(rapidcheck CONFIG QUIET)
  endif()
  if(NOT TARGET GTest::gtest)
    find_package(GTest 1.12 CONFIG QUIET)
  endif()
  set(targets "")
  if(TARGET rapidcheck AND TARGET GTest::gtest)
    set(targets rapidcheck GTest::gtest)
    # Upstream keeps rapidcheck/gtest.h apart, and makes its target only under RC_ENABLE_GTEST.
    get_target_property(source rapidcheck SOURCE_DIR)
    if(TARGET rapidcheck_gtest)
      list(APPEND targets rapidcheck_gtest)
    elseif(EXISTS ${source}/extras/gtest/include/rapidcheck/gtest.h)
      if(NOT TARGET irred::rapidcheck_gtest)
        add_library(irred::rapidcheck_gtest INTERFACE IMPORTED GLOBAL)
        target_include_directories(irred::rapidcheck_gtest INTERFACE ${source}/extras/gtest/include)
      endif()
      list(APPEND targets irred::rapidcheck_gtest)
    endif()
    if(TARGET GTest::gmock)
      list(APPEND targets GTest::gmock)
    endif()
  endif()
  set(irred_frameworks ${targets} PARENT_SCOPE)
endfunction()

# Nothing here stops the configuration, as a caller's find_package(irred) may be optional.
find_package(Threads QUIET)
irred_import(gmp gmp.h gmp)
irred_import(gmpxx gmpxx.h gmpxx)
irred_import(ntl NTL/ZZ.h ntl)
set(irred_needs Threads::Threads irred::gmp irred::gmpxx irred::ntl)

# NTL's own build makes a static library, which does not bring what it links.
if(TARGET irred::ntl AND IRRED_ntl_LIBRARY MATCHES "\\.a$")
  set_target_properties(irred::ntl PROPERTIES INTERFACE_LINK_LIBRARIES irred::gmp)
  file(STRINGS ${IRRED_ntl_INCLUDE_DIR}/NTL/config.h irred_ntl_config)
  if(irred_ntl_config MATCHES "#if 1;#define NTL_GF2X_LIB")
    irred_import(gf2x gf2x.h gf2x)
    list(APPEND irred_needs irred::gf2x)
    set_property(TARGET irred::ntl APPEND PROPERTY INTERFACE_LINK_LIBRARIES irred::gf2x)
  endif()
endif()

# What the library needs and this system lacks, as a sentence; empty if nothing.
set(irred_missing "")
foreach(irred_need ${irred_needs})
  if(NOT TARGET ${irred_need})
    string(REGEX REPLACE ".*::" "" irred_need ${irred_need})
    string(APPEND irred_missing "irred needs ${irred_need}, whose header or library was not found.\n")
  endif()
endforeach()
