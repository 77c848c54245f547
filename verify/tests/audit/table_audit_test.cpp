#include "solver/tests/support/catch.hpp"
#include "verify/core/random.hpp"
#include "verify/tests/audit/results.hpp"

namespace zkdr::detail::audit {
namespace {

const TableAudit comoving_in_mpc{.file = {}, .model = {.H0 = "70"}, .columns = {"proper=d"}};

/// Einstein-de Sitter in c/H0, where proper is 2 - 2/sqrt(1+z): 1 at z = 3, and 4/3 at z = 8.
const TableAudit einstein_de_sitter{.file = {}, .model = {.omega_m = "1"}};

TEST_CASE("without --rtol, the printed digits set the tolerance") {
  const auto verdict = [](const char* value) {
    return audit_text(std::string("z,proper\n8,") + value + "\n", einstein_de_sitter)[0].verdict;
  };
  CHECK(verdict("1.333") == Verdict::confirmed);
  CHECK(verdict("1.335") == Verdict::refuted);
  CHECK(verdict("1.3330") == Verdict::refuted);
  CHECK(verdict("1.333333333333333333333333333333333333333") == Verdict::confirmed);
  CHECK(verdict("1.333333333333333333333333333333333333338") == Verdict::refuted);
}

TEST_CASE("a table's digits, worst row and trend are reported") {
  const std::string text = table_of([](double z) { return simpson_chi(z) * (1 + 1e-5 * z * z); });
  TableAudit audit = comoving_in_mpc;
  audit.rtol = 1e-4;
  CHECK(audit_text(text, audit)[0].verdict == Verdict::confirmed);
  audit.rtol = 5e-5;
  const Result result = audit_text(text, audit)[0];
  CHECK(result.id == "audit-proper-d");
  CHECK(result.verdict == Verdict::refuted);
  CHECK(input_in(result, "line") == "7");
  CHECK(std::abs(witness_in(result).relative_error.value_or(0) - 9e-5) < 1e-7);
  CHECK_THAT(notes_of(result), mentions("4.0 digits are right"));
  CHECK_THAT(notes_of(result), mentions("grows with z"));
  REQUIRE(result.plots.size() == 2);
  CHECK(result.plots[0].series[0].y == std::vector{4.0});
  CHECK(result.plots[1].series[0].x == std::vector{0.5, 1.0, 1.5, 2.0});
  CHECK(result.plots[1].series[1].x == std::vector{2.5, 3.0});
}

TEST_CASE("a unit comes from the column's flag, from --unit or from the file") {
  const std::string per_h = table_of([](double z) { return 0.7 * simpson_chi(z); });
  CHECK(audit_text(per_h, {.file = {}, .columns = {"proper=2:Mpc/h"}})[0].verdict ==
        Verdict::confirmed);
  TableAudit audit = comoving_in_mpc;
  CHECK(audit_text("z,d [Mpc/h]" + per_h.substr(3), audit)[0].verdict == Verdict::confirmed);
  audit.units = {"h^-1 Mpc"};
  CHECK(audit_text(per_h, audit)[0].verdict == Verdict::confirmed);
}

TEST_CASE("each row may bring its own model") {
  // The tabled rays come from another program; one of each regime, to all 30 digits.
  std::istringstream rays(testing::read_file(ZKDR_SOURCE_DIR "/solver/tests/data/distances.csv"));
  std::string text;
  int number = 0;
  for (std::string line; std::getline(rays, line);) {
    text += number++ % 6 == 0 ? line + "\n" : "";
  }
  const Result result = audit_text(text, {.file = {}, .columns = {"angular=angular"}})[0];
  CAPTURE(input_in(result, "line"));
  CHECK(result.verdict == Verdict::confirmed);
  CHECK(result.points == 18);
}

TEST_CASE("a cell without a number fails, unless there is no true value") {
  const auto audited = [](const char* rows) {
    return audit_text(std::string("z,proper\n3,1.000\n") + rows, einstein_de_sitter)[0];
  };
  CHECK(audited("8,\n").verdict == Verdict::confirmed);
  CHECK(audited("8,nan\n").verdict == Verdict::refuted);
  CHECK(input_in(audited("8,nan\n"), "z2") == "8");
  CHECK(input_in(audited("8,*****\n"), "z2") == "8");
  const TableAudit with_H0{.file = {}, .model = {.omega_m = "1", .H0 = "70"}};
  CHECK(audit_text("z,modulus\n0,-inf\n3,46.169\n", with_H0)[0].verdict == Verdict::confirmed);
  CHECK(audit_text("z,modulus\n0,-inf\n", with_H0)[0].verdict == Verdict::undecided);
  const Result beyond = audit_text(
      "z,proper\n5,1.0\n", {.file = {}, .model = {.omega_m = "0.1", .omega_lambda = "2"}})[0];
  CHECK(beyond.verdict == Verdict::refuted);
  CHECK_THAT(witness_in(beyond).note, mentions("no such value"));
}

TEST_CASE("one wrong row is found in a long table") {
  verify::Random random(1, "long table");
  const std::size_t wrong = random.index(5000);
  std::string text = "z,proper\n";
  for (std::size_t row = 0; row < 5000; ++row) {
    const double z = random.log_uniform(0.01, 100);
    const double value = (2 - 2 / std::sqrt(1 + z)) * (row == wrong ? 1 + 1e-8 : 1);
    text += fmt::format("{},{:.9e}\n", z, value);
  }
  const Result result = audit_text(text, einstein_de_sitter)[0];
  CHECK(input_in(result, "line") == std::to_string(wrong + 2));
  CHECK(result.measures.back().largest == 1);
}

TEST_CASE("bad input to a table audit names its cause") {
  const auto with_column = [](const char* column) {
    return audit_text("z,d\n1,2\n", {.file = {}, .columns = {column}});
  };
  CHECK_THROWS_WITH(with_column("d"), mentions("QUANTITY=COLUMN"));
  CHECK_THROWS_WITH(with_column("proper=e"), mentions("z (1), d (2)"));
  CHECK_THROWS_WITH(with_column("proper=d:Gyr"), mentions("'Gyr'"));
  CHECK_THROWS_WITH(with_column("proper=d:Mpc"), mentions("needs --H0"));
  CHECK_THROWS_WITH(with_column("proper=z"), mentions("redshift"));
  CHECK_THROWS_WITH(audit_text("z,d\n1,2\n", {}), mentions("--column"));
  CHECK_THROWS_WITH(audit_text("z,proper\n", {}), mentions("has no rows"));
  CHECK_THROWS_WITH(audit_text("z,proper\n1,2\n-3,1\n", {}), mentions("line 3"));
  CHECK_THROWS_WITH(audit_text("z,omega_m,proper\n1,-1,1\n", {}), mentions("line 2"));
  CHECK_THROWS_WITH(audit_text("z,proper\n1,2\n", {.file = {}, .rtol = 0}), mentions("--rtol"));
}

}  // namespace
}  // namespace zkdr::detail::audit
