#include "verify/core/runner.hpp"

#include <algorithm>
#include <latch>
#include <stdexcept>

#include "solver/tests/support/catch.hpp"

namespace zkdr::detail::verify {

TEST_CASE("results come in the order of the checks, on any number of threads") {
  std::vector<Check> checks;
  checks.reserve(50);
  for (std::size_t i = 0; i < 50; ++i) {
    checks.push_back({std::to_string(i), {"B1"}, [i](const Settings& settings) {
                        return reports::Result{.id = {}, .title = {}, .points = i + settings.seed};
                      }});
  }
  std::vector<std::size_t> done;
  const auto progress = [&](std::size_t count, const std::string&) { done.push_back(count); };
  const auto results = run_checks(checks, {.seed = 7}, progress, GENERATE(1U, 4U, 100U));
  REQUIRE(results.size() == 50);
  for (std::size_t i = 0; i < 50; ++i) {
    CHECK(results[i].id == std::to_string(i));
    CHECK(results[i].points == i + 7);
    CHECK(results[i].equations == checks[i].equations);
  }
  CHECK(std::ranges::is_sorted(done));
  CHECK(done.back() == 50);
}

TEST_CASE("checks run side by side") {
  std::latch both_running(2);
  const auto meet = [&](const Settings&) {
    both_running.arrive_and_wait();
    return reports::Result{};
  };
  CHECK(run_checks({{"a", {}, meet}, {"b", {}, meet}}, {}, {}, 2).size() == 2);
}

TEST_CASE("a check that throws is undecided and says why, and the others still run") {
  const auto results = run_checks(
      {{"throws",
        {},
        [](const Settings&) -> reports::Result { throw std::runtime_error("no root"); }},
       {"holds",
        {},
        [](const Settings&) {
          return reports::Result{.id = {}, .title = {}, .verdict = reports::Verdict::proved};
        }}},
      {});
  CHECK(results[0].id == "throws");
  CHECK(results[0].verdict == reports::Verdict::undecided);
  CHECK_THAT(results[0].notes.at(0), mentions("no root"));
  CHECK(results[1].verdict == reports::Verdict::proved);
}

}  // namespace zkdr::detail::verify
