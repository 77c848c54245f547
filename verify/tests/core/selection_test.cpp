#include "verify/core/selection.hpp"

#include "solver/tests/support/catch.hpp"

namespace zkdr::detail::verify {
namespace {

std::string chosen_by(const std::vector<std::string>& only) {
  const std::vector<Check> checks{{"mattig", {"B24"}, {}},
                                  {"mattig-stable", {"B26", "B24"}, {}},
                                  {"solver-flat", {"B2"}, {}},
                                  {"odd[1]*", {}, {}}};
  std::string ids;
  for (const Check& check : select_checks(checks, only)) {
    ids += check.id + " ";
  }
  return ids;
}

}  // namespace

TEST_CASE("--only takes an id, an equation, a prefix or a glob") {
  CHECK(chosen_by({}) == "mattig mattig-stable solver-flat odd[1]* ");
  CHECK(chosen_by({"mattig"}) == "mattig ");
  CHECK(chosen_by({"odd[1]*"}) == "odd[1]* ");
  CHECK(chosen_by({"B24"}) == "mattig mattig-stable ");
  CHECK(chosen_by({"B2"}) == "solver-flat ");
  CHECK(chosen_by({"matt"}) == "mattig mattig-stable ");
  CHECK(chosen_by({"*-*"}) == "mattig-stable solver-flat ");
  CHECK(chosen_by({"solver", "mattig", "solver-flat"}) == "mattig solver-flat ");
}

TEST_CASE("--only forgives an underscore for a hyphen, and an equation in lower case") {
  CHECK(chosen_by({"solver_f*"}) == "solver-flat ");
  CHECK(any_asks_for({"audit-tiny-z-*"}, "audit-tiny_z-angular", {}));
  CHECK(chosen_by({"b26"}) == "mattig-stable ");
}

TEST_CASE("an --only that matches nothing is an error, even beside one that does") {
  CHECK_THROWS_WITH(chosen_by({"solver", "matig"}), mentions("did you mean 'mattig'"));
  CHECK_THROWS_WITH(chosen_by({"flat"}), mentions("did you mean 'solver-flat'"));
  CHECK_THROWS_WITH(chosen_by({""}), mentions("matches no check"));
}

}  // namespace zkdr::detail::verify
