#include "verify/audit/common_trait.hpp"

#include "solver/tests/support/catch.hpp"

namespace zkdr::detail::audit {
namespace {

// Of 60 cases, every third has a negative lambda and every second starts at z1 = 0.5.
std::string trait_where(bool (*fails)(int)) {
  std::vector<Topic> topics(2);
  for (int i = 0; i < 60; ++i) {
    Trial trial{.question = {{.omega_lambda = i % 3 == 0 ? -0.5 : 0.5, .z1 = i % 2 * 0.5}},
                .flaw = fails(i) ? std::optional(Flaw::wrong) : std::nullopt,
                .judged = true};
    topics[i / 30].drawn.push_back(trial);
    topics[0].drawn.push_back({trial.question});
  }
  return describe_common_trait(topics);
}

TEST_CASE("a trait that the failures share is named, and none that they do not") {
  CHECK(trait_where([](int i) { return i % 3 == 0; }) ==
        "Of the 20 drawn cases that fail, 20 have a negative lambda; of the 40 that pass, none.");
  CHECK(trait_where([](int i) { return i % 2 == 1 && i > 10; }) ==
        "Of the 25 drawn cases that fail, 25 have a z1 other than 0; of the 35 that pass, 5.");
  CHECK(trait_where([](int i) { return i < 30; }).empty());
  CHECK(trait_where([](int i) { return i == 0; }).empty());
  CHECK(trait_where([](int) { return true; }).empty());
}

}  // namespace
}  // namespace zkdr::detail::audit
