// The flag -q, which both commands take.
#pragma once

#include <string>
#include <vector>

#include "solver/options/model_flags.hpp"

namespace zkdr::detail::options {

/// Each once, in the order given; `angular` if none is. An entry may be a list with commas. Throws
/// InvalidArgument for an unknown name, and for a quantity that needs --H0 if `model` has none.
std::vector<Quantity> parse_quantities(const std::vector<std::string>& lists,
                                       const ModelFlags& model);

}  // namespace zkdr::detail::options
