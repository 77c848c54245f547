// docs/errata.md: each fault of the paper as the checks found it, beside its correction.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "reports/names.hpp"
#include "reports/phrases.hpp"
#include "verify/claims/checks.hpp"
#include "verify/paper/checks.hpp"
#include "verify/paper/derivation_check.hpp"

namespace zkdr::detail::verify {
namespace {

constexpr const char* errata_opening = R"(# Errata

The faults that `zkdr-verify` finds in Kayser, Helbig & Schramm, A&A 318, 680 (1997). The text checked
is the preprint, astro-ph/9603028; we have not seen the journal's. The differential equation (Eq. 33)
and the symmetry (Eq. A18) are proved as printed.

Formulae are in the [formula language](claims.md), and [paper.md](paper.md) explains the notation.
`zkdr-verify --only ID` repeats a finding. This page is written by `zkdr-verify errata > docs/errata.md`.
)";

std::vector<std::string> formula_lines(const reports::Result& result) {
  std::vector<std::string> lines;
  lines.reserve(result.statement.size());
  for (const reports::Math& line : result.statement) {
    lines.push_back((lines.empty() ? "" : "with  ") + line.text);
  }
  std::string domain;
  for (const reports::Math& condition : result.domain) {
    domain += (domain.empty() ? "for   " : ", ") + condition.text;
  }
  if (!domain.empty()) {
    lines.push_back(domain);
  }
  return lines;
}

std::string code_block(const std::vector<std::string>& lines) {
  return fmt::format("```\n{}\n```\n", fmt::join(lines, "\n"));
}

/// Six digits show every fault of the paper.
std::string witness_sentence(const reports::Witness& witness) {
  const bool has_value = !witness.claimed.starts_with("not ");
  return fmt::format(
      "At `{}`, it is {}; the true value is {:.6g}.", reports::describe(witness.inputs),
      has_value ? fmt::format("{:.6g}", std::stod(witness.claimed)) : witness.claimed,
      std::stod(witness.truth));
}

std::string erratum_place(const reports::Result& printed) {
  return printed.equations.empty() ? "In the text" : reports::cite_equations(printed);
}

std::string_view heading_of(reports::Fault fault) {
  return reports::word_for(fault, "Wrong formulae", "Slips of notation", "Unstated domains");
}

/// A row for each kind of fault, with the equations that have it.
std::string errata_overview(const std::vector<const reports::Result*>& findings) {
  std::map<reports::Fault, std::vector<std::string>> places;
  for (const reports::Result* printed : findings) {
    std::vector<std::string>& row = places[printed->erratum.value().fault];
    const std::string place = printed->equations.empty() ? "the text" : printed->equations.front();
    if (std::ranges::count(row, place) == 0) {
      row.push_back(place);
    }
  }
  std::string table = "\n| Kind | Equations |\n|---|---|\n";
  for (const auto& [fault, row] : places) {
    table += fmt::format("| {} | {} |\n", heading_of(fault), fmt::join(row, ", "));
  }
  return table;
}

std::string erratum_text(const reports::Report& report, const reports::Result& printed) {
  const std::vector<const reports::Result*> mended = reports::corrections(report, printed);
  if (!printed.erratum || !printed.witness || mended.empty()) {
    throw Error(printed.id + " lacks its kind of fault, its witness or its correction");
  }
  const std::vector<std::string> as_printed = formula_lines(printed);
  std::string text =
      fmt::format("\n### {}: {}\n\n{}\n\nAs printed (`{}`):\n{}{}\n", erratum_place(printed),
                  printed.title, printed.notes.empty() ? "" : printed.notes.front(), printed.id,
                  code_block(as_printed), witness_sentence(*printed.witness));
  for (const reports::Result* correction : mended) {
    std::vector<std::string> changed = formula_lines(*correction);
    const std::size_t kept = std::erase_if(changed, [&](const std::string& line) {
      return std::ranges::find(as_printed, line) != as_printed.end();
    });
    text += fmt::format("\nCorrection, {} (`{}`){}:\n{}", reports::name(correction->verdict),
                        correction->id, kept > 0 ? ", where it differs" : "", code_block(changed));
  }
  return text + "**Effect on the paper.** " + printed.erratum->consequence + "\n";
}

}  // namespace

std::vector<Check> errata_checks() {
  std::vector<Check> checks;
  for (const auto& list : {derivations::equation_derivations(), derivations::prose_derivations()}) {
    for (const derivations::Derivation& derivation : list) {
      const bool in_opening = derivation.id == "z-form" || derivation.id == "symmetry-reciprocity";
      if (in_opening || derivation.misprint || !derivation.corrects.empty()) {
        checks.push_back(derivation_check(derivation, reports::Section::derivation));
      }
    }
  }
  std::vector<derivations::Claim> faults = derivations::built_in_claims();
  std::erase_if(faults, [](const derivations::Claim& claim) {
    return !claim.expect_refuted && claim.corrects.empty();
  });
  std::ranges::move(claim_checks(faults), std::back_inserter(checks));
  return checks;
}

std::string errata_markdown(const std::vector<reports::Result>& results) {
  for (const reports::Result& result : results) {
    if (!reports::as_expected(result)) {
      throw Error(fmt::format("no errata can be written while {} is {}", result.id,
                              reports::name(result.verdict)));
    }
  }
  reports::Report report;
  report.results = results;
  report.equations = account_for_equations({});
  const std::vector<const reports::Result*> findings = reports::findings(report);
  std::string entries;
  std::optional<reports::Fault> section;
  for (const reports::Result* printed : findings) {
    if (printed->erratum && printed->erratum->fault != section) {
      section = printed->erratum->fault;
      entries += fmt::format("\n## {}\n", heading_of(*section));
    }
    entries += erratum_text(report, *printed);
  }
  return errata_opening + errata_overview(findings) + entries;
}

}  // namespace zkdr::detail::verify
