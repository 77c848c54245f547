// `zkdr catalog`: reads a chunk of rows, solves it in batches, writes it, and so on to the end.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "solver/command/catalog_job.hpp"
#include "solver/command/catalog_writer.hpp"
#include "solver/command/commands.hpp"
#include "solver/command/progress.hpp"
#include "solver/command/row_solver.hpp"
#include "solver/table/atomic_file.hpp"

namespace zkdr::detail::command {
namespace {

// Chunks start small, for the first rows to appear at once, and grow to repay a batch's set-up.
constexpr std::size_t first_chunk_rows = 4096;
constexpr std::size_t most_chunk_rows = 32768;
constexpr std::size_t chunk_bytes = std::size_t{1} << 21;
constexpr std::size_t lines_named = 5;

struct Chunk {
  std::size_t most_rows = first_chunk_rows;
  /// The output without the results, and where each row's belong.
  std::string text;
  std::vector<std::size_t> slots;
  std::vector<std::size_t> lines;
  /// NaN for a cell that is no number.
  std::vector<double> z1, z2;
  /// About the first such cell.
  std::string unreadable;
  /// By quantity and row.
  std::vector<std::vector<double>> results;
};

// Rows of a kind that the user should hear of.
struct Tally {
  std::size_t count = 0;
  std::vector<std::size_t> lines;

  void add(std::size_t line) {
    if (count++ < lines_named) {
      lines.push_back(line);
    }
  }
};

struct Census {
  std::size_t rows = 0;
  /// Rows that lack a result, and why the first does.
  Tally gaps;
  std::string first_cause;
  /// Rows with z2 < z1: valid, but often a placeholder or two columns swapped.
  Tally backward;
};

std::string why_unreadable(const table::Reader& reader, std::size_t column) {
  if (table::marks_summary(reader.text(0))) {
    return fmt::format("'{}' marks a summary of the other rows", reader.text(0));
  }
  const std::string_view cell = reader.text(column);
  return cell.empty() ? "the redshift is missing"
                      : fmt::format("the redshift '{:.40}' is not a number", cell);
}

double read_redshift(const table::Reader& reader, std::size_t column, Chunk& chunk) {
  constexpr double none = std::numeric_limits<double>::quiet_NaN();
  const double z =
      table::marks_summary(reader.text(0)) ? none : reader.number(column).value_or(none);
  if (std::isnan(z) && chunk.unreadable.empty()) {
    chunk.unreadable = why_unreadable(reader, column);
  }
  return z;
}

// False if the table has ended.
bool read_chunk(table::Reader& reader, const Job& job, CatalogWriter& writer, Chunk& chunk) {
  chunk.text.clear();
  chunk.slots.clear();
  chunk.lines.clear();
  chunk.z1.clear();
  chunk.z2.clear();
  while (chunk.slots.size() < chunk.most_rows && chunk.text.size() < chunk_bytes) {
    const table::Reader::Item item = reader.advance();
    if (item == table::Reader::Item::end) {
      return false;
    }
    if (item == table::Reader::Item::other_line) {
      writer.append_other_line(chunk.text);
      continue;
    }
    if (job.z1_column) {
      chunk.z1.push_back(read_redshift(reader, *job.z1_column, chunk));
    }
    chunk.z2.push_back(read_redshift(reader, job.z2_column, chunk));
    chunk.lines.push_back(reader.line());
    chunk.slots.push_back(writer.append_row(chunk.text));
  }
  return true;
}

// For the first row without a result.
std::string cause_of_gap(const Job& job, const Chunk& chunk, const Ray& ray) {
  if (std::isnan(ray.z1) || std::isnan(ray.z2)) {
    return chunk.unreadable;
  }
  try {
    for (const Quantity quantity : job.quantities) {
      job.cosmology.evaluate(quantity, ray);
    }
  } catch (const Error& error) {
    return error.what();
  }
  return "the result cannot be computed";
}

void count_rows(const Job& job, const Chunk& chunk, Census& census) {
  census.rows += chunk.lines.size();
  for (std::size_t row = 0; row < chunk.lines.size(); ++row) {
    const Ray ray{chunk.z1.empty() ? job.z1 : chunk.z1[row], chunk.z2[row]};
    const auto lacks = [row](const std::vector<double>& column) { return std::isnan(column[row]); };
    if (std::ranges::any_of(chunk.results, lacks)) {
      if (census.gaps.count == 0) {
        census.first_cause = cause_of_gap(job, chunk, ray);
      }
      census.gaps.add(chunk.lines[row]);
    } else if (ray.z2 < ray.z1) {
      census.backward.add(chunk.lines[row]);
    }
  }
}

// "2 of 9 rows have WHAT (lines 3, 4)".
std::string describe_tally(const Tally& tally, std::size_t rows, std::string_view what) {
  std::string lines;
  for (const std::size_t line : tally.lines) {
    lines += fmt::format("{}{}", lines.empty() ? "" : ", ", line);
  }
  const bool one = tally.count == 1;
  return fmt::format("{} of {} row{} {} {} (line{} {}{})", tally.count, rows, rows == 1 ? "" : "s",
                     one ? "has" : "have", what, one ? "" : "s", lines,
                     tally.count > lines_named ? ", ..." : "");
}

void tell_census(const Job& job, const Census& census, const std::string& file) {
  if (census.rows == 0) {
    tell("warning", file + " has no rows");
  }
  if (census.backward.count > 0) {
    const char* const what = job.z1_column || job.z1 != 0 ? "z2 < z1" : "a negative redshift";
    tell("note", fmt::format("{}: {}, computed as given", file,
                             describe_tally(census.backward, census.rows, what)));
  }
  if (census.gaps.count > 0) {
    tell("warning", fmt::format("{}: {}; on line {}, {}", file,
                                describe_tally(census.gaps, census.rows, "empty results"),
                                census.gaps.lines[0], census.first_cause));
  }
}

void append_chunk(const Chunk& chunk, const CatalogWriter& writer, std::string& out) {
  std::size_t copied = 0;
  for (std::size_t row = 0; row < chunk.slots.size(); ++row) {
    out.append(chunk.text.data() + copied, chunk.slots[row] - copied);
    copied = chunk.slots[row];
    for (std::size_t i = 0; i < chunk.results.size(); ++i) {
      writer.append_result(out, i, chunk.results[i][row]);
    }
  }
  out.append(chunk.text, copied);
}

Census stream_rows(const Request& request, const Job& job, table::Reader& reader) {
  CatalogWriter writer(reader, added_columns(job, reader), output_format(request, reader.layout()));
  const std::string path = request.output.value_or("-");
  table::AtomicFile output(path == "-" ? "/dev/stdout" : path);
  Progress progress(!output.is_terminal());

  std::string out = writer.opening();
  Census census;
  Chunk chunk;
  while (true) {
    const bool more = read_chunk(reader, job, writer, chunk);
    chunk.results.clear();
    for (const Quantity quantity : job.quantities) {
      chunk.results.push_back(solve_rows(job.cosmology, quantity, {job.z1, chunk.z1, chunk.z2}));
    }
    count_rows(job, chunk, census);
    if (request.strict && census.gaps.count > 0) {
      throw InvalidArgument(reader.input().where(census.gaps.lines[0]) + ": " + census.first_cause);
    }
    append_chunk(chunk, writer, out);
    output.write(out.append(more ? "" : writer.closing()));
    out.clear();
    if (!more) {
      output.commit();
      return census;
    }
    progress.update(census.rows, reader.input().fraction_read());
    chunk.most_rows = std::min(2 * chunk.most_rows, most_chunk_rows);
  }
}

}  // namespace

void run_catalog(const Request& request) {
  Job job = job_of(request);
  table::Reader reader(request.table);
  choose_columns(request, reader, job);

  const Census census = stream_rows(request, job, reader);
  for (const std::string& warning : reader.warnings()) {
    tell("warning", warning);
  }
  tell_census(job, census, reader.input().name());
  tell_units(job);
}

}  // namespace zkdr::detail::command
