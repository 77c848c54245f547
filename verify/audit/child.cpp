#include "verify/audit/child.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "zkdr/error.hpp"

namespace zkdr::detail::audit {
namespace {

/// The rest of a longer line is dropped.
constexpr std::size_t longest_line = 4096;

void require_system(bool worked, const char* action, int error) {
  if (!worked) {
    throw Error(fmt::format("cannot {}: {}", action, std::strerror(error)));
  }
}

class Pipe {
 public:
  Pipe() {
    const int status = ::pipe(ends_.data());
    require_system(status == 0, "open a pipe", errno);
    for (const int end : ends_) {
      ::fcntl(end, F_SETFD, FD_CLOEXEC);
    }
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    ::close(ends_[0]);
    close_writer();
  }

  int reader() const { return ends_[0]; }
  int writer() const { return ends_[1]; }
  void close_writer() {
    if (ends_[1] >= 0) {
      ::close(std::exchange(ends_[1], -1));
    }
  }

 private:
  std::array<int, 2> ends_{};
};

using InputFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// A file rather than a pipe, so that neither side ever waits for the other to read.
InputFile file_holding(std::string_view text) {
  InputFile file(std::tmpfile(), std::fclose);
  const bool written =
      file && (text.empty() || std::fwrite(text.data(), text.size(), 1, file.get()) == 1) &&
      std::fseek(file.get(), 0, SEEK_SET) == 0;
  require_system(written, "write the cases to a temporary file", errno);
  ::fcntl(fileno(file.get()), F_SETFD, FD_CLOEXEC);
  return file;
}

/// `streams` become its first descriptors. `group` 0 starts a new process group.
pid_t spawn_shell(std::string script, pid_t group, const std::vector<int>& streams) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (std::size_t i = 0; i < streams.size(); ++i) {
    posix_spawn_file_actions_adddup2(&actions, streams[i], static_cast<int>(i));
  }
  sigset_t every_signal;
  sigfillset(&every_signal);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  posix_spawnattr_setpgroup(&attributes, group);
  posix_spawnattr_setsigdefault(&attributes, &every_signal);

  std::string shell = "sh";
  std::string flag = "-c";
  const std::array<char*, 4> words{shell.data(), flag.data(), script.data(), nullptr};
  pid_t child = 0;
  const int failure = posix_spawn(&child, "/bin/sh", &actions, &attributes, words.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  require_system(failure == 0, "start /bin/sh", failure);
  return child;
}

/// A process group led by a guard, which kills it when a pipe from us closes. Unlike a signal
/// handler, that works however we die.
class ProcessGroup {
 public:
  ProcessGroup() : guard_(spawn_shell("read -r line; kill -s KILL 0", 0, {lifeline_.reader()})) {}
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;
  ~ProcessGroup() {
    ::kill(-guard_, SIGKILL);
    reap(guard_);
    if (member_ != 0) {
      // It may have led a group of its own, as `timeout` does.
      ::kill(-member_, SIGKILL);
      ::kill(member_, SIGKILL);
      reap(member_);
    }
  }

  void start(const std::string& script, const std::vector<int>& streams) {
    member_ = spawn_shell(script, guard_, streams);
  }

  /// Leaves it unreaped, so that its id is not given to another process before we kill its group.
  std::optional<Ending> ending() const {
    siginfo_t state{};
    if (::waitid(P_PID, member_, &state, WEXITED | WNOHANG | WNOWAIT) != 0 || state.si_pid == 0) {
      return std::nullopt;
    }
    return Ending{state.si_code == CLD_EXITED ? Ending::Kind::exited : Ending::Kind::signalled,
                  state.si_status};
  }

 private:
  static void reap(pid_t process) {
    while (::waitpid(process, nullptr, 0) < 0 && errno == EINTR) {
    }
  }

  Pipe lifeline_;
  pid_t guard_;
  pid_t member_ = 0;
};

struct LineStream {
  std::function<void(std::string_view)> take;
  std::string line{};

  void end_line() {
    if (line.find_first_not_of(" \t") != std::string::npos) {
      take(line);
    }
    line.clear();
  }

  /// False at the end of the stream.
  bool read_from(int descriptor) {
    std::array<char, 1 << 16> block;
    const ssize_t size = ::read(descriptor, block.data(), block.size());
    for (ssize_t i = 0; i < size; ++i) {
      if (block[i] == '\n' || block[i] == '\r') {
        end_line();
      } else if (line.size() < longest_line) {
        line += block[i];
      }
    }
    return size > 0 || (size < 0 && errno == EINTR);
  }
};

}  // namespace

Ending run_child(const std::string& command, std::string_view input, double patience,
                 const std::function<bool(std::string_view)>& progresses) {
  using Clock = std::chrono::steady_clock;
  Clock::time_point last_progress = Clock::now();
  const auto waited = [&] {
    return std::chrono::duration<double>(Clock::now() - last_progress).count();
  };
  double longest_wait = 0;
  std::string complaint;
  const auto take_output = [&](std::string_view line) {
    if (progresses(line)) {
      longest_wait = std::max(longest_wait, waited());
      last_progress = Clock::now();
    }
  };
  std::array streams{LineStream{take_output},
                     LineStream{[&](std::string_view line) { complaint = line; }}};

  const InputFile cases = file_holding(input);
  Pipe output;
  Pipe errors;
  ProcessGroup group;
  // Replies that are not held back in a buffer show at once which case a crash belongs to.
  group.start("export PYTHONUNBUFFERED=1 GFORTRAN_UNBUFFERED_PRECONNECTED=y; " + command,
              {fileno(cases.get()), output.writer(), errors.writer()});
  output.close_writer();
  errors.close_writer();

  std::array watched{pollfd{output.reader(), POLLIN, 0}, pollfd{errors.reader(), POLLIN, 0}};
  std::optional<Ending> ending;
  bool drained = false;
  while (!drained && waited() < patience) {
    // The pipes may stay open after the end, in a process that it left behind.
    ending = group.ending();
    const bool closed = watched[0].fd < 0 && watched[1].fd < 0;
    const int milliseconds = closed ? 1 : 20;
    const int ready = ::poll(watched.data(), watched.size(), milliseconds);
    drained = ending && ready == 0;
    for (std::size_t i = 0; ready > 0 && i < watched.size(); ++i) {
      if (watched[i].revents != 0 && !streams[i].read_from(watched[i].fd)) {
        watched[i].fd = -1;
      }
    }
  }

  Ending result = ending.value_or(Ending{Ending::Kind::silent});
  // After a crash, an unfinished line may be a number cut short.
  if (result.clean()) {
    streams[0].end_line();
  }
  streams[1].end_line();
  result.complaint = complaint;
  result.longest_wait = longest_wait;
  return result;
}

std::string describe(const Ending& ending) {
  std::string text = "no end";
  if (ending.kind == Ending::Kind::exited) {
    text = fmt::format("exit status {}", ending.code);
  } else if (ending.kind == Ending::Kind::signalled) {
    text = fmt::format("signal {} ({})", ending.code, ::strsignal(ending.code));
  }
  return ending.complaint.empty() ? text : text + ": " + ending.complaint;
}

}  // namespace zkdr::detail::audit
