# A user's project. The test adds a source file for each example in the manual.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

find_package(planum REQUIRED)

file(GLOB sources *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_compile_options(${name} PRIVATE -Wall -Wextra -Werror)
  target_link_libraries(${name} PRIVATE planum::planum planum::io)
endforeach()

target_compile_options(fast_math PRIVATE -O3 -ffast-math -ffp-contract=fast -march=native)
target_link_options(fast_math PRIVATE -ffast-math)
