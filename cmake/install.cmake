# The installed package and the archive. Both can be moved: every path in them is relative.

include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/lineage)
set(pkgconfig_dir ${CMAKE_INSTALL_DATADIR}/pkgconfig)

write_basic_package_version_file(lineage-config-version.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
file(RELATIVE_PATH include_from_pkgconfig ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/lineage.pc.in lineage.pc @ONLY)

install(DIRECTORY include/lineage DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS lineage EXPORT lineage-targets)
install(EXPORT lineage-targets NAMESPACE lineage:: DESTINATION ${package_dir})
install(TARGETS lineage_fast_cast EXPORT lineage-fast-cast-targets)
install(EXPORT lineage-fast-cast-targets NAMESPACE lineage:: DESTINATION ${package_dir})
install(FILES cmake/lineage-config.cmake cmake/lineage-boost.cmake ${PROJECT_BINARY_DIR}/lineage-config-version.cmake
        DESTINATION ${package_dir})
install(FILES ${PROJECT_BINARY_DIR}/lineage.pc DESTINATION ${pkgconfig_dir})

if(PROJECT_IS_TOP_LEVEL)
  foreach(part lineage fast_cast)
    set(one_header ${PROJECT_BINARY_DIR}/one-header/${part}.hpp)
    install(CODE "execute_process(COMMAND \"${CMAKE_COMMAND}\" -DPART=${part} \"-DOUTPUT=${one_header}\"
                                          -P \"${PROJECT_SOURCE_DIR}/cmake/amalgamate.cmake\" COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES ${one_header} DESTINATION ${CMAKE_INSTALL_DATADIR}/lineage)
  endforeach()

  set(CPACK_GENERATOR TGZ)
  set(CPACK_PACKAGE_FILE_NAME lineage-${PROJECT_VERSION})
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_IGNORE_FILES /build/ /\\.git/)
  set(CPACK_VERBATIM_VARIABLES ON)
  include(CPack)
endif()
