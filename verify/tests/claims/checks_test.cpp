#include "verify/claims/checks.hpp"

#include <cmath>
#include <map>

#include "verify/tests/claims/judging.hpp"

namespace zkdr::testing {
namespace {

std::map<std::string, Result> results_of_example(const std::string& file) {
  std::map<std::string, Result> results;
  for (const auto& check : detail::verify::claim_checks(
           detail::derivations::read_claims({ZKDR_SOURCE_DIR "/docs/examples/" + file}))) {
    results[check.id] = check.run({});
  }
  return results;
}

TEST_CASE("the exact examples are proved") {
  const auto results = results_of_example("exact.toml");
  CHECK(results.size() == 3);
  for (const auto& [id, result] : results) {
    CAPTURE(id, notes_of(result));
    CHECK(result.verdict == Verdict::proved);
  }
}

TEST_CASE("the mistakes among the examples are refuted") {
  const auto results = results_of_example("mistakes.toml");
  CHECK(results.at("subtracted-distances").verdict == Verdict::refuted);
  CHECK(results.at("subtracted-distances-mended").verdict == Verdict::proved);
  CHECK(results.at("forgotten-case").verdict == Verdict::refuted);
  CHECK_THAT(notes_of(results.at("forgotten-case")), mentions("1 + 3*w0 != 0"));
}

TEST_CASE("Pen's fit keeps its published tolerance", "[long]") {
  const Result result = results_of_example("approximation.toml").at("pen");
  CHECK(result.verdict == Verdict::confirmed);
  // mpmath gives this error at omega_m = 0.2 as z2 tends to 0.
  CHECK(result.measures.at(0).largest > 0.003851);
}

TEST_CASE("ids are checked across files") {
  Claim claim = in_de_sitter("1");
  CHECK_THROWS_WITH(detail::verify::claim_checks({claim, claim}), mentions("already used"));
  claim.corrects = "matig";
  CHECK_THROWS_WITH(detail::verify::claim_checks({claim}), mentions("did you mean 'mattig'?"));
}

}  // namespace
}  // namespace zkdr::testing
