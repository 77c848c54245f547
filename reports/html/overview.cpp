// The first screen: whether the run passed, the counts, the accuracy, and what changed.
#include "reports/html/overview.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "reports/names.hpp"
#include "reports/outcome.hpp"
#include "reports/paper.hpp"
#include "reports/phrases.hpp"

namespace zkdr::detail::reports::html {
namespace {

void add_key_figure(Node list, std::string_view css_class, std::string_view value,
                    std::string_view term, std::string_view gloss) {
  const Node item = add(list, "li", css_class);
  add_prose(add(item, "b"), value);
  add(item, "span", css_class.empty() ? "term" : "tag", term);
  add_prose(add(item, "small"), gloss);
}

std::string refuted_gloss(const Report& report) {
  const std::size_t expected = findings(report).size();
  if (expected == 0) {
    return "by a witness";
  }
  if (expected < count(report, Verdict::refuted)) {
    return fmt::format("{} of them as expected", expected);
  }
  return report.kind == RunKind::suite ? "findings about the paper" : "as expected";
}

void add_key_figures(const Report& report, Node header) {
  const Node list = add(header, "ul", "key-figures");
  const auto add_count = [&](Verdict verdict, std::string_view css_class, std::string_view gloss) {
    const std::size_t number = count(report, verdict);
    add_key_figure(list, number == 0 ? "none" : css_class, grouped(number), name(verdict), gloss);
  };
  if (report.kind != RunKind::audit) {
    add_count(Verdict::proved, "proved", "by exact algebra");
  }
  add_count(Verdict::confirmed, "confirmed", "at every point tried");
  const bool fails = std::ranges::count(with_standing(report, Standing::failed), Verdict::refuted,
                                        &Result::verdict) > 0;
  add_count(Verdict::refuted, fails ? "failed" : "refuted", refuted_gloss(report));
  if (count(report, Verdict::undecided) > 0) {
    add_count(Verdict::undecided, "failed", "no verdict was reached");
  }
  if (const auto accuracy = worst_accuracy(report)) {
    const Measure& worst = *accuracy->measure;
    const bool score = worst.scale == ErrorScale::score;
    add_key_figure(list, "",
                   std::isfinite(worst.largest) ? fmt::format("{:.2g}", worst.largest) : "∞",
                   score ? "largest score" : "largest error",
                   score ? "of the solver; limit " + figure(worst.limit.value_or(0)) : "relative");
  }
}

Node add_summary_line(Node list, std::string_view term) {
  add(list, "dt", "", term);
  return add(list, "dd");
}

void add_main_results(const Report& report, Node header) {
  Node row;
  for (const auto& [equation, result] : main_results(report)) {
    row = row.empty() ? add(header, "div", "main-results") : row;
    const Node cell = add(row, "div");
    const Node line = add(cell, "p", "byline");
    add_tag(line, tag_of(report, *result));
    add_link(line, anchor_of(*result), "Eq. " + equation->number);
    add_prose(add(line, "span"), equation->subject);
    if (!result->statement.empty()) {
      add_display(cell, result->statement.front());
    }
  }
}

// Those without an equation come last.
void add_faults(Node line, std::string_view heading, const std::vector<const Result*>& faults) {
  for (std::size_t i = 0; i < faults.size(); ++i) {
    if (faults[i]->equations.empty()) {
      add_text(line, i == 0 ? fmt::format("{}: ", heading) : " and ");
      add_link(line, anchor_of(*faults[i]), fmt::format("{} in the text", faults.size() - i));
      break;
    }
    add_text(line, i == 0 ? fmt::format("{}: Eq.\u00a0", heading) : ", ");
    add_link(line, anchor_of(*faults[i]), faults[i]->equations.front());
  }
  add_text(line, faults.empty() ? "" : ". ");
}

void add_findings_line(const Report& report, Node list) {
  const auto found = findings(report);
  if (found.empty() || report.kind != RunKind::suite) {
    return;
  }
  const Node line = add_summary_line(list, "Paper");
  for (const Fault fault : {Fault::formula, Fault::notation, Fault::domain}) {
    add_faults(line, word_for(fault, "Wrong as printed", "Slips of notation", "Unstated domains"),
               distinct_findings(report, fault));
  }
  const std::size_t mended = std::ranges::count_if(found, [&](const Result* finding) {
    return std::ranges::any_of(corrections(report, *finding),
                               [](const Result* form) { return as_expected(*form); });
  });
  add_text(line, mended == found.size() ? "Each has a mended form that holds."
                                        : fmt::format("A mended form holds for {} of {}.", mended,
                                                      counted(found.size(), "finding")));
}

void add_accuracy_line(const Report& report, Node list) {
  const auto accuracy = worst_accuracy(report);
  if (!accuracy) {
    return;
  }
  const bool audit = report.kind == RunKind::audit;
  const Node line = add_summary_line(list, audit ? "Accuracy" : "Solver");
  add_prose(line, fmt::format("In {}, the ", counted(accuracy->points, "comparison")));
  add_link(line, anchor_of(*accuracy->result), "worst found");
  const double largest = accuracy->measure->largest;
  if (!std::isfinite(largest)) {
    add_text(line, " gave no usable number.");
  } else if (audit) {
    const bool divided = accuracy->measure->name == error_over_kappa;
    add_prose(line, fmt::format(" has a relative error of {}{}.", figure(largest),
                                divided ? ", after dividing by the condition number" : ""));
  } else {
    add_prose(line, fmt::format(" scores {}. A score is the relative error in units of 2^-52, "
                                "divided by the condition number where that exceeds 1.",
                                figure(largest)));
  }
}

void add_baseline_line(const Report& report, Node list) {
  const Node line = add_summary_line(list, "Baseline");
  if (!report.baseline) {
    add_text(line, "None was given.");
    return;
  }
  add_text(line, report.baseline->updated ? "Updated " : "Against ");
  add(line, "code", "", report.baseline->file);
  add_text(line, ": ");
  const std::string changes = describe_changes(*report.baseline);
  if (report.baseline->changes.empty()) {
    add_text(line, changes);
  } else {
    add_link(line, "baseline", changes);
  }
  add_text(line, ".");
  for (const std::string& note : report.baseline->notes) {
    add_text(line, " " + note);
  }
}

}  // namespace

void add_overview(Page& page, Node body) {
  const Report& report = page.report;
  const Node header = add(body, "header");
  add(header, "p", "kicker",
      fmt::format("zkdr · {}{}", label(report.kind), report.partial ? " · selected checks" : ""));
  add(header, "h1", report.kind == RunKind::suite ? "" : "verbatim", report.subject);
  if (!report.about.empty()) {
    add(header, "p", "about", report.about);
  }
  const Node outcome = add(header, "p", passed(report) ? "outcome proved" : "outcome failed");
  add(outcome, "strong", "tag", passed(report) ? "Passed" : "Failed");
  add(outcome, "span", "", describe_outcome(report));
  add_key_figures(report, header);
  add_main_results(report, header);

  const Node summary = add(header, "dl", "summary");
  add_findings_line(report, summary);
  add_accuracy_line(report, summary);
  add_baseline_line(report, summary);
  page.contents = add(set(add(header, "nav"), "aria-label", "Contents"), "ol");
}

void add_baseline_section(Page& page, Node main) {
  const auto& baseline = page.report.baseline;
  if (!baseline || baseline->changes.empty()) {
    return;
  }
  const Node section = add_section(page, main, "baseline", "Changes against the baseline");
  const auto listed = [&](const Change& change) { return worth_listing(*baseline, change); };
  if (const auto unlisted =
          baseline->changes.size() - std::ranges::count_if(baseline->changes, listed);
      unlisted > 0) {
    add(section, "p", "", counted(unlisted, "new check") + " passed.");
  }
  Node body;
  for (const Change& change : baseline->changes) {
    if (!listed(change)) {
      continue;
    }
    body = body.empty() ? add_table(section, "changes", {"Change", "Check", "Detail"}) : body;
    const Node row = add(body, "tr");
    add_tag(add(row, "td"), {is_worse(change.kind) ? "failed" : "proved", label(change.kind)});
    const Node id = add(add(row, "td"), "code");
    if (const Result* result = find_result(page.report, change.id)) {
      add_link(id, anchor_of(*result), change.id);
    } else {
      add_text(id, change.id);
    }
    add_words(page, add(row, "td"), change.detail);
  }
}

}  // namespace zkdr::detail::reports::html
