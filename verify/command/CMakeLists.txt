find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(zkdr_verify_command ${sources})
set_target_properties(zkdr_verify_command PROPERTIES OUTPUT_NAME zkdr-verify)
target_link_libraries(zkdr_verify_command PRIVATE CLI11::CLI11 zkdr_verify)
zkdr_configure(zkdr_verify_command)
