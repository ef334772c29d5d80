#include "properties/files.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <fstream>
#include <nlohmann/json.hpp>
#include <system_error>
#include <thread>

#include "irred/types.hpp"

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

std::string place_of_syntax_error(const std::string& text) {
  if (!text.starts_with('{') && !text.starts_with('[')) return "";
  try {
    const auto parsed = nlohmann::json::parse(text);
  } catch (const nlohmann::json::parse_error& error) {
    const std::string_view before = std::string_view(text).substr(0, error.byte - 1);
    return "line " + std::to_string(std::ranges::count(before, '\n') + 1) +
           " is not valid JSON in UTF-8";
  } catch (const nlohmann::json::exception&) {
    return "";
  }
  return "";
}

}  // namespace

PendingFile::PendingFile(std::filesystem::path path) : shown_(std::move(path)) {
  static std::atomic<unsigned> serial;
  struct stat status{};
  const bool exists = ::stat(shown_.c_str(), &status) == 0;
  require(exists || (errno == ENOENT && shown_.has_filename()));
  if (exists && !S_ISREG(status.st_mode)) {
    throw std::system_error(S_ISDIR(status.st_mode) ? EISDIR : ENOTSUP, std::generic_category(),
                            "cannot write " + shown_.string() + ", which is no plain file");
  }
  target_ = exists ? std::filesystem::canonical(shown_) : std::filesystem::absolute(shown_);
  hidden_ = target_.parent_path() /
            (".irred-" + std::to_string(::getpid()) + "-" + std::to_string(serial++));
#ifdef O_TMPFILE
  if (::access("/proc/self/fd", X_OK) == 0) {
    file_ = ::open(target_.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
  }
#endif
  if (file_ >= 0) return;
  ::unlink(hidden_.c_str());  // A killed process with the same id may have left it.
  file_ = ::open(hidden_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  require(file_ >= 0);
  named_ = true;
}

PendingFile::~PendingFile() {
  ::close(file_);
  if (named_) ::unlink(hidden_.c_str());
}

void PendingFile::write(std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = ::write(file_, text.data(), text.size());
    require(written >= 0 || errno == EINTR);
    if (written > 0) text.remove_prefix(static_cast<std::size_t>(written));
  }
}

void PendingFile::commit() {
  require(::fsync(file_) == 0);
  if (!named_) {
    const std::string self = "/proc/self/fd/" + std::to_string(file_);
    ::unlink(hidden_.c_str());
    require(::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, hidden_.c_str(), AT_SYMLINK_FOLLOW) == 0);
    named_ = true;
  }
  require(::rename(hidden_.c_str(), target_.c_str()) == 0);
  named_ = false;
}

void PendingFile::require(bool succeeded) const {
  if (succeeded) return;
  const int error = errno;
  throw std::system_error(error, std::generic_category(), "cannot write " + shown_.string());
}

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

void read_named(const fs::path& path, const std::function<void(const std::string&)>& read) {
  const std::string text = read_whole(path);
  try {
    read(text);
  } catch (const InvalidInput& error) {
    const std::string place = place_of_syntax_error(text);
    throw InvalidInput(path.string() + ": " + (place.empty() ? error.what() : place));
  }
}

std::vector<fs::path> json_files(const fs::path& folder) {
  std::vector<fs::path> files;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    const bool hidden = entry.path().filename().string().starts_with('.');
    if (entry.path().extension() == ".json" && !hidden) files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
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

FolderLock::FolderLock(const fs::path& path) {
  make_report_folder(path);
  folder_ = ::open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  // A run that was just killed may take a moment to let go. Some file systems have no locks.
  for (int tries = 0; ::flock(folder_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK; ++tries) {
    if (tries == 10) {
      ::close(folder_);
      throw InvalidInput(path.string() + " is in use by another run; give --report another folder");
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
}

FolderLock::~FolderLock() { ::close(folder_); }

}  // namespace irred::properties
