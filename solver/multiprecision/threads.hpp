// Threads that work with MPFR.
#pragma once

#include <cstddef>
#include <functional>

namespace zkdr::detail {

/// Runs `work` on this thread and on `count` - 1 others at once, and passes on an exception of any.
void on_threads(std::size_t count, const std::function<void()>& work);

}  // namespace zkdr::detail
