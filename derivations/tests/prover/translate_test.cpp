// Random formulae: their normal form, signs and derivative, held against machine arithmetic.
#include "derivations/prover/translate.hpp"

#include <array>
#include <cmath>
#include <random>

#include "derivations/algebra/lock.hpp"
#include "derivations/prover/calculus.hpp"
#include "derivations/prover/order.hpp"
#include "derivations/prover/transcript.hpp"
#include "solver/formula/evaluate.hpp"
#include "solver/tests/support/catch.hpp"

namespace zkdr::detail::derivations::prover {
namespace {

class RandomFormulae {
 public:
  explicit RandomFormulae(unsigned seed) : engine_(seed) {}

  std::string pick(const std::vector<std::string>& choices) {
    return choices[engine_() % choices.size()];
  }

  std::string formula(int depth) {
    if (depth == 0) {
      return pick({"x", "x", "y", "1", "2", "(1/2)", "(-x)", "(x - 1)", "(x*y)", "(x^2)"});
    }
    const std::string inner = formula(depth - 1);
    if (engine_() % 2 == 0) {
      const std::string operation = pick({" + ", " - ", "*", "/"});
      return "(" + inner + operation + formula(static_cast<int>(engine_() % depth)) + ")";
    }
    return pick({"sqrt", "sqrt", "cbrt", "abs", "exp", "log", "sin", "cos", "tan", "asin", "acos",
                 "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"}) +
           "(" + inner + ")";
  }

 private:
  std::mt19937 engine_;
};

/// lowest <= x <= highest and x <= y.
struct Wedge {
  numeric lowest;
  numeric highest;
};

/// Corners, edges and inner points. Quarters are exact, so a pole or a zero is met head on.
std::vector<std::array<long double, 2>> grid_of(const Wedge& wedge) {
  std::vector<std::array<long double, 2>> points;
  for (numeric x = wedge.lowest; x <= wedge.highest; x += numeric(1, 4)) {
    for (const long double gap : {0.0L, 0.25L, 1.0L}) {
      points.push_back({x.to_double(), x.to_double() + gap});
    }
  }
  return points;
}

bool near(long double a, long double b) { return std::abs(a - b) <= 1e-5L * (1 + std::abs(b)); }

void check_value(Field& field, const ex& value, const formula::Compiled& given,
                 const Wedge& wedge) {
  const formula::Compiled normal = formula::compile(to_formula(field, value), {"x", "y"});
  const Signs signs = sign_of(field, value);
  for (const auto& point : grid_of(wedge)) {
    const long double expected = given(point);
    CAPTURE(point[0], point[1], expected, normal(point));
    REQUIRE(near(normal(point), expected));
    REQUIRE((signs.positive || expected < 1e-9L));
    REQUIRE((signs.negative || expected > -1e-9L));
    REQUIRE((signs.zero || expected != 0));
  }
}

void check_slope(Field& field, const ex& slope, const formula::Compiled& given,
                 const Wedge& wedge) {
  constexpr long double step = 0x1p-28L;
  const formula::Compiled normal = formula::compile(to_formula(field, slope), {"x", "y"});
  const long double x = (3 * wedge.lowest + 4 * wedge.highest).to_double() / 7;
  const long double y = x + 0.3L;
  const long double expected =
      (given(std::array{x + step, y}) - given(std::array{x - step, y})) / (2 * step);
  CAPTURE(x, expected, normal(std::array{x, y}));
  REQUIRE(near(normal(std::array{x, y}), expected));
}

TEST_CASE("whatever is accepted has the right value, sign and derivative", "[long]") {
  constexpr int trials = 1500;
  const auto lock = lock_algebra();
  RandomFormulae random(1997);
  int accepted = 0;
  for (int trial = 0; trial < trials; ++trial) {
    const std::string text = random.formula(1 + trial % 3);
    const numeric lowest(std::stoi(random.pick({"-8", "-4", "0", "1", "4"})), 4);
    const Wedge wedge{lowest, lowest + numeric(std::stoi(random.pick({"1", "3", "8"})), 4)};
    CAPTURE(text, wedge.lowest, wedge.highest);
    Field field;
    const ex x = field.add_variable("x", Role::parameter).symbol;
    const ex y = field.add_variable("y", Role::parameter).symbol;
    for (const ex& gap : {x - wedge.lowest, wedge.highest - x, y - x}) {
      assume(field, gap, non_negative);
    }
    const formula::Expression tree = formula::parse(text);
    const formula::Compiled given = formula::compile(tree, {"x", "y"});
    try {
      const ex value = translate(field, tree, {.values = {{"x", x}, {"y", y}}});
      check_value(field, value, given, wedge);
      check_slope(field, derivative(field, value, x), given, wedge);
      ++accepted;
    } catch (const Obstacle&) {
      // Declining is always sound.
    }
  }
  CHECK(accepted > trials / 3);
}

}  // namespace
}  // namespace zkdr::detail::derivations::prover
