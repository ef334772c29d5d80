# The program shares no code with irred, so it finds its two dependencies by itself.
if(NOT TARGET nlohmann_json::nlohmann_json)
  find_package(nlohmann_json 3 REQUIRED)
endif()
find_path(IRRED_LIMBS_GMP_INCLUDE gmpxx.h REQUIRED)
find_library(IRRED_LIMBS_GMPXX gmpxx REQUIRED)
find_library(IRRED_LIMBS_GMP gmp REQUIRED)
mark_as_advanced(IRRED_LIMBS_GMP_INCLUDE IRRED_LIMBS_GMPXX IRRED_LIMBS_GMP)

add_executable(irred-planted-limbs libraries.cpp main.cpp)
target_include_directories(irred-planted-limbs SYSTEM PRIVATE ${IRRED_LIMBS_GMP_INCLUDE})
target_link_libraries(irred-planted-limbs PRIVATE
  nlohmann_json::nlohmann_json ${IRRED_LIMBS_GMPXX} ${IRRED_LIMBS_GMP})
target_compile_options(irred-planted-limbs PRIVATE $<$<NOT:$<CONFIG:Sanitize>>:-O1>)
set_target_properties(irred-planted-limbs PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
irred_unity(irred-planted-limbs 0)
irred_warnings(irred-planted-limbs)

if(IRRED_PYTHON)
  add_test(NAME PlantedLimbs.Witnesses
           COMMAND ${IRRED_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/witnesses.py
                   $<TARGET_FILE:irred-planted-limbs>)
endif()
