// Whole files of text, and the folders that hold them.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace irred::properties {

/// A file that appears whole or not at all. It is written under no name where the system allows,
/// and otherwise under a hidden one, and takes its real name once it is on the disk.
/// Each member throws std::system_error, and then leaves any old file as it was.
class PendingFile {
 public:
  /// Fails at once if the path cannot be written, or names something other than a plain file.
  explicit PendingFile(std::filesystem::path path);
  PendingFile(const PendingFile&) = delete;
  PendingFile& operator=(const PendingFile&) = delete;
  ~PendingFile();

  void write(std::string_view text);
  /// Replaces the file, or the one that it links to, in one step.
  void commit();

 private:
  void require(bool succeeded) const;

  std::filesystem::path shown_;
  std::filesystem::path target_;
  std::filesystem::path hidden_;
  int file_ = -1;
  bool named_ = false;  // Whether hidden_ exists.
};

/// Replaces the file in one step. Throws std::system_error, and then leaves the old file as it was.
void write_whole(const std::filesystem::path& path, std::string_view text);

/// The file as UTF-8, from UTF-8 or from UTF-16 with a byte-order mark. Throws InvalidInput.
std::string read_whole(const std::filesystem::path& path);

/// Hands the text to `read`. An InvalidInput from there gains the file's name, and for text that
/// was meant as JSON and is not, the line where it goes wrong.
void read_named(const std::filesystem::path& path,
                const std::function<void(const std::string&)>& read);

/// Sorted, and without hidden ones.
std::vector<std::filesystem::path> json_files(const std::filesystem::path& folder);

/// Makes the folder if need be. Throws InvalidInput unless files can be written in it.
void make_report_folder(const std::filesystem::path& path);

/// Keeps other runs out of a report folder, which it makes if need be.
class FolderLock {
 public:
  /// Throws InvalidInput if another run has the folder.
  explicit FolderLock(const std::filesystem::path& path);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  int folder_ = -1;
};

}  // namespace irred::properties
