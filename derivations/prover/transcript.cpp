// Functions of the Field as syntax trees.
#include "derivations/prover/transcript.hpp"

#include <algorithm>
#include <functional>

#include "derivations/algebra/to_tree.hpp"
#include "solver/formula/tree.hpp"

namespace zkdr::detail::derivations::prover {
namespace {

using formula::Expression;
/// Gives the tree that stands for a function's generator.
using Speller = std::function<Expression(const Generator&)>;

/// Terms of a numerator. Past the first it is shown as a sum, past the second not at all.
constexpr std::size_t most_in_one_fraction = 12;
constexpr std::size_t most_in_a_sum = 200;

std::size_t count_terms(const ex& polynomial) {
  return GiNaC::is_a<GiNaC::add>(polynomial) ? polynomial.nops() : 1;
}

std::size_t size_of(Field& field, const ex& value) {
  return count_terms(field.ring().fraction(value).numerator);
}

std::string symbol_name(const ex& symbol) { return GiNaC::ex_to<GiNaC::symbol>(symbol).get_name(); }

/// In powers of 1+z instead of z, for each redshift for which that is shorter.
ex shortest_form(Field& field, ex polynomial) {
  for (const Generator* generator : field.generators(polynomial)) {
    const std::string name = symbol_name(generator->symbol);
    if ((generator->role == Role::coordinate || name == "z1") &&
        polynomial.degree(generator->symbol) > 1) {
      const GiNaC::symbol x("(1 + " + name + ")");
      const ex shifted = polynomial.subs(generator->symbol == x - 1).expand();
      polynomial = count_terms(shifted) < count_terms(polynomial) ? shifted : polynomial;
    }
  }
  return polynomial;
}

/// A product of powers, in which each radical that is a factor has rejoined its radicand.
struct Product {
  numeric constant;
  std::vector<std::pair<ex, numeric>> powers;
};

Product product_for(Field& field, const ex& value) {
  const auto [constant, factors] = field.ring().factorise(value);
  Product product{constant, {}};
  // The radicals come first, for they decide the sign of a bracket.
  // NOLINTNEXTLINE(modernize-loop-convert): Clang 14 cannot compile std::views::reverse.
  for (auto factor = factors.rbegin(); factor != factors.rend(); ++factor) {
    ex base = factor->polynomial;
    numeric exponent = factor->multiplicity;
    while (const Generator* root = field.as(Role::root, base)) {
      base = root->power;
      exponent /= root->degree;
    }
    const auto known = std::ranges::find_if(product.powers, [&](const auto& power) {
      return power.first.is_equal(base) || (exponent.is_integer() && power.first.is_equal(-base));
    });
    if (known == product.powers.end()) {
      product.powers.emplace_back(base, exponent);
    } else {
      product.constant *= known->first.is_equal(base) || exponent.is_even() ? 1 : -1;
      known->second += exponent;
    }
  }
  return product;
}

/// The parts of the value that go with each product of functions.
GiNaC::exvector parts_by_function(Field& field, const ex& value) {
  const auto [numerator, denominator] = field.ring().fraction(value);
  GiNaC::exmap variables;
  for (const Generator* generator : field.generators(numerator)) {
    if (generator->arguments.empty()) {
      variables[generator->symbol] = 1;
    }
  }
  GiNaC::exmap sums;
  for (const auto& [coefficient, monomial] : field.ring().terms(numerator)) {
    sums[monomial.subs(variables)] += coefficient * monomial;
  }
  GiNaC::exvector parts;
  for (const auto& [functions, sum] : sums) {
    parts.push_back(sum / product_of(denominator));
  }
  return parts;
}

Expression tree_of(Field& field, const ex& value, const Speller& spell) {
  const bool whole = size_of(field, value) <= most_in_one_fraction;
  std::map<std::string, const Generator*> functions;
  ex sum = 0;
  for (const ex& part : whole ? GiNaC::exvector{value} : parts_by_function(field, value)) {
    const Product product = product_for(field, part);
    ex shown = product.constant;
    for (const auto& [base, exponent] : product.powers) {
      for (const Generator* generator : field.generators(base)) {
        if (!generator->arguments.empty()) {
          functions[symbol_name(generator->symbol)] = generator;
        }
      }
      shown *= pow(shortest_form(field, base), exponent);
    }
    sum += shown;
  }
  std::map<std::string, Expression> spellings;
  for (const auto& [name, generator] : functions) {
    spellings[name] = spell(*generator);
  }
  return formula::substitute(to_tree(sum), spellings);
}

/// The function of the formula language that a generator stands for, and its short name's letter.
std::pair<std::string, std::string> spelling(Role role) {
  const std::map<Role, std::pair<std::string, std::string>> spellings{
      {Role::root, {"sqrt", "r"}},
      {Role::logarithm, {"log", "L"}},
      {Role::exponential, {"exp", "E"}},
      {Role::cosine, {"cos", "C"}},
      {Role::sine, {"sin", "S"}},
      {Role::arcsine, {"asin", "A"}},
      {Role::arctangent, {"atan", "A"}},
      {Role::antiderivative, {"integral", "I"}},
      {Role::hypergeometric, {"hyp2f1", "F"}},
  };
  return spellings.at(role);
}

Expression definition_of(Field& field, const Generator& generator, const Speller& spell) {
  const bool paired = generator.role == Role::arcsine || generator.role == Role::root;
  std::vector<Expression> arguments;
  arguments.reserve(generator.arguments.size());
  for (std::size_t i = 0; i < (paired ? 1 : generator.arguments.size()); ++i) {
    arguments.push_back(tree_of(field, generator.arguments[i], spell));
  }
  if (generator.degree > 2) {
    return formula::binary(formula::Kind::power, arguments[0],
                           to_tree(numeric(1, generator.degree)));
  }
  if (generator.role == Role::antiderivative) {
    if (formula::same(arguments[1], arguments[2])) {
      arguments[0] =
          formula::substitute(arguments[0], {{arguments[1].text, formula::variable("u")}});
      arguments[1] = formula::variable("u");
    }
    arguments.insert(arguments.begin() + 2, formula::number("0"));
  }
  return formula::call(spelling(generator.role).first, std::move(arguments));
}

Expression spelt_out(Field& field, const Generator& generator) {
  return definition_of(field, generator,
                       [&](const Generator& inner) { return spelt_out(field, inner); });
}

class ShortNames {
 public:
  explicit ShortNames(Field& field) : field_(field) {}

  /// Adds the line to the step, and after it the definitions of the names that are new.
  void write(const Line& line, Step& step) {
    const ex value = field_.simplify(line.value);
    if (size_of(field_, value) > most_in_a_sum) {
      return;
    }
    Expression tree =
        tree_of(field_, value, [&](const Generator& generator) { return name_of(generator); });
    step.relations.push_back(
        {formula::parse(line.left), formula::Comparison::equal, std::move(tree)});
    std::ranges::move(std::exchange(definitions_, {}), std::back_inserter(step.relations));
  }

 private:
  Expression name_of(const Generator& generator) {
    if (const auto known = names_.find(&generator); known != names_.end()) {
      return known->second;
    }
    Expression definition = definition_of(field_, generator, [&](const Generator& inner) {
      const bool long_and_free = inner.role == Role::antiderivative && generator.role != inner.role;
      return long_and_free ? name_of(inner) : spelt_out(field_, inner);
    });
    const std::string letter = spelling(generator.role).second;
    Expression name = formula::variable(letter + "_" + std::to_string(++counts_[letter]));
    definitions_.push_back({name, formula::Comparison::equal, std::move(definition)});
    return names_[&generator] = std::move(name);
  }

  Field& field_;
  std::map<const Generator*, Expression> names_;
  std::map<std::string, int> counts_;
  std::vector<formula::Relation> definitions_;
};

}  // namespace

Expression to_formula(Field& field, const ex& value) {
  return tree_of(field, field.simplify(value),
                 [&](const Generator& generator) { return spelt_out(field, generator); });
}

std::string describe(Field& field, const ex& value) {
  constexpr std::size_t longest = 100;
  const ex reduced = field.simplify(value);
  if (size_of(field, reduced) > most_in_a_sum) {
    return "a long expression";
  }
  const std::string text = formula::to_text(to_formula(field, reduced));
  return text.size() <= longest ? text : text.substr(0, longest) + "...";
}

void Transcript::record(std::string action, std::vector<std::string> statements,
                        std::vector<Line> lines) {
  entries_.push_back({std::move(action), std::move(statements), std::move(lines)});
}

std::vector<Step> Transcript::steps(Field& field) const {
  ShortNames names(field);
  std::vector<Step> written;
  for (const Entry& entry : entries_) {
    Step& step = written.emplace_back(Step{entry.action});
    for (const std::string& statement : entry.statements) {
      std::ranges::move(formula::parse_relations(statement), std::back_inserter(step.relations));
    }
    for (const Line& line : entry.lines) {
      names.write(line, step);
    }
  }
  return written;
}

}  // namespace zkdr::detail::derivations::prover
