#include "verify/audit/topic_result.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "reports/phrases.hpp"
#include "reports/text.hpp"

namespace zkdr::detail::audit {
namespace {

constexpr std::array<std::string_view, 5> flaw_names{
    "values out of tolerance", "NaN or infinite replies", "errors or garbled replies", "crashes",
    "hangs"};

std::string flaw_note(const Trial& trial) {
  const std::string text = reports::shortened(trial.reply.text, 200);
  switch (trial.flaw.value_or(Flaw::wrong)) {
    case Flaw::not_finite:
      return std::isnan(trial.reply.value) ? "the reply is NaN" : "the reply is infinite";
    case Flaw::garbled:
      if (text.starts_with("error:")) {
        return "the program reports an " + text;
      }
      return text.empty() ? "garbled reply: it is empty or missing" : "garbled reply: " + text;
    case Flaw::crash:
      return "the program crashed: " + text;
    case Flaw::hang:
      return "the program hangs: " + text;
    default:
      break;
  }
  const double ratio = trial.reply.value / trial.truth;
  return trial.relative_error > 0.1 ? fmt::format("the reply is {:.3g} times the true value", ratio)
                                    : "the reply is out of tolerance";
}

reports::Witness witness_of(const Trial& trial) {
  reports::Witness witness{.inputs = verify::to_inputs(trial.question.inputs),
                           .truth = fmt::format("{}", trial.truth),
                           .note = flaw_note(trial)};
  if (trial.reply.kind == Reply::Kind::number) {
    witness.claimed = reports::shortened(trial.reply.text, 60);
  }
  if (trial.flaw == Flaw::wrong) {
    witness.relative_error = trial.relative_error;
  }
  return witness;
}

/// Adds the commands that ask the program and the reference this one question.
void add_commands(reports::Result& result, const Question& question, const Program& program) {
  std::string lines = request({&question, 1});
  std::ranges::replace(lines, '\n', ' ');
  result.reproduce.push_back(
      {"sh", "-c", R"(printf "%s\n" )" + lines + R"(| sh -c "$0")", program.command()});
  std::vector<std::string> command{"zkdr-verify", "reference", "-q",
                                   std::string(name(question.quantity))};
  std::ranges::copy(verify::to_arguments(question.inputs), std::back_inserter(command));
  result.reproduce.push_back(command);
}

/// Flaws are counted among the seeded draws, which stay the same when the program changes.
std::vector<reports::Measure> topic_measures(const Topic& topic, double rtol) {
  std::vector<reports::Measure> measures;
  if (topic.worst) {
    const auto numbers = std::ranges::count_if(
        topic.judged(), [](const Trial* trial) { return std::isfinite(trial->error); });
    measures.push_back({.name = std::string(reports::error_over_kappa),
                        .points = static_cast<std::size_t>(numbers),
                        .largest = topic.worst->error,
                        .limit = tolerance_for(topic.quantity, rtol),
                        .at = verify::to_inputs(topic.worst->question.inputs)});
  }
  for (const auto& finding : topic.findings) {
    const auto count = std::ranges::count(topic.drawn, finding.first, &Trial::flaw);
    measures.push_back(
        {.name = flaw_name(finding.first),
         .scale = reports::ErrorScale::count,
         .points = static_cast<std::size_t>(std::ranges::count(topic.drawn, true, &Trial::judged)),
         .largest = std::max(1.0, static_cast<double>(count))});
  }
  return measures;
}

}  // namespace

std::string flaw_name(Flaw flaw) { return std::string(flaw_names[static_cast<std::size_t>(flaw)]); }

void add_findings(reports::Result& result, const Topic& topic, const Program& program) {
  // NOLINTNEXTLINE(modernize-loop-convert): clang 14 cannot compile views::reverse.
  for (auto finding = topic.findings.rbegin(); finding != topic.findings.rend(); ++finding) {
    const reports::Witness witness = witness_of(finding->second);
    if (result.witness) {
      const std::string values = fmt::format(" ({} for {})", witness.claimed, witness.truth);
      result.notes.push_back(fmt::format("Also, at {}, {}{}.", reports::describe(witness.inputs),
                                         witness.note, witness.claimed.empty() ? "" : values));
    } else {
      result.witness = witness;
      if (const auto& origin = finding->second.origin) {
        result.notes.push_back(
            fmt::format("Shrunk from {}.", reports::describe(verify::to_inputs(*origin))));
      }
    }
    add_commands(result, finding->second.question, program);
    result.verdict = reports::Verdict::refuted;
  }
}

reports::Result topic_result(const Topic& topic, const Program& program, double rtol) {
  reports::Result result{.id = topic.id(),
                         .title = fmt::format("{}: {}", name(topic.quantity),
                                              verify::regimes()[topic.regime].description),
                         .section = reports::Section::audit,
                         .points = topic.judged().size(),
                         .measures = topic_measures(topic, rtol)};
  if (result.points == 0) {
    result.notes.emplace_back("The program answered none of these cases.");
    return result;
  }
  result.verdict = reports::Verdict::confirmed;
  add_findings(result, topic, program);
  return result;
}

}  // namespace zkdr::detail::audit
