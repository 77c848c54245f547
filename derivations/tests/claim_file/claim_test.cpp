#include "derivations/claim_file/claim.hpp"

#include <set>

#include "derivations/claim_file/variables.hpp"
#include "solver/tests/support/catch.hpp"

using namespace zkdr::detail;
using derivations::Claim;
using derivations::parse_claims;

namespace {

const std::string opening = "[[claim]]\nid = \"a\"\nquantity = \"angular\"\n";

std::string complaint(const std::string& text) {
  try {
    parse_claims(text, "my.toml");
  } catch (const zkdr::InvalidArgument& error) {
    return error.what();
  }
  return "accepted";
}

std::string fixed_by(const std::string& where) {
  const Claim claim = parse_claims(opening + "formula = '1'\nwhere = [" + where + "]", "")[0];
  std::string text;
  for (const auto& [name, value] : derivations::fixed_variables(claim.where)) {
    text += name + " = " + to_text(value) + "; ";
  }
  return text;
}

}  // namespace

TEST_CASE("the frozen sample of schema 1 is read") {
  const std::string file = ZKDR_SOURCE_DIR "/derivations/tests/claim_file/schema_1.toml";
  const std::vector<Claim> claims = derivations::read_claims({file});
  REQUIRE(claims.size() == 2);
  const Claim& printed = claims[0];
  CHECK(printed.title == "A misprint");
  CHECK(printed.equations == std::vector<std::string>{"B24", "33"});
  REQUIRE(printed.where.size() == 5);
  CHECK(to_text(printed.where[4]) == "omega_m <= sqrt(1 + omega_m*z2)");
  CHECK(to_text(printed.formula) == "R(z2) - 0.5");
  CHECK(to_text(printed.expanded) == "sqrt(1 + omega_m*z2)/(1 + z2)^2 - 0.5");
  CHECK(printed.tolerance == 4e-3);
  CHECK(printed.expect_refuted);
  CHECK(printed.note + printed.fault + printed.consequence == "A remarknotationNone");
  CHECK(printed.place == file + ":4:1");
  CHECK(claims[1].title == "mended");
  CHECK(claims[1].quantity == zkdr::Quantity::light_travel);
  CHECK(claims[1].corrects == "printed");
  CHECK_FALSE(claims[1].expect_refuted);
}

TEST_CASE("an error in a claim has its line, column and cause") {
  const auto [lines, expected] = GENERATE(Catch::Generators::table<std::string, std::string>({
      {"formula = \"1 + omega_n\"", "4:16: unknown name 'omega_n'; did you mean 'omega_m'?"},
      {"formula = 'z'", "4:12: unknown name 'z'; did you mean 'z2'?"},
      {"formula = 'lambda'", "4:12: unknown name 'lambda'; did you mean 'omega_lambda'?"},
      {"formula = 'sqtr(z2)'", "4:12: unknown function 'sqtr'; did you mean 'sqrt'?"},
      {"formula = 'z2(1 + z2)'", "4:12: 'z2' is not a function; write a product with '*'"},
      {"formula = 'hyp2f1(1, 2)'", "4:12: 'hyp2f1' takes 4 arguments, not 2"},
      {"formula = \"\"\"\r\n1 + \\\r\n   2 +\r\n\\t 3 ?\"\"\"", "7:6: expected an operator"},
      {"formula = '9^9^9'", "4:14: this exponent is larger than the limit of 1000"},
      {"formula = '9^n'\nlet = 'n = 9^9'", "4:12: with its definitions written out, this expon"},
      {"formula = '9^9^eta'\nwhere = 'eta = 9'", "4:12: with its definitions written out"},
      {"formula = 1", "4:11: expected text in quotes"},
      {"formla = '1'", "4:1: unknown key 'formla'; did you mean 'formula'?"},
      {"", "1:1: this claim has no 'formula'"},
      {"formula = '1", "4:13: not valid TOML"},
      {"let = ['s = s + 1']", "4:13: unknown name 's'"},
      {"let = ['eta = 1']", "4:9: 'eta' is a variable; fix its value in 'where'"},
      {"let = ['s = 1', 's = 2']", "4:18: 's' is already defined"},
      {"where = ['eta = 1', 'eta = 0']", "4:22: write this equality as"},
      {"where = ['eta = z1', 'z1 = eta^2']", "4:23: write this equality as"},
      {"where = ['eta']", "4:14: expected one of = !="},
      {"formula = '1'\ntolerance = -1", "5:13: a tolerance is a relative error"},
      {"formula = '1'\ntolerance = nan", "5:13: a tolerance is a relative error"},
      {"formula = '1'\nexpect = 'refute'", "5:10: unknown expect 'refute'; did you mean"},
      {"formula = '1'\n" + opening + "formula = '1'", "6:6: the id 'a' is already used at"},
  }));
  CHECK_THAT(complaint(opening + lines), mentions("my.toml:" + expected));
}

TEST_CASE("an error in the whole file is named") {
  CHECK_THROWS_WITH(derivations::read_claims({"absent.toml"}), mentions("absent.toml: No such"));
  CHECK_THROWS_WITH(derivations::read_claims({"."}), mentions("cannot read .: Is a directory"));
  CHECK_THAT(complaint(""), mentions("my.toml:1:1: no claim found"));
  CHECK_THAT(complaint("[claim]\nid = 'a'"), mentions("begins with the line [[claim]]"));
  CHECK_THAT(complaint("[[claims]]"), mentions("did you mean 'claim'?"));
  CHECK_THAT(complaint("id = 'a'"), mentions("must stand below a line [[claim]]"));
  CHECK_THAT(complaint("schema = 2"), mentions("1:10: this version of zkdr reads"));
  CHECK_THAT(complaint("z,dl\n0.5,2832.9\n"), mentions("if it is a table, `audit`"));
  CHECK_THAT(complaint("z,dl\n" + std::string(30000, '.')), mentions("if it is a table, `audit`"));
  CHECK_THAT(complaint("[[claim]]\nid = "), !mentions("audit"));
  CHECK_THAT(complaint("\xFF\xFE["), mentions("UTF-16"));
  CHECK_THAT(complaint("[[claim]]\nid='a'\nquantity='modulus'"), mentions("needs H0"));
  CHECK_THAT(complaint("[[claim]]\nid='a'\nquantity='anglar'"), mentions("mean 'angular'?"));
}

TEST_CASE("a byte-order mark and CRLF change nothing") {
  CHECK_THAT(complaint("\xEF\xBB\xBF[[claim]]\r\nid='a'\r\nquantity='age'\r\nformula='1+x'\r\n"),
             mentions("my.toml:4:12: unknown name 'x'"));
}

TEST_CASE("files built to exhaust memory or the stack are refused") {
  CHECK_THAT(complaint(opening + "formula = '" + std::string(100000, '(') + "'"),
             mentions("my.toml:4:12: longer than the limit"));
  std::string doubling = "let = ['a0 = z2'";
  for (int i = 1; i < 60; ++i) {
    const std::string last = "a" + std::to_string(i - 1);
    doubling += ", 'a" + std::to_string(i) + " = " + last;
    doubling += " + " + last + "'";
  }
  CHECK_THAT(complaint(opening + doubling + "]\nformula = 'a59'"), mentions("passes the limit"));
  std::string key = "a";
  for (int i = 0; i < 200000; ++i) {
    key += ".a";
  }
  CHECK_THAT(complaint(key + " = 1"), mentions("passes the limit"));
}

TEST_CASE("equalities fix variables in terms of the free ones") {
  const std::string defaults = "omega_r = 0; w0 = -1; wa = 0; ";
  CHECK(fixed_by("'omega_m + omega_lambda = 1'") == "omega_lambda = 1 - omega_m; " + defaults);
  CHECK(fixed_by("'1 - 2*eta = 0'") == "eta = 1/2; " + defaults);
  CHECK(fixed_by("'0 = eta'") == "eta = 0; " + defaults);
  CHECK(fixed_by("'omega_lambda = 1 - omega_m', 'omega_m = 0.3', 'w0 < 0'") ==
        "omega_lambda = 1 - 0.3; omega_m = 0.3; omega_r = 0; wa = 0; ");
}

TEST_CASE("the built-in claims load, each under an id of its own") {
  std::set<std::string> ids;
  for (const Claim& claim : derivations::built_in_claims()) {
    CHECK(ids.insert(claim.id).second);
    CHECK(claim.file.empty());
  }
  CHECK(ids.size() > 30);
}
