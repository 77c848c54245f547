// Runs checks side by side.
#include "verify/core/runner.hpp"

#include <algorithm>
#include <chrono>
#include <exception>
#include <mutex>
#include <set>
#include <thread>

#include "solver/multiprecision/threads.hpp"

namespace zkdr::detail::verify {
namespace {

reports::Result interrupted(const std::string& cause) {
  return {.id = {},
          .title = "The check stopped before it reached a verdict",
          .section = reports::Section::suite,
          .verdict = reports::Verdict::undecided,
          .notes = {"It threw an exception: " + cause}};
}

reports::Result run_check(const Check& check, const Settings& settings) {
  const auto start = std::chrono::steady_clock::now();
  reports::Result result;
  try {
    result = check.run(settings);
  } catch (const std::exception& error) {
    result = interrupted(error.what());
  } catch (...) {
    result = interrupted("of no standard type");
  }
  result.id = check.id;
  result.equations = check.equations;
  result.file = check.file;
  result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return result;
}

}  // namespace

std::vector<reports::Result> run_checks(const std::vector<Check>& checks, const Settings& settings,
                                        const Progress& progress, unsigned threads) {
  std::vector<reports::Result> results(checks.size());
  std::mutex mutex;
  std::size_t started = 0;
  std::set<std::size_t> running;
  const auto tell = [&] {
    if (progress) {
      progress(started - running.size(), running.empty() ? "" : checks[*running.begin()].id);
    }
  };
  const auto work = [&] {
    std::unique_lock lock(mutex);
    while (started < checks.size()) {
      const std::size_t index = started++;
      running.insert(index);
      tell();
      lock.unlock();
      results[index] = run_check(checks[index], settings);
      lock.lock();
      running.erase(index);
    }
    tell();
  };

  const std::size_t most = threads == 0 ? std::thread::hardware_concurrency() : threads;
  on_threads(std::min(most, checks.size()), work);
  return results;
}

}  // namespace zkdr::detail::verify
