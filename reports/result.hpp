// The record of one check. All strings are plain text, except Math::mathml.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace zkdr::detail::reports {

enum class Verdict { proved, confirmed, refuted, undecided };

/// What a result is about; reports are arranged by it.
enum class Section { derivation, closed_form, prose, claim, solver, suite, audit };

struct Math {
  /// In the formula language.
  std::string text;
  /// A whole <math> element.
  std::string mathml;
};

struct Step {
  std::string action;
  std::vector<Math> math{};
  std::string equation{};
};

/// A named number, as text so that no digit is lost.
struct Input {
  std::string name;
  std::string value;
};

struct Witness {
  std::vector<Input> inputs{};
  std::string claimed{};
  std::string truth{};
  std::optional<double> relative_error{};
  /// Such as "the formula is not real here" or "the program crashed".
  std::string note{};
};

/// A `count` is of failing cases among the points; a measure of none may be left out.
enum class ErrorScale { relative, score, count };

/// The errors found in one comparison. The gate watches `largest`, by `name`.
struct Measure {
  std::string name;
  ErrorScale scale = ErrorScale::relative;
  std::size_t points = 0;
  double largest = 0;
  std::optional<double> mean{};
  std::optional<double> limit{};
  /// Where the largest was found.
  std::vector<Input> at{};
};

struct Axis {
  std::string label;
  bool logarithmic = false;
};

enum class Mark { line, dashed_line, points, bars, cells };

struct Series {
  std::string label;
  Mark mark = Mark::line;
  /// A NaN in y breaks a line.
  std::vector<double> x{};
  std::vector<double> y{};
  /// For cells: the value at each (x, y) of a regular grid.
  std::vector<double> value{};
  /// For bars: the name of each y, in place of x.
  std::vector<std::string> categories{};
};

struct Plot {
  std::string title;
  std::string caption{};
  Axis x{};
  Axis y{};
  /// For cells.
  Axis value{};
  std::vector<Series> series{};
};

enum class Fault { formula, notation, domain };

/// Marks an expected refutation as a finding about the paper.
struct Erratum {
  Fault fault = Fault::formula;
  /// Whether the paper's conclusions are touched.
  std::string consequence{};
};

struct Result {
  /// Stable: baselines and links rely on it.
  std::string id;
  std::string title;
  Section section = Section::claim;
  Verdict verdict = Verdict::undecided;
  /// If false, `proved` and `confirmed` are as expected.
  bool expect_refuted = false;
  std::vector<std::string> equations{};
  std::size_t points = 0;
  std::optional<Witness> witness{};
  /// The id of the result that this one mends.
  std::string corrects{};
  std::optional<Erratum> erratum{};
  /// What is claimed, then the definitions that it uses.
  std::vector<Math> statement{};
  std::vector<Math> domain{};
  std::vector<Step> steps{};
  std::vector<Measure> measures{};
  std::vector<Plot> plots{};
  std::vector<std::string> notes{};
  /// Commands, each as unquoted arguments. The first runs this check again.
  std::vector<std::vector<std::string>> reproduce{};
  /// The user's claim file that it comes from, if any.
  std::string file{};
  double seconds = 0;
};

enum class Role { checked, definition, premise, unaccounted };

/// One numbered equation of the paper. The results that name it give its verdict.
struct Equation {
  std::string number;
  Role role = Role::unaccounted;
  std::string subject{};
};

/// The name of a relative measure that is divided by the condition number. Baselines hold it.
inline constexpr std::string_view error_over_kappa = "error over max(1, kappa)";

}  // namespace zkdr::detail::reports
