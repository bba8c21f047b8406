# Finds a package, or stops with the name of the system package that has it.
macro(planum_require package debian_package)
  find_package(${package} CONFIG QUIET)
  if(NOT ${package}_FOUND)
    message(FATAL_ERROR "Planum needs ${package}, with its headers. On Debian and Ubuntu:\n"
      "    apt-get install ${debian_package}\n"
      "`scripts/install-packages build`, in Planum's source, installs all that it needs.")
  endif()
endmacro()
