# A run in the paper's notation: the account of --explain, and the GP script of --script.
foreach(part IN ITEMS common artin_schreier kummer isogeny descent compositum)
  file(READ ${part}.gp ${part}_gp)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${part}.gp)
endforeach()
configure_file(gp_sources.hpp.in generated/cli/notation/paper/gp_sources.hpp @ONLY)

add_library(irred_paper STATIC explain.cpp script.cpp terms.cpp)
target_include_directories(irred_paper PUBLIC ${PROJECT_SOURCE_DIR}
                           PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_link_libraries(irred_paper PUBLIC irred::irred PRIVATE irred::expression)
irred_light(irred_paper)
irred_unity(irred_paper 0)
irred_warnings(irred_paper)
