#include "verify/audit/protocol.hpp"

#include <cmath>

#include "solver/tests/support/catch.hpp"

namespace zkdr::detail::audit {
namespace {

using Kind = Reply::Kind;

std::vector<Reply> replies_to(std::size_t cases, std::initializer_list<const char*> lines,
                              bool ended_cleanly = true) {
  Introduction introduction;
  Transcript transcript(cases, introduction);
  for (const char* line : lines) {
    transcript.read(line);
  }
  return transcript.replies(ended_cleanly);
}

std::vector<Kind> kinds_of(const std::vector<Reply>& replies) {
  std::vector<Kind> kinds(replies.size());
  std::ranges::transform(replies, kinds.begin(), &Reply::kind);
  return kinds;
}

// Other people's adapters are written against this text.
TEST_CASE("a request is as documented") {
  const Question asked{{.eta = 0.25, .z1 = 1e-13, .z2 = 0.1 + 0.2, .phase2 = Phase::contracting},
                       Quantity::light_travel};
  CHECK(request({&asked, 1}) ==
        "id,quantity,omega_m,omega_lambda,omega_r,w0,wa,eta,eta_slope,H0,z1,z2,phase1,phase2\n"
        "1,light_travel,0.3,0.7,0,-1,0,0.25,0,70,1e-13,0.30000000000000004,expanding,"
        "contracting\n");
}

TEST_CASE("replies may come in any order and as any language writes them") {
  const auto replies = replies_to(5, {"\xEF\xBB\xBFid,value", "\"2\",\"1.5\"", "   1    0.25D+01",
                                      "5,NaN", "3 , -4e2 ", "4,decline: no radiation"});
  CHECK(kinds_of(replies) ==
        std::vector{Kind::number, Kind::number, Kind::number, Kind::declined, Kind::number});
  CHECK(replies[0].value == 2.5);
  CHECK(replies[1].value == 1.5);
  CHECK(replies[2].value == -400);
  CHECK(std::isnan(replies[4].value));
  CHECK(replies_to(1, {"\uFEFF1,2.5"})[0].value == 2.5);
}

TEST_CASE("a spoilt reply is tied to its own case, and chatter to none") {
  const std::vector middle_spoilt{Kind::number, Kind::garbled, Kind::number};
  CHECK(kinds_of(replies_to(3, {"1,1", "2,1.5 Mpc", "3,1"})) == middle_spoilt);
  CHECK(kinds_of(replies_to(3, {"1,1", "2,1,5", "3,1"})) == middle_spoilt);
  CHECK(kinds_of(replies_to(3, {"1,1", "oops", "3,1"})) == middle_spoilt);
  CHECK(kinds_of(replies_to(3, {"1,1", "3,1"})) == middle_spoilt);
  CHECK(kinds_of(replies_to(3, {"1,1", "2,1", "2,2", "3,1"})) == middle_spoilt);
  CHECK(kinds_of(replies_to(2, {"Welcome", "1,1", "2 warnings", "2,1", "9,1"})) ==
        std::vector{Kind::number, Kind::number});
  const Reply last = replies_to(2, {"1,1", "oops"})[1];
  CHECK(last.kind == Kind::garbled);
  CHECK(last.text == "oops");
  CHECK_THAT(replies_to(1, {"1,1", "1,2"})[0].text, mentions("two replies"));
}

TEST_CASE("the last words of a crash are no reply") {
  CHECK(kinds_of(replies_to(2, {"1,1", "Segmentation fault"}, false)) ==
        std::vector{Kind::number, Kind::untried});
}

TEST_CASE("a program may state its name and its accuracy") {
  Introduction introduction;
  Transcript transcript(1, introduction);
  transcript.read("# name: code 1.2");
  transcript.read("#rtol:1e-4");
  CHECK(introduction.name == "code 1.2");
  CHECK(introduction.rtol == 1e-4);
  CHECK_THROWS_WITH(transcript.read("# rtol: inf"), mentions("rtol 'inf'"));
}

}  // namespace
}  // namespace zkdr::detail::audit
