// Whole audits of small programs, each with one planted fault.
#include "solver/tests/support/catch.hpp"
#include "solver/tests/support/program.hpp"
#include "verify/audit/survey.hpp"
#include "verify/tests/audit/results.hpp"

namespace zkdr::detail::audit {
namespace {

/// Gives `proper` for flat models by Simpson's rule, after `fault` has had its say. Its output is
/// buffered, and `fault` may call die() or stall(), which lose the buffer.
std::string awk_program(const std::string& fault) {
  return R"(exec awk -F, -v self=$$ '
    function flush() { printf "%s", buffer; buffer = "" }
    function die() { buffer = ""; exit 3 }
    function stall() { system("sleep 100") }
    NR > 1 {
      reply = "decline"; m = $3; z1 = $11; z2 = $12
      if ($2 == "proper" && m + $4 == 1 && z1 >= 0 && z2 > z1 + 0.01 && z2 < 10) {
        sum = 0
        for (i = 0; i <= 400; i++) {
          x = 1 + z1 + (z2 - z1) * i / 400
          sum += (i % 400 == 0 ? 1 : 2 + 2 * (i % 2)) / sqrt(m * x ^ 3 + 1 - m)
        }
        value = 299792.458 / $10 * sum * (z2 - z1) / 1200
        reply = ""
        )" +
         fault + R"(
        if (reply == "") reply = sprintf("%.12g", value)
      }
      buffer = buffer $1 "," reply "\n"
      if (NR % 100 == 0) flush()
    }
    END { flush() }')";
}

std::vector<Result> audit_program(const ProgramAudit& audit) {
  return verify::run_checks(program_checks(audit, {}), {});
}

Result audit_flat(const std::string& fault, ProgramAudit audit = {}) {
  audit.command = awk_program(fault);
  audit.wanted = [](const std::string& id) { return id == "audit-flat-proper"; };
  return audit_program(audit).at(0);
}

/// The fault needs z2 > 5 and nothing else.
void check_shrunk(const Result& result) {
  CHECK(result.verdict == Verdict::refuted);
  CHECK(input_in(result, "omega_m") == "0.3");
  CHECK(input_in(result, "z1").empty());
  CHECK(input_in(result, "z2").size() <= 3);
  CHECK(std::stod(input_in(result, "z2")) > 5);
}

TEST_CASE("a right program passes, and only what it answers is listed") {
  const std::vector<Result> results = audit_program({awk_program("")});
  REQUIRE(results.size() > 1);
  CHECK(results[0].id == "audit-summary");
  CHECK(results[0].plots.size() == 2);
  for (const Result& result : results) {
    CAPTURE(result.id);
    CHECK(result.verdict == Verdict::confirmed);
    CHECK((result.id == "audit-summary" || result.id.ends_with("-proper")));
  }
}

TEST_CASE("each kind of fault is tied to its input and shrunk, and the audit goes on") {
  const auto [fault, note] = GENERATE(Catch::Generators::table<std::string, std::string>({
      {"value *= 2", "2 times the true value"},
      {R"(reply = "nan")", "NaN"},
      {R"(reply = "-Infinity")", "infinite"},
      {R"(reply = "1.2.3")", "garbled reply: 1.2.3"},
      {R"(reply = "error: too far")", "reports an error: too far"},
      {"next", "empty or missing"},
      {"die()", "crashed: exit status 3"},
      {R"(system("kill -s KILL " self))", "crashed: signal 9"},
  }));
  CAPTURE(fault);
  const Result result = audit_flat("if (z2 > 5) " + fault);
  CHECK_THAT(witness_in(result).note, mentions(note));
  check_shrunk(result);
  CHECK(result.points >= 24);
}

TEST_CASE("a hang is tied to its input") {
  const Result result = audit_flat("if (z2 > 7) stall()", {.command = {}, .timeout = 0.5});
  CHECK_THAT(witness_in(result).note, mentions("hangs"));
  CHECK(std::stod(input_in(result, "z2")) > 7);
  CHECK(result.points > 12);
}

TEST_CASE("a finding's command shows the faulty reply") {
  const Result result = audit_flat(R"(if (z2 > 5) reply = "oops")");
  CHECK(testing::run_command(result.reproduce.at(0)).out == "1,oops\n");
}

TEST_CASE("the search finds a worse case than the draws") {
  const std::string fault = "value *= 1 + 1e-5 * z2";
  Program program(awk_program(fault), 10);
  std::vector<Topic> topics{{1, Quantity::proper}};
  const verify::Settings settings{.effort = 3};
  draw_and_ask(topics, program, settings, [] { return 1e-6; });
  const double drawn = topics[0].worst.value_or(Trial{}).error;
  search_worst(topics, program, settings, 1e-6);
  CHECK(drawn > 5e-5);
  CHECK(topics[0].worst.value_or(Trial{}).error > drawn);
}

TEST_CASE("the tolerance is --rtol, else the program's claim, else 1e-6") {
  const std::string off = "value *= 1 + 1e-5; ";
  const std::string claim = R"(print "# rtol: 1e-4")";
  CHECK(audit_flat(off).verdict == Verdict::refuted);
  CHECK(audit_flat(off + claim).verdict == Verdict::confirmed);
  CHECK(audit_flat(off + claim, {.command = {}, .rtol = 5e-6}).verdict == Verdict::refuted);
}

TEST_CASE("the summary says where a program is wrong") {
  const std::vector<Result> results = audit_program({awk_program(R"(if (z2 > 5) reply = "nan")")});
  CHECK_THAT(notes_of(results.at(0)), mentions("flat: NaN or infinite replies for proper"));
  CHECK_THAT(notes_of(results.at(0)), mentions("Regimes without an answer: ordinary,"));
}

TEST_CASE("giving no number is no pass") {
  const std::string command =
      GENERATE(R"(awk -F, 'NR > 1 { print $1 ",decline" }')", "true", "false");
  CAPTURE(command);
  const std::vector<Result> results = audit_program({command});
  REQUIRE(results.size() == 1);
  CHECK(results[0].verdict != Verdict::confirmed);
  CHECK_THAT(notes_of(results[0]), mentions("gave no number"));
}

TEST_CASE("zkdr keeps its contract through the protocol") {
  ProgramAudit audit{"'" + testing::program_path("zkdr-adapter") + "'"};
  audit.wanted = [](const std::string& id) {
    return id == "audit-variable_eta-angular" || id == "audit-bounce_through-light_travel";
  };
  const std::vector<Result> results = audit_program(audit);
  REQUIRE(results.size() == 2);
  for (const Result& result : results) {
    CHECK(result.verdict == Verdict::confirmed);
    CHECK(result.measures.at(0).limit == 16 * 0x1p-52);
  }
}

TEST_CASE("bad input to a program audit names its cause") {
  CHECK_THROWS_WITH(audit_program({"./no-such-program"}), mentions("cannot run"));
  CHECK_THROWS_WITH(audit_program({" "}), mentions("--exec"));
  CHECK_THROWS_WITH(audit_program({.command = "true", .timeout = 0}), mentions("--timeout"));
}

}  // namespace
}  // namespace zkdr::detail::audit
