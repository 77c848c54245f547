// The built-in claims, and what every proof promises.
#include <future>

#include "derivations/tests/prover/examples.hpp"

namespace zkdr::testing {
namespace {

using detail::derivations::built_in_claims;
using detail::derivations::Claim;
using detail::derivations::Proof;
using detail::derivations::prove;

Claim built_in(const std::string& id) {
  for (const Claim& claim : built_in_claims()) {
    if (claim.id == id) {
      return claim;
    }
  }
  throw std::out_of_range(id);
}

std::string text_of(const Proof& proof) {
  std::string text;
  for (const auto& step : proof.steps) {
    text += step.action + "\n";
    for (const auto& relation : step.relations) {
      text += "  " + to_text(relation) + "\n";
    }
  }
  return text;
}

TEST_CASE("every true built-in claim is proved, and no misprint is", "[long]") {
  const std::vector<Claim> claims = built_in_claims();
  REQUIRE(claims.size() >= 56);
  for (const Claim& claim : claims) {
    const Proof proof = prove(claim);
    CAPTURE(claim.id, proof.obstacle);
    if (claim.expect_refuted) {
      check_declined(proof);
    } else {
      CHECK(proof.proved);
      CHECK(proof.steps.size() >= 3);
    }
  }
}

TEST_CASE("every misprint has its kind, its consequence and a mended form") {
  const std::vector<Claim> claims = built_in_claims();
  for (const Claim& claim : claims) {
    CAPTURE(claim.id);
    CHECK(std::ranges::count(claims, claim.id, &Claim::corrects) == (claim.expect_refuted ? 1 : 0));
    CHECK(claim.fault.empty() != claim.expect_refuted);
    CHECK(claim.consequence.empty() != claim.expect_refuted);
  }
}

// GiNaC's order changes with the addresses of each run, so a fixed text tests that ours does not.
// With y = z (1 + z/2)/(1+z) and Q = (1+z)^2, dy/dchi = (1+z)/2 + 1/(2 (1+z)).
TEST_CASE("a proof reads the same in every run") {
  CHECK(text_of(prove(built_in("mattig-empty"))) ==
        "Write y = (1+z) D as a function of z. All of it is real and smooth along the ray.\n"
        "  y = z*(2 + z)/(2*(1 + z))\n"
        "Differentiate, with d/dchi = sqrt(Q) d/dz.\n"
        "  Q = (1 + z)^2\n"
        "  diff(y, chi, 1) = (1 + (1 + z)^2)/(2*(1 + z))\n"
        "Differentiate again: the residual of the distance equation reduces to 0.\n"
        "  diff(y, chi, 2) = y\n"
        "Both initial conditions hold at z = z1, and they fix the solution.\n"
        "  y = 0\n"
        "  diff(y, chi, 1) = 1\n");
}

TEST_CASE("a proof lists its cases") {
  const std::string text = text_of(prove(built_in("sigma-from-distance-mended")));
  CHECK_THAT(text, mentions("omega_m - 1 < 0") && mentions("omega_m - 1 > 0"));
  CHECK_THAT(text, !mentions("omega_m - 1 = 0"));
}

TEST_CASE("an obstacle names its cause") {
  CHECK(prove(built_in("time-empty-milne")).obstacle == "a divisor is 0");
  CHECK_THAT(prove(built_in("volume-sigma-closed")).obstacle, mentions("cos("));
  Claim without_matter = built_in("mattig");
  without_matter.where.pop_back();
  CHECK(prove(without_matter).obstacle == "where omega_m = 0: a divisor is 0");
}

TEST_CASE("proofs run side by side") {
  const Claim claim = built_in("eta-two-thirds");
  const std::string alone = text_of(prove(claim));
  REQUIRE_FALSE(alone.empty());
  std::vector<std::future<Proof>> proofs(4);
  for (auto& proof : proofs) {
    proof = std::async(std::launch::async, [&] { return prove(claim); });
  }
  for (auto& proof : proofs) {
    CHECK(text_of(proof.get()) == alone);
  }
}

TEST_CASE("a formula that explodes is given up") {
  const Claim claim = claim_of({"proper", "", "(1 + z1 + z2 + eta + omega_m + omega_lambda)^40"});
  CHECK_THAT(prove(claim, std::chrono::milliseconds(100)).obstacle, mentions("too long"));
}

}  // namespace
}  // namespace zkdr::testing
