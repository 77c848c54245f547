#include "solver/options/quantities.hpp"

#include <algorithm>
#include <sstream>

#include "solver/table/split.hpp"

namespace zkdr::detail::options {

std::vector<Quantity> parse_quantities(const std::vector<std::string>& lists,
                                       const ModelFlags& model) {
  std::vector<Quantity> chosen;
  for (const std::string& list : lists) {
    // An empty list is an empty name, and so an error.
    std::istringstream names(list.empty() ? "," : list);
    for (std::string text; std::getline(names, text, ',');) {
      const Quantity quantity = parse_quantity(table::trim(text));
      if (!model.H0 && (quantity == Quantity::modulus || quantity == Quantity::scale)) {
        throw InvalidArgument(std::string(name(quantity)) + " needs H0; give --H0 in km/s/Mpc");
      }
      if (std::ranges::find(chosen, quantity) == chosen.end()) {
        chosen.push_back(quantity);
      }
    }
  }
  return chosen.empty() ? std::vector{Quantity::angular} : chosen;
}

}  // namespace zkdr::detail::options
