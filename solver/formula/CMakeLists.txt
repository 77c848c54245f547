zkdr_add_library(zkdr_formula . zkdr::zkdr taocpp::pegtl Boost::headers)
zkdr_add_tests(test_formula ../tests/formula zkdr_formula)

if(ZKDR_VERIFY)
  find_package(pugixml REQUIRED)
  zkdr_add_library(zkdr_typeset typeset zkdr_formula pugixml::pugixml)
  zkdr_add_tests(test_formula ../tests/typeset zkdr_typeset)
endif()
