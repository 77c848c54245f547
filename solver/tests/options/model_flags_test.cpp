#include "solver/options/model_flags.hpp"

#include <array>

#include "solver/options/arguments.hpp"
#include "solver/tests/support/catch.hpp"

using namespace zkdr::detail::options;

TEST_CASE("each flag reaches its parameter, and comes back as typed") {
  const ModelFlags flags{"0.25", "-.5", "1e-4", "-0.9", "+0.1", "70", "1 - z/4", {}, "0.5"};
  const zkdr::Parameters parameters = to_parameters(flags);
  CHECK(parameters.omega_m == 0.25);
  CHECK(parameters.omega_lambda == -0.5);
  CHECK(parameters.omega_r == 1e-4);
  CHECK(parameters.w0 == -0.9);
  CHECK(parameters.wa == 0.1);
  CHECK(parameters.H0 == 70.0);
  CHECK(parameters.eta(1) == 0.75);
  CHECK(parameters.eta_contracting.value_or(0.0).constant() == 0.5);
  CHECK(to_arguments(flags) == std::vector<std::string>{"--omega-m", "0.25", "--omega-lambda",
                                                        "-.5", "--omega-r", "1e-4", "--w0", "-0.9",
                                                        "--wa", "+0.1", "--eta", "1 - z/4",
                                                        "--eta-contracting", "0.5", "--H0", "70"});
}

TEST_CASE("without flags the model is flat, smooth and in natural units") {
  const zkdr::Parameters parameters = to_parameters({});
  CHECK(parameters.omega_m == 0.3);
  CHECK_FALSE(parameters.omega_lambda);
  CHECK_FALSE(parameters.H0);
  CHECK(parameters.eta.constant() == 1.0);
  CHECK(to_arguments({}).empty());
}

TEST_CASE("a bad flag is named") {
  CHECK_THROWS_WITH(to_parameters({.omega_m = "0,3"}), mentions("--omega-m: '0,3' is not"));
  CHECK_THROWS_WITH(to_parameters({.omega_m = "0,3"}), mentions("with a point"));
  CHECK_THROWS_WITH(to_parameters({.eta = "0,5"}), mentions("with a point"));
  CHECK_THROWS_WITH(to_parameters({.wa = "0.5-100"}), mentions("is not a number"));
  CHECK_THROWS_WITH(to_parameters({.H0 = "70km"}), mentions("--H0"));
  CHECK_THROWS_WITH(to_parameters({.omega_r = "1e-999"}), mentions("range of a double"));
  CHECK_THROWS_WITH(to_parameters({.eta_contracting = "1+"}), mentions("--eta-contracting"));
  CHECK_THROWS_WITH(to_parameters({.eta = "1", .eta_table = "file"}), mentions("not both"));
}

TEST_CASE("negative values are respelt so as not to look like flags") {
  const std::array argv{"zkdr", "-q", "-.5", "-1e-3", "-inf", "-", "--z1"};
  CHECK(arguments_for_parser(argv.size(), argv.data()) ==
        std::vector<std::string>{"--z1", "-", " -inf", "-1e-3", "-0.5", "-q"});
}

TEST_CASE("a value may be a fraction of whole numbers") {
  CHECK(parse_value("1/9", "z") == 1.0 / 9);
  CHECK(parse_value("-2/3", "w0") == -2.0 / 3);
  for (const char* text : {"1/0", "0.1/3", "1/2/3", "1/", "/2", "inf/1"}) {
    CHECK_THROWS_WITH(parse_value(text, "z"), mentions("is not a number"));
  }
}

TEST_CASE("an H0 that seems to be in another unit draws a warning") {
  const auto warning_for = [](const char* H0) {
    std::vector<std::string> warnings;
    to_parameters({.H0 = H0}, &warnings);
    return warnings.empty() ? "" : warnings[0];
  };
  CHECK_THAT(warning_for("0.7"), mentions("0.7 looks like h"));
  CHECK_THAT(warning_for("70000"), mentions("70000 looks like m/s/Mpc"));
  for (const char* meant : {"1", "70", "100", "299792.458"}) {
    CHECK(warning_for(meant).empty());
  }
}
