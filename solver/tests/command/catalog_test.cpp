#include <filesystem>

#include "solver/tests/command/running.hpp"

using namespace zkdr::testing;

namespace {

// Enough rows for several chunks, the redshifts of which are `redshifts`.
std::string long_catalog(std::vector<double>& redshifts) {
  std::string text = "id,z\n";
  for (int i = 0; i < 10000; ++i) {
    const int thousandths = 1 + i * 7919 % 5000;
    redshifts.push_back(thousandths / 1000.0);
    text += std::to_string(i) + "," + std::to_string(thousandths) + "e-3\n";
  }
  return text;
}

std::string long_catalog() {
  std::vector<double> redshifts;
  return long_catalog(redshifts);
}

}  // namespace

TEST_CASE("each row of a long catalogue gets its own result") {
  std::vector<double> expected;
  const std::string text = long_catalog(expected);
  for (double& value : expected) {
    value = -2 * std::expm1(-std::log1p(value) / 2);
  }
  const Outcome outcome = run_zkdr("catalog --omega-m 1 -q proper -", text);
  check_values(last_column(outcome), expected);
  CHECK(outcome.err.empty());
}

TEST_CASE("a row with a missing or impossible redshift stays, and is counted") {
  const std::string text =
      "name,z\na,1\nb,\nc,-99\nd,not measured\n# remark\ne,nan\nf,inf\ng,-0.25\nh,-1\nTotal,0.75\n";
  const Outcome outcome = run_zkdr("catalog --omega-m 0 -q proper --format csv -", text);
  check_values(last_column(outcome), {1, NAN, NAN, NAN, NAN, NAN, -0.25, NAN, NAN});
  CHECK_THAT(outcome.out, mentions("\nc,-99,\nd,not measured,\n"));
  CHECK_THAT(outcome.err, mentions("7 of 9 rows have empty results (lines 3, 4, 5, 7, 8, ...)"));
  check_refused(run_zkdr("catalog --strict -", text), "line 3: the redshift is missing");
  check_refused(run_zkdr("catalog --strict -", "z\n1\n-99\n"), "line 3: z2 = -99");
}

TEST_CASE("a row loses only the results that it cannot have") {
  const Scratch scratch;
  CHECK(run_zkdr("catalog --H0 70 -q modulus,angular -", "z\n0\n").out ==
        "z,modulus,angular\n0,,0\n");

  const std::string eta = " --omega-m 0 --eta-table " + scratch.write("eta", "0 1\n2 1\n");
  check_values(last_column(run_zkdr("catalog -q angular -" + eta, "z\n1\n3\n")), {0.5, NAN});
  check_values(last_column(run_zkdr("catalog -q proper -" + eta, "z\n1\n3\n")), {1, 3});

  const Outcome bounce = run_zkdr("catalog --omega-lambda 2 -", "z\n0\n3\n");
  check_values(last_column(bounce), {0, NAN});
  CHECK_THAT(bounce.err, mentions("0.54674126540311"));
}

TEST_CASE("a row that only the library finds impossible spares the rest of its batch") {
  // This model is static at z = 1, which is its z_max and yet is never reached.
  std::string text = "z\n";
  std::vector<double> expected;
  for (int i = 0; i < 100; ++i) {
    text += i % 37 == 0 ? "1\n" : "0\n";
    expected.push_back(i % 37 == 0 ? NAN : 0);
  }
  check_values(last_column(run_zkdr("catalog --omega-m 0.5 --omega-lambda 2 -", text)), expected);
}

TEST_CASE("lenses take two columns") {
  // In de Sitter space, time_delay = z1 z2 / (z2 - z1).
  const std::string text = "# name zd zs\na 1 3\nb 0.5 0.5\nc -9 2\nd 0.5 1\n";
  const std::string command = "catalog --omega-m 0 --format csv -q time_delay - ";
  for (const char* columns : {"--z1-column ZD --z2-column 3", "--z1-column 2"}) {
    check_values(last_column(run_zkdr(command + columns, text)), {1.5, NAN, NAN, 1});
  }
  check_refused(run_zkdr("catalog -", text), "zd (2), zs (3)");
}

TEST_CASE("all rays may start at one redshift, and those that run backwards are counted") {
  const Outcome outcome = run_zkdr("catalog --omega-m 0 --z1 1 -q proper -", "z\n3\n0.5\n-9\n1\n");
  check_values(last_column(outcome), {2, -0.5, NAN, 0});
  CHECK_THAT(outcome.err, mentions("1 of 4 rows has z2 < z1 (line 3)"));
  CHECK_THAT(run_zkdr("catalog -", "z\n-0.99\n").err, mentions("1 row has a negative redshift"));
}

TEST_CASE("a fault of the model or the request is no warning") {
  check_refused(run_zkdr("catalog -q modulus -", "z\n1\n"), "H0");
  check_refused(run_zkdr("catalog -q age --omega-lambda 2 -", "z\n0.1\n"), "big bang");
  check_refused(run_zkdr("catalog --eta 1-z -", "z\n3\n"), "eta");
  check_refused(run_zkdr("catalog --z2-column zz -", "z\n1\n"), "no column 'zz'");
  check_refused(run_zkdr("catalog -q time_delay -", "z\n1\n"), "--z1-column");
  check_refused(run_zkdr("catalog --z1 -2 -", "z\n1\n"), "z1 = -2");
  check_refused(run_zkdr("catalog --z1 1 --z1-column z -", "z\n1\n"), "not both");
  check_refused(run_zkdr("catalog --eta-table - -", "z\n1\n"), "both be standard input");
}

TEST_CASE("-o may name the input, and its ending may choose the format") {
  const Scratch scratch;
  const std::string input = scratch.write("in.dat", "# id z\n1 0\n");
  for (const char* name : {"out.csv", "out.JSON", "in.dat"}) {
    CHECK(run_zkdr("catalog " + input + " -o " + scratch.path(name)).out.empty());
  }
  CHECK(scratch.read("out.csv") == "id,z,angular\n1,0,0\n");
  CHECK(scratch.read("out.JSON").starts_with("[\n  {\"id\""));
  CHECK(scratch.read("in.dat") == "# id z angular\n1 0 0\n");
}

TEST_CASE("an output whose name promises another format draws a warning") {
  const Scratch scratch;
  const std::string ecsv =
      "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: z, datatype: float64}\nz\n1\n";
  const auto warning = [&](const std::string& flags, const std::string& name, const auto& table) {
    return run_zkdr("catalog -" + flags + " -o " + scratch.path(name), table).err;
  };
  CHECK_THAT(warning("", "out.FITS", "z\n1\n"), mentions("plain text, although its name ends in"));
  CHECK_THAT(warning("", "out.csv.gz", "z\n1\n"), mentions("ends in .gz"));
  CHECK_THAT(warning("", "out.ecsv", "z\n1\n"), mentions("ends in .ecsv"));
  CHECK_THAT(warning(" --format csv", "out.ecsv", ecsv), mentions("ends in .ecsv"));
  CHECK(warning("", "out.ecsv", ecsv).empty());
  CHECK(warning("", "out.dat", "z\n1\n").empty());
}

TEST_CASE("someone at a terminal is told that results without H0 are not in Mpc") {
  const Scratch scratch;
  const auto screen = [&](const std::string& flags) {
    return run_in_shell(R"(script -qec "'$0' catalog '$1' )" + flags + R"(" /dev/null)",
                        scratch.write("table", "z\n1\n"))
        .out;
  };
  CHECK_THAT(screen(""), mentions("lengths are in c/H0"));
  CHECK_THAT(screen("--H0 70"), mentions("1651.9") && !mentions("c/H0"));
}

TEST_CASE("a failure late in the run leaves the output file as it was") {
  const Scratch scratch;
  const auto check_spared = [&](const std::string& text, const std::string& line,
                                const std::string& message) {
    check_refused(run_in_shell(line + R"( "$1" -o "$1")", scratch.write("table", text)), message);
    CHECK((scratch.read("table") == text));
    CHECK(std::distance(std::filesystem::directory_iterator(scratch.folder()), {}) == 1);
  };
  check_spared(long_catalog() + "x,-99\n", "\"$0\" catalog --strict", "line 10002");
  check_spared(long_catalog() + "x,1,2\n", "\"$0\" catalog", "line 10002");
  // A limit on file size fails a write just as a full disk does.
  check_spared(long_catalog(), "ulimit -f 200; \"$0\" catalog", "File too large");
}

TEST_CASE("a killed run leaves the output file as it was") {
  const Scratch scratch;
  scratch.write("table", long_catalog() + long_catalog());
  scratch.write("out", "old");
  // A pipe holds less than half the table, so rows have been written by the time cat ends.
  const Outcome outcome = run_in_shell(
      R"(cd "$1"; mkfifo pipe; "$0" catalog pipe -o out & exec 3> pipe; cat table >&3; kill -9 $!; wait $!)",
      scratch.folder());
  CHECK(outcome.status == 128 + 9);
  CHECK(scratch.read("out") == "old");
}

TEST_CASE("a closed pipe ends the run quietly") {
  const Scratch scratch;
  const Outcome outcome = run_in_shell(R"(trap '' PIPE; "$0" catalog "$1" | head -n 1)",
                                       scratch.write("table", long_catalog()));
  CHECK(outcome.out == "id,z,angular\n");
  CHECK(outcome.err.empty());
}
