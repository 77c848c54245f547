// The fuzzer's properties, on tables damaged at random.
#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "solver/tests/support/catch.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace {

void try_table(const std::string& text) {
  const std::vector<std::uint8_t> bytes(text.begin(), text.end());
  CAPTURE(text);
  CHECK_NOTHROW(LLVMFuzzerTestOneInput(bytes.data(), bytes.size()));
}

}  // namespace

TEST_CASE("what fuzzing has found stays mended") {
  for (const char* text : {"name    z\nM 31  0.5\nb \u00a0    21\n"}) {
    // The length chooses the format.
    for (const char* end : {"", "\n", "\n\n"}) {
      try_table(std::string(text) + end);
    }
  }
}

TEST_CASE("a damaged table is copied whole or refused") {
  const std::vector<std::string> tables{
      "Title\nid,z,note\n,,\n1,0.5,\"a,\nb\"\n2,,c\n",
      "#id;z;\n1;0,5;\n# 2;1;\n",
      "name    z     m\n-       -     mag\n----  -----  ---\nM 31  0.5     20\nb             21\n",
      "% z d [Mpc]\n0.5 1D3 # near\n1\t2\n",
      "|z|m|\n|---|---|\n|1|2|\n",
      "z\n0,5\nn/a\n",
      "# %ECSV 1.0\n# datatype:\n# - {name: z, unit: 'm'}\n# - name: d\nz d\n1 \"\"\n"};
  const std::vector<std::string> pieces{"\"",   "\n",  "\r",     ",",    ";",  "\t",
                                        " ",    "   ", "#",      "|",    "z",  "1",
                                        "[pc]", "---", "\u00a0", "\xe9", "% ", ""};
  std::mt19937 random(1);
  for (unsigned i = 0; i < with_effort(3000); ++i) {
    std::string text = tables[random() % tables.size()];
    for (std::size_t edits = 1 + random() % 8; edits > 0; --edits) {
      const std::size_t at = random() % (text.size() + 1);
      const std::size_t length = random() % 4;
      text.replace(at, length * length, pieces[random() % pieces.size()]);
    }
    try_table(text);
  }
}
