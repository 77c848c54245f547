// The model flags that both commands take.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "solver/formula/expression.hpp"
#include "zkdr/cosmology.hpp"

namespace zkdr::detail::options {

/// Each flag as typed, so that messages and reproducing commands can quote it.
struct ModelFlags {
  std::optional<std::string> omega_m{}, omega_lambda{}, omega_r{}, w0{}, wa{}, H0{};
  std::optional<std::string> eta{}, eta_table{}, eta_contracting{};
};

struct EtaRows {
  std::vector<double> z;
  std::vector<double> eta;
  /// The guesses made in reading them.
  std::vector<std::string> warnings{};
};

using EtaSource = std::variant<double, formula::Expression, EtaRows>;

/// From --eta or --eta-table.
EtaSource eta_source(const ModelFlags& flags);
std::optional<EtaSource> eta_contracting_source(const ModelFlags& flags);

/// The double nearest to a number or a fraction such as 1/9. Throws InvalidArgument, naming `what`
/// and the text.
double parse_value(const std::string& text, const std::string& what);

/// A warning if --H0 is valid but seems to be in another unit.
std::vector<std::string> doubts_about_H0(const ModelFlags& flags);

/// Adds to `warnings`, if given, what the user should hear of the flags and the table of eta.
Parameters to_parameters(const ModelFlags& flags, std::vector<std::string>* warnings = nullptr);

/// The flags that were given, as arguments of a command.
std::vector<std::string> to_arguments(const ModelFlags& flags);

/// Declares the flags on a CLI::App. A template, to keep CLI11 out of this header.
template <typename App>
void add_model_flags(App& app, ModelFlags& flags) {
  const auto add = [&app](const char* flag, std::optional<std::string>& value, const char* type,
                          const char* help) {
    app.add_option(flag, value, help)->type_name(type)->group("Model");
  };
  add("--omega-m", flags.omega_m, "NUMBER", "Matter density (0.3)");
  add("--omega-lambda", flags.omega_lambda, "NUMBER", "Dark energy density (what makes it flat)");
  add("--omega-r", flags.omega_r, "NUMBER", "Radiation density (0)");
  add("--w0", flags.w0, "NUMBER", "Dark energy equation of state today (-1)");
  add("--wa", flags.wa, "NUMBER", "Its evolution: w = w0 + wa z/(1+z) (0)");
  add("--eta", flags.eta, "NUMBER|FORMULA", "Smooth fraction of the matter; a formula in z (1)");
  add("--eta-table", flags.eta_table, "FILE", "Columns z and eta, linear between rows");
  add("--eta-contracting", flags.eta_contracting, "NUMBER|FORMULA",
      "eta in the contracting phase (as in the expanding one)");
  add("--H0", flags.H0, "NUMBER", "In km/s/Mpc; without it, units are c/H0 and 1/H0");
}

}  // namespace zkdr::detail::options
