find_package(fmt REQUIRED)

zkdr_add_library(zkdr_table . zkdr::zkdr fmt::fmt)
zkdr_add_tests(test_command ../tests/table zkdr_table)
