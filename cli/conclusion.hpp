// How a campaign ends, whether it was run here or merged from shards.
#pragma once

#include "cli/options/command.hpp"
#include "properties/reports/folder.hpp"

namespace irred::cli {

/// Saves the report, prints its summary, and gives the exit code of its result.
ExitCode conclude(const properties::Report& report, properties::ReportFolder& folder,
                  bool verbose = false);

}  // namespace irred::cli
