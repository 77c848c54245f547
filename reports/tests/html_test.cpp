#include <cmath>
#include <limits>
#include <pugixml.hpp>
#include <random>

#include "reports/html/prose.hpp"
#include "reports/html/scale.hpp"
#include "reports/tests/sample.hpp"
#include "reports/text.hpp"
#include "reports/writers.hpp"
#include "solver/tests/support/catch.hpp"

using namespace zkdr::testing;

namespace {

std::string html_query(const Report& report, const char* xpath) {
  pugi::xml_document document;
  REQUIRE(document.load_string(to_html(report).c_str()));
  return pugi::xpath_query(xpath).evaluate_string(document);
}

Report with_plot(const Plot& plot) {
  Report report = sample_report();
  report.results[3].plots = {plot};
  return report;
}

// Italics as *x*, subscripts as [x], superscripts as {x}.
std::string as_set(const std::string& text) {
  std::string shown;
  for (const html::Piece& piece : html::typeset_prose(text)) {
    const std::vector<std::string> forms{piece.text, "*" + piece.text + "*", "[" + piece.text + "]",
                                         "{" + piece.text + "}"};
    shown += forms[static_cast<std::size_t>(piece.setting)];
  }
  return shown;
}

}  // namespace

TEST_CASE("every link on the page lands on exactly one element") {
  const Report report = GENERATE(sample_report(), hostile_report());
  CHECK(html_query(report, "count(//a) > 3") == "true");
  CHECK(html_query(report, "count(//a[not(substring(@href, 2) = //@id)])") == "0");
  CHECK(html_query(report, "count(//*[@id = preceding::*/@id])") == "0");
}

TEST_CASE("an erratum stands beside its mended form, with its witness and command") {
  const Report report = sample_report();
  CHECK(html_query(report, "//*[@id='findings']//*[@class='printed']//mi") == "wrong");
  CHECK(html_query(report, "//*[@id='findings']//*[@class='mended']//mi") == "right");
  CHECK_THAT(html_query(report, "//*[@id='check-printed']"),
             mentions("0.25") && mentions("zkdr-verify --only printed"));
  CHECK(html_query(report, "count(//*[@id='failures'])") == "0");
  CHECK(html_query(report, "//*[@class='map']/a[@href='#check-printed']") == "B26refuted");
}

TEST_CASE("only what differs between a printed and a mended form is marked") {
  const auto line = [](const std::string& left, const std::string& above) {
    return Math{"", "<math><mi>" + left + "</mi><mfrac>" + above + "<mn>2</mn></mfrac></math>"};
  };
  Report report = sample_report();
  report.results[1].statement = {line("s", "<mi>z</mi>"), line("D", "<mi>x</mi>")};
  report.results[2].statement = {line("D", "<mrow><mo>-</mo><mi>x</mi></mrow>"),
                                 line("s", "<mi>z</mi>")};
  CHECK(html_query(report, "count(//*[@class='differs'])") == "1");
  CHECK(html_query(report, "//*[@class='mended']//*[@class='differs']") == "-");
  report.results[2].statement[0] = line("D", "<mi>y</mi>");
  CHECK(html_query(report, "count(//*[@class='differs'])") == "2");
  CHECK(html_query(report, "//*[@class='printed']//*[@class='differs']") == "x");
}

TEST_CASE("the first screen shows the differential equation with its real verdict") {
  Report report = sample_report();
  report.equations[1].number = report.results[0].equations[0] = "33";
  CHECK(html_query(report, "//header//*[@class='main-results']") == "provedEq. 33MattigD");
  report.results[0].verdict = Verdict::refuted;
  CHECK(html_query(report, "//header//*[@class='main-results']") == "failedEq. 33MattigD");
}

TEST_CASE("users' text stays text in HTML") {
  Report report = hostile_report();
  report.kind = GENERATE(RunKind::claims, RunKind::audit, RunKind::suite);
  CHECK(html_query(report, "count(//script)") == "0");
  CHECK(html_query(report, "//h1") == printable(hostile_text));
  CHECK(to_html(report).find_first_of("\x1b\x07\xff") == std::string::npos);
}

TEST_CASE("the style sheet needs no escaping, which a browser would not undo") {
  const std::string style = html_query(sample_report(), "//style");
  CHECK(style.size() > 1000);
  CHECK(style.find_first_of("<>&") == std::string::npos);
}

TEST_CASE("the page stays under 2 MB, and says what it left out", "[long]") {
  Report report = sample_report();
  report.results[0].steps.assign(3000, {std::string(1000, '.')});
  const std::string page = to_html(report);
  CHECK(page.size() < 2'000'000);
  CHECK_THAT(page, mentions("leaves out the proofs.") && mentions("<mi>D</mi>"));
}

TEST_CASE("a curve passes through the ticks that bear its values") {
  const Report report = with_plot(
      {.title = "Plot", .y = {"y", true}, .series = {{"a", Mark::line, {0, 2, 3}, {1, 10, 100}}}});
  const std::string path =
      html_query(report, "//svg[@class='plot']/path[contains(@class,'line')]/@d");
  const double x = std::stod(path.substr(path.find('L') + 1));
  const double y = std::stod(path.substr(path.find(' ', path.find('L'))));
  CHECK(x == std::stod(html_query(report, "//text[@class='middle' and .='2']/@x")));
  // A label's baseline is a little below its tick.
  CHECK(y + 4 == std::stod(html_query(report, "//text[@class='end' and .='10']/@y")));
}

TEST_CASE("no data, however odd, puts a NaN in a picture") {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const std::vector<double> odd{0, 1, 1 + 1e-15, -3, 5e-324, 1e-300, 1e308, infinity, std::nan("")};
  std::mt19937 random(1);
  for (int trial = 0; trial < 300; ++trial) {
    Series series{"a", static_cast<Mark>(random() % 5)};
    for (unsigned i = random() % 4; i > 0; --i) {
      for (auto* values : {&series.x, &series.y, &series.value}) {
        values->push_back(odd[random() % odd.size()]);
      }
      series.categories.push_back(std::to_string(i));
    }
    const auto axis = [&] { return Axis{"axis", random() % 2 == 0}; };
    CAPTURE(series.mark, series.x, series.y, series.value);
    CHECK(html_query(with_plot({"Plot", "", axis(), axis(), axis(), {series}}),
                     "count(//svg//@*[contains(., 'nan') or contains(., 'inf')])") == "0");
  }
}

TEST_CASE("points that a scale cannot show are counted in the caption") {
  const Report report = with_plot(
      {.title = "Plot", .y = {"y", true}, .series = {{"a", Mark::points, {1, 2, 3}, {0, 0, 1}}}});
  CHECK_THAT(html_query(report, "//figcaption"), mentions("not drawn: 2 points"));
}

TEST_CASE("a scale covers its data with a few round ticks") {
  CHECK(html::fit_scale({0.3, 9.2}, false, 5).ticks == std::vector<double>{0, 2, 4, 6, 8});
  std::mt19937 random(1);
  for (int trial = 0; trial < 1000; ++trial) {
    const double low = static_cast<double>(random() % 2000) / 100 - 10;
    const double high = low + static_cast<double>(1 + random() % 3000) / 100;
    const html::Scale scale = html::fit_scale({low, high}, trial % 2 == 0, 7);
    CAPTURE(low, high, scale.ticks);
    CHECK((scale.low <= low + 1e-9 && high - 1e-9 <= scale.high));
    CHECK((scale.ticks.size() >= 2 && scale.ticks.size() <= 9));
  }
}

TEST_CASE("ASCII is typeset, but flags and ids are not") {
  CHECK(as_set("Omega_m <= 1, eta = -1") == "Ω[m] ≤ 1, *η* = −1");
  CHECK(as_set("D_12 at z1, to 1e-40 or 2^-52") == "*D*[12] at *z*[1], to 10{−40} or 2{−52}");
  CHECK(as_set("the Omega_m-lambda plane") == "the Ω[m]–*λ* plane");
  CHECK(as_set("W's d/dchi, sqrt(D1)^(3/2)") == "*W*’s d/d*χ*, √(*D*[1]){3/2}");
  CHECK(as_set("2.5e+03") == "2.5\u202f×\u202f10{3}");
  for (const char* text : {"--eta", "eta-one-flat", "eta.csv", "a meta step", "Eq. B24",
                           "Eq. A7 of Appendix A", "--", "^"}) {
    CHECK(as_set(text) == text);
  }
}
