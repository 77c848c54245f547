find_package(PkgConfig REQUIRED)
pkg_check_modules(GiNaC REQUIRED IMPORTED_TARGET GLOBAL ginac>=1.8)
find_package(tomlplusplus 3 REQUIRED)

set(folders algebra claim_file prover steps)
zkdr_add_library(zkdr_derivations "${folders}"
  zkdr_formula PkgConfig::GiNaC tomlplusplus::tomlplusplus)
zkdr_optimise_lightly(zkdr_derivations)
file(GLOB claim_files CONFIGURE_DEPENDS claims/*.toml)
zkdr_embed(zkdr_derivations built_in_claims.inc ${claim_files})

list(TRANSFORM folders PREPEND tests/)
zkdr_add_tests(test_derivations "${folders}" zkdr_derivations)
