// Reads claim files. Whatever is wrong with one is reported at the place where it was typed.
#include "derivations/claim_file/claim.hpp"

#include <toml++/toml.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <system_error>
#include <utility>

#include "derivations/claim_file/infinity.hpp"
#include "derivations/claim_file/source.hpp"
#include "derivations/claim_file/variables.hpp"
#include "solver/formula/names.hpp"
#include "solver/formula/suggestion.hpp"
#include "solver/formula/tree.hpp"

namespace zkdr::detail::derivations {
namespace {

constexpr std::size_t max_file_bytes = 1 << 20;
// Each dot of a key nests a table, which toml++ frees by recursion, with no limit of its own.
constexpr std::ptrdiff_t max_dots = 20000;
constexpr std::size_t max_list_entries = 100;

class ClaimReader {
 public:
  ClaimReader(std::string_view text, std::string file) : text_(text), file_(std::move(file)) {
    if (text_.starts_with("\xEF\xBB\xBF")) {
      text_.remove_prefix(3);
    }
  }

  std::vector<Claim> read() const {
    const toml::table root = parse_toml();
    check_keys(root, {"claim", "schema"});
    if (const toml::node* schema = root.get("schema"); schema && schema->value<int>() != 1) {
      fail(*schema, "this version of zkdr reads claim files of schema 1 only");
    }
    const toml::node* tables = root.get("claim");
    if (tables == nullptr || !tables->is_array_of_tables()) {
      fail(tables != nullptr ? start(*tables) : Position{},
           "no claim found; each begins with the line [[claim]]");
    }
    std::vector<Claim> claims;
    for (const toml::node& table : *tables->as_array()) {
      Claim claim = read_claim(*table.as_table());
      if (const auto twin = std::ranges::find(claims, claim.id, &Claim::id); twin != claims.end()) {
        fail(required(*table.as_table(), "id"),
             "the id '" + claim.id + "' is already used at " + twin->place);
      }
      claims.push_back(std::move(claim));
    }
    return claims;
  }

 private:
  template <typename Located>
  static Position start(const Located& located) {
    return {located.source().begin.line, located.source().begin.column};
  }

  std::string place(Position position) const {
    return file_ + ":" + std::to_string(position.line) + ":" + std::to_string(position.column);
  }

  [[noreturn]] void fail(Position position, const std::string& cause) const {
    throw InvalidArgument(place(position) + ": " + cause);
  }

  [[noreturn]] void fail(const toml::node& node, const std::string& cause) const {
    fail(start(node), cause);
  }

  toml::table parse_toml() const {
    if (text_.starts_with("\xFF\xFE") || text_.starts_with("\xFE\xFF")) {
      fail(Position{}, "this file is in UTF-16; save it as UTF-8");
    }
    const std::string hint = text_.find("claim") == std::string::npos
                                 ? ". It has no [[claim]]: if it is a table, `audit` checks those"
                                 : "";
    if (text_.size() > max_file_bytes || std::ranges::count(text_, '.') > max_dots) {
      fail(Position{}, "this file passes the limit of 1 MiB or " + std::to_string(max_dots) +
                           " full stops" + (hint.empty() ? "; split it" : hint));
    }
    try {
      return toml::parse(text_);
    } catch (const toml::parse_error& error) {
      fail(start(error), "not valid TOML: " + std::string(error.description()) + hint);
    }
  }

  void check_keys(const toml::table& table, const std::vector<std::string>& known) const {
    for (const auto& entry : table) {
      const std::string key(entry.first.str());
      if (std::ranges::count(known, key) == 0) {
        const bool stray = known.front() == "claim" && std::ranges::count(claim_keys(), key) > 0;
        fail(start(entry.first),
             stray ? "'" + key + "' must stand below a line [[claim]]"
                   : "unknown key '" + key + "'" + formula::suggestion_or_list(key, known));
      }
    }
  }

  static std::vector<std::string> claim_keys() {
    return {"id",        "title",  "equations", "quantity", "where", "let",        "formula",
            "tolerance", "expect", "corrects",  "note",     "fault", "consequence"};
  }

  const toml::node& required(const toml::table& table, const std::string& key) const {
    const toml::node* node = table.get(key);
    if (node == nullptr) {
      fail(table, "this claim has no '" + key + "'");
    }
    return *node;
  }

  std::string text_of(const toml::node& node) const {
    if (!node.is_string()) {
      fail(node, "expected text in quotes");
    }
    return node.as_string()->get();
  }

  std::string optional_text(const toml::table& table, const std::string& key) const {
    const toml::node* node = table.get(key);
    return node != nullptr ? text_of(*node) : "";
  }

  std::string choice(const toml::table& table, const std::string& key,
                     const std::vector<std::string>& known) const {
    std::string text = optional_text(table, key);
    if (table.contains(key) && std::ranges::count(known, text) == 0) {
      fail(required(table, key),
           "unknown " + key + " '" + text + "'" + formula::suggestion_or_list(text, known));
    }
    return text;
  }

  // A list of one may be written without its brackets.
  std::vector<const toml::node*> entries(const toml::table& table, const std::string& key) const {
    std::vector<const toml::node*> nodes;
    if (const toml::array* list = table.get_as<toml::array>(key)) {
      if (list->size() > max_list_entries) {
        fail(*list, "a list may have at most " + std::to_string(max_list_entries) + " entries");
      }
      std::ranges::transform(*list, std::back_inserter(nodes), [](auto& node) { return &node; });
    } else if (const toml::node* single = table.get(key)) {
      nodes.push_back(single);
    }
    return nodes;
  }

  // Hands the node's text to `use`, and turns the offset of an error into a place in the file.
  template <typename Use>
  void with_formula(const toml::node& node, const Use& use) const {
    try {
      use(text_of(node));
    } catch (const formula::SyntaxError& error) {
      fail(position_in_string(text_, start(node), error.offset), error.what());
    }
  }

  Quantity read_quantity(const toml::table& table) const {
    std::vector<std::string> names;
    for (const Quantity quantity : quantities()) {
      if (quantity != Quantity::modulus && quantity != Quantity::scale) {
        names.emplace_back(name(quantity));
      }
    }
    const toml::node& node = required(table, "quantity");
    if (const std::string text = text_of(node); text == "modulus" || text == "scale") {
      fail(node, "'" + text + "' needs H0, but a claim is in units of c = H0 = 1; claim '" +
                     (text == "scale" ? "angular" : "luminosity") + "' instead");
    }
    return parse_quantity(choice(table, "quantity", names));
  }

  std::optional<double> read_tolerance(const toml::table& table) const {
    const toml::node* node = table.get("tolerance");
    if (node == nullptr) {
      return std::nullopt;
    }
    const double tolerance = node->is_number() ? node->value_or(0.0) : 0;
    if (!(tolerance >= 1e-40 && tolerance <= 1)) {
      fail(*node, "a tolerance is a relative error: a number from 1e-40 to 1, without quotes");
    }
    return tolerance;
  }

  static void check_names(const formula::Expression& tree, std::vector<std::string> variables,
                          const Claim& claim) {
    variables.insert(variables.end(), names_of_infinity().begin(), names_of_infinity().end());
    formula::check_names(tree, variables, claim.let);
  }

  static void add_definition(Claim& claim, const std::string& text) {
    formula::Definition definition = formula::parse_definition(text);
    const std::string& name = definition.name;
    if (name == "pi" || formula::arity(formula::usual_spelling(name)) ||
        std::ranges::count(claim.let, name, &formula::Definition::name) > 0) {
      throw formula::SyntaxError("'" + name + "' is already defined", 0);
    }
    if (std::ranges::count(definition.parameters, "pi") > 0) {
      throw formula::SyntaxError("'pi' cannot be a parameter", 0);
    }
    std::vector<std::string> variables = claim_variables();
    if (std::ranges::count(variables, name) > 0) {
      throw formula::SyntaxError("'" + name + "' is a variable; fix its value in 'where'", 0);
    }
    variables.insert(variables.begin(), definition.parameters.begin(), definition.parameters.end());
    check_names(definition.body, variables, claim);
    claim.let.push_back(std::move(definition));
  }

  static formula::Expression expand_checked(const Claim& claim, const formula::Expression& tree) {
    check_names(tree, claim_variables(), claim);
    return without_infinity(formula::expand(tree, claim.let));
  }

  static void add_conditions(Claim& claim, const std::string& text) {
    for (const formula::Relation& written : formula::parse_relations(text)) {
      formula::Relation relation{expand_checked(claim, written.left), written.comparison,
                                 expand_checked(claim, written.right)};
      if (relation.comparison == formula::Comparison::equal) {
        relation.left.offset = written.left.offset;
        relation = solve_equality(relation, claim.where);
      }
      claim.where.push_back(std::move(relation));
      claim.where_as_written.push_back(written);
    }
  }

  // The limits hold with the fixed variables put in too, as the prover will put them in.
  static formula::Expression expand_within_limits(const Claim& claim) {
    formula::Expression expanded = expand_checked(claim, claim.formula);
    std::vector<formula::Definition> fixed;
    for (auto& [name, value] : fixed_variables(claim.where)) {
      fixed.push_back({name, {}, std::move(value)});
    }
    formula::expand(expanded, fixed);
    return expanded;
  }

  void read_mathematics(const toml::table& table, Claim& claim) const {
    for (const toml::node* node : entries(table, "let")) {
      with_formula(*node, [&](const std::string& text) { add_definition(claim, text); });
    }
    for (const toml::node* node : entries(table, "where")) {
      with_formula(*node, [&](const std::string& text) { add_conditions(claim, text); });
    }
    with_formula(required(table, "formula"), [&](const std::string& text) {
      claim.formula = formula::parse(text);
      claim.expanded = expand_within_limits(claim);
    });
  }

  Claim read_claim(const toml::table& table) const {
    check_keys(table, claim_keys());
    Claim claim{.id = text_of(required(table, "id")), .title = optional_text(table, "title")};
    if (claim.id.empty()) {
      fail(required(table, "id"), "the id is empty");
    }
    if (claim.title.empty()) {
      claim.title = claim.id;
    }
    for (const toml::node* node : entries(table, "equations")) {
      claim.equations.push_back(node->is_integer() ? std::to_string(node->as_integer()->get())
                                                   : text_of(*node));
    }
    claim.quantity = read_quantity(table);
    read_mathematics(table, claim);
    claim.tolerance = read_tolerance(table);
    claim.expect_refuted = choice(table, "expect", {"refuted", "confirmed"}) == "refuted";
    claim.corrects = optional_text(table, "corrects");
    claim.note = optional_text(table, "note");
    claim.fault = choice(table, "fault", {"formula", "notation", "domain"});
    claim.consequence = optional_text(table, "consequence");
    claim.file = file_;
    claim.place = place(start(table));
    return claim;
  }

  std::string_view text_;
  std::string file_;
};

}  // namespace

std::vector<Claim> parse_claims(std::string_view text, const std::string& file) {
  return ClaimReader(text, file).read();
}

std::vector<Claim> read_claims(const std::vector<std::string>& files) {
  std::vector<Claim> claims;
  for (const std::string& file : files) {
    // One byte past the limit is enough to refuse the file.
    std::string text(max_file_bytes + 1, '\0');
    std::ifstream stream(file, std::ios::binary);
    stream.read(text.data(), std::ssize(text));
    if (!stream.is_open() || stream.bad()) {
      throw InvalidArgument("cannot read " + file + ": " + std::generic_category().message(errno));
    }
    text.resize(stream.gcount());
    std::ranges::move(parse_claims(text, file), std::back_inserter(claims));
  }
  return claims;
}

}  // namespace zkdr::detail::derivations
