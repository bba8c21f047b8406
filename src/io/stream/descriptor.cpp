#include "io/stream/descriptor.hpp"

#include <cerrno>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace planum::io::detail {
namespace {

bool should_retry() { return errno == EINTR || errno == EAGAIN; }

}  // namespace

void require_success(bool succeeded) {
    if (!succeeded) throw std::system_error(errno, std::generic_category());
}

Descriptor::~Descriptor() {
    if (number_ >= 0) ::close(number_);
}

void Descriptor::open(const std::string& path, int flags, Job& job) {
    constexpr mode_t as_the_umask_allows = 0666;
    while (number_ < 0) {
        job.advance();
        number_ = ::open(path.c_str(), flags | O_CLOEXEC, as_the_umask_allows);
        require_success(number_ >= 0 || errno == EINTR);
    }
}

void Descriptor::share(int stream) {
    number_ = ::fcntl(stream, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    require_success(number_ >= 0);
}

void Descriptor::close() { require_success(::close(std::exchange(number_, -1)) == 0 || errno == EINTR); }

std::optional<std::size_t> Descriptor::size() const {
    struct stat status{};
    require_success(::fstat(number_, &status) == 0);
    if (!S_ISREG(status.st_mode)) return std::nullopt;
    return status.st_size;
}

void Descriptor::wait_for(short event, Job& job) const {
    constexpr int milliseconds_between_checks = 50;
    pollfd request{.fd = number_, .events = event, .revents = 0};
    while (true) {
        job.advance();
        const int ready = ::poll(&request, 1, milliseconds_between_checks);
        if (ready > 0) return;
        require_success(ready == 0 || should_retry());
    }
}

std::size_t Descriptor::read_some(std::span<char> into, Job& job) const {
    constexpr std::size_t most_between_checks = std::size_t{16} << 20;
    while (true) {
        wait_for(POLLIN, job);
        const ssize_t count = ::read(number_, into.data(), std::min(into.size(), most_between_checks));
        if (count >= 0) return count;
        require_success(should_retry());
    }
}

void Descriptor::write_all(std::string_view bytes, Job& job) const {
    while (!bytes.empty()) {
        wait_for(POLLOUT, job);
        const ssize_t count = ::write(number_, bytes.data(), bytes.size());
        require_success(count >= 0 || should_retry());
        if (count > 0) bytes.remove_prefix(count);
    }
}

}  // namespace planum::io::detail
