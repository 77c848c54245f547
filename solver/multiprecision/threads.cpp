#include "solver/multiprecision/threads.hpp"

#include <mpfr.h>

#include <future>
#include <vector>

namespace zkdr::detail {
namespace {

// MPFR keeps constants and spare integers for each thread, and Boost frees only the main thread's.
struct LocalCaches {
  ~LocalCaches() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
};

}  // namespace

void on_threads(std::size_t count, const std::function<void()>& work) {
  std::vector<std::future<void>> others;
  while (others.size() + 1 < count) {
    others.push_back(std::async(std::launch::async, [&work] {
      const LocalCaches caches;
      work();
    }));
  }
  work();
  for (std::future<void>& other : others) {
    other.get();
  }
}

}  // namespace zkdr::detail
