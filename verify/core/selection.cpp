// Which checks --only chooses.
#include "verify/core/selection.hpp"

#include <fnmatch.h>

#include <algorithm>
#include <cctype>
#include <iterator>

#include "solver/formula/suggestion.hpp"
#include "zkdr/error.hpp"

namespace zkdr::detail::verify {
namespace {

bool cites(const Check& check, const std::string& equation) {
  return std::ranges::count(check.equations, equation) > 0;
}

// The audit's ids have tiny_z where the suite's have tiny-z.
std::string with_hyphens(std::string text) {
  std::ranges::replace(text, '_', '-');
  return text;
}

bool fits_pattern(const std::string& only, const std::string& id) {
  return id.starts_with(only) || fnmatch(only.c_str(), id.c_str(), 0) == 0;
}

[[noreturn]] void reject_selection(const std::string& only, const std::vector<Check>& checks) {
  std::vector<std::string> ids;
  std::ranges::transform(checks, std::back_inserter(ids), &Check::id);
  std::string hint = formula::suggestion(only, ids);
  const auto holder =
      std::ranges::find_if(ids, [&](const auto& id) { return id.find(only) != std::string::npos; });
  if (hint.empty() && !only.empty() && holder != ids.end()) {
    hint = "; did you mean '" + *holder + "'?";
  }
  throw InvalidArgument("--only '" + only + "' matches no check" + (hint.empty() ? "." : hint) +
                        " --list shows them all.");
}

bool asks_for(const std::string& only, const std::string& id, const std::vector<Check>& checks) {
  if (only == id) {
    return true;
  }
  if (only.empty() || std::ranges::count(checks, only, &Check::id) > 0) {
    return false;
  }
  const auto check = std::ranges::find(checks, id, &Check::id);
  const auto is_about = [&](const std::string& equation) {
    return check != checks.end() && cites(*check, equation);
  };
  if (std::ranges::any_of(checks, [&](const Check& each) { return cites(each, only); })) {
    return is_about(only);
  }
  const std::string capitalised = static_cast<char>(std::toupper(only[0] & 0xff)) + only.substr(1);
  return fits_pattern(only, id) || fits_pattern(with_hyphens(only), with_hyphens(id)) ||
         is_about(capitalised);
}

}  // namespace

bool any_asks_for(const std::vector<std::string>& only, const std::string& id,
                  const std::vector<Check>& checks) {
  return only.empty() ||
         std::ranges::any_of(only, [&](const auto& each) { return asks_for(each, id, checks); });
}

std::vector<Check> select_checks(const std::vector<Check>& checks,
                                 const std::vector<std::string>& only) {
  for (const std::string& each : only) {
    if (std::ranges::none_of(
            checks, [&](const Check& check) { return asks_for(each, check.id, checks); })) {
      reject_selection(each, checks);
    }
  }
  std::vector<Check> selected;
  std::ranges::copy_if(checks, std::back_inserter(selected),
                       [&](const Check& check) { return any_asks_for(only, check.id, checks); });
  return selected;
}

}  // namespace zkdr::detail::verify
