#include "zkdr/quantity.hpp"

#include <array>
#include <cstddef>
#include <string>

#include "zkdr/error.hpp"

namespace zkdr {
namespace {

struct Description {
  std::string_view name;
  std::string_view unit;
  std::string_view natural_unit;
};

constexpr std::array<Description, 13> descriptions{{
    {"angular", "Mpc", "c/H0"},
    {"proper_motion", "Mpc", "c/H0"},
    {"luminosity", "Mpc", "c/H0"},
    {"parallax", "Mpc", "c/H0"},
    {"proper", "Mpc", "c/H0"},
    {"transverse", "Mpc", "c/H0"},
    {"light_travel", "Gyr", "1/H0"},
    {"age", "Gyr", "1/H0"},
    {"modulus", "mag", "mag"},
    {"scale", "kpc", "kpc"},
    {"volume", "Mpc^3", "(c/H0)^3"},
    {"volume_element", "Mpc^3", "(c/H0)^3"},
    {"time_delay", "Mpc", "c/H0"},
}};

constexpr auto all_quantities = [] {
  std::array<Quantity, descriptions.size()> all{};
  for (std::size_t i = 0; i < all.size(); ++i) {
    all[i] = static_cast<Quantity>(i);
  }
  return all;
}();

const Description& describe(Quantity quantity) {
  const auto index = static_cast<std::size_t>(quantity);
  if (index >= descriptions.size()) {
    throw InvalidArgument("there is no quantity number " +
                          std::to_string(static_cast<int>(quantity)));
  }
  return descriptions[index];
}

// Our names are the paper's, and two differ from what most other codes say.
std::string our_name_for(std::string_view text) {
  const auto has = [text](std::string_view word) { return text.find(word) != text.npos; };
  if (has("comoving") && !has("volume")) {
    return ". The comoving distance is 'proper' along the line of sight, and 'transverse' across "
           "it";
  }
  return has("lookback") ? ". The lookback time is 'light_travel'" : "";
}

}  // namespace

std::span<const Quantity> quantities() { return all_quantities; }

std::string_view name(Quantity quantity) { return describe(quantity).name; }

std::string_view name(Phase phase) {
  return phase == Phase::expanding ? "expanding" : "contracting";
}

Quantity parse_quantity(std::string_view text) {
  std::string names;
  for (const Quantity quantity : all_quantities) {
    if (name(quantity) == text) {
      return quantity;
    }
    names.append(names.empty() ? "" : ", ").append(name(quantity));
  }
  throw InvalidArgument("unknown quantity '" + std::string(text) + "'; choose from " + names +
                        our_name_for(text));
}

Phase parse_phase(std::string_view text) {
  for (const Phase phase : {Phase::expanding, Phase::contracting}) {
    if (name(phase) == text) {
      return phase;
    }
  }
  throw InvalidArgument("unknown phase '" + std::string(text) +
                        "'; choose from expanding, contracting");
}

std::string_view unit(Quantity quantity, bool with_H0) {
  return with_H0 ? describe(quantity).unit : describe(quantity).natural_unit;
}

}  // namespace zkdr
