#include "verify/solver/reference_command.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>

#include "reports/text.hpp"
#include "solver/options/quantities.hpp"
#include "verify/core/reference_model.hpp"

namespace zkdr::detail::verify {
namespace {

/// The columns of `zkdr distance`: z1, z2 and the quantities.
struct Listing {
  std::vector<Quantity> quantities;
  std::vector<std::vector<std::string>> rows{};

  std::vector<std::string_view> names() const {
    std::vector<std::string_view> all{"z1", "z2"};
    for (const Quantity quantity : quantities) {
      all.push_back(name(quantity));
    }
    return all;
  }
};

void warn_of(const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings) {
    std::cerr << "zkdr-verify: warning: " << reports::printable(warning) << "\n";
  }
}

/// A table of eta is read only once, since it may be a pipe.
reference::Parameters read_model(options::ModelFlags flags, Reading reading) {
  const options::EtaSource eta = options::eta_source(flags);
  flags.eta_table.reset();
  reference::Parameters model = to_reference(flags, reading);
  if (const auto* rows = std::get_if<options::EtaRows>(&eta)) {
    model.eta = reference::EtaTable{rows->z, rows->eta};
    warn_of(rows->warnings);
  }
  warn_of(options::doubts_about_H0(flags));
  return model;
}

/// Trailing zeros stay, since they are known; only an exact zero is short.
std::string with_digits(const Real& value, int digits) {
  std::array<char, 256> text{};
  const char* format = value == 0 || digits == 1 ? "%.*Rg" : "%#.*Rg";
  mpfr_snprintf(text.data(), text.size(), format, digits, value.backend().data());
  std::string number = text.data();
  if (number.ends_with('.')) {
    number.pop_back();
  }
  return number;
}

std::string redshift_text(const Real& z, Reading reading) {
  std::string shortest = fmt::format("{}", z.convert_to<double>());
  return reading == Reading::nearest_double || Real(shortest) == z ? shortest : z.str(200);
}

/// One value a line, since they are long.
std::string listing_text(const Listing& listing, bool with_H0) {
  std::size_t z_width = 2;
  std::size_t name_width = std::string_view("quantity").size();
  for (const auto& row : listing.rows) {
    z_width = std::max(z_width, row[1].size());
  }
  for (const Quantity quantity : listing.quantities) {
    name_width = std::max(name_width, name(quantity).size());
  }
  std::string out = fmt::format("{:{}}   {:{}}   value\n", "z2", z_width, "quantity", name_width);
  for (const auto& row : listing.rows) {
    for (std::size_t i = 0; i < listing.quantities.size(); ++i) {
      const Quantity quantity = listing.quantities[i];
      out += fmt::format("{:{}}   {:{}}   {} {}\n", row[1], z_width, name(quantity), name_width,
                         row[i + 2], unit(quantity, with_H0));
    }
  }
  return out;
}

std::string listing_csv(const Listing& listing) {
  std::string out = fmt::format("{}\n", fmt::join(listing.names(), ","));
  for (const auto& row : listing.rows) {
    out += fmt::format("{}\n", fmt::join(row, ","));
  }
  return out;
}

std::string listing_json(const Listing& listing) {
  const std::vector<std::string_view> names = listing.names();
  std::vector<std::string> objects;
  for (const auto& row : listing.rows) {
    std::vector<std::string> members;
    members.reserve(row.size());
    for (std::size_t i = 0; i < row.size(); ++i) {
      members.push_back(fmt::format("\"{}\": {}", names[i], row[i]));
    }
    objects.push_back(fmt::format("  {{{}}}", fmt::join(members, ", ")));
  }
  return fmt::format("[\n{}\n]\n", fmt::join(objects, ",\n"));
}

}  // namespace

std::string reference_command(const ReferenceArguments& arguments) {
  const std::string& format = arguments.format;
  if (format != "text" && format != "csv" && format != "json") {
    throw InvalidArgument("unknown format '" + format + "'; choose from text, csv, json");
  }
  const Reading reading = arguments.exact ? Reading::exact_decimal : Reading::nearest_double;
  const reference::Parameters model = read_model(arguments.model, reading);
  reference::Ray ray{read_real(arguments.z1, "--z1", reading), 0, parse_phase(arguments.phase1),
                     parse_phase(arguments.phase2)};
  Listing listing{options::parse_quantities(arguments.quantities, arguments.model)};
  for (const std::string& z2 : arguments.z2) {
    ray.z2 = read_real(z2, "redshift", reading);
    std::vector row{redshift_text(ray.z1, reading), redshift_text(ray.z2, reading)};
    for (const Real& value :
         reference::evaluate(model, ray, listing.quantities, arguments.digits)) {
      row.push_back(with_digits(value, arguments.digits));
    }
    listing.rows.push_back(std::move(row));
  }
  if (format == "text") {
    return listing_text(listing, model.H0.has_value());
  }
  return format == "csv" ? listing_csv(listing) : listing_json(listing);
}

}  // namespace zkdr::detail::verify
