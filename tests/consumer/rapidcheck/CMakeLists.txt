# The system's RapidCheck in the layout of RapidCheck's own source, where rapidcheck/gtest.h has a
# folder and an optional target of its own.
find_library(system_rapidcheck rapidcheck REQUIRED)
add_library(rapidcheck INTERFACE)
target_link_libraries(rapidcheck INTERFACE ${system_rapidcheck})
if(RC_ENABLE_GTEST)
  add_library(rapidcheck_gtest INTERFACE)
  target_include_directories(rapidcheck_gtest INTERFACE extras/gtest/include)
endif()
