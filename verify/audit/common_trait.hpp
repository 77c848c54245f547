// One fault can spoil every regime. This looks for what the failing cases share instead.
#pragma once

#include <span>
#include <string>

#include "verify/audit/survey.hpp"

namespace zkdr::detail::audit {

/// A sentence on the trait of the inputs that best tells the drawn cases that fail from those that
/// pass. Empty if none stands out.
std::string describe_common_trait(std::span<const Topic> topics);

}  // namespace zkdr::detail::audit
