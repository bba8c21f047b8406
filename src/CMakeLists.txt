find_package(TBB REQUIRED)
find_package(hwy REQUIRED)
find_package(Boost CONFIG REQUIRED)

planum_add_library(planum planum core exact hull delaunay voronoi)
target_link_libraries(planum PRIVATE TBB::tbb hwy::hwy $<BUILD_INTERFACE:Boost::headers>)
