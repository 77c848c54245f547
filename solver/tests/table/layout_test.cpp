// Tables are drawn at random, saved in a random form, and must come back as drawn.
#include <fmt/core.h>

#include <algorithm>
#include <random>
#include <vector>

#include "solver/table/reader.hpp"
#include "solver/tests/support/catch.hpp"

namespace {

using Row = std::vector<std::string>;

struct Drawn {
  /// The header first.
  std::vector<Row> rows;
  std::size_t z_column = 0;
  std::vector<std::optional<double>> redshifts;
  std::string text;
};

class TableDrawer {
 public:
  explicit TableDrawer(unsigned seed) : random_(seed) {}

  Drawn draw() {
    delimiter_ = pick({",", ", ", ";", "\t", " ", "aligned"});
    comma_ = delimiter_[0] != ',' && below(3) == 0;
    Drawn table;
    draw_cells(table);
    const std::string end = pick({"\n", "\r\n", "\r"});
    table.text = pick({"", "\ufeff"}) + pick({"", "", "Our sample", "Run 7, H0 = 70; final"}) + end;
    table.text += pick({"", "# made on 2 May", "# z is the redshift"}) + end;
    table.text += pick({"", "", "#"});
    for (const Row& row : table.rows) {
      table.text += save_row(row, &row == table.rows.data() && table.text.back() == '#') + end;
      table.text += below(10) == 0 ? pick({"", "  ", "# remark"}) + end : "";
    }
    return table;
  }

 private:
  std::size_t below(std::size_t count) { return random_() % count; }
  std::string pick(const Row& choices) { return choices[below(choices.size())]; }

  std::string number(double value) {
    std::string text = below(4) == 0 ? fmt::format("{:.5E}", value) : fmt::format("{:.4f}", value);
    std::ranges::replace(text, 'E', below(2) == 0 ? 'D' : 'E');
    std::ranges::replace(text, '.', comma_ ? ',' : '.');
    return text;
  }

  void draw_cells(Drawn& table) {
    const std::size_t width = 2 + below(4);
    const std::size_t text_column = below(width + 1);
    table.z_column = below(width);
    table.rows.assign(2 + below(6), Row(width));
    for (std::size_t i = 0; i < width; ++i) {
      table.rows[0][i] = i == table.z_column ? pick({"z", "Z"}) : fmt::format("col_{}", i);
      for (std::size_t row = 1; row < table.rows.size(); ++row) {
        const double value = static_cast<double>(below(50000)) / 10000;
        const bool missing = i == table.z_column && row > 1 && below(5) == 0;
        std::string& cell = table.rows[row][i];
        cell = missing ? pick({"", "n/a", "not measured"}) : number(value);
        if (i == table.z_column) {
          table.redshifts.push_back(missing ? std::nullopt : std::optional(value));
        } else if (i == text_column) {
          cell = pick({"a", "NGC 12", "Café", "x,y", "p;q", "z", "12\"", "two\nlines", "1 2 3"});
        }
      }
    }
  }

  std::string save_row(const Row& row, bool behind_mark) {
    const bool aligned = delimiter_ == "aligned";
    const bool spaced = aligned || delimiter_ == " ";
    std::string line = aligned && !behind_mark ? " " : "";
    for (const std::string& cell : row) {
      std::string text = cell;
      if (cell.find_first_of(std::string("\"\n") + (spaced ? ' ' : delimiter_[0])) != cell.npos ||
          (cell.empty() && spaced)) {
        text = '"' + (cell.ends_with('"') ? cell + '"' : cell) + '"';
      }
      const bool first = &cell == row.data();
      line += aligned ? fmt::format("{:>16}", text) : (first ? "" : delimiter_) + text;
    }
    return line;
  }

  std::mt19937 random_;
  std::string delimiter_;
  bool comma_ = false;
};

}  // namespace

TEST_CASE("a random table in a random form is read back cell for cell") {
  for (unsigned seed = 0; seed < with_effort(1500); ++seed) {
    const Drawn table = TableDrawer(seed).draw();
    CAPTURE(seed, table.text);
    auto reader = zkdr::detail::table::Reader::from_text(table.text);
    REQUIRE(reader.column("z") == table.z_column);
    std::vector<Row> rows{table.rows[0]};
    std::vector<std::optional<double>> redshifts;
    while (reader.next()) {
      Row& row = rows.emplace_back();
      for (const auto& cell : reader.cells()) {
        row.emplace_back(cell.text);
      }
      redshifts.push_back(reader.number(table.z_column));
    }
    REQUIRE(rows == table.rows);
    REQUIRE(redshifts == table.redshifts);
  }
}
