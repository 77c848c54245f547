zkdr_require(hwy 1.0 libhwy-dev)

# Static unless BUILD_SHARED_LIBS is on. A wheel holds no library but its module.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(SKBUILD)
  add_library(zkdr_library STATIC ${sources})
else()
  add_library(zkdr_library ${sources})
endif()
add_library(zkdr::zkdr ALIAS zkdr_library)
zkdr_configure(zkdr_library)
set_target_properties(zkdr_library PROPERTIES
  OUTPUT_NAME zkdr EXPORT_NAME zkdr VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
  POSITION_INDEPENDENT_CODE ON DEFINE_SYMBOL "")
target_include_directories(zkdr_library PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_compile_features(zkdr_library PUBLIC cxx_std_20)
target_compile_definitions(zkdr_library PRIVATE ZKDR_VERSION="${PROJECT_VERSION}")
# A -ffast-math inherited from an enclosing project would void the accuracy and the checks for NaN.
target_compile_options(zkdr_library PRIVATE -fno-fast-math -fno-math-errno)
target_link_libraries(zkdr_library PRIVATE
  $<BUILD_INTERFACE:Boost::headers> hwy::hwy $<BUILD_INTERFACE:Threads::Threads>)
# Highway includes this file again for each target.
set_source_files_properties(kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Unoptimised, the arithmetic would take minutes.
if(ZKDR_SANITIZE MATCHES address)
  target_compile_options(zkdr_library PRIVATE -O1 -fno-sanitize-address-use-after-scope)
elseif(ZKDR_SANITIZE STREQUAL thread)
  # A race does not depend on the width of the vectors.
  target_compile_definitions(zkdr_library PRIVATE HWY_COMPILE_ONLY_STATIC)
endif()

zkdr_add_tests(test_library ../tests/library zkdr::zkdr)
