#include "verify/tests/solver/faults.hpp"

namespace zkdr::detail::verify {

TEST_CASE("reciprocity fails if one direction is off by one part in 1e13") {
  const Settings settings = with_fault([](double value, Quantity, const Ray& ray) {
    return ray.z1 > 5 && ray.z2 == 0 ? value * slightly_more : value;
  });
  CHECK_THAT(witness_of(result_of("solver-reciprocity", settings)).note, mentions("reciprocity"));
}

TEST_CASE("every identity fails if each value is off in its own way", "[long]") {
  const Settings settings = with_fault([](double value, Quantity quantity, const Ray& ray) {
    const double angle = ray.z1 + 2 * ray.z2 + static_cast<int>(quantity) +
                         static_cast<int>(ray.phase1 == Phase::contracting);
    return value * (1 + 1e-13 * std::sin(angle));
  });
  const reports::Result result = result_of("solver-identities", settings);
  CHECK(result.verdict == reports::Verdict::refuted);
  CHECK(result.measures.size() == 8);
  for (const reports::Measure& measure : result.measures) {
    CAPTURE(measure.name);
    CHECK(measure.largest > measure.limit.value());
  }
}

}  // namespace zkdr::detail::verify
