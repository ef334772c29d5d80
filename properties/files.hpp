// Whole files of text, and the folders that hold them.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace irred::properties {

/// Replaces the file in one step. Throws std::system_error, and then leaves the old file as it was.
void write_whole(const std::filesystem::path& path, std::string_view text);

/// The file as UTF-8, from UTF-8 or from UTF-16 with a byte-order mark. Throws InvalidInput.
std::string read_whole(const std::filesystem::path& path);

/// Makes the folder if need be. Throws InvalidInput unless files can be written in it.
void make_report_folder(const std::filesystem::path& path);

}  // namespace irred::properties
