find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

set(folders core claims solver paper audit gate)
zkdr_add_library(zkdr_verify "${folders}"
  zkdr_derivations zkdr_reports zkdr_reference zkdr_typeset zkdr_options fmt::fmt Threads::Threads)
zkdr_embed(zkdr_verify worst_cases.inc ${CMAKE_CURRENT_SOURCE_DIR}/solver/worst_cases.txt)

add_subdirectory(adapters)
add_subdirectory(command)
zkdr_optimise_lightly(zkdr_verify zkdr_verify_command)

list(TRANSFORM folders PREPEND tests/)
zkdr_add_tests(test_verify "${folders}" zkdr_verify)
if(TARGET test_verify)
  add_dependencies(test_verify zkdr-adapter)
  # The longest starts first.
  set_tests_properties(test_verify PROPERTIES COST 100)
endif()
