// A libFuzzer target for the table reader and the catalogue writer; docs/tables.md says how to run
// it. It is also linked into the tests, which replay what it has found.
#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <string>

#include "solver/command/catalog_writer.hpp"
#include "zkdr/error.hpp"

namespace {

namespace command = zkdr::detail::command;
namespace table = zkdr::detail::table;

void require_that(bool holds, const char* property) {
  if (!holds) {
    throw std::logic_error(property);
  }
}

void check_row(const table::Reader& reader) {
  require_that(reader.cells().size() == reader.columns().size(), "a row has one cell a column");
  for (std::size_t i = 0; i < reader.columns().size(); ++i) {
    const auto value = reader.number(i);
    const auto printed = reader.printed(i);
    require_that(!printed || value == table::parse_number(printed->text),
                 "digits agree with the value");
  }
}

bool is_csv_of(std::string_view row, const table::Reader& reader) {
  table::Splitter splitter;
  row.remove_suffix(1);
  return splitter.split(row, ',') == table::Quotes::closed &&
         splitter.cells.size() == reader.cells().size() + 1 &&
         std::ranges::equal(reader.cells(), std::span(splitter.cells).first(reader.cells().size()),
                            {}, &table::Cell::text, &table::Cell::text);
}

std::string copy_of(const std::string& bytes, command::Format format) {
  table::Reader reader = table::Reader::from_text(bytes);
  command::CatalogWriter writer(reader, {{"added", "Mpc", "added"}}, format);
  std::string out = writer.opening();
  for (auto item = reader.advance(); item != table::Reader::Item::end; item = reader.advance()) {
    if (item == table::Reader::Item::row) {
      check_row(reader);
      std::string row;
      const std::size_t slot = writer.append_row(row);
      std::string result;
      writer.append_result(result, 0, 1.5);
      row.insert(slot, result);
      require_that(format != command::Format::csv || is_csv_of(row, reader),
                   "CSV keeps every cell");
      out += row;
    } else {
      writer.append_other_line(out);
    }
  }
  require_that(table::is_utf8(out), "the output is UTF-8");
  return out;
}

// Whether every digit of the input is in the output, in order.
bool keeps_digits(const std::string& bytes, const std::string& out) {
  table::Input input(bytes, "table");
  std::size_t at = 0;
  while (const auto line = input.next_line()) {
    for (const char c : *line) {
      if (c < '0' || c > '9') {
        continue;
      }
      at = out.find(c, at) + 1;
      if (at == 0) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  const auto format = static_cast<command::Format>(size % 3);
  try {
    const std::string out = copy_of(bytes, format);
    require_that(format != command::Format::text || keeps_digits(bytes, out), "text loses nothing");
  } catch (const zkdr::InvalidArgument& refusal) {
    require_that(std::string_view(refusal.what()).starts_with("table"), "a refusal names the file");
  }
  return 0;
}
