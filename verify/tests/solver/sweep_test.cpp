#include "verify/tests/solver/faults.hpp"

namespace zkdr::detail::verify {

TEST_CASE("a sweep passes the solver, and fails one that is off by one part in 1e13") {
  const char* id = GENERATE("solver-regime-ordinary", "solver-regime-bounce-through");
  CAPTURE(id);
  CHECK(result_of(id).verdict == reports::Verdict::confirmed);
  CHECK(std::abs(witness_of(result_of(id, slightly_off())).relative_error.value() - 1e-13) < 2e-15);
}

TEST_CASE("a sweep names the one quantity that is off", "[long]") {
  for (const Quantity faulty : quantities()) {
    const Settings settings = with_fault([=](double value, Quantity quantity, const Ray&) {
      return quantity == faulty ? value * slightly_more : value;
    });
    CHECK(witness_of(result_of("solver-regime-close-pair", settings)).inputs.at(0).value ==
          name(faulty));
  }
}

TEST_CASE("a sweep fails a silent NaN and a needless error") {
  const auto silent = [](double value, Quantity, const Ray& ray) {
    return ray.z2 < 1e-9 ? std::nan("") : value;
  };
  const auto timid = [](double value, Quantity, const Ray& ray) {
    return ray.z2 < 1e-9 ? throw AccuracyError("too near") : value;
  };
  CHECK(witness_of(result_of("solver-regime-tiny-z", with_fault(silent))).claimed == "nan");
  CHECK_THAT(witness_of(result_of("solver-regime-tiny-z", with_fault(timid))).note,
             mentions("too near"));
}

TEST_CASE("the seed alone decides a sweep's points, and the effort their number") {
  const auto mean = [](const reports::Result& result) { return result.measures.at(0).mean; };
  const reports::Result usual = result_of("solver-regime-tiny-z");
  CHECK(mean(result_of("solver-regime-tiny-z")) == mean(usual));
  CHECK(mean(result_of("solver-regime-tiny-z", {.seed = 2})) != mean(usual));
  CHECK(result_of("solver-regime-tiny-z", {.effort = 2}).points > 1.8 * usual.points);
}

TEST_CASE("the replay of the worst cases fails a solver that is off at one of them") {
  const Settings settings = with_fault([](double value, Quantity, const Ray& ray) {
    return ray.z2 == 4000 ? value * slightly_more : value;
  });
  CHECK_THAT(witness_of(result_of("solver-worst-cases", settings)).truth,
             mentions("13907.57777166034"));
}

}  // namespace zkdr::detail::verify
