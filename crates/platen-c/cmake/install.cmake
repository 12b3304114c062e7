# The rules of `cmake --install`. What they install still works after the whole prefix is moved.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

install(DIRECTORY "${crate}/include/" TYPE INCLUDE)

get_filename_component(installed_name "${library}" NAME)
if(soname)
  set(installed_name "${shared_name}.${PROJECT_VERSION}")
  set(links "${CMAKE_CURRENT_BINARY_DIR}/links")
  file(MAKE_DIRECTORY "${links}")
  file(CREATE_LINK "${installed_name}" "${links}/${soname}" SYMBOLIC)
  file(CREATE_LINK "${soname}" "${links}/${shared_name}" SYMBOLIC)
  install(PROGRAMS "${library}" TYPE LIB RENAME "${installed_name}")
  install(FILES "${links}/${soname}" "${links}/${shared_name}" TYPE LIB)
else()
  install(FILES "${library}" TYPE LIB)
endif()

set(package "${CMAKE_INSTALL_LIBDIR}/cmake/platen")
configure_package_config_file("${crate}/cmake/platen-config.cmake.in" platen-config.cmake
  INSTALL_DESTINATION "${package}"
  PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR)
write_basic_package_version_file(platen-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES
  "${CMAKE_CURRENT_BINARY_DIR}/platen-config.cmake"
  "${CMAKE_CURRENT_BINARY_DIR}/platen-config-version.cmake"
  DESTINATION "${package}")

file(RELATIVE_PATH include_from_pc "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(TRANSFORM needs PREPEND "-l" REGEX "^[^-]" OUTPUT_VARIABLE pc_needs)
list(JOIN pc_needs " " pc_needs)
configure_file("${crate}/cmake/platen.pc.in" platen.pc @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/platen.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
