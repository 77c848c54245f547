#include "verify/audit/program_summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "reports/phrases.hpp"
#include "reports/text.hpp"
#include "verify/audit/common_trait.hpp"
#include "verify/audit/digits.hpp"
#include "verify/audit/topic_result.hpp"

namespace zkdr::detail::audit {
namespace {

std::size_t count_replies(std::span<const Topic> topics, Reply::Kind kind) {
  std::size_t count = 0;
  for (const Topic& topic : topics) {
    count += std::ranges::count(topic.drawn, kind, [](const Trial& at) { return at.reply.kind; });
  }
  return count;
}

/// The quantities with the flaw, or else those without it, whichever is shorter.
std::string quantities_with(Flaw flaw, std::span<const Topic> regime) {
  std::vector<std::string_view> with;
  std::vector<std::string_view> without;
  for (const Topic& topic : regime) {
    if (!topic.judged().empty()) {
      (topic.findings.contains(flaw) ? with : without).push_back(name(topic.quantity));
    }
  }
  if (with.size() <= without.size() + 2) {
    return fmt::to_string(fmt::join(with, ", "));
  }
  return without.empty() ? "all it answers" : fmt::format("all but {}", fmt::join(without, ", "));
}

/// Empty if the regime has no flaw.
std::string describe_flaws(std::span<const Topic> regime) {
  std::set<Flaw> flaws;
  double largest = 0;
  for (const Topic& topic : regime) {
    for (const auto& finding : topic.findings) {
      flaws.insert(finding.first);
    }
    for (const Trial* trial : topic.judged()) {
      largest = std::max(largest, trial->flaw == Flaw::wrong ? trial->relative_error : 0);
    }
  }
  std::vector<std::string> parts;
  parts.reserve(flaws.size());
  for (const Flaw flaw : flaws) {
    const std::string called = flaw == Flaw::wrong
                                   ? fmt::format("relative errors up to {:.2g}", largest)
                                   : flaw_name(flaw);
    parts.push_back(fmt::format("{} for {}", called, quantities_with(flaw, regime)));
  }
  return fmt::to_string(fmt::join(parts, "; "));
}

/// One line for each regime with a flaw, and one for each other kind.
void note_regimes(reports::Result& result, std::span<const Topic> topics) {
  std::vector<std::string_view> sound;
  std::vector<std::string_view> unfinished;
  std::vector<std::string_view> silent;
  while (!topics.empty()) {
    const std::span<const Topic> own =
        topics.first(std::ranges::count(topics, topics[0].regime, &Topic::regime));
    topics = topics.subspan(own.size());
    const std::string_view regime = verify::regimes()[own[0].regime].name;
    if (const std::string flaws = describe_flaws(own); !flaws.empty()) {
      result.notes.push_back(fmt::format("{}: {}.", regime, flaws));
    } else if (count_replies(own, Reply::Kind::untried) > 0) {
      unfinished.push_back(regime);
    } else if (std::ranges::all_of(own, [](const Topic& at) { return at.judged().empty(); })) {
      silent.push_back(regime);
    } else {
      sound.push_back(regime);
    }
  }
  for (const auto& [kind, names] :
       {std::pair("without a fault", sound), std::pair("not fully tried", unfinished),
        std::pair("without an answer", silent)}) {
    if (!names.empty()) {
      result.notes.push_back(fmt::format("Regimes {}: {}.", kind, fmt::join(names, ", ")));
    }
  }
}

std::vector<Compared> compared_values(std::span<const Topic> topics) {
  std::vector<Compared> values;
  for (const Topic& topic : topics) {
    for (const Trial* trial : topic.judged()) {
      values.push_back({verify::regimes()[topic.regime].name, far_end(trial->question.inputs.ray()),
                        trial->error, trial->flaw.has_value()});
    }
  }
  return values;
}

/// For a program that gave no number at all, one example says everything.
void explain_silence(reports::Result& result, std::span<const Topic> topics,
                     const Program& program) {
  const auto flawed =
      std::ranges::find_if(topics, [](const Topic& topic) { return !topic.findings.empty(); });
  if (flawed != topics.end()) {
    add_findings(result, *flawed, program);
  }
  result.notes.emplace_back(
      "The program gave no number, so nothing is confirmed. For each row it should print "
      "'ID,VALUE', or 'ID,decline' for a case that it does not support.");
}

}  // namespace

reports::Result summary_result(std::span<const Topic> topics, const Program& program, double rtol,
                               std::string_view why_rtol) {
  const std::string& called = program.introduction().name;
  const std::vector<Compared> values = compared_values(topics);
  reports::Result result{
      .id = std::string(summary_id),
      .title = (called.empty() ? "The program" : reports::shortened(called, 40)) +
               " answers over the protocol",
      .section = reports::Section::audit,
      .points = values.size()};
  result.notes.push_back(fmt::format("{} judged and {} declined. The tolerance is {:.3g}, {}.",
                                     reports::counted(values.size(), "case"),
                                     reports::grouped(count_replies(topics, Reply::Kind::declined)),
                                     rtol, why_rtol));
  if (count_replies(topics, Reply::Kind::number) == 0) {
    explain_silence(result, topics, program);
    return result;
  }
  result.verdict = reports::Verdict::confirmed;
  result.plots = digit_plots(values, rtol);
  note_regimes(result, topics);
  if (const std::string trait = describe_common_trait(topics); !trait.empty()) {
    result.notes.push_back(trait);
  }
  if (const std::size_t untried = count_replies(topics, Reply::Kind::untried); untried > 0) {
    result.verdict = reports::Verdict::undecided;
    result.measures.push_back({"cases not tried", reports::ErrorScale::count,
                               result.points + untried, static_cast<double>(untried)});
    result.notes.push_back(fmt::format(
        "{} not tried: the program broke off too often. Mend or decline those cases, or raise "
        "--timeout if it is only slow.",
        reports::counted(untried, "case")));
  }
  if (const auto& ending = program.bad_ending()) {
    const bool lingers = ending->kind == Ending::Kind::silent;
    const std::string note = lingers
                                 ? "The program does not end when its input does, and was killed."
                                 : "the program crashed after its last reply: " +
                                       reports::shortened(describe(*ending), 200);
    if (lingers) {
      result.notes.push_back(note);
    } else {
      result.verdict = reports::Verdict::refuted;
      result.witness = {.note = note};
    }
  }
  if (!program.stray().empty()) {
    result.notes.push_back("Some output is no reply, such as: " +
                           reports::shortened(program.stray(), 100));
  }
  return result;
}

}  // namespace zkdr::detail::audit
