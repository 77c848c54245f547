#include "reports/tests/sample.hpp"
#include "reports/writers.hpp"
#include "solver/tests/support/catch.hpp"

using namespace zkdr::testing;

TEST_CASE("a green run of 200 checks fits one screen and names its findings") {
  Report report = sample_report();
  while (report.results.size() < 200) {
    report.results.push_back(sample_result(std::to_string(report.results.size()), Verdict::proved));
  }
  const std::string text = to_terminal(report);
  CHECK(occurrences(text, "\n") <= 24);
  CHECK_THAT(text, mentions("PASSED: all 200 checks as expected"));
  CHECK_THAT(text, mentions("B26"));
  CHECK_THAT(text, mentions("largest score found 4 (limit 16)"));
  CHECK_THAT(text, !mentions("Title of mattig"));
}

TEST_CASE("the terminal shows a failure in full") {
  Report report = sample_report();
  report.results[1].expect_refuted = false;
  const std::string text = to_terminal(report);
  for (const char* part :
       {"printed: FAILED, refuted", "z2 = 1", "0.25", "zkdr-verify --only printed",
        "FAILED: of 4 checks, 1 failed, 3 as expected"}) {
    CHECK_THAT(text, mentions(part));
  }
}

TEST_CASE("chosen checks and users' claims are shown in full though they pass") {
  Report report = sample_report();
  SECTION("--only") { report.partial = true; }
  SECTION("claims") { report.kind = RunKind::claims; }
  CHECK_THAT(to_terminal(report), mentions("mean 0.5, in 1,200 points"));
}

TEST_CASE("many chosen checks get a line each, and only a failure more") {
  Report report{.partial = true};
  for (int i = 0; i < 40; ++i) {
    report.results.push_back(
        sample_result("id-" + std::to_string(i), i == 7 ? Verdict::refuted : Verdict::proved));
  }
  const std::string text = to_terminal(report);
  CHECK(occurrences(text, "  proved ") == 39);
  CHECK(occurrences(text, "Title of") == 1);
  CHECK_THAT(text, mentions("zkdr-verify --only id-7"));
}

TEST_CASE("an audit with a hundred failures stays short, and counts them all") {
  Report report{.kind = RunKind::audit};
  for (int i = 0; i < 100; ++i) {
    report.results.push_back(sample_result(std::to_string(i), Verdict::refuted, Section::audit));
  }
  const std::string text = to_terminal(report);
  CHECK(occurrences(text, "\n") < 60);
  CHECK_THAT(text, mentions("100 failed"));
}

TEST_CASE("an audit's headline says whether its error is divided by the condition number") {
  Report report{.kind = RunKind::audit};
  for (int i = 0; i < 20; ++i) {
    report.results.push_back(sample_result(std::to_string(i), Verdict::confirmed, Section::audit));
  }
  report.results[3].measures = {{"flat", ErrorScale::relative, 5, 0.25}};
  CHECK_THAT(to_terminal(report), mentions("largest relative error found 0.25"));
  report.results[3].measures[0].name = error_over_kappa;
  CHECK_THAT(to_terminal(report), mentions("largest error over max(1, kappa) found 0.25"));
  CHECK_THAT(to_html(report), mentions("after dividing by the condition number"));
}

TEST_CASE("a measure without points has no place") {
  Report report = sample_report();
  report.partial = true;
  CHECK_THAT(to_terminal(report), mentions("at z2 = 3"));
  report.results[3].measures[0].points = 0;
  CHECK_THAT(to_terminal(report), mentions("no point was tried") && !mentions("at z2 = 3"));
}

TEST_CASE("users' text cannot steer the terminal") {
  Report report = hostile_report();
  report.kind = GENERATE(RunKind::claims, RunKind::suite);
  const std::string text = to_terminal(report);
  CHECK(text.find_first_of("\x1b\r\x07\xff\x9b") == std::string::npos);
  CHECK_THAT(text, !mentions("\n# d"));
  CHECK_THAT(text, mentions(R"(**c**\n# d\r\x1b[31m)"));
  CHECK_THAT(to_terminal(report, {.colour = true}), mentions("\x1b[31mFAILED"));
}
