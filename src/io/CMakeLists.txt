planum_require(fmt libfmt-dev)
planum_require(simdjson libsimdjson-dev)
planum_require(FastFloat libfast-float-dev)
find_package(Iconv REQUIRED)

# shapelib has no CMake package before version 1.6.
find_path(SHAPELIB_INCLUDE_DIR shapefil.h)
find_library(SHAPELIB_LIBRARY shp)
if(NOT SHAPELIB_INCLUDE_DIR OR NOT SHAPELIB_LIBRARY)
  planum_require(shapelib libshp-dev)
endif()

planum_add_library(planum_io io .)
target_include_directories(planum_io SYSTEM PRIVATE ${SHAPELIB_INCLUDE_DIR})
target_link_libraries(planum_io PUBLIC planum::planum PRIVATE fmt::fmt simdjson::simdjson Iconv::Iconv
  ${SHAPELIB_LIBRARY} $<BUILD_INTERFACE:FastFloat::fast_float>)
