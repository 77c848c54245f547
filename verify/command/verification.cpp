// A run from start to end: choose the checks, run them, apply the gate, and write the reports.
#include "verify/command/verification.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <iostream>

#include "reports/outcome.hpp"
#include "reports/text.hpp"
#include "reports/writers.hpp"
#include "solver/table/atomic_file.hpp"
#include "verify/command/subject.hpp"
#include "verify/command/versions.hpp"
#include "verify/core/runner.hpp"
#include "verify/core/selection.hpp"
#include "verify/gate/baseline_file.hpp"
#include "verify/gate/gate.hpp"
#include "verify/paper/checks.hpp"
#include "zkdr/error.hpp"

namespace zkdr::detail::verify {
namespace {

namespace fs = std::filesystem;
using reports::Report;

struct ReportFile {
  const char* name;
  std::string (*write)(const Report&);
};

constexpr std::array<ReportFile, 4> report_files{{{"report.html", reports::to_html},
                                                  {"report.json", reports::to_json},
                                                  {"junit.xml", reports::to_junit},
                                                  {"summary.md", reports::to_markdown}}};

[[noreturn]] void refuse_folder(const fs::path& file, const std::error_code& failure) {
  throw InvalidArgument(
      fmt::format("cannot make the folder {}: {}", file.parent_path().string(), failure.message()));
}

// Finds out before the work, not after it, that a file cannot be written, and leaves no trace. The
// trial folder has a name of its own, since a run beside this one may be using the real ones.
void prepare_to_write(const fs::path& file) {
  std::error_code ignored;
  fs::path existing = file.parent_path();
  while (existing.has_relative_path() && !fs::exists(fs::symlink_status(existing, ignored))) {
    existing = existing.parent_path();
  }
  std::string trial = (existing / ".zkdr-XXXXXX").string();
  if (existing == file.parent_path() && (existing.empty() || fs::is_directory(existing, ignored))) {
    const table::AtomicFile discarded(file);
  } else if (::mkdtemp(trial.data()) == nullptr) {
    refuse_folder(file, {errno, std::generic_category()});
  } else {
    ::rmdir(trial.c_str());
  }
}

void save(const fs::path& file, const std::string& text) {
  std::error_code failure;
  if (file.has_parent_path() && !fs::create_directories(file.parent_path(), failure) && failure) {
    refuse_folder(file, failure);
  }
  table::write_file(file, text);
}

void prepare_outputs(const Verification& request) {
  if (request.baseline && request.update_baseline) {
    prepare_to_write(*request.baseline);
  }
  if (!request.out) {
    return;
  }
  for (const ReportFile& file : report_files) {
    const fs::path path = fs::path(*request.out) / file.name;
    prepare_to_write(path);
    if (request.baseline && fs::weakly_canonical(fs::absolute(path)) ==
                                fs::weakly_canonical(fs::absolute(*request.baseline))) {
      throw InvalidArgument("--out would overwrite the baseline " + *request.baseline);
    }
  }
}

gate::Update update_of(const Verification& request, const Settings& settings,
                       const std::vector<Check>& all) {
  gate::Update update{settings.seed, settings.effort, !request.only.empty()};
  for (const Check& check : all) {
    update.ids.push_back(check.id);
  }
  if (const auto* claims = std::get_if<ClaimFiles>(&request.subject)) {
    update.claim_files = claims->files;
  }
  return update;
}

void add_arguments(std::vector<std::string>& command, const std::string& flag,
                   const std::string& value) {
  std::ranges::copy(flag_with_value(flag, value), std::back_inserter(command));
}

// A check's own command leaves out the baseline: it shows the fault whether or not that is known.
void add_commands(Report& report, const Verification& request) {
  const Settings defaults;
  if (report.seed != defaults.seed || (request.seed && request.baseline)) {
    add_arguments(report.command, "--seed", std::to_string(report.seed));
  }
  if (report.effort != defaults.effort || (request.effort && request.baseline)) {
    add_arguments(report.command, "--effort", std::to_string(report.effort));
  }
  for (reports::Result& result : report.results) {
    result.reproduce.insert(result.reproduce.begin(), report.command);
    add_arguments(result.reproduce.front(), "--only", result.id);
  }
  for (const std::string& only : request.only) {
    add_arguments(report.command, "--only", only);
  }
  if (request.baseline) {
    add_arguments(report.command, "--baseline", *request.baseline);
  }
}

void apply_gate(Report& report, const Verification& request, const std::string& file,
                const std::optional<gate::Baseline>& stored, const std::vector<Check>& all) {
  const gate::Baseline baseline =
      stored.value_or(gate::Baseline{report.kind, report.seed, report.effort});
  const auto asked_for = [&](const std::string& id) { return any_asks_for(request.only, id, all); };
  reports::Comparison comparison = gate::compare(baseline, report, asked_for);
  comparison.file = file;
  if (!stored) {
    // Nothing can be worse than a baseline that this run creates.
    for (reports::Change& change : comparison.changes) {
      change.kind = reports::ChangeKind::added;
    }
  }
  if (request.update_baseline) {
    const gate::Baseline next = gate::updated(baseline, report, asked_for);
    save(file, gate::to_text(next));
    comparison.updated = true;
    comparison.known_failures = gate::compare(next, report, asked_for).known_failures;
  }
  report.baseline = comparison;
}

// The files come first, so that a closed pipe does not cost them; nor does a full disk cost
// the summary.
void publish(const Report& report, const Verification& request) {
  const std::string summary = reports::to_terminal(report, terminal_at(STDOUT_FILENO));
  if (!request.out) {
    std::cout << summary;
    return;
  }
  try {
    for (const ReportFile& file : report_files) {
      save(fs::path(*request.out) / file.name, file.write(report));
    }
  } catch (const std::exception&) {
    std::cout << summary << std::flush;
    throw;
  }
  std::cout << summary
            << "Reports: " << reports::printable((fs::path(*request.out) / "report.html").string())
            << ", and beside it report.json, junit.xml and summary.md\n";
}

void list_checks(const std::vector<Check>& checks) {
  for (const Check& check : checks) {
    std::cout << reports::printable(check.id) << "\n";
  }
}

}  // namespace

int run_verification(const Verification& request) {
  const auto start = std::chrono::steady_clock::now();
  Report report = blank_report(request.subject);
  const auto baseline = request.baseline ? gate::read_baseline(*request.baseline, report.kind,
                                                               request.update_baseline)
                                         : std::nullopt;
  Settings settings;
  report.seed = settings.seed = request.seed.value_or(baseline ? baseline->seed : settings.seed);
  report.effort = settings.effort =
      request.effort.value_or(baseline ? baseline->effort : settings.effort);
  prepare_outputs(request);

  StatusLine status;
  const std::vector<Check> all = checks_of(request.subject, request.only, settings, status);
  const std::vector<Check> checks = select_checks(all, request.only);
  if (request.list) {
    status.show("");
    list_checks(checks);
    return status_good;
  }
  if (baseline && request.baseline && request.update_baseline) {
    gate::check_update(*baseline, *request.baseline, update_of(request, settings, all));
  }
  report.results = run_checks(checks, settings, [&](std::size_t done, const std::string& running) {
    status.show(fmt::format("[{}/{}] {}", done, checks.size(), running));
  });
  status.show("");

  report.partial = !request.only.empty();
  report.versions = versions();
  if (report.kind == reports::RunKind::suite && !report.partial) {
    report.equations = account_for_equations(all);
  }
  add_commands(report, request);
  if (request.baseline) {
    apply_gate(report, request, *request.baseline, baseline, all);
  }
  report.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  publish(report, request);
  return reports::passed(report) ? status_good : status_failed;
}

}  // namespace zkdr::detail::verify
