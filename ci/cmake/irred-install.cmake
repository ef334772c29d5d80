# What `cmake --install` and CPack deliver. Every installed file finds the others by a relative
# path, so a prefix can be moved. The adapters install themselves.
include(CMakePackageConfigHelpers)

set(irred_package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/irred)

# irred_export(<set> <name>...) installs the targets irred_<name> as irred::<name>.
function(irred_export set)
  foreach(name ${ARGN})
    string(REPLACE library irred exported ${name})
    set_target_properties(irred_${name} PROPERTIES EXPORT_NAME ${exported})
    install(TARGETS irred_${name} EXPORT ${set} INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  endforeach()
  install(EXPORT ${set} NAMESPACE irred:: DESTINATION ${irred_package_dir})
endfunction()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
irred_export(irred-targets library types)
install(DIRECTORY impl/include/irred TYPE INCLUDE)
if(irred_components)
  irred_export(irred-oracles-targets oracles)
endif()
if("judges" IN_LIST irred_components)
  irred_export(irred-judges-targets judges certificate order)
  install(DIRECTORY oracles/include/irred TYPE INCLUDE)
endif()
if("testing" IN_LIST irred_components)
  irred_export(irred-testing-targets testing inputs operations)
  install(DIRECTORY properties/kit/include/irred TYPE INCLUDE)
endif()
write_basic_package_version_file(irred-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ci/cmake/irred-config.cmake ci/cmake/irred-dependencies.cmake
              ${PROJECT_BINARY_DIR}/irred-config-version.cmake
        DESTINATION ${irred_package_dir})

set(irred_pkgconfig_dir ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
file(RELATIVE_PATH irred_pkgconfig_to_include ${irred_pkgconfig_dir} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(ci/cmake/irred.pc.in irred.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/irred.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
if(IRRED_BUILD_PROGRAM)
  set_target_properties(irred PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS irred)
  install(FILES ${PROJECT_BINARY_DIR}/cli/irred.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/cli/irred.bash RENAME irred
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install(DIRECTORY docs TYPE DOC)
  install(FILES README.md TYPE DOC)
endif()
include(${CMAKE_CURRENT_LIST_DIR}/irred-notices.cmake)

if(irred_top_level)
  set(CPACK_GENERATOR DEB)
  # The project has no address, and mail to the reserved domain .invalid reaches nobody.
  set(CPACK_PACKAGE_CONTACT "irred <irred@no-address.invalid>" CACHE STRING
      "Who answers for the Debian package, as NAME <ADDRESS>")
  set(CPACK_PACKAGE_DESCRIPTION
      "irred cross-checks libraries for polynomials over finite fields, and audits
published tables. It builds irreducible polynomials by the construction of
Couveignes and Lercier, with certificates that it checks independently.")
  set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/irred-debian.cmake)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # The library is static, so a program that uses it links these itself.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgmp-dev, libntl-dev")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS python3)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS
      "gap-core, gap-factint, python3-sympy, libflint-dev, zlib1g-dev, librapidcheck-dev, libgmock-dev")
  include(CPack)
endif()
