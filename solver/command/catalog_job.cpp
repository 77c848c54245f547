#include "solver/command/catalog_job.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "solver/command/catalog_writer.hpp"
#include "solver/table/redshift_column.hpp"

namespace zkdr::detail::command {

Job job_of(const Request& request) {
  if (request.table == "-" && request.model.eta_table == "-") {
    throw InvalidArgument("the catalogue and --eta-table cannot both be standard input");
  }
  if (request.z1 && request.z1_column) {
    throw InvalidArgument("give either --z1 or --z1-column, not both");
  }
  Job job{chosen_cosmology(request), chosen_quantities(request), chosen_z1(request)};
  job.cosmology.proper(job.z1, job.z1);
  for (const Quantity quantity : job.quantities) {
    if (quantity == Quantity::time_delay && !request.z1 && !request.z1_column) {
      throw InvalidArgument("time_delay needs the lens's redshift; give --z1-column or --z1");
    }
    if (quantity == Quantity::age) {
      job.cosmology.evaluate(quantity, Ray{});
    }
  }
  return job;
}

void choose_columns(const Request& request, const table::Reader& reader, Job& job) {
  if (request.z1_column) {
    job.z1_column = reader.column(*request.z1_column);
  }
  if (request.z2_column) {
    job.z2_column = reader.column(*request.z2_column);
    return;
  }
  job.z2_column = table::redshift_column(reader, job.z1_column);
  const std::string& name = reader.columns()[job.z2_column].name;
  if (!name.empty() && table::lower_case(name) != "z" && table::lower_case(name) != "redshift") {
    tell("note", fmt::format("the redshifts are taken from column '{}'", name));
  }
}

std::vector<table::Column> added_columns(const Job& job, const table::Reader& reader) {
  std::vector<table::Column> added;
  for (const Quantity quantity : job.quantities) {
    const std::string wanted(name(quantity));
    const std::string given = unused_name(wanted, reader.columns());
    if (given != wanted) {
      tell("warning", fmt::format("{} already has a column '{}', so the new one is named '{}'",
                                  reader.input().name(), wanted, given));
    }
    const bool with_H0 = job.cosmology.parameters().H0.has_value();
    added.push_back({given, std::string(unit(quantity, with_H0)), given});
  }
  return added;
}

Format output_format(const Request& request, const table::Layout& layout) {
  const std::string ending =
      table::lower_case(std::filesystem::path(request.output.value_or("")).extension().string());
  const bool csv_already = layout.delimiter == ',' || layout.delimiter == ';';
  const bool in_place = request.output == request.table;
  Format format = parse_format(request.format);
  if (!request.format && ending == ".json") {
    format = Format::json;
  } else if (!request.format && ending == ".csv" && !csv_already && !in_place) {
    format = Format::csv;
  }
  constexpr std::array foreign{".fits",    ".fit", ".vot", ".xml", ".h5",   ".hdf5",
                               ".parquet", ".npy", ".npz", ".xls", ".xlsx", ".gz",
                               ".bz2",     ".xz",  ".zip", ".zst"};
  const bool lacks_ecsv = ending == ".ecsv" && !(layout.ecsv && format == Format::text);
  if (lacks_ecsv || std::ranges::count(foreign, ending) > 0) {
    tell("warning", fmt::format("{} gets plain text, although its name ends in {}",
                                request.output.value_or(""), ending));
  }
  return format;
}

void tell_units(const Job& job) {
  if (!job.cosmology.parameters().H0 && ::isatty(STDERR_FILENO) == 1) {
    tell("note", "lengths are in c/H0 and times in 1/H0; --H0 gives Mpc and Gyr");
  }
}

}  // namespace zkdr::detail::command
