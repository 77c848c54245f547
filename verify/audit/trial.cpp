#include "verify/audit/trial.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numeric>
#include <thread>
#include <tuple>

#include "solver/multiprecision/threads.hpp"
#include "verify/core/reference_model.hpp"
#include "verify/core/score.hpp"

namespace zkdr::detail::audit {
namespace {

/// Enough to measure the last bit of a double.
constexpr int trial_digits = 18;

std::optional<Flaw> evident_flaw(const Reply& reply) {
  switch (reply.kind) {
    case Reply::Kind::garbled:
      return Flaw::garbled;
    case Reply::Kind::crash:
      return Flaw::crash;
    case Reply::Kind::hang:
      return Flaw::hang;
    default:
      return std::isfinite(reply.value) ? std::nullopt : std::optional(Flaw::not_finite);
  }
}

/// The trials have the same inputs. Where the reference has no value, one stays unjudged.
void judge_together(std::span<Trial* const> trials, double rtol) {
  const verify::Case& inputs = trials[0]->question.inputs;
  const reference::Parameters parameters = verify::to_reference(inputs);
  const reference::Ray ray = verify::to_reference(inputs.ray());
  std::vector<Quantity> asked;
  asked.reserve(trials.size());
  for (const Trial* trial : trials) {
    asked.push_back(trial->question.quantity);
  }
  std::vector<Real> truths;
  std::vector<double> kappas(trials.size());
  const bool any_number =
      std::ranges::any_of(trials, [](const Trial* trial) { return !evident_flaw(trial->reply); });
  try {
    truths = reference::evaluate(parameters, ray, asked, trial_digits);
    kappas = any_number ? reference::condition(parameters, ray, asked) : kappas;
  } catch (const Error&) {
    for (std::size_t i = 0; trials.size() > 1 && i < trials.size(); ++i) {
      judge_together(trials.subspan(i, 1), rtol);
    }
    return;
  }
  for (std::size_t i = 0; i < trials.size(); ++i) {
    Trial& trial = *trials[i];
    trial.judged = true;
    trial.truth = truths[i].convert_to<double>();
    trial.kappa = std::max(1.0, kappas[i]);
    trial.flaw = evident_flaw(trial.reply);
    trial.relative_error =
        trial.flaw ? HUGE_VAL : verify::relative_error(trial.reply.value, truths[i]);
    trial.error = trial.relative_error / trial.kappa;
    if (!trial.flaw && trial.error > tolerance_for(asked[i], rtol)) {
      trial.flaw = Flaw::wrong;
    }
  }
}

}  // namespace

bool is_posed(const verify::Case& inputs, Quantity quantity) {
  const bool one_phase = inputs.phase1 == inputs.phase2;
  if (one_phase && inputs.z1 == inputs.z2) {
    return false;
  }
  if (quantity == Quantity::time_delay) {
    return one_phase && 0 < inputs.z1 && inputs.z1 < inputs.z2;
  }
  return quantity != Quantity::age || reference::extent(verify::to_reference(inputs)).big_bang;
}

double tolerance_for(Quantity quantity, double rtol) {
  return rtol * verify::score_limit(quantity) / verify::score_limit(Quantity::angular);
}

std::vector<Trial> judge(std::span<const Question> questions, std::span<const Reply> replies,
                         double rtol) {
  std::vector<Trial> trials(questions.size());
  std::vector<std::vector<Trial*>> batches;
  for (std::size_t i = 0; i < trials.size(); ++i) {
    trials[i] = {questions[i], replies[i]};
    if (replies[i].kind == Reply::Kind::untried || replies[i].kind == Reply::Kind::declined) {
      continue;
    }
    if (batches.empty() || batches.back()[0]->question.inputs != questions[i].inputs) {
      batches.emplace_back();
    }
    batches.back().push_back(&trials[i]);
  }
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t batch = next++; batch < batches.size(); batch = next++) {
      judge_together(batches[batch], rtol);
    }
  };
  on_threads(std::min<std::size_t>(std::thread::hardware_concurrency(), batches.size()), work);
  return trials;
}

std::vector<Trial> try_by_model(std::span<const Question> questions, Program& program,
                                int allowance, double rtol) {
  std::vector<std::size_t> order(questions.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t index) {
    const verify::Case& at = questions[index].inputs;
    return std::tuple(at.omega_m, at.omega_lambda, at.omega_r, at.w0, at.wa, at.eta, at.z1, at.z2);
  });
  std::vector<Question> sorted(order.size());
  std::ranges::transform(order, sorted.begin(),
                         [&](std::size_t index) { return questions[index]; });
  const std::vector<Trial> judged = judge(sorted, program.ask(sorted, allowance), rtol);
  std::vector<Trial> trials(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    trials[order[i]] = judged[i];
  }
  return trials;
}

}  // namespace zkdr::detail::audit
