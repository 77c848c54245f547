// Every comparison can fail, every premise matters, and the steps are the same in every run.
#include "derivations/steps/derivation.hpp"

#include <algorithm>

#include "solver/formula/evaluate.hpp"
#include "solver/tests/support/catch.hpp"

using namespace zkdr::detail;
using namespace zkdr::detail::derivations;

namespace {

std::string written_out(const Finding& finding) {
  std::string text;
  for (const Step& step : finding.steps) {
    text += step.action + "\n";
    for (const formula::Relation& relation : step.relations) {
      text += formula::to_text(relation) + "\n";
    }
  }
  if (finding.failure && finding.failure->sample) {
    for (const auto& [name, value] : finding.failure->sample->inputs) {
      text += name + " = " + formula::to_text(value) + "\n";
    }
  }
  return text;
}

/// Adds to the right side a term that neither a constant of integration nor a factor absorbs.
Edit spoiling(const std::string& line) {
  return [=](const std::string&, const std::string& text) {
    return text == line ? text + " + (z + chi)/1e30" : text;
  };
}

/// Each member and each branch of the equations that it names.
std::set<std::string> lines_of(const Derivation& derivation) {
  std::set<std::string> lines;
  derive(derivation, [&](const std::string& number, const std::string& text) {
    if (std::ranges::count(derivation.equations, number) > 0) {
      lines.insert(text);
    }
    return text;
  });
  return lines;
}

Derivation derivation_called(const std::string& id) {
  const std::vector<Derivation> all = equation_derivations();
  return all.at(std::ranges::find(all, id, &Derivation::id) - all.begin());
}

}  // namespace

TEST_CASE("no spoilt equation is proved", "[long]") {
  for (const Derivation& derivation : equation_derivations()) {
    if (derivation.misprint || derivation.equations.empty()) {
      continue;
    }
    const std::set<std::string> lines = lines_of(derivation);
    CHECK(lines.size() >= derivation.equations.size());
    for (const std::string& line : lines) {
      INFO(derivation.id << ": " << line);
      CHECK(derive(derivation, spoiling(line)).failure.has_value());
    }
  }
}

TEST_CASE("the main derivations rest on each of their premises") {
  struct Change {
    const char* id;
    std::string from;
    const char* to;
  };
  const std::vector<Change> changes{{"friedmann-expansion", "Lambda*R^2", "Lambda*R"},
                                    {"friedmann-expansion", "k*c^2", "k*c^2*R"},
                                    {"z-form", "Omega = 8", "Omega = 4"},
                                    {"z-form", "rho*R^3 = rho0*R0^3", "rho*R^4 = rho0*R0^4"},
                                    {"z-form", "R0/R - 1", "R0/R - 2"},
                                    {"z-form", "l/theta", "l*(1 + z)/theta"},
                                    {"redshift-scale-factor", "- R^2*", "- R^4*"},
                                    {"time-form", "(1 + z)^2*", "(1 + z)*"},
                                    {"general-time-form", "/(1 + u)", ""},
                                    {"general-z-form", "-3*(1 + w)", "-3*(1 - w)"},
                                    {"general-z-form", "wa*z/(1 + z)", "wa*z"},
                                    {"general-z-form", "c^2/R^2", "c^2/R"},
                                    {"general-conformal-form", "4/3*rho_r", "rho_r"},
                                    {"general-conformal-form", "1 + w_X", "1 + w0"}};
  for (const Change& change : changes) {
    INFO(change.id << ": " << change.from);
    const auto changed = [&](const std::string&, std::string text) {
      const std::size_t place = text.find(change.from);
      return place == std::string::npos ? text : text.replace(place, change.from.size(), change.to);
    };
    CHECK_THAT(derive(derivation_called(change.id), changed).failure.value().cause,
               mentions("no proof of"));
  }
}

TEST_CASE("the printed z form is looked at only when the derivation is done") {
  const std::vector<Step> steps = derive(derivation_called("z-form")).steps;
  std::string numbers;
  for (const Step& step : steps) {
    numbers += step.equation.empty() ? "" : step.equation + " ";
  }
  CHECK(numbers == "2 4 4 4 8 10 24 13 31 33 ");
}

TEST_CASE("the steps do not depend on GiNaC's order of terms", "[long]") {
  for (const auto& list : {equation_derivations(), prose_derivations()}) {
    for (const Derivation& derivation : list) {
      INFO(derivation.id);
      // Each sheet has new symbols, and so another order.
      CHECK(written_out(derive(derivation)) == written_out(derive(derivation)));
    }
  }
}

TEST_CASE("the derived coefficients have the values worked out for one model") {
  const auto at = [](const formula::Expression& coefficient) {
    return formula::evaluate(coefficient, {{"z", 1},
                                           {"omega_m", 0.5},
                                           {"omega_lambda", 1},
                                           {"omega_r", 0.25},
                                           {"w0", 0},
                                           {"wa", 0},
                                           {"eta", 0.5}});
  };
  const ZFormCoefficients paper = derive_z_form_coefficients();
  CHECK(at(paper.a2) == 3);
  CHECK(at(paper.a1) == 5);
  CHECK(at(paper.a0) == 0.75);
  const ConformalCoefficients general = derive_conformal_coefficients();
  CHECK(at(general.q) == 13);
  CHECK(at(general.q_slope) == 23);
  CHECK(at(general.focusing) == 0);
}
