#include <algorithm>
#include <numbers>

#include "solver/library/vector_targets.hpp"
#include "solver/tests/library/draws.hpp"
#include "solver/tests/support/catch.hpp"

using namespace zkdr;
using testing::ulps;

TEST_CASE("the angular size distance has two solutions, one at its maximum and none above") {
  // In Einstein-de Sitter, D = 2 (s^2 - s^3) with s = 1/sqrt(1+z): 8/27 at z = 5/4.
  const Cosmology model({.omega_m = 1});
  const std::vector<double> two = model.redshifts(Quantity::angular, 0.25);
  REQUIRE(two.size() == 2);
  CHECK(ulps(two[0], 5 - 2 * std::sqrt(5.0L)) <= 2);
  CHECK(ulps(two[1], 3) <= 2);
  CHECK(model.redshifts(Quantity::angular, 8.0 / 27 - 1e-14).size() == 2);
  const std::vector<double> top = model.redshifts(Quantity::angular, std::nextafter(8.0 / 27, 1.0));
  REQUIRE(top.size() == 1);
  CHECK(std::abs(top[0] - 1.25) < 1e-7);
  CHECK(model.redshifts(Quantity::angular, 0.3).empty());
  CHECK_THROWS_WITH(model.redshift(Quantity::angular, 0.3),
                    mentions("from 0 to 0.296296296296296"));
  CHECK_THROWS_WITH(model.redshift(Quantity::angular, 0.25, {}, 2), mentions("no branch 2"));
  CHECK(ulps(model.redshift(Quantity::angular, 2e-80, {}, 1), 1e80) <= 2);
  CHECK(ulps(model.redshift(Quantity::angular, 1e-200), 1e-200) <= 1);
  CHECK(ulps(model.redshift(Quantity::angular, 8, {.future = true}), -0.75) <= 1);
}

TEST_CASE("a signed quantity is sought in both directions") {
  const Cosmology model({.omega_m = 1});
  CHECK(ulps(model.redshift(Quantity::proper, -2), -0.75) <= 1);
  CHECK(ulps(model.redshift(Quantity::proper, 1), 3) <= 1);
  CHECK(model.redshifts(Quantity::proper, 0) == std::vector{0.0});
  CHECK(ulps(model.redshift(Quantity::age, 1 / 12.0), 3) <= 2);
  CHECK(ulps(model.redshift(Quantity::age, 18), -8 / 9.0L) <= 2);
  CHECK_THROWS_AS(model.redshift(Quantity::proper, 2.1), DomainError);
  CHECK_THROWS_AS(model.redshift(Quantity::proper, std::nan("")), InvalidArgument);
  CHECK_THROWS_AS(model.redshift(Quantity::time_delay, 1), InvalidArgument);
}

TEST_CASE("what touches zero today is found on both sides of it") {
  // In Einstein-de Sitter, dV/dz = 4 pi z^2 near today; and for z1 = 3, D_01 = 1/4 and D_10 = 1, so
  // that the time-delay distance is |z|.
  const Cosmology model({.omega_m = 1});
  const Search search{.z1 = 3, .future = true};
  for (const auto& [quantity, value] : {std::pair{Quantity::time_delay, 1e-20},
                                        {Quantity::volume_element, 4e-40 * std::numbers::pi}}) {
    CAPTURE(name(quantity));
    const std::vector<double> z = model.redshifts(quantity, value, search);
    REQUIRE(z.size() == 2);
    CHECK(ulps(z[0], 1e-20) <= 2);
    CHECK(ulps(z[1], -1e-20) <= 2);
    CHECK(model.redshifts(quantity, 0, search) == std::vector{0.0});
  }
}

TEST_CASE("an overdense beam has a conjugate point every half turn") {
  // D ~ sin(b ln x), with b = sqrt(24 eta - 25) / 4 = 5/4.
  const Cosmology model({.omega_m = 1, .eta = 50 / 24.0});
  const std::vector<double> zeros = model.redshifts(Quantity::luminosity, 0);
  REQUIRE(zeros.size() == 92);
  for (std::size_t n = 0; n < zeros.size(); ++n) {
    CHECK(std::abs(std::log1p(zeros[n]) - 0.8 * std::numbers::pi * n) < 1e-12);
  }
}

TEST_CASE("each redshift is among the solutions for its own value, and each solution has it") {
  testing::Draws draws(31);
  const Cosmology closed({.omega_m = 0.2, .omega_lambda = 1.5, .eta = 0.9, .H0 = 70});
  const Cosmology bouncing({.omega_m = 0.3, .omega_lambda = 2, .eta = 0.5, .H0 = 70});
  for (int i = 0; i < 8; ++i) {
    const bool bounce = i % 4 == 3;
    const Cosmology model = bounce ? bouncing : i % 4 == 2 ? closed : Cosmology(draws.tame_model());
    const Search search{.z1 = draws.uniform(0.1, 0.3),
                        .phase2 = i == 7 ? Phase::contracting : Phase::expanding,
                        .future = i == 1};
    for (const Quantity quantity : quantities()) {
      if (bounce && quantity == Quantity::age) {
        continue;
      }
      const double z =
          search.future ? draws.uniform(-0.3, 0.1) : draws.uniform(0.3, bounce ? 0.54 : 9);
      const auto at = [&](double z2) {
        return model.evaluate(quantity, {search.z1, z2, {}, search.phase2});
      };
      CAPTURE(i, name(quantity), z);
      const std::vector<double> solutions = model.redshifts(quantity, at(z), search);
      CHECK(std::count_if(solutions.begin(), solutions.end(),
                          [z](double found) { return std::abs(found - z) < 1e-10; }) == 1);
      for (const double found : solutions) {
        CHECK(std::abs(at(found) / at(z) - 1) < 1e-10);
      }
    }
  }
}

TEST_CASE("the search ends where eta does") {
  for (const Eta& eta : {Eta::table({0, 3}, {1, 0}), Eta([](double z) { return 1 - z / 3; })}) {
    const Cosmology model({.eta = eta});
    CHECK(ulps(model.redshift(Quantity::luminosity, model.luminosity(3)), 3) <= 4);
    CHECK_THROWS_WITH(model.redshift(Quantity::luminosity, 100), mentions("eta"));
  }
}

TEST_CASE("a batch of inverses agrees with single calls on every target") {
  testing::Draws draws(32);
  for (const Quantity quantity : {Quantity::luminosity, Quantity::modulus, Quantity::proper,
                                  Quantity::angular, Quantity::light_travel, Quantity::volume}) {
    const Cosmology model(draws.tame_model());
    const Search search{.z1 = quantity == Quantity::proper ? 0.25 : 0};
    std::vector<double> values = draws.redshifts(150);
    model.evaluate(quantity, values, values, search.z1);
    std::erase_if(values,
                  [&](double value) { return model.redshifts(quantity, value, search).empty(); });
    std::vector<double> singles = values;
    for (double& single : singles) {
      single = model.redshift(quantity, single, search);
    }
    for (const std::string& target : detail::vector_targets()) {
      const detail::ForcedVectorTarget forced(target);
      std::vector<double> z(values.size());
      model.redshift(quantity, values, z, search);
      double worst = 0;
      for (std::size_t i = 0; i < z.size(); ++i) {
        worst = std::max(worst, ulps(z[i], singles[i]));
      }
      CAPTURE(target, name(quantity));
      CHECK(worst <= 10);
    }
  }
}
