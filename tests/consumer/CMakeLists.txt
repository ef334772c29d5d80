# A project outside irred that uses the library: an installed one, or with -DIRRED_GIT=URL a fetched one.
# With -DKIT=ON it uses the two components too, and with -DOWN_RAPIDCHECK=ON it brings RapidCheck.
cmake_minimum_required(VERSION 3.20)
project(consumer LANGUAGES CXX)

if(OWN_RAPIDCHECK)
  add_subdirectory(rapidcheck)
  add_compile_definitions(OWN_RAPIDCHECK)
endif()

if(IRRED_GIT)
  include(FetchContent)
  FetchContent_Declare(irred GIT_REPOSITORY ${IRRED_GIT} GIT_TAG ${IRRED_TAG})
  FetchContent_MakeAvailable(irred)
elseif(KIT)
  find_package(irred 0.3 REQUIRED COMPONENTS judges testing)
else()
  find_package(irred 0.1 REQUIRED)
  if(TARGET irred::judges OR TARGET irred::testing OR TARGET irred::flint)
    message(FATAL_ERROR "irred brought a component that was not asked for")
  endif()
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE irred::irred)

if(KIT)
  find_package(GTest CONFIG REQUIRED)
  add_executable(kit kit.cpp)
  target_link_libraries(kit PRIVATE irred::judges irred::testing GTest::gtest_main)
endif()
