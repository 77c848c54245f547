#include "solver/command/request.hpp"

#include "solver/command/output.hpp"
#include "solver/options/quantities.hpp"

namespace zkdr::detail::command {

Cosmology chosen_cosmology(const Request& request) {
  std::vector<std::string> warnings;
  Cosmology cosmology(options::to_parameters(request.model, &warnings));
  if (request.model.eta_contracting && !has_contracting_phase(cosmology.model())) {
    warnings.emplace_back("--eta-contracting has no effect: this model never contracts");
  }
  for (const std::string& warning : warnings) {
    tell("warning", warning);
  }
  return cosmology;
}

std::vector<Quantity> chosen_quantities(const Request& request) {
  return options::parse_quantities(request.quantities, request.model);
}

double chosen_z1(const Request& request) {
  return request.z1 ? options::parse_value(*request.z1, "--z1") : 0;
}

bool has_contracting_phase(const Model& model) {
  return model.origin == Origin::bounce || model.recollapses;
}

}  // namespace zkdr::detail::command
