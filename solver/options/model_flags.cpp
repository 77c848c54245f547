#include "solver/options/model_flags.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <string_view>

#include "solver/formula/eta_formula.hpp"
#include "solver/options/eta_table.hpp"
#include "solver/table/number.hpp"

namespace zkdr::detail::options {
namespace {

std::string_view without_spaces_around(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

// Fortran's exponent without a letter is for files: typed, "0.5-100" would be a difference.
std::optional<double> typed_number(std::string_view text) {
  text = without_spaces_around(text);
  const std::size_t sign = text.find_last_of("+-");
  const bool sum = sign != std::string_view::npos && sign > 0 && text[sign - 1] <= '9';
  return sum ? std::nullopt : table::parse_number(text);
}

// Of whole numbers below 2^53, so that the one division gives the nearest double.
std::optional<double> typed_fraction(std::string_view text) {
  const std::size_t bar = text.find('/');
  if (bar == std::string_view::npos) {
    return std::nullopt;
  }
  const auto above = typed_number(text.substr(0, bar));
  const auto below = typed_number(text.substr(bar + 1));
  const auto is_whole = [](double x) { return std::abs(x) < 0x1p53 && x == std::trunc(x); };
  if (!above || !below || !is_whole(*above) || !is_whole(*below) || *below <= 0) {
    return std::nullopt;
  }
  return *above / *below;
}

bool has_decimal_comma(const std::string& text) {
  return text.find(',') != std::string::npos && table::parse_number(text, ',');
}

EtaSource number_or_formula(const std::string& text, const std::string& flag) {
  if (typed_number(text) || has_decimal_comma(text)) {
    return parse_value(text, flag);
  }
  try {
    return formula::parse_eta(text);
  } catch (const InvalidArgument& error) {
    throw InvalidArgument(flag + ": " + error.what());
  }
}

Eta eta_of(const EtaSource& source) {
  if (const auto* expression = std::get_if<formula::Expression>(&source)) {
    return formula::to_eta(*expression);
  }
  if (const auto* rows = std::get_if<EtaRows>(&source)) {
    return Eta::table(rows->z, rows->eta);
  }
  return std::get<double>(source);
}

std::optional<double> value_of(const std::optional<std::string>& text, const std::string& flag) {
  return text ? std::optional(parse_value(*text, flag)) : std::nullopt;
}

}  // namespace

EtaSource eta_source(const ModelFlags& flags) {
  if (flags.eta && flags.eta_table) {
    throw InvalidArgument("give either --eta or --eta-table, not both");
  }
  if (flags.eta_table) {
    return read_eta_table(table::Reader(*flags.eta_table, 2));
  }
  return flags.eta ? number_or_formula(*flags.eta, "--eta") : EtaSource(1.0);
}

std::optional<EtaSource> eta_contracting_source(const ModelFlags& flags) {
  if (!flags.eta_contracting) {
    return std::nullopt;
  }
  return number_or_formula(*flags.eta_contracting, "--eta-contracting");
}

double parse_value(const std::string& text, const std::string& what) {
  if (const auto fraction = typed_fraction(text)) {
    return *fraction;
  }
  const auto number = typed_number(text);
  if (!number) {
    throw InvalidArgument(what + ": '" + text + "' is not a number" +
                          (has_decimal_comma(text) ? "; write decimals with a point" : ""));
  }
  const auto printed = table::parse_printed(without_spaces_around(text));
  if (printed && printed->digits > 0 && (*number == 0 || std::isinf(*number))) {
    throw InvalidArgument(what + ": " + text +
                          " is outside the range of a double, 5e-324 to 1e308");
  }
  return *number;
}

std::vector<std::string> doubts_about_H0(const ModelFlags& flags) {
  const double H0 = value_of(flags.H0, "--H0").value_or(0);
  const std::string opening = "--H0 is in km/s/Mpc, but " + flags.H0.value_or("") + " looks like ";
  if (H0 > 0.4 && H0 < 1) {
    return {opening + "h = H0/100"};
  }
  if (H0 > 4e4 && H0 < 1e5) {
    return {opening + "m/s/Mpc"};
  }
  return {};
}

Parameters to_parameters(const ModelFlags& flags, std::vector<std::string>* warnings) {
  Parameters parameters;
  parameters.omega_m = value_of(flags.omega_m, "--omega-m").value_or(parameters.omega_m);
  parameters.omega_lambda = value_of(flags.omega_lambda, "--omega-lambda");
  parameters.omega_r = value_of(flags.omega_r, "--omega-r").value_or(parameters.omega_r);
  parameters.w0 = value_of(flags.w0, "--w0").value_or(parameters.w0);
  parameters.wa = value_of(flags.wa, "--wa").value_or(parameters.wa);
  parameters.H0 = value_of(flags.H0, "--H0");
  const EtaSource eta = eta_source(flags);
  parameters.eta = eta_of(eta);
  if (const auto contracting = eta_contracting_source(flags)) {
    parameters.eta_contracting = eta_of(*contracting);
  }
  if (const auto* rows = std::get_if<EtaRows>(&eta); rows && warnings) {
    warnings->insert(warnings->end(), rows->warnings.begin(), rows->warnings.end());
  }
  if (warnings) {
    std::ranges::copy(doubts_about_H0(flags), std::back_inserter(*warnings));
  }
  return parameters;
}

std::vector<std::string> to_arguments(const ModelFlags& flags) {
  std::vector<std::string> arguments;
  const auto add = [&arguments](const std::string& flag, const std::optional<std::string>& value) {
    if (value) {
      arguments.insert(arguments.end(), {flag, *value});
    }
  };
  add("--omega-m", flags.omega_m);
  add("--omega-lambda", flags.omega_lambda);
  add("--omega-r", flags.omega_r);
  add("--w0", flags.w0);
  add("--wa", flags.wa);
  add("--eta", flags.eta);
  add("--eta-table", flags.eta_table);
  add("--eta-contracting", flags.eta_contracting);
  add("--H0", flags.H0);
  return arguments;
}

}  // namespace zkdr::detail::options
