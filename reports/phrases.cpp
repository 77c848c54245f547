// The sentences that several writers share.
#include "reports/phrases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "reports/names.hpp"
#include "reports/text.hpp"

namespace zkdr::detail::reports {
namespace {

void add_count(std::vector<std::string>& parts, std::size_t number, std::string_view words) {
  if (number > 0) {
    parts.push_back(fmt::format("{} {}", grouped(number), words));
  }
}

std::string listed(const std::vector<std::string>& parts) {
  return fmt::format("{}", fmt::join(parts, ", "));
}

std::size_t count_changes(const Comparison& comparison, ChangeKind kind) {
  return std::ranges::count(comparison.changes, kind, &Change::kind);
}

void add_witness_lines(std::vector<Input>& lines, const Witness& witness) {
  lines.push_back({"witness", describe(witness.inputs)});
  lines.push_back({"claimed", witness.claimed});
  lines.push_back({"true", witness.truth});
  if (witness.relative_error) {
    lines.push_back({"error", figure(*witness.relative_error) + " (relative)"});
  }
  lines.push_back({"cause", witness.note});
}

}  // namespace

std::string figure(double value) {
  if (std::isnan(value)) {
    return "NaN";
  }
  return std::isinf(value) ? "infinite" : fmt::format("{:.3g}", value);
}

std::string grouped(std::size_t number) {
  return number < 1000 ? std::to_string(number)
                       : fmt::format("{},{:03}", grouped(number / 1000), number % 1000);
}

std::string counted(std::size_t number, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(number), noun, number == 1 ? "" : "s");
}

std::string describe(const std::vector<Input>& inputs) {
  std::vector<std::string> parts;
  parts.reserve(inputs.size());
  for (const Input& input : inputs) {
    parts.push_back(input.name + " = " + input.value);
  }
  return listed(parts);
}

std::string describe(const Measure& measure) {
  if (measure.points == 0) {
    return "no point was tried";
  }
  if (measure.scale == ErrorScale::count) {
    return fmt::format("{:.0f} of {}", measure.largest, grouped(measure.points));
  }
  return fmt::format(
      "largest {} found {}{}{}, in {}",
      measure.scale == ErrorScale::score ? "score" : "relative error", figure(measure.largest),
      measure.limit ? " (limit " + figure(*measure.limit) + ")" : "",
      measure.mean ? ", mean " + figure(*measure.mean) : "", counted(measure.points, "point"));
}

std::string cite_equations(const Result& result) {
  if (result.equations.empty()) {
    return "";
  }
  return (result.equations.size() == 1 ? "Eq. " : "Eqs. ") + listed(result.equations);
}

std::string describe_verdict(const Result& result) {
  std::string verdict(name(result.verdict));
  if (!result.expect_refuted) {
    return verdict;
  }
  return verdict + (as_expected(result) ? ", as expected" : ", but expected to be refuted");
}

std::string describe_outcome(const Report& report) {
  const std::size_t total = report.results.size();
  const std::size_t good = with_standing(report, Standing::good).size();
  const std::size_t accepted = with_standing(report, Standing::accepted).size();
  const std::size_t vanished =
      std::ranges::count(regressions(report), ChangeKind::vanished, &Change::kind);
  if (good == total && vanished == 0) {
    return fmt::format("{}{} as expected", total > 1 ? "all " : "", counted(total, "check"));
  }
  std::vector<std::string> parts;
  add_count(parts, total - good - accepted, "failed");
  add_count(parts, accepted, accepted == 1 ? "known failure" : "known failures");
  add_count(parts, good, "as expected");
  return fmt::format("of {}, {}{}", counted(total, "check"), listed(parts),
                     vanished > 0 ? fmt::format("; {} more vanished", grouped(vanished)) : "");
}

std::string describe_accuracy(const Report& report, const Accuracy& accuracy) {
  Measure overall = *accuracy.measure;
  overall.points = accuracy.points;
  overall.mean.reset();
  if (overall.name == error_over_kappa) {
    return fmt::format("largest {} found {}, in {}", overall.name, figure(overall.largest),
                       counted(overall.points, "point"));
  }
  return describe(overall) + (report.kind == RunKind::audit ? "" : "; 1 is 2^-52");
}

std::string describe_equations(const Report& report) {
  const auto with_role = [&](Role role) -> std::size_t {
    return std::ranges::count(report.equations, role, &Equation::role);
  };
  std::vector<std::string> parts;
  parts.push_back(
      fmt::format("{} of {} checked", with_role(Role::checked), report.equations.size()));
  add_count(parts, with_role(Role::definition) + with_role(Role::premise),
            "definitions or premises");
  add_count(parts, with_role(Role::unaccounted), "unaccounted for");
  return listed(parts);
}

std::string describe_changes(const Comparison& comparison) {
  const std::size_t worse = std::ranges::count_if(comparison.changes, is_worse, &Change::kind);
  const std::size_t added = count_changes(comparison, ChangeKind::added);
  std::vector<std::string> parts;
  add_count(parts, worse, "worse");
  add_count(parts, comparison.changes.size() - worse - added, "better");
  add_count(parts, added, "new");
  return parts.empty() ? "no change" : listed(parts);
}

std::string_view findings_heading(const Report& report) {
  return report.kind == RunKind::suite ? "Findings about the paper" : "Expected refutations";
}

std::string describe_run(const Report& report) {
  std::vector<std::string> versions;
  versions.reserve(report.versions.size());
  for (const Input& version : report.versions) {
    versions.push_back(version.name + " " + version.value);
  }
  return fmt::format("{}. Seed {}, effort {}. Reference values to at least {} digits.",
                     listed(versions), report.seed, report.effort, report.digits);
}

bool worth_listing(const Comparison& comparison, const Change& change) {
  constexpr std::size_t most_additions = 10;
  return change.kind != ChangeKind::added ||
         count_changes(comparison, ChangeKind::added) <= most_additions;
}

std::vector<Input> particulars(const Report& report, const Result& result) {
  std::vector<Input> lines;
  for (const Change* change : regressions(report)) {
    if (change->id == result.id) {
      lines.push_back({"baseline", fmt::format("{}: {}", label(change->kind), change->detail)});
    }
  }
  for (const Math& math : result.statement) {
    lines.push_back({"claim", math.text});
  }
  std::vector<std::string> domain;
  domain.reserve(result.domain.size());
  for (const Math& math : result.domain) {
    domain.push_back(math.text);
  }
  lines.push_back({"where", listed(domain)});
  if (result.witness) {
    add_witness_lines(lines, *result.witness);
  }
  for (const Measure& measure : result.measures) {
    lines.push_back({"measured", measure.name + ": " + describe(measure)});
    if (measure.points > 0 && !measure.at.empty()) {
      lines.push_back({"measured", "  at " + describe(measure.at)});
    }
  }
  lines.push_back({"mends", result.corrects});
  for (const Result* mended : corrections(report, result)) {
    lines.push_back({"mended by", fmt::format("{} ({})", mended->id, name(mended->verdict))});
  }
  lines.push_back({"effect", result.erratum ? result.erratum->consequence : ""});
  for (const std::string& note : result.notes) {
    lines.push_back({"note", note});
  }
  if (result.verdict == Verdict::refuted || standing(report, result) != Standing::good) {
    for (const auto& command : result.reproduce) {
      lines.push_back({"reproduce", shell_command(command)});
    }
  }
  std::erase_if(lines, [](const Input& line) { return line.value.empty(); });
  return lines;
}

std::string particulars_text(const Report& report, const Result& result, std::string_view indent) {
  std::string text;
  std::string previous;
  for (const Input& line : particulars(report, result)) {
    text += fmt::format("{}{:<10} {}\n", indent, line.name == previous ? "" : line.name,
                        printable(line.value));
    previous = line.name;
  }
  return text;
}

}  // namespace zkdr::detail::reports
