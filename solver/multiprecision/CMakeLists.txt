find_package(PkgConfig REQUIRED)
pkg_check_modules(MPFR REQUIRED IMPORTED_TARGET GLOBAL mpfr)

zkdr_add_library(zkdr_multiprecision . zkdr_formula Boost::headers PkgConfig::MPFR)
zkdr_add_tests(test_reference ../tests/multiprecision zkdr_multiprecision)
