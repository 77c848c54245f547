// summary.md, for a pull request or a CI job's summary.
#include <fmt/format.h>

#include <cctype>

#include "reports/names.hpp"
#include "reports/outcome.hpp"
#include "reports/paper.hpp"
#include "reports/phrases.hpp"
#include "reports/text.hpp"
#include "reports/writers.hpp"

namespace zkdr::detail::reports {
namespace {

// As in "a < b" and "omega_m", which stay legible in the file itself.
bool is_inert(std::string_view text, std::size_t at) {
  if (at == 0 || at + 1 == text.size()) {
    return false;
  }
  const auto in_word = [](unsigned char letter) { return std::isalnum(letter) != 0; };
  const std::string_view around = text.substr(at - 1, 3);
  return around == " < " || around == " > " || around == " & " ||
         (around[1] == '_' && in_word(around[0]) && in_word(around[2]));
}

// Character references, unlike backslashes, mean the same in every dialect and inside a table.
std::string markdown_text(std::string_view text) {
  constexpr std::string_view markup = "\\`*_[]<>&|~$@#!";
  std::string escaped;
  const std::string shown = printable(text);
  for (std::size_t i = 0; i < shown.size(); ++i) {
    const char letter = shown[i];
    if (markup.find(letter) == std::string_view::npos || is_inert(shown, i)) {
      escaped += letter;
    } else {
      escaped += fmt::format("&#{};", static_cast<int>(letter));
    }
  }
  return escaped;
}

std::string markdown_id(std::string_view id) {
  const std::string shown = printable(id);
  if (shown.find_first_of("`|<&") == std::string::npos) {
    return "`" + shown + "`";
  }
  return "<code>" + markdown_text(id) + "</code>";
}

std::string markdown_counts(const Report& report) {
  std::string table = "| | proved | confirmed | refuted | undecided |\n|---|--:|--:|--:|--:|\n";
  for (const Section section : all_sections) {
    if (!in_section(report, section).empty()) {
      table += fmt::format("| {} |", label(section));
      for (const Verdict verdict : all_verdicts) {
        table += fmt::format(" {} |", count(report, verdict, section));
      }
      table += '\n';
    }
  }
  table += '\n';
  for (const auto& [equation, result] : main_results(report)) {
    table += fmt::format("- Eq. {} is **{}**: {}.\n", equation->number, name(result->verdict),
                         markdown_text(equation->subject));
  }
  if (!report.equations.empty()) {
    table += "- Equations: " + describe_equations(report) + ".\n";
  }
  if (const auto accuracy = worst_accuracy(report)) {
    table += "- Accuracy: " + describe_accuracy(report, *accuracy) + ".\n";
  }
  return table;
}

std::string markdown_changes(const Comparison& comparison) {
  std::string text =
      fmt::format("\n## Baseline\n\n{} {}: {}.\n\n", comparison.updated ? "Updated" : "Against",
                  markdown_id(comparison.file), describe_changes(comparison));
  for (const Change& change : comparison.changes) {
    if (worth_listing(comparison, change)) {
      text += fmt::format("- {0}{1}{0} {2}: {3}\n", is_worse(change.kind) ? "**" : "",
                          label(change.kind), markdown_id(change.id), markdown_text(change.detail));
    }
  }
  for (const std::string& note : comparison.notes) {
    text += "- " + markdown_text(note) + "\n";
  }
  return text;
}

// An indented block cannot be closed by anything inside it, as a fence can.
std::string markdown_failures(const Report& report) {
  std::string text;
  for (const Result* result : with_standing(report, Standing::failed)) {
    text += fmt::format("\n### {}: {}\n\nTitle: {}\n\n{}", markdown_id(result->id),
                        describe_verdict(*result), markdown_text(result->title),
                        particulars_text(report, *result, "    "));
  }
  return text.empty() ? "" : "\n## Failures\n" + text;
}

std::string markdown_list(std::string_view heading, const std::vector<const Result*>& results) {
  if (results.empty()) {
    return "";
  }
  std::string table =
      fmt::format("\n## {}\n\n| Check | Subject | Verdict |\n|---|---|---|\n", heading);
  for (const Result* result : results) {
    const std::string cited = cite_equations(*result);
    table += fmt::format("| {} | {} | {} |\n", markdown_id(result->id),
                         markdown_text(cited + (cited.empty() ? "" : ": ") + result->title),
                         is_finding(*result) && result->erratum ? label(result->erratum->fault)
                                                                : name(result->verdict));
  }
  return table;
}

std::string within_step_summary(std::string text) {
  constexpr std::size_t most_bytes = 1'000'000;
  if (text.size() > most_bytes) {
    text.resize(text.rfind('\n', most_bytes));
    text += "\n\nThe rest is left out for length; report.json holds it all.\n";
  }
  return text;
}

}  // namespace

std::string to_markdown(const Report& report) {
  std::string text = fmt::format("# {}: {}\n\n**{}**: {}.\n\n{}", label(report.kind),
                                 markdown_text(shortened(report.subject, 500)),
                                 passed(report) ? "Passed" : "Failed", describe_outcome(report),
                                 markdown_counts(report));
  if (report.baseline) {
    text += markdown_changes(*report.baseline);
  }
  text += markdown_failures(report) +
          markdown_list("Known failures", with_standing(report, Standing::accepted)) +
          markdown_list(findings_heading(report), findings(report));
  if (report.partial || report.kind != RunKind::suite) {
    auto good = with_standing(report, Standing::good);
    std::erase_if(good, [](const Result* result) { return is_finding(*result); });
    text += markdown_list("Passed", good);
  }
  return within_step_summary(text + fmt::format("\n---\n\n{} To repeat the run:\n\n    {}\n",
                                                markdown_text(describe_run(report)),
                                                shell_command(report.command)));
}

}  // namespace zkdr::detail::reports
