# How a target is compiled if ZKDR_SANITIZE is set.

function(zkdr_sanitize target)
  # Instrumented code draws false warnings, and optimising it costs more time to compile than it
  # saves to run. One kind of position-independent code lets all targets share precompiled headers.
  target_compile_options(${target} PRIVATE -fsanitize=${ZKDR_SANITIZE} -fno-sanitize-recover=all
    -O0 -g1 -w -fPIC -UNDEBUG -D_GLIBCXX_ASSERTIONS
    $<$<CXX_COMPILER_ID:Clang>:-fsanitize-ignorelist=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/sanitizer-ignore.txt>)
  target_link_options(${target} PUBLIC -fsanitize=${ZKDR_SANITIZE})
  # The library has flags of its own.
  if(TARGET zkdr_precompiled AND NOT target MATCHES "^zkdr_(library|precompiled)$")
    target_precompile_headers(${target} REUSE_FROM zkdr_precompiled)
    target_link_libraries(${target} PRIVATE mpfr)
  endif()
endfunction()

# Without an optimiser, half the time to compile goes into reading the same headers for each target.
# Clang reads from a precompiled header only what a file uses, so one serves them all.
if(ZKDR_SANITIZE MATCHES address AND ZKDR_VERIFY AND ZKDR_TESTS AND CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
  add_library(zkdr_precompiled OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
  target_precompile_headers(zkdr_precompiled PRIVATE
    <algorithm> <chrono> <filesystem> <fstream> <functional> <future> <map> <random> <ranges> <set>
    <span> <variant> solver/multiprecision/real.hpp solver/tests/support/catch.hpp)
  zkdr_configure(zkdr_precompiled)
endif()
