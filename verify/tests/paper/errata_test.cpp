// docs/errata.md is what the checks find.
#include "solver/tests/support/catch.hpp"
#include "solver/tests/support/scratch.hpp"
#include "verify/core/runner.hpp"
#include "verify/paper/checks.hpp"

using namespace zkdr::detail;

TEST_CASE("the errata are in step with the results", "[long]") {
  std::vector<reports::Result> results = verify::run_checks(verify::errata_checks(), {});
  const std::string page = verify::errata_markdown(results);
  {
    INFO("To bring them in step: build/bin/zkdr-verify errata > docs/errata.md");
    CHECK(page == zkdr::testing::read_file(ZKDR_SOURCE_DIR "/docs/errata.md"));
  }
  CHECK(page.find("Correction, confirmed") == std::string::npos);

  std::erase_if(results, [](const auto& result) { return result.corrects == "symmetry-alpha"; });
  CHECK_THROWS_WITH(verify::errata_markdown(results), mentions("symmetry-alpha lacks"));
  results.front().verdict = reports::Verdict::undecided;
  CHECK_THROWS_WITH(verify::errata_markdown(results),
                    mentions(results.front().id + " is undecided"));
}
