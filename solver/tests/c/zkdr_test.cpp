#include "zkdr/zkdr.h"

#include <array>
#include <cmath>
#include <future>
#include <latch>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "solver/tests/library/draws.hpp"
#include "solver/tests/support/catch.hpp"

using zkdr::testing::ulps;

namespace {

using Handle = std::unique_ptr<zkdr_cosmology, decltype(&zkdr_destroy)>;

Handle create(const zkdr_parameters& parameters) {
  zkdr_cosmology* cosmology = nullptr;
  REQUIRE(zkdr_create(&parameters, &cosmology) == ZKDR_OK);
  return {cosmology, zkdr_destroy};
}

zkdr_parameters with_densities(double omega_m, double omega_lambda) {
  zkdr_parameters parameters = zkdr_default_parameters();
  parameters.omega_m = omega_m;
  parameters.omega_lambda = omega_lambda;
  return parameters;
}

double value_of(const Handle& cosmology, zkdr_quantity quantity, const zkdr_ray& ray) {
  double result = 0;
  REQUIRE(zkdr_evaluate(cosmology.get(), quantity, &ray, &result) == ZKDR_OK);
  return result;
}

// The message, if the call failed in the expected way.
std::string failure(zkdr_status status, zkdr_status expected = ZKDR_INVALID_ARGUMENT) {
  return status == expected ? zkdr_message() : "status " + std::to_string(status);
}

double step_at(double z, void* where) { return z < *static_cast<double*>(where) ? 0 : 1; }

}  // namespace

TEST_CASE("each constant names the quantity that it does in C++") {
  const std::vector<std::pair<zkdr_quantity, std::string>> names{
      {ZKDR_ANGULAR, "angular"},
      {ZKDR_PROPER_MOTION, "proper_motion"},
      {ZKDR_LUMINOSITY, "luminosity"},
      {ZKDR_PARALLAX, "parallax"},
      {ZKDR_PROPER, "proper"},
      {ZKDR_TRANSVERSE, "transverse"},
      {ZKDR_LIGHT_TRAVEL, "light_travel"},
      {ZKDR_AGE, "age"},
      {ZKDR_MODULUS, "modulus"},
      {ZKDR_SCALE, "scale"},
      {ZKDR_VOLUME, "volume"},
      {ZKDR_VOLUME_ELEMENT, "volume_element"},
      {ZKDR_TIME_DELAY, "time_delay"}};
  REQUIRE(names.size() == zkdr::quantities().size());

  zkdr_parameters parameters = with_densities(0.4, 0.5);
  parameters.omega_r = 1e-3;
  parameters.w0 = -0.9;
  parameters.wa = 0.1;
  parameters.eta.value = 0.6;
  parameters.H0 = 70;
  const Handle cosmology = create(parameters);
  const zkdr::Cosmology same({0.4, 0.5, 1e-3, -0.9, 0.1, 0.6, {}, 70});
  for (const auto& [constant, name] : names) {
    const zkdr::Quantity quantity = zkdr::parse_quantity(name);
    CHECK(zkdr_name(constant) == name);
    CHECK(zkdr_unit(constant, true) == zkdr::unit(quantity, true));
    CHECK(zkdr_unit(constant, false) == zkdr::unit(quantity, false));
    CHECK(value_of(cosmology, constant, {0.5, 2, 0, 0}) == same.evaluate(quantity, {0.5, 2}));
  }
  CHECK(zkdr_name(-1) == nullptr);
  CHECK(zkdr_unit(static_cast<int>(names.size()), true) == nullptr);
  CHECK(zkdr_version() == zkdr::version());
}

TEST_CASE("the default parameters give a flat model") {
  zkdr_model model{};
  REQUIRE(zkdr_get_model(create(zkdr_default_parameters()).get(), &model) == ZKDR_OK);
  CHECK(model.k == 0);
  CHECK(model.origin == ZKDR_BIG_BANG);
  CHECK(ulps(model.q0, -0.55L) <= 2);
  CHECK(ulps(model.age, 2 / (3 * std::sqrt(0.7L)) * std::asinh(std::sqrt(7 / 3.0L))) <= 16);
}

TEST_CASE("a bounce has two phases, each with its own eta") {
  zkdr_parameters parameters = with_densities(0.1, 2);
  parameters.eta_contracting.value = 0.25;
  const Handle cosmology = create(parameters);
  const zkdr::Cosmology same({.omega_m = 0.1, .omega_lambda = 2, .eta_contracting = 0.25});
  const zkdr::BounceDistances expected = same.bounce_distances(0.3, 0.1);

  zkdr_bounce found{};
  REQUIRE(zkdr_bounce_distances(cosmology.get(), 0.3, 0.1, &found) == ZKDR_OK);
  CHECK(std::array{found.d12, found.d14, found.d34, found.d32} ==
        std::array{expected.d12, expected.d14, expected.d34, expected.d32});
  CHECK(value_of(cosmology, ZKDR_ANGULAR, {0.1, 0.3, 0, ZKDR_CONTRACTING}) == expected.d14);

  double z = 0.3;
  const zkdr_batch batch{ZKDR_CONTRACTING, ZKDR_EXPANDING, 1};
  REQUIRE(zkdr_evaluate_batch(cosmology.get(), ZKDR_ANGULAR, 1, &z, &z, 0.1, &batch) == ZKDR_OK);
  CHECK(z == expected.d32);

  zkdr_model model{};
  REQUIRE(zkdr_get_model(cosmology.get(), &model) == ZKDR_OK);
  CHECK(model.origin == ZKDR_BOUNCE);
  CHECK(model.age == ZKDR_UNSET);
  CHECK(model.z_max == same.model().z_max);
}

TEST_CASE("eta as a function and as a table") {
  // With omega_m = 1, an empty beam to z = 3 has D = 2/5 (1 - 4^(-5/2)).
  double where = 5;
  zkdr_parameters parameters = with_densities(1, 0);
  parameters.eta = {1, step_at, &where, &where, 1, nullptr, nullptr, 0};
  const Handle function = create(parameters);
  CHECK(ulps(value_of(function, ZKDR_ANGULAR, {0, 3, 0, 0}), 31 / 80.0L) <= 16);

  std::array z{0.0, 5.0, 5.0, 9.0};
  const std::array eta{0.0, 0.0, 1.0, 1.0};
  parameters.eta = {1, nullptr, nullptr, nullptr, 0, z.data(), eta.data(), z.size()};
  const Handle table = create(parameters);
  z.fill(0);
  const zkdr_ray across{0, 8, 0, 0};
  CHECK(ulps(value_of(table, ZKDR_ANGULAR, across), value_of(function, ZKDR_ANGULAR, across)) <=
        32);
}

TEST_CASE("batches and inverses in the Einstein-de Sitter model") {
  const Handle handle = create(with_densities(1, 0));
  const zkdr_cosmology* cosmology = handle.get();
  const std::array z2{3.0, 8.0};
  const std::array z1{0.0, 3.0};
  std::array<double, 2> d{};
  REQUIRE(zkdr_evaluate_pairs(cosmology, ZKDR_PROPER, 2, z2.data(), d.data(), z1.data(), nullptr) ==
          ZKDR_OK);
  CHECK(ulps(d[0], 1) <= 16);
  CHECK(ulps(d[1], 1 / 3.0L) <= 16);

  REQUIRE(zkdr_redshift_batch(cosmology, ZKDR_PROPER, 2, d.data(), d.data(), nullptr, 0) ==
          ZKDR_OK);
  CHECK(ulps(d[0], 3) <= 64);
  CHECK(ulps(d[1], 0.44L) <= 64);

  // D = 1/4 where 1/sqrt(1+z) is 1/2 or (1 + sqrt(5))/4.
  std::size_t count = 0;
  d = {-7, -7};
  REQUIRE(zkdr_redshifts(cosmology, ZKDR_ANGULAR, 0.25, nullptr, 1, d.data(), &count) == ZKDR_OK);
  CHECK(count == 2);
  CHECK(ulps(d[0], 5 - 2 * std::sqrt(5.0L)) <= 64);
  CHECK(d[1] == -7);
  REQUIRE(zkdr_redshift(cosmology, ZKDR_ANGULAR, 0.25, nullptr, 1, d.data()) == ZKDR_OK);
  CHECK(ulps(d[0], 3) <= 64);

  const zkdr_search later{3, ZKDR_EXPANDING, ZKDR_EXPANDING, true, 0};
  REQUIRE(zkdr_redshift(cosmology, ZKDR_TRANSVERSE, 1 / 3.0, &later, 0, d.data()) == ZKDR_OK);
  CHECK(ulps(d[0], 1.25L) <= 64);

  CHECK(zkdr_redshifts(cosmology, ZKDR_ANGULAR, 1, nullptr, 0, nullptr, &count) == ZKDR_OK);
  CHECK(count == 0);
  CHECK(zkdr_evaluate_batch(cosmology, ZKDR_ANGULAR, 0, nullptr, nullptr, 0, nullptr) == ZKDR_OK);
}

TEST_CASE("bad parameters give a status, a message and no cosmology") {
  const Handle other = create(zkdr_default_parameters());
  const auto refusal = [&other](const zkdr_parameters* parameters) {
    zkdr_cosmology* cosmology = other.get();
    const zkdr_status status = zkdr_create(parameters, &cosmology);
    CHECK(cosmology == nullptr);
    return failure(status);
  };
  CHECK_THAT(refusal(nullptr), mentions("parameters is a null pointer"));
  zkdr_parameters parameters = with_densities(0.3, std::numeric_limits<double>::quiet_NaN());
  CHECK_THAT(refusal(&parameters), mentions("omega_lambda = nan"));
  parameters = {};
  CHECK_THAT(refusal(&parameters), mentions("H0 = 0"));
  parameters = zkdr_default_parameters();
  parameters.eta.table_size = 2;
  CHECK_THAT(refusal(&parameters), mentions("is a null pointer"));
  parameters.eta.function = step_at;
  CHECK_THAT(refusal(&parameters), mentions("not both"));
  zkdr_destroy(nullptr);
}

TEST_CASE("a bad request gives a status, a message and NaN") {
  zkdr_parameters parameters = with_densities(0.1, 2);
  parameters.eta_contracting.function = [](double /*z*/, void* /*data*/) -> double { throw 1; };
  const Handle cosmology = create(parameters);
  const auto refusal = [](const zkdr_cosmology* model, zkdr_quantity quantity, zkdr_ray ray,
                          zkdr_status expected = ZKDR_INVALID_ARGUMENT) {
    double result = 0;
    const zkdr_status status = zkdr_evaluate(model, quantity, &ray, &result);
    CHECK(std::isnan(result));
    return failure(status, expected);
  };
  CHECK_THAT(refusal(cosmology.get(), ZKDR_ANGULAR, {0, -2, 0, 0}), mentions("z2 = -2"));
  CHECK_THAT(refusal(cosmology.get(), ZKDR_ANGULAR, {0, 9, 0, 0}, ZKDR_DOMAIN_ERROR),
             mentions("z2 = 9"));
  CHECK_THAT(refusal(cosmology.get(), ZKDR_ANGULAR, {0, 0, 0, 1}, ZKDR_SYSTEM_ERROR),
             mentions("threw"));
  CHECK_THAT(refusal(cosmology.get(), 99, {}), mentions("quantity number 99"));
  CHECK_THAT(refusal(cosmology.get(), ZKDR_ANGULAR, {0, 0, 2, 0}), mentions("phase number 2"));
  CHECK_THAT(refusal(nullptr, ZKDR_ANGULAR, {}), mentions("no cosmology"));
  const zkdr_ray ray{};
  CHECK_THAT(failure(zkdr_evaluate(cosmology.get(), ZKDR_ANGULAR, &ray, nullptr)),
             mentions("result is a null pointer"));
}

TEST_CASE("threads share a cosmology, and each has its own message") {
  double where = 1;
  zkdr_parameters parameters = zkdr_default_parameters();
  parameters.eta = {1, step_at, &where, &where, 1, nullptr, nullptr, 0};
  const Handle cosmology = create(parameters);
  std::latch all_failed(3);
  const auto work = [&](double bad) {
    std::vector<double> z = zkdr::testing::Draws(1).redshifts(40);
    z.back() = 2;
    const zkdr_batch batch{ZKDR_EXPANDING, ZKDR_EXPANDING, 2};
    const zkdr_ray ray{0, bad, 0, 0};
    zkdr_evaluate(cosmology.get(), ZKDR_ANGULAR, &ray, &bad);
    zkdr_evaluate_batch(cosmology.get(), ZKDR_ANGULAR, z.size(), z.data(), z.data(), 0, &batch);
    zkdr_redshift(cosmology.get(), ZKDR_ANGULAR, z.back(), nullptr, 0, &z.front());
    all_failed.arrive_and_wait();
    return std::tuple(std::string(zkdr_message()), z.front(), z.back());
  };
  std::array others{std::async(std::launch::async, work, -2),
                    std::async(std::launch::async, work, -3)};
  const auto [message, z, distance] = work(-4);
  CHECK_THAT(message, mentions("z2 = -4"));
  CHECK(ulps(distance, value_of(cosmology, ZKDR_ANGULAR, {0, 2, 0, 0})) <= 32);
  for (std::size_t i = 0; i < others.size(); ++i) {
    const auto other = others[i].get();
    CHECK_THAT(std::get<0>(other), mentions("z2 = -" + std::to_string(i + 2)));
    CHECK(std::get<1>(other) == z);
    CHECK(std::get<2>(other) == distance);
  }
}
