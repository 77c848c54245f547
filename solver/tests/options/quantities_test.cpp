#include "solver/options/quantities.hpp"

#include "solver/tests/support/catch.hpp"

using zkdr::detail::options::parse_quantities;

TEST_CASE("quantities are taken once each, in the order given") {
  using enum zkdr::Quantity;
  CHECK(parse_quantities({}, {}) == std::vector{angular});
  CHECK(parse_quantities({"age, scale", "age", "proper"}, {.H0 = "70"}) ==
        std::vector{age, scale, proper});
}

TEST_CASE("a quantity that cannot be had names the remedy") {
  CHECK_THROWS_WITH(parse_quantities({"angular,modulus"}, {}), mentions("give --H0"));
  CHECK_THROWS_WITH(parse_quantities({"scale"}, {}), mentions("give --H0"));
  CHECK_THROWS_WITH(parse_quantities({""}, {}), mentions("unknown quantity ''"));
  CHECK_THROWS_WITH(parse_quantities({"comoving"}, {}), mentions("'proper' along the line of"));
  CHECK_THROWS_WITH(parse_quantities({"lookback_time"}, {}), mentions("is 'light_travel'"));
  CHECK_THROWS_WITH(parse_quantities({"comoving_volume"}, {}), !mentions("line of sight"));
}
