#include "verify/claims/plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "solver/formula/tree.hpp"
#include "verify/claims/witness.hpp"

namespace zkdr::detail::verify::claims {
namespace {

constexpr double gap = std::numeric_limits<double>::quiet_NaN();

// A curve ends early if it runs into integrals that do not converge.
constexpr long most_work = 20'000'000;

std::string axis_name(std::string name) {
  if (name == "omega_lambda") {
    return "lambda";
  }
  if (name.starts_with("omega")) {
    name.front() = 'O';
  }
  return name;
}

// Points of the domain on either side of `through`, and that point itself, in order.
std::vector<Point> line_through(const Domain& domain, const Point& through, Variable along,
                                int count) {
  const double centre = through[along];
  const double span = along == z2 ? centre - static_cast<double>(domain.values(through)[z1])
                                  : std::max(std::abs(centre), 1.0);
  const auto at = [&](double value) {
    Point point = through;
    point[along] = value;
    return point;
  };
  const auto end = [&](double outside) {
    double inside = centre;
    for (int halving = 0; halving < 30; ++halving) {
      const double middle = (inside + outside) / 2;
      (domain.seems_to_contain(at(middle)) ? inside : outside) = middle;
    }
    return inside;
  };
  const double low = end(centre - span);
  const double high = end(centre + (span < 2 ? 4 : 1.5) * span);
  std::vector<Point> line{through};
  for (int i = 0; i < count; ++i) {
    line.push_back(at(std::lerp(low, high, (i + 0.25) / (count - 0.5))));
  }
  std::ranges::sort(line);
  return line;
}

void add_values(reports::Plot& plot, Testbed& testbed, const formula::Expression& formula,
                const Trial& marked, Variable along) {
  const Domain& domain = testbed.domain();
  reports::Series truth{"true value"};
  reports::Series claimed{"formula", reports::Mark::dashed_line};
  long work = 0;
  const int count = marked.claimed.work > 1'000'000 ? 12 : 60;
  for (const Point& point : line_through(domain, marked.point, along, count)) {
    const bool inside = domain.allows(point);
    const multiprecision::Value value =
        work < most_work ? multiprecision::evaluate(formula, domain.named(point), 6, marked.truth)
                         : multiprecision::Value{};
    work += value.work;
    truth.x.push_back(point[along]);
    truth.y.push_back(inside ? testbed.solved(point).value_or(gap) : gap);
    const bool drawn = inside && value.status == multiprecision::Status::finite;
    claimed.y.push_back(drawn ? static_cast<double>(value.value) : gap);
  }
  claimed.x = truth.x;
  if (work < most_work && std::ranges::all_of(claimed.y, [](double y) { return std::isnan(y); })) {
    plot.caption += " The formula has no real, finite value anywhere on this line.";
    plot.series = {truth};
  } else {
    plot.series = {truth, claimed};
  }
  plot.title = "The formula against the truth";
  plot.y.label = fmt::format("{} ({})", name(testbed.quantity()), unit(testbed.quantity(), false));
  std::ranges::replace(plot.y.label, '_', ' ');
  plot.series.push_back({"witness",
                         reports::Mark::points,
                         {marked.point[along]},
                         {static_cast<double>(marked.truth)}});
}

void add_errors(reports::Plot& plot, Testbed& testbed, const formula::Expression& formula,
                const Trial& marked, Variable along) {
  const bool rough = marked.error > 1e-10;
  reports::Series errors{"formula"};
  const long limit = testbed.work() + most_work;
  for (const Point& point : line_through(testbed.domain(), marked.point, along, rough ? 80 : 24)) {
    double error = gap;
    if (testbed.work() < limit && testbed.domain().allows(point)) {
      error = rough ? testbed.rough_error(formula, point).value_or(gap)
                    : testbed.compare(formula, point, testbed.digits()).error;
    }
    errors.x.push_back(point[along]);
    errors.y.push_back(std::isfinite(error) ? error : gap);
  }
  const double tolerance = testbed.tolerance();
  plot.title = "The error of the formula";
  plot.y = {"relative error", !rough || marked.error > 20 * tolerance};
  plot.series = {errors,
                 {"tolerance",
                  reports::Mark::dashed_line,
                  {errors.x.front(), errors.x.back()},
                  {tolerance, tolerance}},
                 {testbed.approximate() ? "largest found" : "witness",
                  reports::Mark::points,
                  {marked.point[along]},
                  {marked.error}}};
}

}  // namespace

std::optional<reports::Plot> plot_through(Testbed& testbed, const formula::Expression& formula,
                                          const Trial& marked) {
  const Domain& domain = testbed.domain();
  if (domain.free().empty()) {
    return std::nullopt;
  }
  const Variable along = domain.is_free(z2) ? z2 : domain.free().front();
  reports::Plot plot{.title = "", .x = {axis_name(name_of(along))}};
  for (const reports::Input& input : inputs_at(domain, marked.point)) {
    const formula::Expression value = domain.restricted(formula::variable(input.name));
    if (!formula::free_variables(value).contains(name_of(along))) {
      plot.caption +=
          (plot.caption.empty() ? "For " : ", ") + axis_name(input.name) + " = " + input.value;
    }
  }
  plot.caption += '.';
  const bool visible = marked.outcome == Outcome::differs && marked.error > 0.02;
  (visible ? add_values : add_errors)(plot, testbed, formula, marked, along);
  return plot;
}

}  // namespace zkdr::detail::verify::claims
