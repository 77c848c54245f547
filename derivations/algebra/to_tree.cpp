// From GiNaC to the syntax tree, through a canonical sum of products that is ordered by text.
#include "derivations/algebra/to_tree.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <sstream>
#include <tuple>

#include "solver/formula/tree.hpp"

namespace zkdr::detail::derivations {
namespace {

using formula::binary;
using formula::Expression;
using formula::Kind;
using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

/// The order of factors in a product.
enum class Place { number, variable, bracket, function, named_function };

struct Factor {
  Expression base;
  numeric exponent = 1;
};

struct Term {
  numeric coefficient = 1;
  std::map<std::pair<Place, std::string>, Factor> factors{};
};

using Sum = std::vector<Term>;

Sum sum_of(const ex& value);

Expression whole_number(const numeric& value) {
  std::ostringstream digits;
  digits << abs(value);
  return {Kind::number, digits.str()};
}

Expression raised(const Expression& base, const numeric& exponent) {
  if (exponent == 1) {
    return base;
  }
  if (exponent == numeric(1, 2)) {
    return {Kind::call, "sqrt", {base}};
  }
  return binary(Kind::power, base, to_tree(exponent));
}

Expression product_tree(const numeric& number, std::vector<Expression> factors, bool negative) {
  if (number != 1 || factors.empty()) {
    factors.insert(factors.begin(), whole_number(number));
  }
  Expression product = negative ? Expression{Kind::negate, "", {factors[0]}} : factors[0];
  for (std::size_t i = 1; i < factors.size(); ++i) {
    product = binary(Kind::multiply, std::move(product), std::move(factors[i]));
  }
  return product;
}

/// The term's magnitude, with a minus if `negative`.
Expression term_tree(const Term& term, bool negative) {
  std::vector<Expression> above;
  std::vector<Expression> below;
  for (const auto& [key, factor] : term.factors) {
    (factor.exponent.is_positive() ? above : below)
        .push_back(raised(factor.base, abs(factor.exponent)));
  }
  const numeric size = abs(term.coefficient);
  Expression top = product_tree(size.numer(), std::move(above), negative);
  if (below.empty() && size.is_integer()) {
    return top;
  }
  return binary(Kind::divide, std::move(top), product_tree(size.denom(), std::move(below), false));
}

Expression sum_tree(Sum sum) {
  if (sum.empty()) {
    return whole_number(0);
  }
  if (sum[0].coefficient < 0) {
    std::stable_partition(sum.begin(), sum.end(),
                          [](const Term& term) { return term.coefficient > 0; });
  }
  Expression tree = term_tree(sum[0], sum[0].coefficient < 0);
  for (std::size_t i = 1; i < sum.size(); ++i) {
    tree = binary(sum[i].coefficient < 0 ? Kind::subtract : Kind::add, std::move(tree),
                  term_tree(sum[i], false));
  }
  return tree;
}

void multiply_by(Term& term, Place place, const Expression& base, const numeric& exponent) {
  const auto [entry, fresh] =
      term.factors.try_emplace({place, formula::to_text(base)}, Factor{base, exponent});
  if (fresh) {
    return;
  }
  entry->second.exponent += exponent;
  if (entry->second.exponent.is_zero()) {
    term.factors.erase(entry);
  }
}

/// Divides the sum by its content, signed so that the first term is positive, and returns that.
numeric take_content(Sum& sum) {
  numeric above = 0;
  numeric below = 1;
  for (const Term& term : sum) {
    above = gcd(above, term.coefficient.numer());
    below = lcm(below, term.coefficient.denom());
  }
  numeric content = above / below * sum.at(0).coefficient.csgn();
  for (Term& term : sum) {
    term.coefficient /= content;
  }
  return content;
}

/// GiNaC merges (x - 1)*sqrt(1 - x) in some runs only, so a whole power of a bracket always joins a
/// root of the same bracket.
void multiply_by_brackets(Term& term, const std::vector<std::pair<ex, numeric>>& brackets) {
  std::map<std::string, std::pair<numeric, Expression>> roots;
  for (const bool whole : {false, true}) {
    for (const auto& [bracket, exponent] : brackets) {
      if (exponent.is_integer() != whole) {
        continue;
      }
      const Sum sum = sum_of(bracket);
      if (sum.empty()) {
        throw DomainError("a bracket that is zero is a factor or a divisor");
      }
      Sum primitive = sum;
      const numeric content = take_content(primitive);
      const Expression tree = sum_tree(primitive);
      const std::string key = formula::to_text(tree);
      const auto root = roots.find(key);
      if (!whole) {
        multiply_by(term, Place::bracket, sum_tree(sum), exponent);
        if (root == roots.end() || content < root->second.first) {
          roots[key] = {content, sum_tree(sum)};
        }
      } else if (root != roots.end()) {
        term.coefficient *= (content / root->second.first).power(exponent);
        multiply_by(term, Place::bracket, root->second.second, exponent);
      } else {
        term.coefficient *= content.power(exponent);
        multiply_by(term, Place::bracket, tree, exponent);
      }
    }
  }
}

std::pair<Place, Expression> call_tree(const std::string& name, const GiNaC::exvector& arguments) {
  Expression call{Kind::call, name == "csgn" ? "sign" : name};
  for (const ex& argument : arguments) {
    const Sum sum = name == "abs" ? sum_of(argument) : Sum{};
    call.operands.push_back(to_tree(!sum.empty() && sum[0].coefficient < 0 ? -argument : argument));
  }
  return {Place::function, call};
}

std::pair<Place, Expression> base_tree(const ex& base) {
  if (is_a<GiNaC::symbol>(base)) {
    const std::string name = ex_to<GiNaC::symbol>(base).get_name();
    if (name.find('(') != std::string::npos) {
      return {Place::named_function, formula::parse(name)};
    }
    return {Place::variable, {Kind::variable, name}};
  }
  if (base.is_equal(GiNaC::Pi)) {
    return {Place::number, {Kind::variable, "pi"}};
  }
  if (is_a<GiNaC::fderivative>(base) && base.nops() == 1) {
    const auto& derivative = ex_to<GiNaC::fderivative>(base);
    const Expression call = call_tree(derivative.get_name(), {base.op(0)}).second;
    return {
        Place::named_function,
        {Kind::call, "diff", {call, call.operands[0], to_tree(derivative.derivatives().size())}}};
  }
  if (GiNaC::is_exactly_a<GiNaC::function>(base)) {
    return call_tree(ex_to<GiNaC::function>(base).get_name(), {base.begin(), base.end()});
  }
  if (is_a<GiNaC::integral>(base)) {
    return call_tree("integral", {base.op(3), base.op(0), base.op(1), base.op(2)});
  }
  if (is_a<GiNaC::power>(base) && !is_a<numeric>(base.op(1))) {
    return {Place::function, binary(Kind::power, to_tree(base.op(0)), to_tree(base.op(1)))};
  }
  if (is_a<numeric>(base) || is_a<GiNaC::mul>(base) || is_a<GiNaC::power>(base)) {
    return {is_a<numeric>(base) ? Place::number : Place::bracket, to_tree(base)};
  }
  throw InvalidArgument(std::string("the formula language has no ") +
                        ex_to<GiNaC::basic>(base).class_name());
}

const numeric& rational_of(const ex& number) {
  if (!number.info(GiNaC::info_flags::rational)) {
    throw InvalidArgument("the formula language has no floats or complex numbers");
  }
  return ex_to<numeric>(number);
}

Term term_of(const ex& product) {
  Term term;
  std::vector<std::pair<ex, numeric>> brackets;
  const auto factors = is_a<GiNaC::mul>(product) ? GiNaC::exvector(product.begin(), product.end())
                                                 : GiNaC::exvector{product};
  for (const ex& factor : factors) {
    const bool is_power = is_a<GiNaC::power>(factor) && is_a<numeric>(factor.op(1));
    const ex base = is_power ? factor.op(0) : factor;
    const numeric exponent = is_power ? rational_of(factor.op(1)) : numeric(1);
    if (is_a<numeric>(factor)) {
      term.coefficient *= rational_of(factor);
    } else if (is_a<GiNaC::add>(base)) {
      brackets.emplace_back(base, exponent);
    } else {
      const auto [place, tree] = base_tree(base);
      multiply_by(term, place, tree, exponent);
    }
  }
  multiply_by_brackets(term, brackets);
  return term;
}

Sum sum_of(const ex& value) {
  std::map<std::tuple<Place, numeric, std::string>, Term> ordered;
  const auto parts = is_a<GiNaC::add>(value) ? GiNaC::exvector(value.begin(), value.end())
                                             : GiNaC::exvector{value};
  for (const ex& part : parts) {
    const Term term = term_of(part);
    numeric degree = 0;
    for (const auto& [key, factor] : term.factors) {
      degree += abs(factor.exponent);
    }
    const Place last = term.factors.empty() ? Place::number : term.factors.rbegin()->first.first;
    const std::string text = formula::to_text(term_tree({1, term.factors}, false));
    const auto [entry, fresh] = ordered.try_emplace({last, degree, text}, term);
    if (!fresh) {
      entry->second.coefficient += term.coefficient;
    }
  }
  Sum sum;
  for (auto& [key, term] : ordered) {
    if (!term.coefficient.is_zero()) {
      sum.push_back(std::move(term));
    }
  }
  return sum;
}

/// (n, a + b) for n - a - b, if n is a number.
std::optional<std::pair<Expression, Expression>> subtrahends(const Expression& tree) {
  if (tree.kind != Kind::subtract) {
    return std::nullopt;
  }
  if (tree.operands[0].kind == Kind::number) {
    return std::pair{tree.operands[0], tree.operands[1]};
  }
  auto parts = subtrahends(tree.operands[0]);
  if (parts) {
    parts->second = binary(Kind::add, parts->second, tree.operands[1]);
  }
  return parts;
}

/// Of an expanded polynomial. GiNaC's factor() is slow in many symbols, and needless for one that
/// is linear in some symbol: what is left of that without its content is irreducible.
ex irreducible_factors(const ex& polynomial) {
  if (!is_a<GiNaC::add>(polynomial)) {
    return polynomial;
  }
  for (auto part = polynomial.preorder_begin(); part != polynomial.preorder_end(); ++part) {
    if (is_a<GiNaC::symbol>(*part) && polynomial.degree(*part) == 1) {
      const ex content = gcd(polynomial.coeff(*part, 0), polynomial.coeff(*part, 1)).expand();
      ex rest;
      divide(polynomial, content, rest);
      return irreducible_factors(content) * rest.expand();
    }
  }
  return factor(polynomial);
}

}  // namespace

formula::Expression to_tree(const GiNaC::ex& value) {
  Sum sum = sum_of(value);
  // -(1 - a - b)/y reads better as (a + b - 1)/y.
  if (sum.size() == 1 && sum[0].coefficient < 0) {
    for (auto& [key, factor] : sum[0].factors) {
      const auto opposite = key.first == Place::bracket && abs(factor.exponent) == 1
                                ? subtrahends(factor.base)
                                : std::nullopt;
      if (opposite) {
        factor.base = binary(Kind::subtract, opposite->second, opposite->first);
        sum[0].coefficient *= -1;
        break;
      }
    }
  }
  return sum_tree(std::move(sum));
}

GiNaC::ex factored(const GiNaC::ex& value) {
  GiNaC::exmap atoms;
  const ex fraction = value.to_rational(atoms).numer_denom();
  return (irreducible_factors(fraction.op(0).expand()) /
          irreducible_factors(fraction.op(1).expand()))
      .subs(atoms);
}

}  // namespace zkdr::detail::derivations
