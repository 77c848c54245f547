zkdr_add_library(zkdr_options . zkdr_formula zkdr_table)
zkdr_add_tests(test_command ../tests/options zkdr_options)
