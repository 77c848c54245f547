# How every target of the project is declared. Its sources are found by name.

# find_package, with an error that is of use to someone who only ran `pip install`.
macro(zkdr_require package version debian_package)
  find_package(${package} ${version} QUIET)
  if(NOT ${package}_FOUND)
    message(FATAL_ERROR "zkdr needs ${package} ${version} or later. On Debian and Ubuntu: "
      "apt-get install ${debian_package}. If it is installed elsewhere, set CMAKE_PREFIX_PATH.")
  endif()
endmacro()

# Warnings and the include root. Internal headers are included by their path from the top.
function(zkdr_configure target)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  # No contraction: results must not depend on whether the compiler fuses a multiply and an add.
  target_compile_options(${target} PRIVATE
    $<$<COMPILE_LANGUAGE:C,CXX>:-Wall -Wextra -Wshadow -ffp-contract=off>
    $<$<AND:$<COMPILE_LANGUAGE:C,CXX>,$<BOOL:${ZKDR_WERROR}>>:-Werror>)
  # Catch2's own code is not under test.
  if(ZKDR_SANITIZE AND NOT target STREQUAL "zkdr_test_support")
    zkdr_sanitize(${target})
  endif()
endfunction()

# For code that spends its time in other libraries, where -O2 would only double the time to compile.
# Not -O0: the linker may keep this target's copies of inline functions for the whole program.
function(zkdr_optimise_lightly)
  foreach(target IN LISTS ARGN)
    if(NOT ZKDR_SANITIZE)
      target_compile_options(${target} PRIVATE $<$<NOT:$<CONFIG:Debug>>:-Og>)
    endif()
  endforeach()
endfunction()

function(zkdr_sources_in folders result)
  list(TRANSFORM folders APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${folders})
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# An internal library from the sources in the list `folders`, linked to the remaining arguments.
function(zkdr_add_library target folders)
  zkdr_sources_in("${folders}" sources)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(${target} STATIC ${sources})
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_link_libraries(${target} PUBLIC ${ARGN})
  zkdr_configure(${target})
endfunction()

# Adds the tests in `folders` to a Catch2 program, and links it to the remaining arguments. Folders
# share programs, because each program reads Catch2 and Boost anew.
function(zkdr_add_tests target folders)
  zkdr_sources_in("${folders}" sources)
  if(NOT ZKDR_TESTS OR NOT sources)
    return()
  endif()
  if(NOT TARGET ${target})
    add_executable(${target})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    # Optimising test bodies costs more time to compile than it saves to run.
    target_compile_options(${target} PRIVATE -O0)
    zkdr_configure(${target})
    add_dependencies(zkdr_tests ${target})
    add_test(NAME ${target} COMMAND ${target} ${ZKDR_CATCH_ARGUMENTS} ${ZKDR_TEST_FILTER})
  endif()
  target_sources(${target} PRIVATE ${sources})
  target_link_libraries(${target} PRIVATE zkdr_test_support ${ARGN})
endfunction()

# Builds text files into `target`. The generated `header` holds one `{"name", "text"},` row a file,
# to be included in the initialiser of an array.
function(zkdr_embed target header)
  set(rows "")
  foreach(file IN LISTS ARGN)
    file(READ ${file} text)
    cmake_path(GET file FILENAME name)
    string(APPEND rows "{\"${name}\", R\"zkdr_embed(${text})zkdr_embed\"},\n")
  endforeach()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/embedded)
  file(WRITE ${folder}/${header}.new "${rows}")
  file(COPY_FILE ${folder}/${header}.new ${folder}/${header} ONLY_IF_DIFFERENT)
  target_include_directories(${target} PRIVATE ${folder})
endfunction()

# Code from headers ends up in our binaries, and its licences ask that their notices travel with it.
# The remaining arguments are Debian packages; other systems keep no notices in a known place.
function(zkdr_install_notices destination)
  foreach(package IN LISTS ARGN)
    if(EXISTS /usr/share/doc/${package}/copyright)
      file(REAL_PATH /usr/share/doc/${package}/copyright notice)
      install(FILES ${notice} DESTINATION ${destination} RENAME ${package})
    endif()
  endforeach()
endfunction()
