find_package(fmt REQUIRED)
find_package(simdjson REQUIRED)

planum_add_library(planum_io io .)
target_link_libraries(planum_io PUBLIC planum::planum PRIVATE fmt::fmt simdjson::simdjson)
