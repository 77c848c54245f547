find_package(fmt REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_package(pugixml REQUIRED)

zkdr_add_library(zkdr_reports ".;html" fmt::fmt nlohmann_json::nlohmann_json pugixml::pugixml)
zkdr_embed(zkdr_reports report_style.inc ${CMAKE_CURRENT_SOURCE_DIR}/html/style.css)

zkdr_add_tests(test_reports tests zkdr_reports)
zkdr_optimise_lightly(zkdr_reports)
