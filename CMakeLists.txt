cmake_minimum_required(VERSION 3.22)
project(planum VERSION 0.1.0 DESCRIPTION "Exact, fast computational geometry" LANGUAGES CXX)

option(PLANUM_BUILD_IO "Build planum::io and the planum command" ON)
option(PLANUM_BUILD_TESTS "Build the tests" OFF)
option(PLANUM_BUILD_BENCHMARKS "Build the benchmarks, which need the peers" OFF)
option(PLANUM_WARNINGS_AS_ERRORS "Stop at the first compiler warning" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/targets.cmake)

add_subdirectory(src)
if(PLANUM_BUILD_IO)
  add_subdirectory(src/io)
  add_subdirectory(cli)
endif()
if(PLANUM_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(PLANUM_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()

include(cmake/install.cmake)
