# What `cmake --install` installs. The tree may be moved afterwards.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

get_target_property(library_type zkdr_library TYPE)
if(library_type STREQUAL "STATIC_LIBRARY")
  # A linker for C or Fortran does not bring in the runtime of C++ unasked.
  set(runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
  list(FILTER runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
  list(TRANSFORM runtime PREPEND -l)
  list(APPEND runtime ${CMAKE_THREAD_LIBS_INIT})
  foreach(library IN LISTS runtime)
    target_link_libraries(zkdr_library INTERFACE $<INSTALL_INTERFACE:${library}>)
  endforeach()
  list(JOIN runtime " " pc_libs)
  set(pc_requires libhwy)
endif()

install(TARGETS zkdr_library EXPORT zkdr INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY solver/library/include/ solver/bindings/c/include/ TYPE INCLUDE)
install(DIRECTORY solver/bindings/fortran/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/zkdr)

file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
foreach(program IN ITEMS zkdr_command zkdr_verify_command)
  if(TARGET ${program})
    if(library_type STREQUAL "SHARED_LIBRARY")
      set_property(TARGET ${program} APPEND PROPERTY
        INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${bin_to_lib})
    endif()
    install(TARGETS ${program})
  endif()
endforeach()

# The generated files stay out of the top of the build tree, where find_package might meet them.
set(generated ${PROJECT_BINARY_DIR}/install_files)
set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/zkdr)
install(EXPORT zkdr NAMESPACE zkdr:: FILE zkdr-targets.cmake DESTINATION ${config_folder})
configure_package_config_file(solver/cmake/zkdr-config.cmake.in ${generated}/zkdr-config.cmake
  INSTALL_DESTINATION ${config_folder} PATH_VARS CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(${generated}/zkdr-config-version.cmake
  COMPATIBILITY AnyNewerVersion)
install(FILES ${generated}/zkdr-config.cmake ${generated}/zkdr-config-version.cmake
  solver/cmake/zkdr-fortran.cmake DESTINATION ${config_folder})

cmake_path(RELATIVE_PATH CMAKE_INSTALL_PREFIX BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
  OUTPUT_VARIABLE pc_prefix)
set(pc_root [[${prefix}]])
cmake_path(APPEND pc_root ${CMAKE_INSTALL_LIBDIR} OUTPUT_VARIABLE pc_libdir)
cmake_path(APPEND pc_root ${CMAKE_INSTALL_INCLUDEDIR} OUTPUT_VARIABLE pc_includedir)
configure_file(solver/cmake/zkdr.pc.in ${generated}/zkdr.pc @ONLY)
install(FILES ${generated}/zkdr.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(doc_folder ${CMAKE_INSTALL_DATAROOTDIR}/doc/zkdr)
install(FILES README.md LICENSE DESTINATION ${doc_folder} OPTIONAL)
install(DIRECTORY docs DESTINATION ${doc_folder} OPTIONAL)
install(DIRECTORY solver/examples DESTINATION ${doc_folder} FILES_MATCHING PATTERN *.py
  PATTERN __pycache__ EXCLUDE)

# Debian's format for licences, with ours indented as it asks.
file(READ LICENSE mit_licence)
string(REGEX REPLACE "^.*\n(Permission .*)\n$" "\\1" mit_licence "${mit_licence}")
string(REPLACE "\n\n" "\n.\n" mit_licence "${mit_licence}")
string(REPLACE "\n" "\n " mit_licence "${mit_licence}")
configure_file(solver/cmake/copyright.in ${generated}/copyright @ONLY)
install(FILES ${generated}/copyright DESTINATION ${doc_folder})

set(compiled_in libboost-dev libhwy-dev)
if(ZKDR_COMMAND OR ZKDR_VERIFY)
  list(APPEND compiled_in tao-pegtl-dev libcli11-dev libfmt-dev)
endif()
if(ZKDR_VERIFY)
  list(APPEND compiled_in nlohmann-json3-dev libtomlplusplus-dev)
endif()
zkdr_install_notices(${doc_folder}/third-party ${compiled_in})
