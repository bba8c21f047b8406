find_package(GTest REQUIRED)
find_package(hwy REQUIRED)
find_package(Boost CONFIG REQUIRED)

# One program for each module, made of the files in the module's folder. Further arguments are linked.
function(planum_add_tests module)
  file(GLOB sources CONFIGURE_DEPENDS ${module}/*.cpp)
  add_executable(${module}_tests ${sources})
  planum_configure_target(${module}_tests)
  target_include_directories(${module}_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${module}_tests PRIVATE planum::planum Boost::headers GTest::gtest_main ${ARGN})
  target_compile_options(${module}_tests PRIVATE -O1)  # They take longer to compile than to run.
  add_test(NAME ${module} COMMAND ${module}_tests)
endfunction()

planum_add_tests(core)
planum_add_tests(exact)
planum_add_tests(hull hwy::hwy)
planum_add_tests(subdivision)
planum_add_tests(delaunay)
planum_add_tests(polygon)
planum_add_tests(voronoi)

if(PLANUM_BUILD_IO)
  planum_add_tests(io planum::io)
  planum_add_tests(cli)
  add_dependencies(cli_tests planum_cli)
  target_compile_definitions(cli_tests PRIVATE PLANUM_FOLDER="$<TARGET_FILE_DIR:planum_cli>")
endif()
