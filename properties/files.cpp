#include "properties/files.hpp"

#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <system_error>

#include "irred/types.hpp"
#include "properties/pending_file.hpp"

namespace irred::properties {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t kLargestFile = std::uintmax_t{256} << 20;

std::string from_utf16(std::string_view bytes, bool big_endian) {
  std::u16string units;
  for (std::size_t i = 2; i + 1 < bytes.size(); i += 2) {
    const auto byte = [&](bool high) {
      return static_cast<unsigned char>(bytes[high == big_endian ? i : i + 1]);
    };
    units.push_back(static_cast<char16_t>(byte(true) << 8 | byte(false)));
  }
  const std::u8string text = fs::path(units).u8string();
  return {text.begin(), text.end()};
}

}  // namespace

void write_whole(const fs::path& path, std::string_view text) {
  PendingFile file(path);
  file.write(text);
  file.commit();
}

std::string read_whole(const fs::path& path) {
  const auto refuse = [&](const std::string& why) {
    return InvalidInput("cannot read " + path.string() + ": " + why);
  };
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) throw refuse("it is a folder");
  std::ifstream file(path, std::ios::binary);
  if (!file) throw refuse(std::generic_category().message(errno));
  std::string text;
  for (std::string block(1 << 16, '\0'); file;) {
    file.read(block.data(), static_cast<std::streamsize>(block.size()));
    text.append(block, 0, static_cast<std::size_t>(file.gcount()));
    if (text.size() > kLargestFile) throw refuse("it is larger than 256 MB");
  }
  if (file.bad()) throw refuse(std::generic_category().message(errno));
  if (text.starts_with("\xEF\xBB\xBF")) return text.substr(3);
  if (!text.starts_with("\xFF\xFE") && !text.starts_with("\xFE\xFF")) return text;
  try {
    return from_utf16(text, text[0] == '\xFE');
  } catch (const fs::filesystem_error&) {
    throw refuse("it is not valid UTF-16");
  }
}

void make_report_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (!error && ::access(path.c_str(), W_OK | X_OK) != 0)
    error.assign(errno, std::generic_category());
  if (error) {
    throw InvalidInput("cannot use " + path.string() + " as the report folder: " + error.message());
  }
}

}  // namespace irred::properties
