find_package(Python 3.10 QUIET COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  message(FATAL_ERROR "Planum needs Python 3.10 or later, with its headers. On Debian and Ubuntu:\n"
    "    apt-get install python3-dev")
endif()
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

# The build folder holds the whole package, so that tests import it without installing it.
set(package ${CMAKE_CURRENT_BINARY_DIR}/planum)
file(GLOB_RECURSE python_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} planum/*.py planum/py.typed)
foreach(file IN LISTS python_files)
  configure_file(${file} ${file} COPYONLY)
endforeach()

file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
nanobind_add_module(_native NB_STATIC NB_SUPPRESS_WARNINGS ${sources})
planum_configure_target(_native)
target_compile_definitions(_native PRIVATE PLANUM_VERSION="${PROJECT_VERSION}")
target_link_libraries(_native PRIVATE planum_describe)
set_target_properties(_native PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})

nanobind_add_stub(planum_stubs MODULE _native OUTPUT ${package}/_native.pyi PYTHON_PATH ${package} DEPENDS _native)

if(SKBUILD)
  install(TARGETS _native DESTINATION planum COMPONENT python)
  install(FILES ${package}/_native.pyi DESTINATION planum COMPONENT python)
endif()
