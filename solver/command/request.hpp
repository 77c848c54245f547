// The command line as typed, and what several subcommands make of it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/options/model_flags.hpp"

namespace zkdr::detail::command {

/// A subcommand reads the flags that it has.
struct Request {
  options::ModelFlags model{};
  std::optional<std::string> format{};
  std::vector<std::string> quantities{};

  std::vector<std::string> values{};
  std::optional<std::string> z1{};
  std::string phase1 = "expanding";
  std::string phase2 = "expanding";
  bool future = false;

  std::string table{};
  std::optional<std::string> z1_column{}, z2_column{}, output{};
  bool strict = false;
};

/// Warns of flags that are valid, but probably not what was meant.
Cosmology chosen_cosmology(const Request& request);

std::vector<Quantity> chosen_quantities(const Request& request);

double chosen_z1(const Request& request);

bool has_contracting_phase(const Model& model);

}  // namespace zkdr::detail::command
