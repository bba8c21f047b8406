#include "io/stream/output_file.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <random>
#include <tuple>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace planum::io::detail {
namespace {

namespace fs = std::filesystem;

/// Whether the path stands for a descriptor. Its owner would not see a file that replaced the one behind it.
bool names_open_stream(const fs::path& path) {
    return path.native().starts_with("/dev/fd/") || path.native().starts_with("/proc/");
}

/// Where a chain of symbolic links ends, even if no file is there yet.
fs::path follow_links(fs::path path) {
    while (!names_open_stream(path) && fs::is_symlink(path))
        path = path.parent_path() / fs::read_symlink(path);
    return path;
}

}  // namespace

OutputFile::~OutputFile() {
    if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void OutputFile::open(const std::string& path) {
    if (path == "-" || path == "/dev/stdout") {
        file_.share(STDOUT_FILENO);
        return;
    }

    // This also refuses links that form a loop.
    struct stat old{};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    require_success(exists || errno == ENOENT);

    target_ = follow_links(path);
    if (exists && (!S_ISREG(old.st_mode) || names_open_stream(target_))) {
        file_.open(path, O_WRONLY | O_APPEND, job_);
        return;
    }

    // Renaming would get past the write protection of the old file.
    require_success(!exists || ::access(path.c_str(), W_OK) == 0);
    open_temporary();
    if (exists) {
        // Not every user may keep the owner, and not every file system has permissions.
        std::ignore = ::fchown(file_.number(), old.st_uid, old.st_gid);
        std::ignore = ::fchmod(file_.number(), old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    }
}

void OutputFile::open_temporary() {
    std::random_device entropy;
    const std::string name = ".planum-" + std::to_string(entropy()) + std::to_string(entropy());
    const std::string path = fs::path(target_).replace_filename(name);
    file_.open(path, O_WRONLY | O_CREAT | O_EXCL, job_);
    temporary_ = path;
}

void OutputFile::commit() {
    file_.close();
    if (temporary_.empty()) return;
    require_success(std::rename(temporary_.c_str(), target_.c_str()) == 0);
    temporary_.clear();
}

}  // namespace planum::io::detail
