#include "verify/audit/common_trait.hpp"

#include <fmt/core.h>

#include <array>
#include <string_view>

#include "reports/phrases.hpp"

namespace zkdr::detail::audit {
namespace {

using Inputs = const verify::Case&;

struct NamedTrait {
  std::string_view name;
  bool (*holds)(Inputs);
};

constexpr std::array<NamedTrait, 9> named_traits{{
    {"a negative lambda", [](Inputs at) { return at.omega_lambda < 0; }},
    {"a closed model", [](Inputs at) { return at.omega_m + at.omega_lambda + at.omega_r > 1; }},
    {"an open model", [](Inputs at) { return at.omega_m + at.omega_lambda + at.omega_r < 1; }},
    {"radiation", [](Inputs at) { return at.omega_r > 0; }},
    {"a w other than -1", [](Inputs at) { return at.w0 != -1 || at.wa != 0; }},
    {"an eta other than 1", [](Inputs at) { return at.eta != 1 || at.eta_slope != 0; }},
    {"a z1 other than 0", [](Inputs at) { return at.z1 != 0; }},
    {"z2 below z1", [](Inputs at) { return at.z2 < at.z1; }},
    {"z2 above 20", [](Inputs at) { return at.z2 > 20; }},
}};

struct Share {
  std::size_t with = 0;
  std::size_t all = 0;

  double fraction() const {
    return all == 0 ? 0 : static_cast<double>(with) / static_cast<double>(all);
  }
};

Share share_among(std::span<const Topic> topics, const NamedTrait& trait, bool failing) {
  Share share;
  for (const Topic& topic : topics) {
    for (const Trial& trial : topic.drawn) {
      if (trial.judged && trial.flaw.has_value() == failing) {
        share.with += trait.holds(trial.question.inputs) ? 1 : 0;
        ++share.all;
      }
    }
  }
  return share;
}

}  // namespace

std::string describe_common_trait(std::span<const Topic> topics) {
  // Among fewer cases, or by a smaller lead, one of the traits would stand out by chance.
  constexpr std::size_t fewest_cases = 10;
  double best_lead = 0.4;
  std::string sentence;
  for (const NamedTrait& trait : named_traits) {
    const Share failing = share_among(topics, trait, true);
    const Share passing = share_among(topics, trait, false);
    const double lead = failing.fraction() - passing.fraction();
    if (failing.all >= fewest_cases && passing.all >= fewest_cases && lead > best_lead) {
      best_lead = lead;
      sentence =
          fmt::format("Of the {} drawn cases that fail, {} have {}; of the {} that pass, {}.",
                      reports::grouped(failing.all), reports::grouped(failing.with), trait.name,
                      reports::grouped(passing.all),
                      passing.with == 0 ? "none" : reports::grouped(passing.with));
    }
  }
  return sentence;
}

}  // namespace zkdr::detail::audit
