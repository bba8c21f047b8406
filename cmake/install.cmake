include(CMakePackageConfigHelpers)

set(planum_config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/planum)
configure_package_config_file(cmake/planum-config.cmake.in planum-config.cmake
  INSTALL_DESTINATION ${planum_config_dir})
write_basic_package_version_file(planum-config-version.cmake COMPATIBILITY SameMinorVersion)

install(DIRECTORY include/planum TYPE INCLUDE)
install(FILES LICENSE TYPE DOC)
install(EXPORT planum-targets NAMESPACE planum:: DESTINATION ${planum_config_dir})
install(FILES ${PROJECT_BINARY_DIR}/planum-config.cmake ${PROJECT_BINARY_DIR}/planum-config-version.cmake
  DESTINATION ${planum_config_dir})
