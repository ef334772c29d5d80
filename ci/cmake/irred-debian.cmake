# CPack runs this on the staged files, to make them what Debian's policy asks of a package.
set(prefix ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX})

# The interpreters that the build found may be private to whoever builds.
file(GLOB adapters ${prefix}/libexec/irred/irred-adapter-*)
foreach(adapter ${adapters})
  file(STRINGS ${adapter} imports LIMIT_COUNT 1 REGEX "^from irred_adapter import")
  if(imports)
    execute_process(COMMAND sed -i "1c#!/usr/bin/python3" ${adapter} COMMAND_ERROR_IS_FATAL ANY)
  elseif(adapter MATCHES "bouncy-castle$")
    execute_process(COMMAND sed -i "s/^exec '[^']*'/exec java/" ${adapter} COMMAND_ERROR_IS_FATAL ANY)
  endif()
endforeach()

string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
set(change_log ${prefix}/share/doc/irred/changelog)
file(WRITE ${change_log} "irred (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Release ${CPACK_PACKAGE_VERSION}. The repository's history lists the changes.

 -- ${CPACK_PACKAGE_CONTACT}  ${date}
")
file(CHMOD ${change_log} PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
file(GLOB pages ${prefix}/share/man/man1/*.1)
execute_process(COMMAND gzip -9n ${change_log} ${pages} COMMAND_ERROR_IS_FATAL ANY)
