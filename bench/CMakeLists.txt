set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE ON)
find_package(CGAL REQUIRED)

# The peer is a library of its own, so that it is built with its own flags and not with ours.
add_library(cgal_peer STATIC cgal_peer.cpp)
target_link_libraries(cgal_peer PRIVATE planum::planum CGAL::CGAL)

add_executable(planum_bench main.cpp inputs.cpp races.cpp)
planum_configure_target(planum_bench)
target_link_libraries(planum_bench PRIVATE planum::planum cgal_peer)

add_library(timed_call MODULE timed_call.cpp)
planum_configure_target(timed_call)
target_link_libraries(timed_call PRIVATE planum::planum)
