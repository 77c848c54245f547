#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

#include "solver/tests/command/running.hpp"

using namespace zkdr::testing;

TEST_CASE("a terminal is shown the progress of a catalogue, and wiped afterwards") {
  const int terminal = ::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
  REQUIRE((terminal >= 0 && ::grantpt(terminal) == 0 && ::unlockpt(terminal) == 0));
  const std::string line = R"(seq 5000 | "$0" catalog --H0 70 - 2> "$1")";
  CHECK(run_in_shell(line, ::ptsname(terminal)).status == 0);

  std::string shown;
  for (char c = 0; ::read(terminal, &c, 1) == 1;) {
    shown += c;
  }
  ::close(terminal);
  CHECK(shown.starts_with("zkdr: 4096 rows"));
  CHECK(shown.ends_with("\r\x1b[K"));
}
