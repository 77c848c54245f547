#include "solver/multiprecision/evaluate.hpp"

#include <array>
#include <atomic>
#include <string>

#include "solver/multiprecision/threads.hpp"
#include "solver/tests/support/catch.hpp"

using zkdr::detail::on_threads;
using zkdr::detail::Real;
using zkdr::detail::formula::parse;
using namespace zkdr::detail::multiprecision;

namespace {

Value value_of(const std::string& text, int digits = 50) {
  return evaluate(parse(text), {{"x", Real(0.75)}}, digits);
}

void check_digits(const std::string& text, const Real& expected, int digits = 50) {
  const Value found = value_of(text, digits);
  CAPTURE(text, found.value.str(digits), found.error.str(3));
  REQUIRE(found.status == Status::finite);
  const Real allowed = abs(expected) * pow(Real(10), -digits);
  CHECK((abs(found.value - expected) <= allowed));
  CHECK((found.error <= allowed));
}

}  // namespace

TEST_CASE("each function agrees with Boost's") {
  const Real x = 0.75;
  check_digits("sqrt(x) + 2*cbrt(-x) + 3*exp(x)", sqrt(x) - 2 * cbrt(x) + 3 * exp(x), 200);
  check_digits("log(x) + 2*log10(x) + x^0.1", log(x) + 2 * log10(x) + pow(x, Real(1) / 10), 200);
  check_digits("sin(x) + 2*cos(x) + 3*tan(x)", sin(x) + 2 * cos(x) + 3 * tan(x));
  check_digits("sinh(x) + 2*cosh(x) + 3*tanh(x)", sinh(x) + 2 * cosh(x) + 3 * tanh(x));
  check_digits("asin(x) + 2*acos(x) + 3*atan(x)", asin(x) + 2 * acos(x) + 3 * atan(x));
  check_digits("asinh(x) + 2*acosh(5/3) + 3*atanh(x)", log(Real(2 * 9 * 7)) + log(Real(7)) / 2);
  check_digits("abs(-x) + 2*sign(-x) + 4*min(x, 1) + 8*max(x, 1)", 9.75);
  check_digits("(-2)^(3*(1/3)) + 0^0 + 0^x", -1);
}

TEST_CASE("cancellation costs no digits") {
  check_digits("((1 + 1e-300) - 1)*1e300", 1);
  check_digits("1e-300/(sqrt(1 + 1e-300) - 1)", 2);
  check_digits("(1e-100 - sin(1e-100))*6e300", 1);
  check_digits("sign(0.1 + 1e-200 - 0.1)", 1);
  const Value zero = value_of("0.1 + 0.2 - 0.3");
  CHECK(zero.status == Status::finite);
  CHECK((abs(zero.value) + zero.error < 1e-300));
}

TEST_CASE("rounding does not push an argument out of a function's domain") {
  const std::string n = GENERATE(as<std::string>(), "3", "7", "11", "13", "49");
  const std::string one = "(sqrt(" + n + ")^2/" + n + ")";
  check_digits("1 + acosh(" + one + ") + acos(" + one + ") + sqrt(1 - " + one + ")", 1);
  check_digits("1 + (" + one + " - 1)^1.5", 1);
}

TEST_CASE("what is not real or not finite is reported") {
  for (const char* text : {"sqrt(-x)", "asin(1 + 1e-60)", "(-8)^(1/3)", "log(-0.1)", "acosh(x)",
                           "hyp2f1(0.5, 0.5, 2, 1.5)", "integral(sqrt(t), t, -1, 1)"}) {
    CAPTURE(text);
    CHECK(value_of(text).status == Status::not_real);
  }
  for (const char* text : {"1/(x - 0.75)", "0/0", "1/(0.1 + 0.2 - 0.3)", "log(0)", "tan(pi/2)",
                           "atanh(3*(1/3))", "0^-1", "hyp2f1(1, 1, -2, x)", "hyp2f1(1, 1, 2, 1)"}) {
    CAPTURE(text);
    CHECK(value_of(text).status == Status::not_finite);
  }
  for (const char* text : {"exp(exp(exp(9*x)))", "sin(exp(1e5*x))", "integral(1/t, t, 0, 1)"}) {
    CAPTURE(text);
    CHECK(value_of(text).status == Status::unresolved);
  }
}

TEST_CASE("integrals with end singularities, kinks, peaks and long ranges") {
  const Real pi = acos(Real(-1));
  check_digits("integral(4/(1 + t^2), t, 0, 1)", pi, 100);
  check_digits("integral(1/sqrt(1 - t^2), t, 1, -1)", -pi);
  check_digits("integral(log(x), x, 0, 1) + x", -0.25);
  check_digits("integral(abs(t - 1/3), t, 0, 1)", Real(5) / 18);
  check_digits("integral(sign(t - 0.1), t, 0, 1)", Real(8) / 10);
  check_digits("integral(1e-3/(t^2 + 1e-6), t, -1, 2)", atan(Real(1000)) + atan(Real(2000)));
  check_digits("integral((1 + t)^-1.5, t, 0, 1e8 - 1)", 2 - Real(2) / 10000);
  check_digits("integral(t, t, 0, 1 + 1e-30) - integral(t, t, 0, 1)",
               Real("1.0000000000000000000000000000005e-30"));
  check_digits("integral(integral(s*t, s, 0, t), t, 0, 2)", 2, 10);
}

TEST_CASE("hyp2f1 agrees with mpmath 1.3 on its whole real range") {
  const auto [text, expected] = GENERATE(Catch::Generators::table<const char*, const char*>({
      {"hyp2f1(1/3, 1/2, 4/3, -1e12)",
       "0.00027843642106509099509214667289522366225747250065680414"},
      {"hyp2f1(1/3, 1/2, 4/3, 0.999999)",
       "1.40151590568276365728333594567495386147552435392085336"},
      {"hyp2f1(1/2, 1/2, 1, 0.99)", "2.3527158167797426011038932944828589875466738721597947833"},
      {"hyp2f1(2, 3, 4.5, -7)", "0.041514082383326073111605045019440930281982165600721075293"},
      {"hyp2f1(1.25, -0.75, 0.5, 0.3)", "0.39934702226944517663061600665610729136858804887229862"},
      {"hyp2f1(1/3, 1/2, 4/3, 1)", "1.4021821053254542611750190790502941354630222054239860962"},
      {"hyp2f1(-3, 2.5, 1.5, 40)", "-180999"},
      {"hyp2f1(60, -45.5, 2.25, 0.9)", "602.19719777177545110440489827272375479118886284411192576"},
      {"hyp2f1(1.5, 1.5, -2.5, -0.75)", "1.386300014622431759159482892416777712439746919134722989"},
  }));
  check_digits(text, Real(expected));
}

TEST_CASE("hyp2f1 takes its elementary values") {
  const std::string t =
      GENERATE(as<std::string>(), "-1e9", "-3", "-0.6", "1e-9", "0.6", "0.999", "(1 - 1e-20)");
  check_digits("hyp2f1(1, 1, 2, " + t + ")*" + t + "/log(1 - " + t + ")", -1);
  check_digits("hyp2f1(-2.5, 0.3, 0.3, " + t + ")/(1 - " + t + ")^2.5", 1);
}

TEST_CASE("threads keep their own precision") {
  const auto run = [](int digits) { return value_of("integral(exp(t), t, 0, x)", digits).value; };
  std::array<Real, 2> values;
  std::atomic<std::size_t> started = 0;
  on_threads(2, [&] {
    const std::size_t mine = started++;
    values.at(mine) = run(mine == 0 ? 120 : 10);
  });
  CHECK((abs(values[0] - expm1(Real(0.75))) < 1e-120));
  CHECK((values[1] == run(10)));
}
