// What `zkdr catalog` is asked to compute, from which columns, and in what format.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "solver/command/output.hpp"
#include "solver/command/request.hpp"
#include "solver/table/reader.hpp"

namespace zkdr::detail::command {

struct Job {
  Cosmology cosmology;
  std::vector<Quantity> quantities;
  /// Where every ray starts, unless a column says.
  double z1 = 0;
  std::optional<std::size_t> z1_column{};
  std::size_t z2_column = 0;
};

/// Without the columns. Throws at a fault that would otherwise be blamed on every row.
Job job_of(const Request& request);

void choose_columns(const Request& request, const table::Reader& reader, Job& job);

/// One for each quantity, under a name that the table does not use.
std::vector<table::Column> added_columns(const Job& job, const table::Reader& reader);

/// Without --format, the name of the output file decides. Warns if that name promises a format that
/// is not written.
Format output_format(const Request& request, const table::Layout& layout);

/// The new columns seldom show a unit, so someone at a terminal is told if they are not in Mpc.
void tell_units(const Job& job);

}  // namespace zkdr::detail::command
