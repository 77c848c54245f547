// The grammar. No rule backtracks over an action, so actions can build the tree on a stack.
//
//   sum     = product {("+" | "-") product}
//   product = factor {("*" | "/") factor}
//   factor  = ("-" | "+") factor | atom [("^" | "**") factor]
//   atom    = number | name ["(" sum {"," sum} ")"] | "(" sum ")"
#include <algorithm>
#include <cctype>
#include <string>
#include <tao/pegtl.hpp>
#include <utility>
#include <vector>

#include "solver/formula/expression.hpp"
#include "solver/formula/limits.hpp"
#include "solver/formula/names.hpp"

namespace zkdr::detail::formula {
namespace {
namespace grammar {

using namespace tao::pegtl;

struct Builder {
  std::string_view text;
  std::vector<Expression> trees{};
  std::vector<std::size_t> heights{};
  std::vector<Comparison> comparisons{};
  // For each call that is open, the number of trees below its arguments.
  std::vector<std::size_t> calls{};
  std::size_t nesting = 0;

  std::size_t offset(const char* position) const { return position - text.data(); }

  // Replaces the last `count` trees by a node that holds them.
  void reduce(Expression node, std::size_t count) {
    const std::size_t first = trees.size() - count;
    std::size_t height = 1;
    for (std::size_t i = first; i < trees.size(); ++i) {
      node.operands.push_back(std::move(trees[i]));
      height = std::max(height, heights[i] + 1);
    }
    if (height > max_height) {
      throw SyntaxError("more than " + std::to_string(max_height) + " operations in a row",
                        node.operands.back().offset);
    }
    trees.resize(first);
    heights.resize(first);
    trees.push_back(std::move(node));
    heights.push_back(height);
  }
};

std::string describe_next(std::string_view rest) {
  if (rest.empty()) {
    return "the end";
  }
  const auto first = static_cast<unsigned char>(rest.front());
  if (first < ' ' || first > '~') {
    return "a character that is not printable ASCII";
  }
  const auto in_word = [](unsigned char letter) { return std::isalnum(letter) || letter == '_'; };
  const std::size_t word = std::ranges::find_if_not(rest, in_word) - rest.begin();
  return "'" + std::string(rest.substr(0, std::clamp<std::size_t>(word, 1, 40))) + "'";
}

enum class Want { operand, bracket, end, comparison, equals, name };

[[noreturn]] void complain(Want want, std::string_view text, std::size_t offset) {
  constexpr const char* wanted[] = {"a number, a name or '('",
                                    "an operator or ')'",
                                    "an operator",
                                    "one of = != < <= > >= here",
                                    "'='",
                                    "a name"};
  const std::string_view rest = text.substr(offset);
  std::string cause = std::string("expected ") + wanted[static_cast<int>(want)] + " but found " +
                      describe_next(rest);
  const auto next = static_cast<unsigned char>(rest.empty() ? ' ' : rest.front());
  if (want == Want::end && (rest.starts_with("and ") || next == '&' || next == ',')) {
    cause += "; in a list, give each entry its own quotes, and write decimals with a point";
  } else if ((want == Want::bracket || want == Want::end) && (std::isalpha(next) || next == '(')) {
    cause += "; write a product with '*'";
  }
  throw SyntaxError(cause, offset);
}

// clang-format off
struct blanks : star<space> {};
template <typename Rule> struct token : seq<Rule, blanks> {};
template <Want> struct missing : success {};
template <typename Rule, Want want> struct need : sor<Rule, missing<want>> {};

struct sum;
struct factor;
struct digits : plus<digit> {};
struct mantissa : sor<seq<digits, opt<one<'.'>, star<digit>>>, seq<one<'.'>, digits>> {};
struct numeral : seq<mantissa, opt<one<'e', 'E'>, opt<one<'+', '-'>>, digits>> {};
struct name : identifier {};
struct opening : token<one<'('>> {};
struct closing : need<token<one<')'>>, Want::bracket> {};
struct call_opening : opening {};
struct arguments : seq<call_opening, list<sum, token<one<','>>>, closing> {};
struct atom : sor<token<numeral>, seq<token<name>, opt<arguments>>, seq<opening, sum, closing>> {};
template <Kind, typename Sign, typename Operand> struct operation : seq<token<Sign>, Operand> {};
struct raised : seq<atom, opt<operation<Kind::power, sor<one<'^'>, two<'*'>>, factor>>> {};
struct negated : seq<token<one<'-'>>, factor> {};
struct descend : success {};
struct factor : seq<descend, need<sor<negated, seq<token<one<'+'>>, factor>, raised>, Want::operand>> {};
struct product : seq<factor, star<sor<operation<Kind::multiply, one<'*'>, factor>,
                                      operation<Kind::divide, one<'/'>, factor>>>> {};
struct sum : seq<product, star<sor<operation<Kind::add, one<'+'>, product>,
                                   operation<Kind::subtract, one<'-'>, product>>>> {};

template <Comparison, typename Sign> struct compare : token<Sign> {};
struct comparison : sor<compare<Comparison::less_equal, tao::pegtl::string<'<', '='>>,
                        compare<Comparison::greater_equal, tao::pegtl::string<'>', '='>>,
                        compare<Comparison::not_equal, tao::pegtl::string<'!', '='>>,
                        compare<Comparison::less, one<'<'>>,
                        compare<Comparison::greater, one<'>'>>,
                        compare<Comparison::equal, rep_min_max<1, 2, one<'='>>>> {};
struct chain : seq<sum, need<comparison, Want::comparison>, sum, star<comparison, sum>> {};

struct needed_name : need<token<name>, Want::name> {};
struct parameters : seq<call_opening, list<needed_name, token<one<','>>>, closing> {};
struct definition : seq<needed_name, opt<parameters>, need<token<one<'='>>, Want::equals>, sum> {};

template <typename Rule> struct whole : seq<blanks, Rule, need<eof, Want::end>> {};
// clang-format on

using Matched = internal::action_input<memory_input<tracking_mode::lazy>>;

template <typename Rule>
struct build : nothing<Rule> {};

template <Want want>
struct build<missing<want>> {
  static void apply(const Matched& in, Builder& builder) {
    complain(want, builder.text, builder.offset(in.begin()));
  }
};

template <>
struct build<descend> {
  static void apply(const Matched& in, Builder& builder) {
    if (builder.nesting++ > max_nesting) {
      throw SyntaxError("nested deeper than the limit of " + std::to_string(max_nesting),
                        builder.offset(in.begin()));
    }
  }
};

template <>
struct build<factor> {
  static void apply0(Builder& builder) { --builder.nesting; }
};

template <Kind kind>
struct build_leaf {
  static void apply(const Matched& in, Builder& builder) {
    builder.reduce({kind, in.string(), {}, builder.offset(in.begin())}, 0);
  }
};
template <>
struct build<numeral> : build_leaf<Kind::number> {};
template <>
struct build<name> : build_leaf<Kind::variable> {};

template <>
struct build<call_opening> {
  static void apply0(Builder& builder) { builder.calls.push_back(builder.trees.size()); }
};

template <>
struct build<arguments> {
  static void apply0(Builder& builder) {
    const std::size_t first = builder.calls.back();
    builder.calls.pop_back();
    const Expression callee = builder.trees[first - 1];
    builder.reduce({Kind::call, usual_spelling(callee.text), {}, callee.offset},
                   builder.trees.size() - first);
    builder.trees.erase(builder.trees.end() - 2);
    builder.heights.erase(builder.heights.end() - 2);
  }
};

template <>
struct build<negated> {
  static void apply(const Matched& in, Builder& builder) {
    builder.reduce({Kind::negate, "", {}, builder.offset(in.begin())}, 1);
  }
};

template <Kind kind, typename Sign, typename Operand>
struct build<operation<kind, Sign, Operand>> {
  static void apply0(Builder& builder) {
    builder.reduce({kind, "", {}, builder.trees[builder.trees.size() - 2].offset}, 2);
  }
};

template <Comparison which, typename Sign>
struct build<compare<which, Sign>> {
  static void apply0(Builder& builder) { builder.comparisons.push_back(which); }
};

template <typename Rule>
Builder read(std::string_view text) {
  if (text.size() > max_text_bytes) {
    throw SyntaxError("longer than the limit of " + std::to_string(max_text_bytes) + " characters",
                      0);
  }
  Builder builder{text};
  memory_input<tracking_mode::lazy> input(text.data(), text.size(), "");
  tao::pegtl::parse<whole<Rule>, build>(input, builder);
  std::ranges::for_each(builder.trees, check_constants);
  return builder;
}

}  // namespace grammar
}  // namespace

Expression parse(std::string_view text) {
  return std::move(grammar::read<grammar::sum>(text).trees.front());
}

std::vector<Relation> parse_relations(std::string_view text) {
  const grammar::Builder chain = grammar::read<grammar::chain>(text);
  std::vector<Relation> links;
  links.reserve(chain.comparisons.size());
  for (std::size_t i = 0; i < chain.comparisons.size(); ++i) {
    links.push_back({chain.trees[i], chain.comparisons[i], chain.trees[i + 1]});
  }
  return links;
}

Definition parse_definition(std::string_view text) {
  std::vector<Expression> parts = grammar::read<grammar::definition>(text).trees;
  Definition definition{parts.front().text, {}, std::move(parts.back())};
  for (std::size_t i = 1; i + 1 < parts.size(); ++i) {
    if (std::ranges::count(definition.parameters, parts[i].text) > 0) {
      throw SyntaxError("the parameter '" + parts[i].text + "' is named twice", parts[i].offset);
    }
    definition.parameters.push_back(parts[i].text);
  }
  return definition;
}

}  // namespace zkdr::detail::formula
