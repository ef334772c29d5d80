// FLINT's sieve and primality proof cannot be interrupted, and end the process if they fail. On
// some numbers the sieve never returns. It also writes a file: in FLINT 2.9 in the working folder,
// under a name that all threads share, and in FLINT 3 in /tmp. So they run in a fork.
#pragma once

#include <optional>
#include <string>

#include "oracles/reference.hpp"

namespace irred::oracles {

/// Where to try for temporary files, the best first: $TMPDIR, and then the usual folders.
std::vector<std::string> temporary_folders();

/// What `work` returns in a process of its own, in an empty folder that is then removed, even if
/// this process is killed. No value if it cannot be started, dies, or uses more than `cpu_seconds`.
/// A file of the sieve that it has open when it is stopped is removed too, wherever that is.
std::optional<std::string> run_apart(const std::function<std::string()>& work, double cpu_seconds,
                                     const Cancel& cancel);

}  // namespace irred::oracles
