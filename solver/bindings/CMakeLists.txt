# The C interface is part of the library, so that there is only one to link.
target_sources(zkdr_library PRIVATE c/zkdr.cpp)
set_source_files_properties(c/zkdr.cpp TARGET_DIRECTORY zkdr_library
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(zkdr_library PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/c/include>)
zkdr_add_tests(test_library ../tests/c zkdr::zkdr)

include(../cmake/zkdr-fortran.cmake)
zkdr_add_fortran(${CMAKE_CURRENT_SOURCE_DIR}/fortran/zkdr.f90)

if(SKBUILD_PROJECT_NAME STREQUAL "zkdr")
  add_subdirectory(python)
endif()
